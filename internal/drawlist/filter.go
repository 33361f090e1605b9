package drawlist

import (
	"image"
	"slices"

	"glview/internal/filter/steps"
)

// A Filter is a picture that a back end works out before it draws the list (rule 20).
type Filter struct {
	steps.Plan
	Drawings []Drawing
}

// A Drawing is what a filter's step draws: a list of its own, but for what it shares with the whole frame.
type Drawing struct {
	Size image.Point
	Sampling
	Ops          []Op
	Edges        []Edge
	Triangles    []Triangle
	Perspectives []Perspective
	Gradients    []Gradient
	Stops        []Stop
	Placements   []Placement
	Layers       int
}

// A Placement lays a filter's result over the image, pixel for pixel.
type Placement struct {
	Filter    int32 // into List.Filters
	Corner    Point // the column and row of the result's first sample
	PixelSide int32 // in samples
}

// ListOf returns a drawing of one of l's filters as a list, on a transparent ground.
func (l *List) ListOf(d *Drawing) *List {
	return &List{
		Name: l.Name, Size: d.Size, Sampling: d.Sampling, Level: l.Level, Grid: l.Grid, LODBias: l.LODBias,
		Ops: d.Ops, Edges: d.Edges, Triangles: d.Triangles, Perspectives: d.Perspectives, Gradients: d.Gradients,
		Stops: d.Stops, Placements: d.Placements, Layers: d.Layers, Textures: l.Textures, Filters: l.Filters,
	}
}

func drawingOf(l *List) Drawing {
	return Drawing{l.Size, l.Sampling, l.Ops, l.Edges, l.Triangles, l.Perspectives, l.Gradients, slices.Clone(l.Stops), l.Placements, l.Layers}
}

// FiltersFor returns the filters that some samples depend on. Each comes after those that its drawings paint with.
// No filter is painted with twice, so the groups, one for each of the list's own, have none in common.
func (l *List) FiltersFor(samples Box) (groups [][]int32) {
	for i := 0; len(l.Placements) > 0 && i < len(l.Ops); i++ {
		if op := &l.Ops[i]; op.Paint == PaintFiltered && !op.Bounds.Intersect(samples).Empty() {
			groups = append(groups, l.appendWithInner(nil, l.Placements[op.PaintIndex].Filter))
		}
	}
	return groups
}

func (l *List) appendWithInner(filters []int32, index int32) []int32 {
	for _, drawing := range l.Filters[index].Drawings {
		for _, inner := range drawing.Placements {
			filters = l.appendWithInner(filters, inner.Filter)
		}
	}
	return append(filters, index)
}
