package scene

import "image/color"

// A Paint is a Color, *Color, *LinearGradient, *RadialGradient or *Pattern.
// To draw any other type, or a nil pointer, is an error.
type Paint interface{ isPaint() }

// A Color is an sRGB colour whose alpha is not premultiplied.
type Color color.NRGBA

// RGBA makes Color a color.Color.
func (c Color) RGBA() (r, g, b, a uint32) { return color.NRGBA(c).RGBA() }

// A Gradient holds what both kinds of gradient have.
type Gradient struct {
	Stops     []Stop // by rising offset
	Spread    Spread
	Transform Matrix // from the gradient's coordinates to the shape's
}

// A Stop is a gradient's colour at an offset from 0 to 1.
type Stop struct {
	Offset float64
	Color  Color
}

// A Spread says how a gradient goes on past its ends.
type Spread uint8

// The spreads.
const (
	SpreadPad Spread = iota
	SpreadReflect
	SpreadRepeat
)

// A LinearGradient runs from one point to another.
type LinearGradient struct {
	Gradient
	From, To Point
}

// A RadialGradient runs from the focal circle to the outer one.
type RadialGradient struct {
	Gradient
	Center, Focus       Point
	Radius, FocalRadius float64
}

// A Pattern repeats the part of Content that lies within Tile, edge to edge.
type Pattern struct {
	Tile         Rect
	Content      Node
	Transform    Matrix // from the pattern's coordinates to the shape's
	Transparency float64
}

func (Color) isPaint()           {}
func (*LinearGradient) isPaint() {}
func (*RadialGradient) isPaint() {}
func (*Pattern) isPaint()        {}
