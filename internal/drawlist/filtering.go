package drawlist

import (
	"image"
	"image/color"

	"glview/internal/filter/planner"
	"glview/internal/limit"
	"glview/scene"
)

// filterPatch is the side of the squares that a large image is filtered in, so that the pictures within a filter stay small.
const filterPatch = 2048

// content traces a group's children, through its filter if it has one.
func (b *Builder) content(g *scene.Group, m scene.Matrix) {
	switch {
	case g.Filter == nil || len(g.Filter.Graph) == 0:
		b.nodes(g.Children, m)
	case b.isPart: // Filters are numbered through the whole frame.
		b.err = errPartTooLarge
	case b.filterDepth == limit.FilterNesting:
		b.overLimit(limit.FilterNesting, "nested filters")
	default:
		pixels := b.list.PixelsOf(b.scissor)
		for y := pixels.Min.Y; y < pixels.Max.Y; y += filterPatch {
			for x := pixels.Min.X; x < pixels.Max.X && b.err == nil; x += filterPatch {
				b.filter(g, m, image.Rect(x, y, x+filterPatch, y+filterPatch).Intersect(pixels))
			}
		}
	}
}

// filter plans a group's filter for some pixels, and paints the result.
func (b *Builder) filter(g *scene.Group, m scene.Matrix, pixels image.Rectangle) {
	host := &filterHost{builder: b, group: g}
	host.toUser, _ = m.Invert() // The planner draws nothing if there is no inverse.
	for i := range m {
		m[i] /= float64(b.list.N * Step)
	}
	plan, result := planner.Plan(g.Filter.Graph, m, pixels, host)
	b.source = &g.Source
	for i := range plan.Steps {
		b.checkFilterSide(plan.Steps[i].Size)
	}
	if result.Empty() || b.err != nil {
		return
	}
	frame := b.frame()
	frame.list.Filters = append(frame.list.Filters, Filter{plan, host.drawings})
	b.counts.filterResults += result.Dx() * result.Dy()
	b.counts.filterRoom = max(b.counts.filterRoom, plan.Room)
	b.checkFilterPixels()

	bounds := b.list.SamplesOf(result)
	b.list.Placements = append(b.list.Placements, Placement{int32(len(frame.list.Filters) - 1), Point{bounds.X0, bounds.Y0}, b.list.N})
	b.add(Op{Kind: FillBox, Paint: PaintFiltered, PaintIndex: int32(len(b.list.Placements) - 1), Color: whiteWith(0)}, bounds)
}

func (b *Builder) checkFilterSide(size image.Point) {
	if max(size.X, size.Y) > limit.ImageSide {
		b.overLimit(limit.ImageSide, "pixels along a side of a filter's picture")
	}
}

func (b *Builder) checkFilterPixels() {
	if c := &b.counts; c.filterResults > 0 && c.filterResults+c.filterRoom+2*c.texels > limit.FilterPixels {
		b.overLimit(limit.FilterPixels, "pixels in the pictures of filters")
	}
}

// frame returns the builder of the list that was asked for, which holds the textures and filters of all drawings too.
func (b *Builder) frame() *Builder {
	for b.outer != nil {
		b = b.outer
	}
	return b
}

// A filterHost traces the drawings of one plan.
type filterHost struct {
	builder  *Builder
	group    *scene.Group
	toUser   scene.Matrix // from the coordinates of the builder's list
	drawings []Drawing
}

func (h *filterHost) Count() bool {
	b := h.builder
	b.counts.filterSteps++
	if b.counts.filterSteps > limit.FilterSteps {
		b.source = &h.group.Source
		b.overLimit(limit.FilterSteps, "steps of filters")
	}
	return b.err == nil
}

func (h *filterHost) Draw(source int, m scene.Matrix, size image.Point) (drawing int, part image.Rectangle) {
	b, nodes := h.builder, h.group.Children
	if source > 0 {
		nodes = h.group.Filter.Images[source-1 : source]
	}
	b.source = &h.group.Source
	b.checkFilterSide(size)
	if b.err != nil {
		return 0, part
	}
	inner := b.enterDrawing(size)
	perPixel := float64(b.list.N * Step)
	m = scene.Scale(perPixel, perPixel).Mul(m)
	inner.canvas = m.Mul(h.toUser).Mul(b.canvas)
	inner.nodes(nodes, m)
	inner.withinLimits()
	inner.finish()
	b.leaveDrawing(inner)

	bounds := boundsOf(inner.list.Ops)
	if bounds.Empty() || b.err != nil {
		return 0, part
	}
	part = b.list.PixelsOf(bounds)
	h.drawings = append(h.drawings, drawingOf(inner.list.CutOut(part)))
	return len(h.drawings) - 1, part
}

// enterDrawing returns the builder for a drawing, which goes on counting where b stands.
func (b *Builder) enterDrawing(size image.Point) *Builder {
	if b.inner == nil {
		b.inner = &Builder{outer: b, filterDepth: b.filterDepth + 1}
	}
	inner, o := b.inner, b.options
	o.Background, inner.name = color.Transparent, b.name
	inner.reset(size, b.list.Sampling, o)
	inner.counts, inner.stroker.dashCount, inner.openLayers = b.counts, b.stroker.dashCount, 0
	inner.counts.drawnOps += len(b.list.Ops)
	return inner
}

func (b *Builder) leaveDrawing(inner *Builder) {
	b.counts, b.stroker.dashCount, b.err, b.flaw = inner.counts, inner.stroker.dashCount, inner.err, inner.flaw
	b.counts.drawnOps += len(inner.list.Ops) - len(b.list.Ops)
	b.counts.drawnEdges += len(inner.list.Edges)
	b.counts.drawnStops += len(inner.list.Stops)
	switch {
	case b.counts.drawnEdges > limit.Edges:
		b.overLimit(limit.Edges, "edges within filters")
	case b.counts.drawnStops > limit.GradientStops:
		b.overLimit(limit.GradientStops, "gradient stops within filters")
	}
}
