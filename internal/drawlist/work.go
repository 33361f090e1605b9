package drawlist

import (
	"fmt"
	"math/rand/v2"

	"glview/internal/filter/steps"
	"glview/internal/limit"
	"glview/scene"
)

// Work is counted in samples of flat colour. These say how many of those other things are worth.
// The true ratios differ from one back end to the next; the limit is so far off that rough ones serve.
const (
	layerWeight = 2  // a sample of a layer, when it is opened and again when it is closed
	shadeWeight = 8  // a sample with vertex colours, a texture, a gradient or a blend mode
	edgeWeight  = 16 // an edge in one row of samples
)

// checkWork refuses a list that would take too long to draw, and reports whether it may be drawn.
// What opaque shapes hide counts too: only cpu can skip it, and all back ends must refuse the same scenes.
func (b *Builder) checkWork() bool {
	l := &b.list
	if b.err != nil || b.options.NoWorkLimit {
		return b.err == nil
	}
	allowed := max(limit.Work, limit.Coats*l.Samples().count())
	if l.mostWork() <= allowed {
		return true
	}
	var random rand.PCG // Its zero seed gives the same answer every time.
	work := int64(0)
	for i := range l.Ops {
		work += l.likelyWork(&l.Ops[i], &random)
		if work > allowed {
			b.source = l.Ops[i].Source
			b.fail(fmt.Errorf("over the limit of %d samples to paint; --no-work-limit (in Go, Options.NoWorkLimit) lifts it", allowed))
			return false
		}
	}
	return true
}

// mostWork is the work if every op filled its bounds. It reads no edge, and nearly every list passes by it.
func (l *List) mostWork() (work int64) {
	for i := range l.Ops {
		op := &l.Ops[i]
		work += op.Bounds.count()*l.weight(op) + int64(op.EdgeCount)*op.Bounds.halfPerimeter()*edgeWeight
		if op.Paint == PaintFiltered {
			work += l.filterWork(op, (*List).mostWork)
		}
	}
	return work
}

// likelyWork is the work of an op, on average. It tries one random sample, and counts all of the op's bounds
// or none. So a sliver or a thin ring counts as its area, and no outline is too tangled to measure.
// One op is a poor guess, but it takes over a hundred to reach the limit.
func (l *List) likelyWork(op *Op, source *rand.PCG) int64 {
	bounds, random := op.Bounds, source.Uint64()
	if op.Paint == PaintFiltered {
		return bounds.count()*l.weight(op) + l.filterWork(op, func(drawing *List) (work int64) {
			for i := range drawing.Ops {
				work += drawing.likelyWork(&drawing.Ops[i], source)
			}
			return work
		})
	}
	switch op.Kind {
	case Hairline:
		return bounds.halfPerimeter() * edgeWeight
	case FillPath, FillTriangle:
	default:
		return bounds.count() * l.weight(op)
	}
	column := bounds.X0 + int32(uint32(random)%uint32(bounds.X1-bounds.X0))
	row := bounds.Y0 + int32(uint32(random>>32)%uint32(bounds.Y1-bounds.Y0))
	probe := Point{column*Step + Step/2, row*Step + Step/2}

	work, winding := int64(0), 0
	for _, e := range l.EdgesOf(op) {
		direction := 1
		if e.From.Y > e.To.Y {
			e, direction = Edge{e.To, e.From}, -1
		}
		rows := min(FirstSample(e.To.Y), bounds.Y1) - max(FirstSample(e.From.Y), bounds.Y0)
		work += int64(max(rows, 0)) * edgeWeight
		if e.From.Y <= probe.Y && probe.Y < e.To.Y && e.Side(probe) <= 0 {
			winding += direction
		}
	}
	if op.EvenOdd {
		winding %= 2
	}
	if winding != 0 {
		work += bounds.count() * l.weight(op)
	}
	return work
}

// filterWork is that of making the picture which an op paints, given a way to weigh its drawings.
func (l *List) filterWork(op *Op, weigh func(drawing *List) int64) (work int64) {
	f := &l.Filters[l.Placements[op.PaintIndex].Filter]
	for i := range f.Steps {
		step := &f.Steps[i]
		work += int64(step.Pixels()) * int64(step.Work())
		if draw, ok := step.Operation.(steps.Draw); ok {
			work += weigh(l.ListOf(&f.Drawings[draw.Drawing]))
		}
	}
	return work
}

// weight is the work of one of the op's samples.
func (l *List) weight(op *Op) int64 {
	switch {
	case op.Paint == PaintPerspectiveTexture:
		return shadeWeight * int64(l.Perspectives[op.PaintIndex].Anisotropy)
	case op.Paint != PaintFlat || op.Blend != scene.BlendNormal:
		return shadeWeight
	case !op.Kind.Draws():
		return layerWeight
	}
	return 1
}

func (b Box) count() int64 { return int64(b.X1-b.X0) * int64(b.Y1-b.Y0) }

func (b Box) halfPerimeter() int64 { return int64(b.X1-b.X0) + int64(b.Y1-b.Y0) }
