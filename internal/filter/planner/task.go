package planner

import (
	"image"
	"math"

	"glview/internal/filter"
	"glview/internal/filter/steps"
)

// A task is a request as its primitive carries it out. One that would read very far does so on a coarser grid, for which
// its inputs are drawn anew, and its result is enlarged. So no radius or zoom makes a picture much larger than the view.
type task struct {
	*filter.Primitive
	grid  grid
	box   image.Rectangle
	input filter.Region // the subregion of the first input
}

// On a grid where one of these is passed, a task goes to a coarser one. They count pixels.
const (
	mostDeviation = 48
	mostReach     = 256  // of a morphology or a displacement
	mostPeriod    = 4096 // of a tile, or of an input that wraps
)

func (p *planner) taskFor(index int, r *request) *task {
	t := &task{Primitive: &p.graph[index], grid: r.grid, box: r.box}
	if len(t.Inputs) > 0 {
		t.input = p.graph[t.Inputs[0]].Subregion
	}
	for axis := range 2 {
		for t.readsTooFar(axis) {
			t.grid = t.grid.halved(axis)
			t.box = covering(r.box, r.grid.to(t.grid))
		}
	}
	return t
}

func (t *task) readsTooFar(axis int) bool {
	switch effect := t.Effect.(type) {
	case filter.Blur:
		return t.grid.length(effect.Deviation, axis) > mostDeviation
	case filter.Morphology:
		return t.grid.length(effect.Radius, axis) > mostReach
	case filter.Displace:
		return math.Abs(t.grid.length(effect.Scale, axis)) > 2*mostReach
	case filter.Tile, filter.Convolve:
		return along(t.reads(0).Size(), axis) > max(mostPeriod, 2*along(t.box.Size(), axis)) && t.grid.scale[axis] > 0
	}
	return false
}

func along(p image.Point, axis int) int { return [2]int{p.X, p.Y}[axis] }

func onAxis(length, axis int) image.Point { return image.Pt(length*(1-axis), length*axis) }

func grown(box image.Rectangle, by image.Point) image.Rectangle {
	if box.Empty() {
		return image.Rectangle{}
	}
	return image.Rectangle{Min: box.Min.Sub(by), Max: box.Max.Add(by)}
}

// reads returns the pixels of an input that the task needs.
func (t *task) reads(input int) image.Rectangle {
	switch effect := t.Effect.(type) {
	case filter.Offset:
		return t.box.Sub(t.grid.nearest(effect.By))
	case filter.Blur:
		return newGaussian(effect, t).reads
	case filter.Morphology:
		return grown(t.box, t.radius(effect))
	case filter.Convolve:
		return t.convolutionReads(&effect.Operation)
	case filter.Displace:
		if input == 0 {
			return grown(t.box, t.displacementReach(effect))
		}
	case filter.Tile:
		return t.tileReads()
	case filter.Lighting:
		return t.box.Inset(-1)
	}
	return t.box
}

func (t *task) space() colorSpace {
	if t.Linear {
		return linearRGB
	}
	return sRGB
}

// input returns what a task reads of an input.
func (p *planner) input(t *task, input int, space colorSpace) picture {
	return p.answer(t.Inputs[input], t.grid, t.reads(input), space)
}

// make adds the steps for a request.
func (p *planner) make(t *task, r *request) picture {
	made := p.carryOut(t)
	if t.grid == r.grid {
		return made.cropped(r.box)
	}
	return p.resample(made, r.grid.to(t.grid), r.box)
}

func (p *planner) carryOut(t *task) picture {
	switch effect := t.Effect.(type) {
	case filter.Source:
		drawing, part := p.host.Draw(effect.Index, t.grid.matrix(t.box.Min), t.box.Size())
		return p.add(steps.Draw{Drawing: drawing}, part.Add(t.box.Min), sRGB, steps.Input{}, steps.Input{})
	case filter.Alpha:
		return p.input(t, 0, eitherSpace).inBlack()
	case filter.Flood:
		return flood(effect.Color, t.box)
	case filter.Offset:
		return p.input(t, 0, eitherSpace).moved(t.grid.nearest(effect.By))
	case filter.Merge:
		return p.merge(t)
	case filter.PerPixel:
		return p.perPixel(t, effect.Operation)
	case filter.Tile:
		return p.tile(t)
	case filter.Blur:
		return p.blur(t, effect)
	case filter.Morphology:
		return p.morphology(t, effect)
	case filter.Convolve:
		return p.convolve(t, effect.Operation)
	case filter.Displace:
		return p.displace(t, effect)
	case filter.Turbulence:
		return p.add(t.turbulence(effect), t.box, t.space(), steps.Input{}, steps.Input{})
	case filter.Lighting:
		return p.add(t.lighting(&effect), t.box, t.space(), p.input(t, 0, eitherSpace).seenFrom(t.box.Min), steps.Input{})
	}
	return picture{}
}
