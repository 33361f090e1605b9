//go:build cgo

package gpu

import (
	"image/color"

	"glview/internal/drawlist"
)

const (
	// maxItems keeps the bit sets of a region's bins within 8 MiB.
	maxItems  = 1 << 18
	itemWords = 12
	// edgeKind is the kind of the items that come before a path's own.
	edgeKind = 8
)

// paintWords returns the size of a Paint in shaders/paint.glsl.
func paintWords(f features) int {
	const planeWords, rest = 6, 16
	if f&traced != 0 {
		return 9*planeWords + rest
	}
	return 4*planeWords + rest
}

// A cursor is a place in the list: at an op, with some of its edges already behind.
type cursor struct {
	op   int
	edge int32
}

// A batch is a stretch of the list, as the structs of the shaders.
type batch struct {
	start, end                  cursor
	items, triangles, gradients []int32
	paints                      int
	origins                     []cursor // for each item, if they are being traced
	keepOrigins                 bool
}

func (b *batch) count() int { return len(b.items) / itemWords }

// pack copies the list from start on, up to a number of items. It computes nothing.
func (b *batch) pack(list *drawlist.List, textures *atlas, start cursor, most int) {
	b.items, b.triangles, b.gradients, b.origins, b.paints = b.items[:0], b.triangles[:0], b.gradients[:0], b.origins[:0], 0
	at := start
	for at.op < len(list.Ops) && b.count() < most {
		if b.keepOrigins {
			b.origins = append(b.origins, at)
		}
		op := &list.Ops[at.op]
		if op.Kind == drawlist.FillPath && at.edge < op.EdgeCount {
			e := list.Edges[op.FirstEdge+at.edge]
			b.addItem([3]drawlist.Point{e.From, e.To}, edgeKind, 0, op.Bounds)
			at.edge++
			continue
		}
		b.addOp(list, textures, op)
		at = cursor{op: at.op + 1}
	}
	b.start, b.end = start, at
}

func (b *batch) addItem(v [3]drawlist.Point, header, color int32, bounds drawlist.Box) {
	b.items = append(b.items, v[0].X, v[0].Y, v[1].X, v[1].Y, v[2].X, v[2].Y, header, color, bounds.X0, bounds.Y0, bounds.X1, bounds.Y1)
}

func (b *batch) addOp(list *drawlist.List, textures *atlas, op *drawlist.Op) {
	vertices := [3]drawlist.Point{{X: int32(op.Layer), Y: int32(op.Blend)}}
	switch edges := list.EdgesOf(op); op.Kind {
	case drawlist.FillTriangle:
		vertices = [3]drawlist.Point{edges[0].From, edges[1].From, edges[2].From}
	case drawlist.Hairline:
		vertices = [3]drawlist.Point{edges[0].From, edges[0].To}
	}
	header, paint := int32(op.Kind)|int32(op.Paint)<<4|flag(op.EvenOdd)<<6, packed(op.Color)
	if op.Paint != drawlist.Flat {
		paint = int32(op.Color.A)<<24 | int32(b.paints)
		b.paints++
	}
	switch op.Paint {
	case drawlist.Graded:
		header |= b.addGradient(&list.Gradients[op.PaintIndex]) << 8
	case drawlist.Colors:
		header |= b.addTriangle(&list.Triangles[op.PaintIndex], level{}) << 8
	case drawlist.Textured:
		t := &list.Triangles[op.PaintIndex]
		header |= b.addTriangle(t, textures.bases[list.Textures[t.Texture]]) << 8
	}
	b.addItem(vertices, header, paint, op.Bounds)
}

func (b *batch) addTriangle(t *drawlist.Triangle, base level) (index int32) {
	const words = 20
	v := &t.Vertices
	b.triangles = append(b.triangles, v[0].X, v[0].Y, v[1].X, v[1].Y, v[2].X, v[2].Y)
	for _, values := range t.Attributes {
		b.triangles = append(b.triangles, values[:]...)
	}
	b.triangles = append(b.triangles, base.start, base.width, base.height, int32(t.Filter), 0)
	return int32(len(b.triangles)/words - 1)
}

func (b *batch) addGradient(g *drawlist.Gradient) (index int32) {
	const words = 26
	for _, plane := range [3]drawlist.Plane{g.Along, g.P, g.Q} {
		for _, wide := range [3]int64{plane.Origin, plane.PerColumn, plane.PerRow} {
			b.gradients = append(b.gradients, int32(wide), int32(wide>>32))
		}
	}
	b.gradients = append(b.gradients, flag(g.Radial), flag(g.Cone), int32(g.Spread), g.MinT, g.MaxT, g.FirstStop, g.StopCount, 0)
	return int32(len(b.gradients)/words - 1)
}

func appendStops(words []int32, list *drawlist.List) []int32 {
	for _, stop := range list.Stops {
		words = append(words, stop.Offset, packed(color.RGBA(stop.Color)))
	}
	return words
}

func packed(c color.RGBA) int32 { return int32(c.R) | int32(c.G)<<8 | int32(c.B)<<16 | int32(c.A)<<24 }

func unpacked(c int32) color.RGBA {
	return color.RGBA{uint8(c), uint8(c >> 8), uint8(c >> 16), uint8(c >> 24)}
}

func flag(set bool) int32 {
	if set {
		return 1
	}
	return 0
}
