package drawlist

import (
	"image/color"

	"glview/scene"
	"glview/texture"
)

// A Paint says where an op's colour comes from.
type Paint uint8

// The paints.
const (
	PaintFlat               Paint = iota // Op.Color
	PaintColors                          // a Triangle's vertex colours
	PaintTexture                         // a Triangle's texture
	PaintGradient                        // a Gradient
	PaintPerspectiveColors               // a Perspective's vertex colours
	PaintPerspectiveTexture              // a Perspective's texture
	PaintFiltered                        // a Placement's filter

	// Paints is how many there are.
	Paints = iota
)

// HasTexture reports whether the paint reads a texture.
func (p Paint) HasTexture() bool { return p == PaintTexture || p == PaintPerspectiveTexture }

// HasPerspective reports whether the paint is a Perspective's.
func (p Paint) HasPerspective() bool {
	return p == PaintPerspectiveColors || p == PaintPerspectiveTexture
}

// Fixed-point scales of paint attributes.
const (
	// ColorOne is full intensity at a vertex: 255 with 10 fractional bits.
	ColorOne = 255 << 10
	// UVOne is the far side of a texture. It resolves 1/1024 texel of the largest.
	UVOne = 1 << 24
	// GradientOne is the end of a gradient.
	GradientOne = 1 << 16
)

// A Triangle carries attributes to interpolate. It is the op's own triangle unless that was clipped.
type Triangle struct {
	Vertices   [3]Point
	Attributes [3][3]int32 // [attribute][vertex]: red, green and blue, or u and v
	Texture    int32       // into List.Textures
	Filter     texture.Filter
}

// A Plane is a value that changes evenly over the image. Its arithmetic wraps at 64 bits.
type Plane struct{ Origin, PerColumn, PerRow int64 }

// At returns the top 32 bits of the value at a sample.
func (p Plane) At(column, row int32) int32 {
	return int32(p.WideAt(column, row) >> 32)
}

// WideAt returns all 64 bits of it.
func (p Plane) WideAt(column, row int32) int64 {
	return p.Origin + p.PerColumn*int64(column) + p.PerRow*int64(row)
}

// A Gradient maps a sample to a position t along its stops (rule 11).
// A linear one has t = Along. A radial one has t = Along ± √(P² + Q²), or P² − Q² for a cone.
type Gradient struct {
	Along, P, Q          Plane
	Radial, Cone         bool
	Spread               scene.Spread
	MinT, MaxT           int32 // outside these the circle's radius is negative
	FirstStop, StopCount int32
}

// A Stop is a colour along a gradient. The first lies just before 0 and the last just past GradientOne.
type Stop struct {
	Offset int32
	Color  color.NRGBA
}

// Pack returns a colour as the word that the kernels and the shaders use, with red in the low byte.
func Pack(c color.RGBA) uint32 {
	return uint32(c.R) | uint32(c.G)<<8 | uint32(c.B)<<16 | uint32(c.A)<<24
}

// Unpack undoes Pack.
func Unpack(c uint32) color.RGBA {
	return color.RGBA{uint8(c), uint8(c >> 8), uint8(c >> 16), uint8(c >> 24)}
}

// BackgroundColor narrows a colour to 8 bits, to the nearest.
func BackgroundColor(c color.Color) color.RGBA {
	red, green, blue, alpha := c.RGBA()
	channel := func(c uint32) uint8 { return uint8((min(c, alpha) + 128) / 257) }
	return color.RGBA{channel(red), channel(green), channel(blue), channel(alpha)}
}

// scale multiplies two 8-bit fractions, to the nearest.
func scale(a, b uint8) uint8 { return uint8((uint32(a)*uint32(b) + 127) / 255) }

func premultiply(c scene.Color) color.RGBA {
	return fade(color.RGBA{c.R, c.G, c.B, 255}, c.A)
}

func fade(c color.RGBA, opacity uint8) color.RGBA {
	return color.RGBA{scale(c.R, opacity), scale(c.G, opacity), scale(c.B, opacity), scale(c.A, opacity)}
}

// whiteWith returns the Op.Color that stands for a transparency.
func whiteWith(transparency float64) color.RGBA {
	a := uint8(round(clamp(1-transparency, 0, 1) * 255))
	return color.RGBA{a, a, a, a}
}

// clamp also turns NaN into low.
func clamp(x, low, high float64) float64 {
	switch {
	case x >= high:
		return high
	case x > low:
		return x
	}
	return low
}
