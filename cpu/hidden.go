package cpu

import (
	"math/bits"
	"slices"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// A background is often a gradient or an image, much of which later shapes hide. Finding those cells costs
// the shapes' outlines once more, and spares shading an area.

// A cellSet has a bit for each of a strip's cells.
type cellSet [kernel.Rows][kernel.TouchedStride]uint64

// A backdrop is a large shaded op, with the cells in which opaque ones hide it.
type backdrop struct {
	op     *drawlist.Op
	hidden cellSet
}

const (
	mostBackdrops    = 16
	smallestBackdrop = 1024 * 16 // samples of the strip
	smallestOccluder = 256 * 16
)

func (w *worker) samplesInStrip(op *drawlist.Op) int32 {
	box := op.Bounds.Intersect(w.strip)
	return (box.X1 - box.X0) * (box.Y1 - box.Y0)
}

// mayBeBackdrop leaves triangles out: they come in meshes, whose bounds overlap and whose areas do not.
func mayBeBackdrop(op *drawlist.Op) bool {
	return op.Paint != drawlist.PaintFlat && op.Kind != drawlist.FillTriangle
}

// findBackdrops goes through a strip's ops from the front to the back. It leaves the rearmost backdrop last.
func (w *worker) findBackdrops(ops []int32) {
	isBackdrop := func(index int32) bool {
		op := &w.list.Ops[index]
		return mayBeBackdrop(op) && w.samplesInStrip(op) >= smallestBackdrop
	}
	w.backdrops = w.backdrops[:0]
	if !w.bins.hasBackdrops {
		return
	}
	rearmost := slices.IndexFunc(ops, isBackdrop)
	if rearmost < 0 {
		return
	}
	var hidden cellSet
	openLayers, anyHidden := 0, false
	for i := len(ops) - 1; i >= rearmost; i-- {
		op := &w.list.Ops[ops[i]]
		if anyHidden && isBackdrop(ops[i]) {
			// The rearmost are the most hidden, so they take the last place in turn.
			w.backdrops = append(w.backdrops[:min(len(w.backdrops), mostBackdrops-1)], backdrop{op, hidden})
		}
		switch {
		case op.Kind == drawlist.PushLayer:
			openLayers--
		case !op.Kind.Draws():
			openLayers++
		case i > rearmost && openLayers == 0 && op.Kind != drawlist.Hairline && w.samplesInStrip(op) >= smallestOccluder && isOpaque(w.list, op):
			hidden.addCovered(w.runsOf(op, op.Bounds.Intersect(w.strip)))
			anyHidden = true
		}
	}
}

// isOpaque reports whether a paint is surely opaque everywhere. A radial gradient may leave samples out.
func isOpaque(list *drawlist.List, op *drawlist.Op) bool {
	switch {
	case op.Color.A != 255:
		return false
	case op.Paint == drawlist.PaintGradient:
		g := &list.Gradients[op.PaintIndex]
		return !g.Radial && !slices.ContainsFunc(list.StopsOf(g), isTranslucent)
	}
	return op.Paint == drawlist.PaintFlat
}

func isTranslucent(s drawlist.Stop) bool { return s.Color.A != 255 }

func (s *cellSet) addCovered(runs []kernel.Run) {
	for _, run := range runs {
		for column, end := uint(run.Column), uint(run.Column+run.Count); column < end && run.Mask == kernel.Full; {
			count := min(end-column, 64-column%64)
			s[run.Row][column/64] |= (1<<count - 1) << (column % 64)
			column += count
		}
	}
}

// visible returns what is left of an op's runs without its hidden cells.
func (w *worker) visible(op *drawlist.Op, runs []kernel.Run) []kernel.Run {
	last := len(w.backdrops) - 1
	if last < 0 || w.backdrops[last].op != op {
		return runs
	}
	hidden := &w.backdrops[last].hidden
	w.backdrops, w.visibleRuns = w.backdrops[:last], w.visibleRuns[:0]
	for _, run := range runs {
		row := &hidden[run.Row]
		for column, end := uint(run.Column), uint(run.Column+run.Count); column < end; {
			first := nextCell(row, column, end, false)
			column = nextCell(row, first, end, true)
			if column > first {
				w.visibleRuns = append(w.visibleRuns, kernel.Run{Column: uint16(first), Row: run.Row, Count: uint16(column - first), Mask: run.Mask})
			}
		}
	}
	return w.visibleRuns
}

// nextCell returns the first column from one on that is in a row's set, or else that is not; or end.
func nextCell(row *[kernel.TouchedStride]uint64, column, end uint, inSet bool) uint {
	for ; column < end; column += 64 - column%64 {
		word := row[column/64]
		if !inSet {
			word = ^word
		}
		if word >>= column % 64; word != 0 {
			return min(column+uint(bits.TrailingZeros64(word)), end)
		}
	}
	return end
}
