package texture

import (
	"image"
	"image/color"
)

// A Filter says how texels are read within one level. The zero value leaves the choice to the scene.
type Filter uint8

// The texel filters.
const (
	Bilinear Filter = iota + 1
	Nearest
)

// A LevelMode says which mip levels are read. The zero value leaves the choice to the scene.
type LevelMode uint8

// The level modes.
const (
	LevelLinear  LevelMode = iota + 1 // mix the two levels around the footprint
	LevelZero                         // always the full-size image
	LevelNearest                      // the level closest to the footprint
)

// A Grid says where texels sit in uv space. The zero value leaves the choice to the scene.
type Grid uint8

// The texel grids.
const (
	GridCenter Grid = iota + 1 // texel i covers [i, i+1) of u·width, as in OpenGL
	GridCorner                 // texel i sits at u = i/(width−1)
)

// A Wrap says what lies beyond a texture's border.
type Wrap uint8

// The wraps.
const (
	WrapClamp  Wrap = iota // its outermost texels, for ever
	WrapRepeat             // the texture again
	WrapMirror             // the texture again, reflected at each border
)

// String returns the wrap's name in a file.
func (w Wrap) String() string { return name(uint8(w)+1, "clamp", "repeat", "mirror") }

// String returns the filter's name on the command line.
func (f Filter) String() string { return name(uint8(f), "bilinear", "nearest") }

// String returns the mode's name on the command line.
func (m LevelMode) String() string { return name(uint8(m), "linear", "zero", "nearest") }

// String returns the grid's name on the command line.
func (g Grid) String() string { return name(uint8(g), "center", "corner") }

func name(value uint8, names ...string) string {
	if value == 0 || int(value) > len(names) {
		return "default"
	}
	return names[value-1]
}

// Sample filters one level at (x, y), counted in 1/256 texel from the level's top-left corner.
func (t *Texture) Sample(level int, x, y int32, filter Filter) color.RGBA {
	if filter == Nearest {
		return nearest(t.Level(level), x, y)
	}
	return bilinear(t.Level(level), x, y)
}

func nearest(level *image.RGBA, x, y int32) color.RGBA {
	return texel(level, x>>8, y>>8)
}

func bilinear(level *image.RGBA, x, y int32) color.RGBA {
	x, y = x-128, y-128 // A texel's value belongs to its centre.
	left, top := x>>8, y>>8
	upper := mix(texel(level, left, top), texel(level, left+1, top), x&255)
	lower := mix(texel(level, left, top+1), texel(level, left+1, top+1), x&255)
	return mix(upper, lower, y&255)
}

func texel(level *image.RGBA, x, y int32) color.RGBA {
	last := level.Rect.Max.Sub(image.Pt(1, 1))
	return level.RGBAAt(min(max(int(x), 0), last.X), min(max(int(y), 0), last.Y))
}

// mix moves from a towards b by weight/256.
func mix(a, b color.RGBA, weight int32) color.RGBA {
	channel := func(a, b uint8) uint8 { return uint8((int32(a)*(256-weight) + int32(b)*weight + 128) >> 8) }
	return color.RGBA{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B), channel(a.A, b.A)}
}
