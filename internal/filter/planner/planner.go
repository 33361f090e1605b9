// Package planner turns a filter's graph into steps for one view, and for no more pixels than can reach it.
//
// It walks the graph twice. From the result back to the sources, each primitive asks its inputs for the pixels
// that it will read. Then, from the sources on, each makes as many of the pixels asked of it as are not transparent.
package planner

import (
	"image"
	"slices"

	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/scene"
)

// A Host is the front end that a plan is made for.
type Host interface {
	// Draw traces a source under a transform to the pixels of a picture of some size.
	// It returns the number of the drawing, and the part of that picture which the drawing holds.
	Draw(source int, m scene.Matrix, size image.Point) (drawing int, part image.Rectangle)
	// Count adds one to the steps that the limit bounds, and reports whether planning may go on.
	Count() bool
}

// A request is for some pixels of a primitive's result.
type request struct {
	grid grid
	box  image.Rectangle
	made picture
	// converted is made in the other colour space, once some primitive has needed that.
	converted *picture
}

type planner struct {
	graph    filter.Graph
	host     Host
	requests [][]*request // for each primitive
	steps    []steps.Step
	origin   steps.Origin // of the steps being added
}

// Plan returns the steps that filter some pixels of an image, under a transform from user space to those pixels.
// It also returns the pixels that its result is for. If there are none, the filter leaves them all transparent.
func Plan(graph filter.Graph, m scene.Matrix, pixels image.Rectangle, host Host) (steps.Plan, image.Rectangle) {
	last := len(graph) - 1
	place, ok := newPlacement(m, pixels, graph[last].Subregion)
	if !ok {
		return steps.Plan{}, image.Rectangle{}
	}
	p := &planner{graph: graph, host: host, requests: make([][]*request, len(graph))}
	p.ask(last, place.grid, place.box)
	for i := last; i >= 0; i-- {
		for _, r := range p.requests[i] {
			if !host.Count() {
				return steps.Plan{}, image.Rectangle{}
			}
			p.askInputs(p.taskFor(i, r))
		}
	}
	for i := range graph {
		p.origin = graph[i].Origin
		for _, r := range p.requests[i] {
			r.made = p.make(p.taskFor(i, r), r)
		}
	}
	result := p.place(p.answer(last, place.grid, place.box, sRGB), place)
	if result.box.Empty() {
		return steps.Plan{}, image.Rectangle{}
	}
	return p.finish(result), result.box
}

// ask notes that some pixels of a primitive's result will be read. Requests that lie close together become one.
func (p *planner) ask(index int, g grid, box image.Rectangle) {
	box = box.Intersect(g.pixels(p.graph[index].Subregion))
	if box.Empty() {
		return
	}
	for _, r := range p.requests[index] {
		if both := r.box.Union(box); r.grid == g && area(both) <= area(r.box)+area(box) {
			r.box = both
			return
		}
	}
	p.requests[index] = append(p.requests[index], &request{grid: g, box: box})
}

func area(box image.Rectangle) float64 { return float64(float64(box.Dx()) * float64(box.Dy())) }

func (p *planner) askInputs(t *task) {
	for i, input := range t.Inputs {
		p.ask(input, t.grid, t.reads(i))
	}
}

// answer returns pixels that were asked for, in a colour space.
func (p *planner) answer(index int, g grid, box image.Rectangle, want colorSpace) picture {
	box = box.Intersect(g.pixels(p.graph[index].Subregion))
	found := slices.IndexFunc(p.requests[index], func(r *request) bool { return r.grid == g && box.In(r.box) })
	if box.Empty() || found < 0 {
		return picture{}
	}
	r := p.requests[index][found]
	if want == eitherSpace || r.made.space == eitherSpace || r.made.space == want {
		return r.made.cropped(box)
	}
	if r.converted == nil {
		r.converted = new(p.convert(r.made, want))
	}
	return r.converted.cropped(box)
}
