// Package drawlist is the front end: it turns a scene and a view into the integers that
// every rasterizer starts from. It transforms, flattens, strokes, clips and snaps, and no more.
package drawlist

import (
	"image"
	"image/color"

	"glview/scene"
	"glview/texture"
)

const (
	// Step is the number of coordinate units from one sample to the next (rule 2).
	Step = 256
	// Guard bounds every coordinate, so that differences stay within 2^27.
	Guard = 1 << 26
)

// A List is one frame's work, in document order.
type List struct {
	Name string      // of the scene, for messages
	Size image.Point // in pixels
	Sampling
	Background color.RGBA
	Level      texture.LevelMode
	Grid       texture.Grid
	LODBias    int32 // in 1/256 level

	// These paint textured triangles in the colour of their mip level, their taps or their uv.
	// For the last two, the front end has repainted all but those with a Perspective.
	ShowLevel, ShowTaps, ShowUV bool

	Ops          []Op
	Edges        []Edge
	Triangles    []Triangle
	Perspectives []Perspective
	Gradients    []Gradient
	Stops        []Stop
	Placements   []Placement

	// The drawings of filters share these.
	Textures []*texture.Texture
	Filters  []Filter

	Layers int // the most that are open at once

	Inventory Inventory // empty until TakeInventory
}

// Samples returns the box of all the image's samples.
func (l *List) Samples() Box { return l.SamplesOf(image.Rectangle{Max: l.Size}) }

// SamplesOf returns the samples of some pixels.
func (l *List) SamplesOf(pixels image.Rectangle) Box {
	return Box{int32(pixels.Min.X) * l.N, int32(pixels.Min.Y) * l.N, int32(pixels.Max.X) * l.N, int32(pixels.Max.Y) * l.N}
}

// PixelsOf returns the pixels that hold some samples.
func (l *List) PixelsOf(b Box) image.Rectangle {
	return image.Rect(int(b.X0/l.N), int(b.Y0/l.N), int((b.X1+l.N-1)/l.N), int((b.Y1+l.N-1)/l.N))
}

// EdgesOf returns an op's edges.
func (l *List) EdgesOf(op *Op) []Edge { return l.Edges[op.FirstEdge:][:op.EdgeCount] }

// StopsOf returns a gradient's stops.
func (l *List) StopsOf(g *Gradient) []Stop { return l.Stops[g.FirstStop:][:g.StopCount] }

// A Kind says what an Op does.
type Kind uint8

// The kinds of op.
const (
	FillPath     Kind = iota // paint the samples that its edges wind around
	FillTriangle             // the same, for one contour of three edges
	FillBox                  // paint all the samples in its bounds
	Hairline                 // paint the pixels along its one edge, which is in 1/256 pixel
	PushLayer                // start a transparent layer
	PopLayer                 // blend the top layer onto the one below
	MaskAlpha                // scale the layer below by the top layer's alpha, and drop the top one
	MaskLuma                 // the same, by its luminance
)

// Draws reports whether ops of this kind paint, rather than open or close a layer.
func (k Kind) Draws() bool { return k < PushLayer }

// An Op is one step of the list.
type Op struct {
	Kind    Kind
	Paint   Paint
	EvenOdd bool
	Cut     bool            // Bounds cut the shape short of the image's border
	Blend   scene.BlendMode // of a PopLayer
	Layer   uint8           // for layer ops, the number of layers below the one opened or closed
	state   boxState        // settled in a finished list

	// Color is premultiplied. For any paint but PaintFlat, and for PopLayer, its alpha is the opacity.
	Color      color.RGBA
	PaintIndex int32 // into Triangles, Perspectives, Gradients or Placements

	FirstEdge, EdgeCount int32
	// Bounds holds every sample that the op may change. A layer's ops lie within the layer's bounds.
	Bounds Box
	Source *scene.Source
}

// A Point is a snapped vertex. Sample (i, j) lies at (Step·i + Step/2, Step·j + Step/2).
type Point struct{ X, Y int32 }

// An Edge is one directed side of a contour.
type Edge struct{ From, To Point }

// Transposed returns the edge with x and y exchanged.
func (e Edge) Transposed() Edge { return Edge{Point{e.From.Y, e.From.X}, Point{e.To.Y, e.To.X}} }

// Side is twice the area of the triangle that p makes with the edge: positive if p is to its right, looking along it.
func (e Edge) Side(p Point) int64 {
	return int64(e.To.X-e.From.X)*int64(p.Y-e.From.Y) - int64(e.To.Y-e.From.Y)*int64(p.X-e.From.X)
}

// Sides returns the least and the greatest Side in the rectangle between two corners.
func (e Edge) Sides(low, high Point) (least, most int64) {
	a, b, c, d := e.Side(low), e.Side(Point{high.X, low.Y}), e.Side(Point{low.X, high.Y}), e.Side(high)
	return min(a, b, c, d), max(a, b, c, d)
}

// A Box is the samples with X0 ≤ i < X1 and Y0 ≤ j < Y1.
type Box struct{ X0, Y0, X1, Y1 int32 }

// Empty reports whether b holds no sample.
func (b Box) Empty() bool { return b.X0 >= b.X1 || b.Y0 >= b.Y1 }

// Intersect returns the samples in both boxes.
func (b Box) Intersect(c Box) Box {
	return Box{max(b.X0, c.X0), max(b.Y0, c.Y0), min(b.X1, c.X1), min(b.Y1, c.Y1)}
}

func (b Box) union(c Box) Box {
	switch {
	case b.Empty():
		return c
	case c.Empty():
		return b
	}
	return Box{min(b.X0, c.X0), min(b.Y0, c.Y0), max(b.X1, c.X1), max(b.Y1, c.Y1)}
}

// Corners returns the positions of a box's first and last sample.
func (b Box) Corners() (first, last Point) {
	return Point{b.X0*Step + Step/2, b.Y0*Step + Step/2}, Point{b.X1*Step - Step/2, b.Y1*Step - Step/2}
}

// FirstSample returns the index of the first sample at or after a coordinate.
func FirstSample(coordinate int32) int32 { return (coordinate + Step/2 - 1) >> 8 }
