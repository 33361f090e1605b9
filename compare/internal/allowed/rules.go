// Package allowed works out what a correct rasterizer may give for a pixel: docs/check.md lists the freedoms.
//
// It is a rasterizer of its own, in floats, that draws ranges of colours instead of colours:
//
//	walk.go      the scene as primitives in pixels, with nothing snapped
//	site.go      the primitives that reach one pixel
//	coverage.go  whether a polygon covers a sample: yes, no or maybe
//	stamp.go     the same for points and lines, which take whole pixels
//	seam.go      polygons that share an edge cover a sample once between them
//	paint.go     the colours that a primitive may have at a sample; texture.go, level.go and taps.go for textures
//	sample.go    the colours that a sample may end up with
//	pixel.go     whether those can resolve to the picture's pixel
//	loose.go     the weaker test for SVG that is not made of such primitives
//
// It works on one pixel at a time, so a guess about a picture can be tried on a few pixels for little.
package allowed

import (
	"image/color"

	"glview/texture"
)

// Rules are one way in which a picture may have been drawn.
type Rules struct {
	Modes
	Freedoms
	Departures
}

// Modes are the choices that are all equally right.
type Modes struct {
	N          int  // the grid's steps along a pixel's side
	Standard   bool // only the standard pattern's N places of the grid are samples
	PerPixel   bool // paints are worked out once a pixel
	Affine     bool // ws are ignored
	Anisotropy int
	ByArea     bool // a pixel is covered by area, of which the N×N samples only give bounds
	Filter     texture.Filter
	Level      texture.LevelMode
	Grid       texture.Grid
	LODBias    float64
	Background color.RGBA
	NoFrame    bool // a course scene's canvas is not outlined
}

// Freedoms are what a rasterizer may get differently within one mode. It may always round either way.
// With the zero value, that is all: the rest is as in docs/rules.md, but for snapping.
type Freedoms struct {
	Slack     float64 // how far a vertex may move along each axis, in pixels
	FreeLevel bool    // the mip level and the pyramid are as free as OpenGL leaves them
	AnyTaps   bool    // and so is the scheme of anisotropic filtering, which is otherwise that of its extension
}

// Departures are faults, planted to see whether they explain a picture. The zero value has none.
type Departures struct {
	SampleShift float64 // of every sample along both axes, in sample steps
	ShadeShift  float64 // the same, for its colour but not its coverage

	// Shapes of these orientations are not drawn. Flat polygons are apart, since triangulating may turn them.
	DropPolygons, DropTriangles Orientations
	TurnPolygons                Orientations // if set, triangulating makes each run this way, before it is transformed

	ShortBounds ShortBounds
	Gaps        bool // a sample on a shared edge may go to neither shape,
	Overlaps    bool // or to both

	ColorCorners, UVCorners Pairing
	AffineColors, AffineUVs bool // ws are ignored for these alone
	ImageCut                ImageCut
	SwapUV                  bool
	SwapIndices             bool    // a texel's column is taken for its row, which differs from SwapUV if it is not square
	FlipU, FlipV            bool    // after any swap
	BottomUp                bool    // the pyramid is built from a texture's last row
	TexelShift              float64 // along both axes, in texels of the level that is read
	LevelShift              float64 // added to the mip level once it is clamped
	LevelDoubled            bool    // the footprint's length is left squared
	ClampAll                bool    // wraps are ignored
	SwapTexelRedBlue        bool

	Order      Order
	Transforms TransformOrder
	Opaque     bool // opacities are ignored

	FlipY, SwapRedBlue bool
	Gamma              Gamma
}

// Orientations is a set of the two ways in which a shape's corners can run on the screen.
type Orientations uint8

// The orientations.
const (
	Clockwise Orientations = 1 << iota
	Counterclockwise
)

// ShortBounds says how a bounding box loses its last column or row.
type ShortBounds struct {
	Column, Row bool
	OfSamples   bool // rather than of pixels
	Tight       bool // the box ends with the last centre within the shape's extent, not the last square that it touches
}

// A Pairing says whose value each corner's weight is multiplied by: corner i takes that of corner i + offset[i].
// The first offsets are for clockwise triangles, since a rasterizer may reorder the others.
type Pairing [2][3]uint8

// An ImageCut is the corners, counted clockwise from the top left, of two triangles that an image is drawn as.
// It matters only with a Pairing. The zero value leaves an image whole.
type ImageCut [2][3]uint8

// An Order is one in which shapes are drawn.
type Order uint8

// The orders.
const (
	FirstToLast        Order = iota
	ElementsReversed         // each still filled before it is outlined
	PrimitivesReversed       // outlines too
)

// A TransformOrder is the set of products that are taken the other way round.
type TransformOrder uint8

// The products of transforms.
const (
	ReverseGroups TransformOrder = 1 << iota // an element's with those of the groups around it
	ReverseLists                             // those within one attribute
	ReverseView                              // the view's too, with ReverseGroups
)

// A Gamma is a curve that the finished picture has been through once too often.
type Gamma uint8

// The curves.
const (
	NoGamma Gamma = iota
	EncodeSRGB
	DecodeSRGB
	EncodePower // 2.2
	DecodePower
)
