package drawlist

import (
	"math"

	"glview/scene"
)

// A sliver is an upright rectangle so thin that the samples would catch it at one place and miss it at the next.
// Alone, it is drawn wider and fainter. Where it tiles an area with others, it is sampled like any shape,
// since faint layers never add up to an opaque one (rule 2). Which it is shows only when the list is whole.

// A boxState says what is still to be done to a FillBox op. Until then, its edges are the rectangle's own.
type boxState uint8

const (
	settledBox boxState = iota
	smoothBox           // a sliver
	crispBox            // a crisp rectangle, sliver or not
)

// A span is a stretch of one axis, in coordinate units.
type span struct{ low, high int32 }

func (s span) length() int32 { return s.high - s.low }

func (s span) grow(by int32) span { return span{s.low - by, s.high + by} }

// A rectangle has a span of x and one of y.
type rectangle [2]span

func rectangleOf(edges []Edge) rectangle {
	a, c := edges[0].From, edges[2].From
	return rectangle{{min(a.X, c.X), max(a.X, c.X)}, {min(a.Y, c.Y), max(a.Y, c.Y)}}
}

func (r rectangle) samples() Box {
	return Box{FirstSample(r[0].low), FirstSample(r[1].low), FirstSample(r[0].high), FirstSample(r[1].high)}
}

func (r rectangle) writeTo(edges []Edge) {
	x, y := r[0], r[1]
	corners := [4]Point{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}}
	for i, corner := range corners {
		edges[i] = Edge{corner, corners[(i+1)%4]}
	}
}

// A grain is the finest detail that can be drawn evenly, in coordinate units.
type grain struct {
	row  int32 // the distance between rows of samples, or of pixels for a crisp shape
	thin int32 // anything thinner is widened
	wide int32 // to this, which is a whole number of rows
}

func (s *Sampling) grain(crisp bool) grain {
	pixel := s.N * Step
	if crisp {
		return grain{row: pixel, thin: pixel, wide: pixel}
	}
	return grain{row: Step, thin: pixel / 4, wide: (s.N + 3) / 4 * Step}
}

// rowAt returns the index of the row that holds a coordinate.
func (g grain) rowAt(coordinate int32) int32 {
	return int32(math.Floor(float64(coordinate) / float64(g.row)))
}

// nearestBorder takes a coordinate in the middle of a row to the later border, as makeCrisp does.
func (g grain) nearestBorder(coordinate int32) int32 { return g.rowAt(coordinate+g.row/2) * g.row }

// widen returns the whole rows that stand for a thin span.
func (g grain) widen(s span) span {
	low := g.nearestBorder((s.low + s.high - g.wide) >> 1)
	return span{low, low + g.wide}
}

// thinAxis returns the axis across a sliver. A speck that is thin both ways is none.
func (g grain) thinAxis(r rectangle) (axis int, isSliver bool) {
	thinX, thinY := r[0].length() < g.thin, r[1].length() < g.thin
	if thinY {
		axis = 1
	}
	return axis, thinX != thinY
}

func (b *Builder) grainOf(state boxState) grain { return b.list.grain(state == crispBox) }

// drawnAs returns the rectangle to fill for a box that is widened or not.
func (b *Builder) drawnAs(r rectangle, state boxState, widened bool) rectangle {
	g := b.grainOf(state)
	if axis, isSliver := g.thinAxis(r); isSliver && widened {
		r[axis] = g.widen(r[axis])
	}
	if state == crispBox {
		for axis, s := range r {
			r[axis] = span{g.nearestBorder(s.low), g.nearestBorder(s.high)}
		}
	}
	return r
}

// mayWiden reports whether a shape's thin rectangles count as slivers.
func (b *Builder) mayWiden(s *scene.Shape) bool {
	_, patterned := s.Paint.(*scene.Pattern)
	return !patterned && s.Stroke == nil && !b.course
}

// unsettledBox returns the op for b.outline if it is a box that settleBoxes must see. Its bounds suit either outcome.
func (b *Builder) unsettledBox(s *scene.Shape) (op Op, bounds Box, ok bool) {
	if !b.mayWiden(s) || b.outline.overflowed {
		return op, bounds, false
	}
	b.outline.closeContour()
	edges := b.list.Edges[b.outline.firstEdge:]
	if len(edges) != 4 || b.outline.contours != 1 || !uprightRectangle(edges) {
		return op, bounds, false
	}
	op = Op{Kind: FillBox, FirstEdge: int32(b.outline.firstEdge), EdgeCount: 4, state: smoothBox}
	if s.Crisp {
		op.state = crispBox
	}
	r, g := rectangleOf(edges), b.grainOf(op.state)
	axis, isSliver := g.thinAxis(r)
	if !isSliver && !s.Crisp {
		// One that lies between the samples, or reaches the scissor's outermost row but not its samples, stays as a neighbour.
		bounds, op.state = r.samples(), settledBox
		near := rectangle{r[0].grow(Step / 2), r[1].grow(Step / 2)}
		isSpeck := r[0].length() < g.thin
		misses := !isSpeck && bounds.Intersect(b.scissor).Empty()
		return op, bounds, misses && !near.samples().Intersect(b.scissor).Empty()
	}
	// In a pattern of tiles this narrow, those between the samples are skipped, and a sliver would seem alone.
	room := [2]int32{b.scissor.X1 - b.scissor.X0, b.scissor.Y1 - b.scissor.Y0}[axis] * Step
	if isSliver && room <= g.wide {
		return op, bounds, false
	}
	// A box that just misses the scissor draws nothing, but may be the neighbour of one that does.
	near := rectangle{r[0].grow(g.wide), r[1].grow(g.wide)}
	return op, b.drawnAs(r, op.state, true).samples(), !near.samples().Intersect(b.scissor).Empty()
}

// settleBoxes gives the unsettled boxes their final edges, bounds and opacity.
func (b *Builder) settleBoxes() {
	l := &b.list
	b.crowd.reset()
	clipDepth := 0 // the layers open within a clip, which keeps its geometry
	for i := len(l.Ops) - 1; i >= 0; i-- {
		switch op := &l.Ops[i]; {
		case op.state != settledBox && clipDepth > 0:
			b.settle(op, false)
		case op.state != settledBox:
			b.crowd.expect(rectangleOf(l.EdgesOf(op)), b.grainOf(op.state), i)
		case op.Bounds.Empty() || op.Kind.Draws():
		case op.Kind == PushLayer:
			clipDepth = max(clipDepth-1, 0)
		case op.Kind == MaskAlpha || clipDepth > 0:
			clipDepth++
		}
	}
	b.crowd.survey(l)
	for _, s := range b.crowd.slivers {
		b.settle(&l.Ops[s.op], !s.tiles())
	}
	for i := 0; b.crowd.hasThick && i < len(l.Ops); i++ {
		if l.Ops[i].state != settledBox {
			b.settle(&l.Ops[i], false)
		}
	}
}

func (b *Builder) settle(op *Op, widened bool) {
	edges, g := b.list.EdgesOf(op), b.grainOf(op.state)
	r := rectangleOf(edges)
	if axis, _ := g.thinAxis(r); widened {
		op.Color = fade(op.Color, whiteWith(1-float64(r[axis].length())/float64(g.wide)).A)
	}
	r = b.drawnAs(r, op.state, widened)
	r.writeTo(edges)
	op.Bounds, op.state = op.Bounds.Intersect(r.samples()), settledBox
}
