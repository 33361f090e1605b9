package drawlist

import (
	"errors"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
)

// flatness is how far a chord may stray from its curve, in pixels: a quarter of a step at 16 samples.
const flatness = 1.0 / 16

var errTooFar = errors.New("a coordinate is too large to draw")

func (b *Builder) tolerance() float64 { return flatness * Step * float64(b.list.N) }

func (b *Builder) shape(s *scene.Shape, m scene.Matrix) {
	if cause := shapeFlaw(s); cause != "" {
		b.reject(cause)
		return
	}
	if b.isAllSlivers(s, m) {
		b.bars(s, m)
		return
	}
	b.paintShape(s, m)
}

func (b *Builder) paintShape(s *scene.Shape, m scene.Matrix) {
	color, flat := flatColor(s.Paint)
	if s.Paint == nil || flat && color.A == 0 {
		return
	}
	if !b.traceShape(s, m) {
		return
	}
	op, bounds, ok := b.finishShape(s)
	if !ok {
		return
	}
	op.EvenOdd, op.Color = s.EvenOdd && s.Stroke == nil, whiteWith(0)
	if bounds.Intersect(b.scissor).Empty() {
		b.add(op, Box{}) // It only stands as a neighbour, and needs no paint.
		return
	}
	switch paint := s.Paint.(type) {
	case scene.Color, *scene.Color:
		op.Color = premultiply(color)
	case *scene.LinearGradient:
		ok = b.linearGradient(&op, bounds, paint, m)
	case *scene.RadialGradient:
		ok = b.radialGradient(&op, bounds, paint, m)
	case *scene.Pattern:
		if b.options.Show == scene.ShowPicture {
			faded := *paint
			if b.outline.opacity < 255 {
				faded.Transparency = 1 - float64(clamp(1-paint.Transparency, 0, 1)*float64(b.outline.opacity))/255
			}
			b.pattern(op, bounds, &faded, m)
			return
		}
	}
	if ok {
		op.Color = fade(op.Color, b.outline.opacity)
		b.add(op, bounds)
	}
}

// flatColor returns the colour of a paint that has only one.
func flatColor(paint scene.Paint) (scene.Color, bool) {
	if pointer, ok := paint.(*scene.Color); ok && pointer != nil {
		return *pointer, true
	}
	color, ok := paint.(scene.Color)
	return color, ok
}

// traceShape puts a shape's contours into b.outline, and returns false if none can be seen.
func (b *Builder) traceShape(s *scene.Shape, m scene.Matrix) bool {
	b.outline.begin(&b.list)
	b.counts.steps += len(s.Path.Points) / 8
	visible := b.scissor.area().Grow(float64(b.list.N * Step))
	switch {
	case len(s.Path.Points) == 0:
		return false
	case s.Stroke != nil:
		b.stroke(s, m, visible)
	case len(s.Path.Points) == 3 || geom.BoxAround(s.Path.Points...).Transform(m).Overlaps(visible):
		b.flatten(s.Path, m, visible)
	}
	return true
}

// finishShape is finishOutline for a shape that is painted.
func (b *Builder) finishShape(s *scene.Shape) (op Op, bounds Box, ok bool) {
	if op, bounds, ok = b.unsettledBox(s); ok {
		return op, bounds, true
	}
	if s.Crisp {
		b.makeCrisp()
	}
	return b.finishOutline()
}

// finishOutline returns the op that fills b.outline, and false if it would draw nothing.
func (b *Builder) finishOutline() (op Op, bounds Box, ok bool) {
	op, bounds = b.outline.finish()
	switch {
	case b.outline.overflowed:
		b.fail(errTooFar)
	case b.outline.full():
		b.overLimit(limit.Edges, "edges")
	case !bounds.Intersect(b.scissor).Empty():
		return op, bounds, true
	}
	b.discardOutline()
	return op, bounds, false
}

func (b *Builder) discardOutline() {
	b.counts.steps += len(b.list.Edges) - b.outline.firstEdge
	b.list.Edges = b.list.Edges[:b.outline.firstEdge]
}
