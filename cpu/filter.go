package cpu

import (
	"image"
	"slices"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// A filtering works out the results of a list's filters, before the list is drawn. Each of the list's own filters,
// with those within it, is a step of the crew's job.
type filtering struct {
	list    *drawlist.List
	groups  [][]int32
	results [][]uint32 // by filter
	memory  []uint32
	loners  []*Renderer // one for each member of the crew, with a single thread
}

// runFilters gives each goroutine whole filters if there are many small ones, and else shares the rows of each.
func (r *Renderer) runFilters(list *drawlist.List) {
	const smallRoom = 1 << 21
	f := &r.filtering
	f.list, f.groups = list, list.FiltersFor(list.Samples())
	defer func() { f.list = nil }()
	f.allotResults()
	r.frame.results = f.results
	isLarge := func(filter drawlist.Filter) bool { return filter.Room > smallRoom }
	if threads := r.crew.Size(); threads == 1 || len(f.groups) < 2*threads || slices.ContainsFunc(list.Filters, isLarge) {
		for _, group := range f.groups {
			f.run(r, group)
		}
		return
	}
	for len(f.loners) < r.crew.Size() {
		f.loners = append(f.loners, &Renderer{Threads: 1})
	}
	for _, loner := range f.loners {
		loner.Portable = r.Portable
		loner.prepare()
	}
	r.crew.Do(f, len(f.groups))
}

func (f *filtering) allotResults() {
	pixels := func(index int32) int { return f.list.Filters[index].Size().X * f.list.Filters[index].Size().Y }
	all, total := slices.Concat(f.groups...), 0
	for _, index := range all {
		total += pixels(index)
	}
	f.memory, f.results = slices.Grow(f.memory[:0], total), slices.Grow(f.results[:0], len(f.list.Filters))[:len(f.list.Filters)]
	free := f.memory[:total]
	for _, index := range all {
		f.results[index], free = free[:pixels(index)], free[pixels(index):]
	}
}

// Step runs a group of filters.
func (f *filtering) Step(member, group int) { f.run(f.loners[member], f.groups[group]) }

func (f *filtering) run(r *Renderer, group []int32) {
	r.runner.Kernels, r.runner.Crew, r.frame.results = r.frame.kernels, &r.crew, f.results
	for _, index := range group {
		filter := &f.list.Filters[index]
		r.runner.Run(&filter.Plan, f.results[index], func(dst *image.RGBA, drawing int) {
			r.drawOps(dst, f.list.ListOf(&filter.Drawings[drawing]), nil)
		})
	}
}

// paintFiltered blends a filter's result into some runs, a row of its pixels at a time. The runs are in order of their rows.
func (w *worker) paintFiltered(op *drawlist.Op, runs []kernel.Run) {
	placement := &w.list.Placements[op.PaintIndex]
	size, side := w.list.Filters[placement.Filter].Size(), int(placement.PixelSide)
	bounds := op.Bounds.Intersect(w.strip)
	left, right := int(bounds.X0-placement.Corner.X)/side, int(bounds.X1-1-placement.Corner.X)/side+1
	above := int(w.strip.Y0 - placement.Corner.Y) // the result's rows of samples before the strip
	for y := (above + int(bounds.Y0-w.strip.Y0)) / side; len(runs) > 0 && y < size.Y; y++ {
		top, bottom := y*side-above, (y+1)*side-above
		reach := 0
		for reach < len(runs) && 4*int(runs[reach].Row) < bottom {
			reach++
		}
		w.spreadPixels(w.results[placement.Filter][y*size.X:][left:right], int(placement.Corner.X-w.strip.X0)+left*side, side, op.Color.A)
		w.blendPixelRow(runs[:reach], top, bottom, false)
		for len(runs) > 0 && 4*int(runs[0].Row+1) <= bottom {
			runs = runs[1:]
		}
	}
}

// spreadPixels fills the colours of a pixel row from pixels of some side, the first of which starts at a column of the strip.
func (w *worker) spreadPixels(pixels []uint32, column, side int, opacity uint8) {
	colors, columnsPerColor := w.shader.row.colors[:], 4/w.layout.colorsPerCell()<<w.layout.pattern.Shift
	first, times := column/columnsPerColor, side/columnsPerColor
	if opacity != 255 {
		faded := w.shader.row.faded[:len(pixels)]
		for i, color := range pixels {
			faded[i] = kernel.Scale(color, uint32(opacity))
		}
		pixels = faded
	}
	if times == 1 {
		copy(colors[first:], pixels)
		return
	}
	for i, color := range pixels {
		for j := max(first+i*times, 0); j < first+(i+1)*times; j++ {
			colors[j] = color
		}
	}
}
