package reference

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
	"glview/texture"
)

// Positions in a mip level count 1/256 texel from its top-left corner. So position >> 8 is the texel that
// holds it, and position & 255 is how far into that texel it lies, for negative positions too.
const halfTexel = 128

// texelCoordinates is rule 6: the vertices' u and v in a level of the given size, in 1/1024 texel.
func texelCoordinates(t *drawlist.Triangle, size image.Point, grid texture.Grid) (u, v [3]int32) {
	scale := func(coordinate int32, texels int) int32 {
		offset := int32(0)
		if grid == texture.GridCorner { // 0 and 1 are the centres of the first and the last texel.
			texels, offset = texels-1, 512
		}
		// A coordinate has 24 fractional bits. Drop 14 of them, to the nearest.
		return int32((int64(coordinate)*int64(texels)+1<<13)>>14) + offset
	}
	for i := range u {
		u[i], v[i] = scale(t.Attributes[0][i], size.X), scale(t.Attributes[1][i], size.Y)
	}
	return u, v
}

// TexelPlanes interpolates a triangle's position in one level of its texture, which comes out in 1/256 texel.
func TexelPlanes(list *drawlist.List, t *drawlist.Triangle, level int) (x, y drawlist.Plane) {
	u, v := texelCoordinates(t, list.Textures[t.Texture].Level(level).Rect.Size(), list.Grid)
	weights := barycentricWeights(t.Vertices)
	return shadingPlane(list, weights.interpolate(u)), shadingPlane(list, weights.interpolate(v))
}

// A mipLevel is one image of a texture's pyramid, laid over a triangle.
type mipLevel struct {
	texels *image.RGBA
	x, y   drawlist.Plane
}

// texturePaint is the paint of a textured triangle or an image.
type texturePaint struct {
	filter texture.Filter
	level  int32      // in 1/256
	levels []mipLevel // that level, or the two around it
}

func newTexturePaint(list *drawlist.List, t *drawlist.Triangle) *texturePaint {
	p := &texturePaint{filter: t.Filter, level: ChooseLevel(list, t)}
	finer, coarser := int(p.level>>8), int((p.level+255)>>8) // Rounded down, and up.
	for level := finer; level <= coarser; level++ {
		x, y := TexelPlanes(list, t, level)
		p.levels = append(p.levels, mipLevel{list.Textures[t.Texture].Level(level), x, y})
	}
	return p
}

// colorAt filters each level, and mixes the two. With the bilinear filter, that is trilinear filtering.
func (p *texturePaint) colorAt(column, row int32) color.RGBA {
	finer := p.levels[0].sample(column, row, p.filter)
	if len(p.levels) == 1 {
		return finer
	}
	return mix(finer, p.levels[1].sample(column, row, p.filter), p.level&255)
}

func (l *mipLevel) sample(column, row int32, mode texture.Filter) color.RGBA {
	return filter(l.texels, l.x.At(column, row), l.y.At(column, row), mode, texture.WrapClamp)
}

func filter(texels *image.RGBA, x, y int32, mode texture.Filter, wrap texture.Wrap) color.RGBA {
	if mode == texture.Nearest {
		return texel(texels, x>>8, y>>8, wrap)
	}
	return bilinear(texels, x, y, wrap)
}

// bilinear mixes the four texels whose centres surround a position, each by how near it is.
//
//	upper left •---+------• upper right
//	           |   p      |
//	lower left •---+------• lower right
func bilinear(texels *image.RGBA, x, y int32, wrap texture.Wrap) color.RGBA {
	x, y = x-halfTexel, y-halfTexel // A texel's value belongs to its centre, so count from the first centre.
	left, top := x>>8, y>>8
	across, down := x&255, y&255
	upper := mix(texel(texels, left, top, wrap), texel(texels, left+1, top, wrap), across)
	lower := mix(texel(texels, left, top+1, wrap), texel(texels, left+1, top+1, wrap), across)
	return mix(upper, lower, down)
}

func texel(texels *image.RGBA, x, y int32, wrap texture.Wrap) color.RGBA {
	size := texels.Rect.Size()
	return texels.RGBAAt(wrapIndex(x, size.X, wrap), wrapIndex(y, size.Y, wrap))
}
