//go:build cgo

package gpu

import (
	"image"
	"image/color"
	"slices"

	"glview/internal/drawlist"
)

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
	op     int
	edge   int32
	layers uint8 // how many are open
}

// past returns the place after an op, which must be the cursor's own.
func (c cursor) past(op *drawlist.Op) cursor {
	next := cursor{op: c.op + 1, layers: c.layers}
	switch op.Kind {
	case drawlist.PushLayer:
		next.layers++
	case drawlist.PopLayer, drawlist.MaskAlpha, drawlist.MaskLuma:
		next.layers--
	}
	return next
}

// pictures says where in the atlas the textures are, and the results of filters.
type pictures struct {
	*atlas
	results []int32 // within the spare texels
}

// A batch is a stretch of the list, as the structs of the shaders.
type batch struct {
	items        []item
	triangles    []triangle
	perspectives []perspective
	gradients    []gradient
	paints       int
	backdropRows []int32 // where each row of each path's backdrops starts, and where the last ends

	keepOrigins bool
	origins     []cursor // for each item
}

func (b *batch) count() int       { return len(b.items) }
func (b *batch) backdrops() int32 { return b.backdropRows[len(b.backdropRows)-1] }

// pack copies the ops whose bounds reach a region, from a cursor on until the batch is full,
// and returns where it stopped.
func (b *batch) pack(list *drawlist.List, textures pictures, region drawlist.Box, at cursor, mostItems, mostBackdrops int) cursor {
	*b = batch{
		items: b.items[:0], triangles: b.triangles[:0], perspectives: b.perspectives[:0], gradients: b.gradients[:0],
		backdropRows: append(b.backdropRows[:0], 0), keepOrigins: b.keepOrigins, origins: b.origins[:0],
	}
	for ; at.op < len(list.Ops) && b.count() < mostItems-1; at = at.past(&list.Ops[at.op]) {
		op := &list.Ops[at.op]
		bounds := op.Bounds.Intersect(region)
		if bounds.Empty() {
			continue
		}
		vertices := verticesOf(list, op)
		if op.Kind == drawlist.FillPath {
			vertices[2] = drawlist.Point{X: b.backdrops(), Y: flag(at.edge > 0)}
			if !b.addBackdrops(bounds, region, tileSide(list), mostBackdrops) {
				break
			}
			for ; at.edge < op.EdgeCount; at.edge++ {
				if b.count() == mostItems-1 {
					b.addItem(at, item{vertices: vertices, header: pathSoFarKind, bounds: op.Bounds})
					return at
				}
				e := list.Edges[op.FirstEdge+at.edge]
				b.addItem(at, item{vertices: [3]drawlist.Point{e.From, e.To, vertices[2]}, header: edgeKind, bounds: op.Bounds})
			}
		}
		input, paint := b.addPaint(list, textures, op)
		occludes := at.layers == 0 && isOpaque(list, op)
		b.addItem(at, item{vertices: vertices, header: newHeader(op, input, occludes), color: paint, bounds: op.Bounds})
	}
	return at
}

// isOpaque reports whether an op's paint has full alpha everywhere.
func isOpaque(list *drawlist.List, op *drawlist.Op) bool {
	if op.Color.A != 255 {
		return false
	}
	switch op.Paint {
	case drawlist.PaintFiltered:
		return false
	case drawlist.PaintTexture:
		return list.Textures[list.Triangles[op.PaintIndex].Texture].Opaque()
	case drawlist.PaintPerspectiveTexture:
		return list.Textures[list.Perspectives[op.PaintIndex].Texture].Opaque()
	case drawlist.PaintGradient:
		g := &list.Gradients[op.PaintIndex]
		stops := list.Stops[g.FirstStop:][:g.StopCount]
		// A radial gradient is transparent wherever none of its circles passes.
		return !g.Radial && !slices.ContainsFunc(stops, func(s drawlist.Stop) bool { return s.Color.A != 255 })
	}
	return true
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
func (b *batch) addBackdrops(bounds, region drawlist.Box, side int32, most int) bool {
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

func (b *batch) addItem(origin cursor, it item) {
	b.items = append(b.items, it)
	if b.keepOrigins {
		b.origins = append(b.origins, origin)
	}
}

// addPaint copies an op's triangle, perspective or gradient. It returns the index of that, and the colour of the op's item.
func (b *batch) addPaint(list *drawlist.List, textures pictures, op *drawlist.Op) (input int, paint uint32) {
	switch op.Paint {
	case drawlist.PaintFlat:
		return 0, drawlist.Pack(op.Color)
	case drawlist.PaintGradient:
		input = b.addGradient(&list.Gradients[op.PaintIndex])
	case drawlist.PaintColors:
		input = b.addTriangle(&list.Triangles[op.PaintIndex], level{})
	case drawlist.PaintTexture:
		t := &list.Triangles[op.PaintIndex]
		input = b.addTriangle(t, textures.bases[list.Textures[t.Texture]])
	case drawlist.PaintFiltered:
		p := &list.Placements[op.PaintIndex]
		input = b.addResult(p, textures.spare+textures.results[p.Filter], list.Filters[p.Filter].Size())
	case drawlist.PaintPerspectiveColors:
		input = b.addPerspective(&list.Perspectives[op.PaintIndex], level{})
	case drawlist.PaintPerspectiveTexture:
		p := &list.Perspectives[op.PaintIndex]
		input = b.addPerspective(p, textures.bases[list.Textures[p.Texture]])
	}
	paint = uint32(op.Color.A)<<24 | uint32(b.paints)
	b.paints++
	return input, paint
}

func (b *batch) addTriangle(t *drawlist.Triangle, base level) (index int) {
	b.triangles = append(b.triangles, triangle{vertices: t.Vertices, attributes: t.Attributes, base: base, filter: int32(t.Filter)})
	return len(b.triangles) - 1
}

// addResult lays a filter's result out as a texture, by a triangle over its first pixel.
func (b *batch) addResult(p *drawlist.Placement, start int32, size image.Point) (index int) {
	const filterResult, pixel = 3, 1024 // See FILTER_RESULT in shaders/frame.glsl.
	x, y, side := p.Corner.X*drawlist.Step, p.Corner.Y*drawlist.Step, p.PixelSide*drawlist.Step
	b.triangles = append(b.triangles, triangle{
		vertices:   [3]drawlist.Point{{X: x, Y: y}, {X: x + side, Y: y}, {X: x, Y: y + side}},
		attributes: [3][3]int32{{0, pixel, 0}, {0, 0, pixel}},
		base:       level{start, int32(size.X), int32(size.Y)}, filter: filterResult,
	})
	return len(b.triangles) - 1
}

func (b *batch) addPerspective(p *drawlist.Perspective, base level) (index int) {
	record := perspective{
		vertices: p.Vertices, base: base,
		filter: int32(p.Filter), wrap: int32(p.Wrap), mostTaps: int32(p.Anisotropy), uvShift: int32(p.UVShift),
	}
	for i, values := range [...][3]int64{p.Attributes[0], p.Attributes[1], p.Attributes[2], p.OverW} {
		record.values[i] = [3]wide{newWide(values[0]), newWide(values[1]), newWide(values[2])}
	}
	b.perspectives = append(b.perspectives, record)
	return len(b.perspectives) - 1
}

func (b *batch) addGradient(g *drawlist.Gradient) (index int) {
	b.gradients = append(b.gradients, gradient{
		planes: [3]plane{newPlane(g.Along), newPlane(g.P), newPlane(g.Q)},
		radial: flag(g.Radial), cone: flag(g.Cone), spread: int32(g.Spread),
		minT: g.MinT, maxT: g.MaxT, firstStop: g.FirstStop, stopCount: g.StopCount,
	})
	return len(b.gradients) - 1
}

// appendStops gives each stop a texel, which it shares with a copy of the next.
func appendStops(words []int32, list *drawlist.List) []int32 {
	for i, s := range list.Stops {
		for _, s := range [...]drawlist.Stop{s, list.Stops[min(i+1, len(list.Stops)-1)]} {
			words = appendRecord(words, stop{offset: s.Offset, color: drawlist.Pack(color.RGBA(s.Color))})
		}
	}
	return words
}

func flag(set bool) int32 {
	if set {
		return 1
	}
	return 0
}
