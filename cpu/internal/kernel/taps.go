package kernel

// These kernels are rule 19.

// TapTolerance is by how much a logarithm may exceed that of the number of taps, in 1/256.
const TapTolerance = 4

// countTaps replaces the logarithm of the shorter side by the number of taps, and that of the longer
// by that of each tap's share of it. logs holds log2 of each count that is allowed, from 1 on.
func countTaps(longer, shorter []Cell, logs []int32) {
	for c := range longer {
		for i := range longer[c] {
			log2Ratio := int32(longer[c][i]) - max(int32(shorter[c][i]), 0) - TapTolerance
			count := 1
			for count < len(logs) && logs[count-1] < log2Ratio {
				count++
			}
			longer[c][i], shorter[c][i] = longer[c][i]-uint32(logs[count-1]), uint32(count)
		}
	}
}

// firstTap moves u or v to its first tap, and replaces that part of the longer side by the way from each tap to the next.
// Multiplying by perTexel and shifting takes a side to the scale of the ratios.
func firstTap(ratios, side, counts []Cell, perTexel, shift int32) {
	for c := range ratios {
		for i, count := range &counts[c] {
			length := saturate(signed(side[c][i])*int64(perTexel)>>shift, LongestSide)
			halfSpacing := uint32(length * int64(1<<15/(count+1)) >> 16)
			ratios[c][i] -= (count - 1) * halfSpacing
			side[c][i] = 2 * halfSpacing
		}
	}
}

// nextTap moves on by one tap, when some have been taken. A sample that has had all its own gets NoLevel.
func nextTap(u, v, levels, uSpacing, vSpacing, counts []Cell, taken int32) {
	none := int32(NoLevel)
	for c := range u {
		for i, count := range &counts[c] {
			u[c][i] += uSpacing[c][i]
			v[c][i] += vSpacing[c][i]
			if int32(count) <= taken {
				levels[c][i] = uint32(none)
			}
		}
	}
}

// addTap adds colours to sums that have 16 bits for each channel: red and blue in even, green and alpha in odd.
func addTap(even, odd, colors []Cell) {
	for c := range even {
		for i, color := range &colors[c] {
			even[c][i] += color & evenBytes
			odd[c][i] += color >> 8 & evenBytes
		}
	}
}

// meanOfTaps divides such sums by their counts, to the nearest.
func meanOfTaps(colors, even, odd, counts []Cell) {
	for c := range colors {
		for i, count := range &counts[c] {
			pair := func(sums uint32) uint32 { return (sums&0xFFFF+count/2)/count | (sums>>16+count/2)/count<<16 }
			colors[c][i] = pair(even[c][i]) | pair(odd[c][i])<<8
		}
	}
}
