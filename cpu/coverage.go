package cpu

import (
	"math"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// shapeRuns returns the samples that a shape covers within bounds. It costs the shape's outline, not its area.
func (w *worker) shapeRuns(op *drawlist.Op, bounds drawlist.Box) []kernel.Run {
	if op.Kind == drawlist.FillTriangle && bounds == w.strip && classify(w.list, op, w.strip) == fills {
		return w.appendBox(w.runs[:0], bounds)
	}
	reaching, rest := w.edgesOfSpans(w.list.EdgesOf(op), bounds)
	if len(rest) == 0 {
		return w.spanRuns(reaching, bounds)
	}
	edges := [2][]drawlist.Edge{reaching, rest}
	if op.EdgeCount <= math.MaxUint16 {
		return sweepShape(w, op, edges, bounds, w.crossings, w.kernels.Cross, w.kernels.Sweep)
	}
	if w.wideCrossings == nil {
		w.wideCrossings = new(kernel.Crossings[int32])
	}
	return sweepShape(w, op, edges, bounds, w.wideCrossings, kernel.Cross[int32], kernel.Sweep[int32])
}

// edgesOfSpans collects the edges that cross the rows of bounds, as long as no row is crossed twice in one direction.
// It also returns those that it did not get to. Triangles and convex shapes leave none, and so do most others in most strips.
func (w *worker) edgesOfSpans(edges []drawlist.Edge, bounds drawlist.Box) (reaching, rest []drawlist.Edge) {
	if w.list.Standard {
		return nil, edges
	}
	// rowsAbove has a bit for each row of bounds above a height.
	rowsAbove := func(y int32) uint64 {
		return 1<<uint32(min(max(drawlist.FirstSample(y), bounds.Y0), bounds.Y1)-bounds.Y0) - 1
	}
	var down, up uint64
	reaching = w.reaching[:0]
	firstSample, lastSample := bounds.Corners()
	for i, e := range edges {
		if max(e.From.Y, e.To.Y) <= firstSample.Y || min(e.From.Y, e.To.Y) > lastSample.Y {
			continue
		}
		from, to := rowsAbove(e.From.Y), rowsAbove(e.To.Y)
		if to&^from&down|from&^to&up != 0 {
			return reaching, edges[i:]
		}
		down, up = down|to&^from, up|from&^to
		if from != to {
			reaching = append(reaching, e)
		}
	}
	return reaching, nil
}

// spanRuns fills each row between its two crossings.
func (w *worker) spanRuns(edges []drawlist.Edge, bounds drawlist.Box) []kernel.Run {
	low, high := int64(bounds.X0-w.strip.X0), int64(bounds.X1-w.strip.X0)
	for _, e := range edges {
		top, bottom, side := e.From, e.To, &w.spans[0]
		if top.Y > bottom.Y {
			top, bottom, side = bottom, top, &w.spans[1]
		}
		row, end := max(drawlist.FirstSample(top.Y), bounds.Y0), min(drawlist.FirstSample(bottom.Y), bounds.Y1)
		column, step := stepEdge(top, bottom, row)
		column -= int64(w.strip.X0) << kernel.CrossingShift
		w.kernels.Trace(side, int(row-w.strip.Y0), int(end-w.strip.Y0), column, step, low, high)
	}
	_, firstRow, _, endRow := w.cells(bounds)
	return w.runs[:w.kernels.Between(w.runs, &w.spans, firstRow, endRow)]
}

// sweepShape steps each edge down the rows it crosses, and then sums the crossings from left to right.
func sweepShape[W kernel.Winding](
	w *worker, op *drawlist.Op, edges [2][]drawlist.Edge, bounds drawlist.Box, crossings *kernel.Crossings[W],
	cross func(c *kernel.Crossings[W], row, end int, column, step, low, high int64, direction int, pattern *kernel.Pattern),
	sweep func(runs []kernel.Run, c *kernel.Crossings[W], firstRow, endRow, firstWord, endWord, rule int) int,
) []kernel.Run {
	low, high := int64(bounds.X0-w.strip.X0), int64(bounds.X1-w.strip.X0)
	leftmost, rightmost, pattern := high, low, &w.layout.pattern
	firstSample, lastSample := bounds.Corners()
	for _, some := range edges {
		for _, e := range some {
			if max(e.From.Y, e.To.Y) <= firstSample.Y || min(e.From.Y, e.To.Y) > lastSample.Y {
				continue
			}
			top, bottom, direction := e.From, e.To, 1
			if top.Y > bottom.Y {
				top, bottom, direction = bottom, top, -1
			}
			row, end := max(drawlist.FirstSample(top.Y), bounds.Y0), min(drawlist.FirstSample(bottom.Y), bounds.Y1)
			if row >= end {
				continue
			}
			column, step := stepEdge(top, bottom, row)
			column -= int64(w.strip.X0) << kernel.CrossingShift
			cross(crossings, int(row-w.strip.Y0), int(end-w.strip.Y0), column, step, low, high, direction, pattern)
			first, last := column>>kernel.CrossingShift, (column+step*int64(end-row-1))>>kernel.CrossingShift
			leftmost, rightmost = min(leftmost, first, last), max(rightmost, first, last)
		}
	}
	const samplesPerWord = 4 * 64
	leftmost, rightmost = max(leftmost, low), min(rightmost, high)
	if leftmost > rightmost {
		return nil
	}
	// In a pattern, a crossing may fall to the next pixel's sample.
	firstWord, lastWord := leftmost>>pattern.Shift/samplesPerWord, ((rightmost-1)>>pattern.Shift+1)/samplesPerWord
	rule := -1
	if op.EvenOdd {
		rule = 1
	}
	_, firstRow, _, endRow := w.cells(bounds)
	return w.runs[:sweep(w.runs, crossings, firstRow, endRow, int(firstWord), int(lastWord)+1, rule)]
}

// stepEdge returns the first column at or right of an edge in a row, and its change with each row.
//
// Both are a little too small, but a true crossing is a multiple of 1/height, and the error stays
// under that for a strip's 64 rows. So the columns are exactly those of rule 3.
func stepEdge(top, bottom drawlist.Point, row int32) (column, step int64) {
	const shift = kernel.CrossingShift - 8
	width, height := int64(bottom.X-top.X), int64(bottom.Y-top.Y)
	down := int64(row*drawlist.Step + drawlist.Step/2 - top.Y)
	column = int64(top.X+drawlist.Step/2)<<shift - 1
	if height < 1<<(shift/2) { // One slope is then fine enough for the whole edge.
		slope := floorDivide(width<<shift, height)
		return column + slope*down, slope * drawlist.Step
	}
	fixed := func(dividend int64) int64 {
		whole := floorDivide(dividend, height)
		return whole<<shift + (dividend-whole*height)<<shift/height
	}
	return column + fixed(width*down), fixed(width * drawlist.Step)
}

// floorDivide rounds down, with no branch. Go rounds towards zero, which is one too high
// just when the remainder is negative; its sign, shifted down, is then −1.
func floorDivide(dividend, positive int64) int64 {
	return dividend/positive + (dividend%positive)>>63
}
