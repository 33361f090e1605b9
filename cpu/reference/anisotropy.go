package reference

// A tapPlan is rule 19. A footprint that is long and thin suits no mip level: one that fits its length blurs
// it across, and one that fits its width aliases along. So take several taps along it, each from a finer level.
//
//	+-----------------------------------+
//	|      •      •      •      •       |      4 taps, each at a quarter of the length
//	+-----------------------------------+
type tapPlan struct {
	count int32
	// log2Size is that of the part of the footprint that each tap stands for, with 8 fractional bits.
	log2Size int32
	// halfSpacing is half the way from one tap to the next, in the scale of the ratios.
	halfSpacing [2]int32
}

// planTaps follows OpenGL's extension: as many taps as the longer side is times the shorter, at most a given number.
// But a side under one texel counts as one, since no level is finer than that.
func planTaps(f footprint, mostTaps uint8, texels [2]int32, uvShift uint8) tapPlan {
	logs, longer := f.log2Sides(), 0
	if logs[1] >= logs[0] {
		longer = 1
	}
	const tolerance = 4 // About 1%, so that rounding gives a square footprint no second tap.
	log2Ratio := logs[longer] - max(logs[1-longer], 0) - tolerance
	count := int32(1)
	for count < int32(mostTaps) && log2Root(uint32(count*count)) < log2Ratio {
		count++
	}
	plan := tapPlan{count: count, log2Size: logs[longer] - log2Root(uint32(count*count))}

	// The taps cut the longer side into count + 1 equal parts. Both divisions are by constants of the triangle
	// or of the count, and so are multiplications by a reciprocal: 2^30 for the first, 2^16 for the second.
	for axis, side := range f[longer] {
		perTexel := int64(1<<30) / int64(max(texels[axis], 1))
		length := saturate(int64(side)*perTexel>>(footprintBits+6+uvShift), 1<<29)
		plan.halfSpacing[axis] = int32(int64(length) * int64(1<<16/(2*(count+1))) >> 16)
	}
	return plan
}

// tap returns the u and v of one tap. They lie evenly on both sides of the sample's own.
func (t *tapPlan) tap(uv [2]int32, index int32) [2]int32 {
	halves := 2*index + 1 - t.count
	return [2]int32{uv[0] + halves*t.halfSpacing[0], uv[1] + halves*t.halfSpacing[1]}
}
