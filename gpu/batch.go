//go:build cgo

package gpu

import (
	"image/color"

	"glview/internal/drawlist"
)

// itemWords is the size of an Item in shaders/frame.glsl.
const itemWords = 12

// The kinds of item that are not ops.
const edgeKind, pathSoFarKind = 8, 9

// paintWords returns the size of a Paint in shaders/paint.glsl.
func paintWords(f features) int {
	const planeWords, rest = 6, 16
	if f&traced != 0 {
		return 10*planeWords + rest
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
	items, triangles, gradients []int32
	paints                      int
	backdropRows                []int32 // where each row of each path's backdrops starts, and where the last ends

	keepOrigins bool
	origins     []cursor // for each item
}

func (b *batch) count() int               { return len(b.items) / itemWords }
func (b *batch) backdrops() int32         { return b.backdropRows[len(b.backdropRows)-1] }
func (b *batch) kindOf(index int32) int32 { return b.items[index*itemWords+6] & 15 }

// pack copies the ops whose bounds reach a region, from a cursor on until the batch is full,
// and returns where it stopped.
func (b *batch) pack(list *drawlist.List, textures *atlas, region drawlist.Box, at cursor, mostItems, mostBackdrops int) cursor {
	*b = batch{
		items: b.items[:0], triangles: b.triangles[:0], gradients: b.gradients[:0],
		backdropRows: append(b.backdropRows[:0], 0), keepOrigins: b.keepOrigins, origins: b.origins[:0],
	}
	for ; at.op < len(list.Ops) && b.count() < mostItems-1; at = (cursor{op: at.op + 1}) {
		op := &list.Ops[at.op]
		bounds := op.Bounds.Intersect(region)
		if bounds.Empty() {
			continue
		}
		vertices := verticesOf(list, op)
		if op.Kind == drawlist.FillPath {
			vertices[2] = drawlist.Point{X: b.backdrops(), Y: flag(at.edge > 0)}
			if !b.addBackdrops(bounds, region, mostBackdrops) {
				break
			}
			for ; at.edge < op.EdgeCount; at.edge++ {
				if b.count() == mostItems-1 {
					b.addItem(at, vertices, pathSoFarKind, 0, op.Bounds)
					return at
				}
				e := list.Edges[op.FirstEdge+at.edge]
				b.addItem(at, [3]drawlist.Point{e.From, e.To, vertices[2]}, edgeKind, 0, op.Bounds)
			}
		}
		header, paint := b.addPaint(list, textures, op)
		b.addItem(at, vertices, header, paint, op.Bounds)
	}
	return at
}

func verticesOf(list *drawlist.List, op *drawlist.Op) [3]drawlist.Point {
	switch edges := list.EdgesOf(op); op.Kind {
	case drawlist.FillTriangle:
		return [3]drawlist.Point{edges[0].From, edges[1].From, edges[2].From}
	case drawlist.Hairline:
		return [3]drawlist.Point{edges[0].From, edges[0].To}
	}
	return [3]drawlist.Point{{X: int32(op.Layer), Y: int32(op.Blend)}}
}

// addBackdrops sets a word aside for each tile of a path's bounds, if there is room.
func (b *batch) addBackdrops(bounds, region drawlist.Box, most int) bool {
	const side = drawlist.TileSide
	columns := (bounds.X1-region.X0+side-1)/side - (bounds.X0-region.X0)/side
	rows := (bounds.Y1-region.Y0+side-1)/side - (bounds.Y0-region.Y0)/side
	if int(b.backdrops()+columns*rows) > most {
		return false
	}
	for range rows {
		b.backdropRows = append(b.backdropRows, b.backdrops()+columns)
	}
	return true
}

func (b *batch) addItem(origin cursor, v [3]drawlist.Point, header, color int32, bounds drawlist.Box) {
	b.items = append(b.items, v[0].X, v[0].Y, v[1].X, v[1].Y, v[2].X, v[2].Y, header, color, bounds.X0, bounds.Y0, bounds.X1, bounds.Y1)
	if b.keepOrigins {
		b.origins = append(b.origins, origin)
	}
}

// addPaint copies an op's triangle or gradient, and returns its item's header and colour.
func (b *batch) addPaint(list *drawlist.List, textures *atlas, op *drawlist.Op) (header, paint int32) {
	header, paint = int32(op.Kind)|int32(op.Paint)<<4|flag(op.EvenOdd)<<6, int32(drawlist.Pack(op.Color))
	if op.Paint != drawlist.PaintFlat {
		paint = int32(op.Color.A)<<24 | int32(b.paints)
		b.paints++
	}
	switch op.Paint {
	case drawlist.PaintGradient:
		header |= b.addGradient(&list.Gradients[op.PaintIndex]) << 8
	case drawlist.PaintColors:
		header |= b.addTriangle(&list.Triangles[op.PaintIndex], level{}) << 8
	case drawlist.PaintTexture:
		t := &list.Triangles[op.PaintIndex]
		header |= b.addTriangle(t, textures.bases[list.Textures[t.Texture]]) << 8
	}
	return header, paint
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
		words = append(words, stop.Offset, int32(drawlist.Pack(color.RGBA(stop.Color))))
	}
	return words
}

func flag(set bool) int32 {
	if set {
		return 1
	}
	return 0
}
