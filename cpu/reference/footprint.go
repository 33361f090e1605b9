package reference

import (
	"math/bits"

	"glview/internal/drawlist"
	"glview/texture"
)

// footprintBits is the number of fractional bits of a texel in a footprint.
const footprintBits = 12

// A footprint is how far one step along x, and one along y, move in level 0: [x or y][u or v].
type footprint [2][2]int32

// FootprintSlopes are the slopes of a perspective's planes, cut to 29 bits, from which each sample's footprint follows.
// They are scaled to one footprint step, and to the texture's width for u and its height for v.
type FootprintSlopes struct {
	Attribute, OverW [2][2]int32 // [x or y][u or v]
	Shift            int         // takes a product with a reciprocal's mantissa to footprintBits, given its shift too
}

// NewFootprintSlopes works them out anew, for each coordinate unit: a sliver's planes may have wrapped.
func NewFootprintSlopes(list *drawlist.List, p *drawlist.Perspective) FootprintSlopes {
	weights := barycentricWeights(p.Vertices)
	var slopes [3][2]int64 // of u/w, v/w and 1/w, along x and y
	largest := uint64(0)
	for i, values := range [3][3]int64{p.Attributes[0], p.Attributes[1], p.OverW} {
		// Rule 5's arithmetic takes 30 bits of each value, and puts as many back.
		perX, perY := weights.derivatives([3]int32{int32(values[0] >> planeShift), int32(values[1] >> planeShift), int32(values[2] >> planeShift)})
		slopes[i] = [2]int64{fixedQuotient(perX, weights.area), fixedQuotient(perY, weights.area)}
		largest |= uint64(abs(slopes[i][0])) | uint64(abs(slopes[i][1]))
	}
	slopeShift := max(bits.Len64(largest)-29, 0)

	texels := gridSize(list, p)
	scales := [2]int64{int64(texels[0] * list.FootprintStep), int64(texels[1] * list.FootprintStep)}
	scaleShift := bits.Len64(uint64(max(scales[0], scales[1])))

	// The mantissa brings 61 bits too many. u is a ratio times 2^(6 + UVShift), and is wanted with footprintBits.
	f := FootprintSlopes{Shift: 61 - 6 - int(p.UVShift) - footprintBits - slopeShift - scaleShift}
	for along := range 2 {
		for axis, scale := range scales {
			f.Attribute[along][axis] = int32(slopes[axis][along] >> slopeShift * scale >> scaleShift)
			f.OverW[along][axis] = int32(slopes[2][along] >> slopeShift * scale >> scaleShift)
		}
	}
	return f
}

// gridSize returns how many texels of level 0 lie between a u or v of 0 and one of 1.
func gridSize(list *drawlist.List, p *drawlist.Perspective) [2]int32 {
	size := list.Textures[p.Texture].Size()
	if list.Grid == texture.GridCorner {
		return [2]int32{int32(size.X - 1), int32(size.Y - 1)}
	}
	return [2]int32{int32(size.X), int32(size.Y)}
}

// footprintAt differentiates u = (u/w) / (1/w) by the quotient rule: ∂u = (∂(u/w) − u·∂(1/w)) · w.
// So unlike an affine triangle's, the footprint changes from sample to sample.
func footprintAt(slopes *FootprintSlopes, uv [2]int32, w reciprocal) (f footprint) {
	const longest = 1 << 29 // Eight times the widest texture.
	shift := min(max(slopes.Shift+w.shift, 0), 63)
	for along := range f {
		for axis, ratio := range uv {
			numerator := int64(slopes.Attribute[along][axis]) - int64(ratio)*int64(slopes.OverW[along][axis])>>30
			f[along][axis] = saturate(numerator*w.mantissa>>shift, longest)
		}
	}
	return f
}

// log2Sides returns log2 of the length of each side, in texels, with 8 fractional bits.
func (f *footprint) log2Sides() (logs [2]int32) {
	// As in log2Length, cut to 15 bits before squaring. One scale for both sides keeps their order.
	width := bits.Len32(uint32(abs(f[0][0]) | abs(f[0][1]) | abs(f[1][0]) | abs(f[1][1])))
	dropped := max(width-15, 0)
	for along, side := range f {
		u, v := uint32(abs(side[0]))>>dropped, uint32(abs(side[1]))>>dropped
		logs[along] = log2Root(max(u*u+v*v, 1)) + int32(dropped-footprintBits)*oneLevel
	}
	return logs
}
