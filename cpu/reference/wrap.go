package reference

import (
	"glview/internal/drawlist"
	"glview/texture"
)

// wrapCoordinate is rule 18: it brings a ratio into the texture, as a u or v from 0 to UVOne.
// UVOne is a power of two, so the low bits are the fraction, even where the shift overflows.
func wrapCoordinate(ratio int32, uvShift uint8, wrap texture.Wrap) int32 {
	const one = drawlist.UVOne
	switch wrap {
	case texture.WrapRepeat:
		return ratio << uvShift & (one - 1)
	case texture.WrapMirror:
		thereAndBack := ratio << uvShift & (2*one - 1)
		return min(thereAndBack, 2*one-1-thereAndBack)
	default:
		return min(max(ratio, 0), one>>uvShift) << uvShift
	}
}

// texelPosition takes a wrapped coordinate to 1/256 texel of a level. Wrapping comes first,
// so every level repeats at the same u, whatever its size.
func texelPosition(coordinate int32, texels int, grid texture.Grid) int32 {
	offset := int32(0)
	if grid == texture.GridCorner {
		texels, offset = texels-1, halfTexel
	}
	return int32((int64(coordinate)*int64(texels)+1<<15)>>16) + offset // 24 fractional bits to 8, to the nearest.
}

// wrapIndex gives a filter the texel just past a level's border. In a texture that repeats, it is the one from
// the other side, or there would be a seam. In a mirrored one it is the border's own, as when clamping.
func wrapIndex(index int32, size int, wrap texture.Wrap) int {
	if wrap == texture.WrapRepeat {
		return (int(index) + size) % size
	}
	return min(max(int(index), 0), size-1)
}
