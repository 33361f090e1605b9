package scene

import "glview/texture"

// A Shape fills a path, or strokes it. For both, use two shapes.
type Shape struct {
	Source
	Path    Path
	Paint   Paint   // nil draws nothing
	Stroke  *Stroke // nil fills the path
	EvenOdd bool    // the fill rule; nonzero if false
	Crisp   bool    // cover whole pixels, without antialiasing
}

// A Stroke is the pen that draws along a path.
type Stroke struct {
	Width      float64
	Cap        Cap
	Join       Join
	MiterLimit float64   // 0 means 4
	Dashes     []float64 // lengths drawn and skipped in turn; none for a solid line
	DashOffset float64
	NonScaling bool // lengths are in canvas units, whatever the groups' transforms
}

// A Cap is the shape of a stroke's ends.
type Cap uint8

// The caps.
const (
	CapButt Cap = iota
	CapRound
	CapSquare
)

// A Join is the shape of a stroke's corners.
type Join uint8

// The joins.
const (
	JoinMiter Join = iota
	JoinRound
	JoinBevel
	JoinMiterClip
)

// A Triangle interpolates colours between its corners, or, given a Texture, texture coordinates.
type Triangle struct {
	Source
	Points       [3]Point
	Colors       [3][3]float64 // red, green and blue at each corner, from 0 to 1
	Texture      *texture.Texture
	UVs          [3]Point // (0, 0) is the texture's top-left corner and (1, 1) its bottom-right
	Wrap         texture.Wrap
	Transparency float64

	// Ws is each corner's w in clip space, above 0, for a triangle that is seen in depth. Points stay where they are,
	// and colours and UVs are mixed by each corner's weight over its w. With all three zero, it lies flat.
	Ws [3]float64
}

// An Image stretches a texture over a rectangle.
type Image struct {
	Source
	Rect      Rect
	Texture   *texture.Texture
	Pixelated bool // read the nearest texel, whatever the options say
}

// A Hairline is a chain of lines one pixel wide at any zoom, without antialiasing.
type Hairline struct {
	Source
	Points []Point
	Color  Color
}

// A Dot colours the one pixel that holds it.
type Dot struct {
	Source
	At    Point
	Color Color
}
