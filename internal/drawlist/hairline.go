package drawlist

import (
	"image/color"
	"math"

	"glview/internal/geom"
	"glview/scene"
)

// toPixels converts a point from the list's units.
func (b *Builder) toPixels(p scene.Point) scene.Point {
	units := float64(b.list.N * Step)
	return scene.Point{X: p.X / units, Y: p.Y / units}
}

// pixels returns the samples of the pixels from low up to and including high, as far as they can matter.
func (b *Builder) pixels(low, high scene.Point) Box {
	sample := func(pixel float64) int32 { return int32(math.Floor(clamp(pixel, -Guard/Step, Guard/Step))) * b.list.N }
	return Box{sample(low.X), sample(low.Y), sample(high.X) + b.list.N, sample(high.Y) + b.list.N}
}

// pixelsTouching returns the samples of the pixels that a box, in pixels, reaches into.
func (b *Builder) pixelsTouching(box geom.Box) Box {
	const slack = 1e-6 // Rounding must not add a pixel.
	box = box.Grow(-slack)
	return b.pixels(box.Min, box.Max)
}

func (b *Builder) dot(d *scene.Dot, m scene.Matrix) {
	at := b.toPixels(m.Apply(d.At))
	b.add(Op{Kind: FillBox, Color: premultiply(d.Color)}, b.pixels(at, at))
}

func (b *Builder) hairlines(h *scene.Hairline, m scene.Matrix) {
	if len(h.Points) == 0 {
		return
	}
	from, paint := b.toPixels(m.Apply(h.Points[0])), premultiply(h.Color)
	for i := 1; i < len(h.Points) && b.withinLimits(); i++ {
		to := b.toPixels(m.Apply(h.Points[i]))
		b.hairline(from, to, paint)
		from = to
	}
}

// hairline adds a line between two points in pixels. Its edge starts at the left end (rule 4).
func (b *Builder) hairline(from, to scene.Point, paint color.RGBA) {
	if !finite(from) || !finite(to) {
		b.fail(errTooFar)
		return
	}
	if to.X < from.X {
		from, to = to, from
	}
	const reach = Guard/Step - 2
	guard := geom.Box{}.Grow(reach)
	if !guard.Holds(from) || !guard.Holds(to) {
		enter, leave := clipLine(from, to, guard)
		if enter >= leave {
			return
		}
		// The start moves by whole steps, so that the line takes the same pixels as it would unclipped.
		span := to.Sub(from)
		steps := max(math.Abs(span.X), math.Abs(span.Y))
		step := scene.Point{X: span.X / steps, Y: span.Y / steps}
		from, to = from.Add(step.Mul(math.Floor(enter*steps))), geom.Lerp(from, to, leave)
	}
	edge := Edge{snap(intoGuard(from.Mul(Step))), snap(intoGuard(to.Mul(Step)))}
	n := b.list.N
	bounds := Box{
		min(edge.From.X, edge.To.X) >> 8 * n, min(edge.From.Y, edge.To.Y) >> 8 * n,
		(max(edge.From.X, edge.To.X)>>8 + 1) * n, (max(edge.From.Y, edge.To.Y)>>8 + 1) * n,
	}
	if bounds.Intersect(b.scissor).Empty() || paint.A == 0 {
		return
	}
	b.add(Op{Kind: Hairline, Color: paint, FirstEdge: int32(len(b.list.Edges)), EdgeCount: 1}, bounds)
	b.list.Edges = append(reserve(b.list.Edges, 1), edge)
}

// FrameElement is the name that the lines around a course scene's canvas go by.
const FrameElement = "canvas frame"

// IsFrame reports whether an op is one of those lines.
func (op *Op) IsFrame() bool { return op.Source != nil && op.Source.Element == FrameElement }

// courseFrame outlines the canvas, given in pixels, with the course program's one-pixel offsets.
func (b *Builder) courseFrame(canvas geom.Box) {
	left, right := canvas.Min.X-1, canvas.Max.X+1
	top, bottom := canvas.Min.Y+1, canvas.Max.Y-1
	b.frameSource = scene.Source{Element: FrameElement}
	b.source = &b.frameSource
	for _, line := range [4][4]float64{
		{left, top, right, top}, {left, top, left, bottom}, {right, bottom, right, top}, {right, bottom, left, bottom},
	} {
		b.hairline(scene.Point{X: line[0], Y: line[1]}, scene.Point{X: line[2], Y: line[3]}, color.RGBA{A: 255})
	}
}
