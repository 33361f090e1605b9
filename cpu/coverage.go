package cpu

import "glview/internal/drawlist"

// samplePosition is rule 1, in the draw list's units.
func samplePosition(index int32) int64 { return int64(index)*drawlist.Step + drawlist.Step/2 }

// covers reports whether an op paints a sample within its bounds.
func covers(op *drawlist.Op, edges []drawlist.Edge, column, row, n int32) bool {
	switch op.Kind {
	case drawlist.FillBox:
		return true
	case drawlist.Hairline:
		return hairlineCovers(edges[0], column/n, row/n)
	}
	sum := 0
	for _, edge := range edges {
		sum += winding(edge, column, row)
	}
	if op.EvenOdd {
		return sum%2 != 0
	}
	return sum != 0
}

// winding is rule 3: an edge counts if it crosses the sample's row at or left of the sample.
func winding(e drawlist.Edge, column, row int32) int {
	if !crossesRow(e, row) {
		return 0
	}
	top, bottom, direction := e.From, e.To, 1
	if top.Y > bottom.Y {
		top, bottom, direction = bottom, top, -1
	}
	x, y := samplePosition(column)-int64(top.X), samplePosition(row)-int64(top.Y)
	if x*int64(bottom.Y-top.Y) >= y*int64(bottom.X-top.X) {
		return direction
	}
	return 0
}

// crossesRow counts an edge's top end and not its bottom end.
func crossesRow(e drawlist.Edge, row int32) bool {
	y := samplePosition(row)
	return int64(min(e.From.Y, e.To.Y)) <= y && y < int64(max(e.From.Y, e.To.Y))
}

// edgesInRow returns the edges of an op that bear on a row of samples.
func edgesInRow(list *drawlist.List, op *drawlist.Op, row int32) []drawlist.Edge {
	var edges []drawlist.Edge
	for _, edge := range list.EdgesOf(op) {
		if op.Kind == drawlist.Hairline || crossesRow(edge, row) {
			edges = append(edges, edge)
		}
	}
	return edges
}

// hairlineCovers is rule 4. The edge is in 1/256 pixel, and starts at its left end.
func hairlineCovers(e drawlist.Edge, x, y int32) bool {
	if abs(e.To.Y-e.From.Y) > e.To.X-e.From.X {
		e, x, y = transposed(e), y, x
	}
	length, steps := abs(e.To.X-e.From.X), x-e.From.X>>8
	if e.To.X < e.From.X {
		steps = -steps
	}
	if steps < 0 || steps > length>>8 {
		return false
	}
	// The position across the line after so many steps, times length, lies within pixel y.
	scale := int64(max(length, 1))
	across := int64(e.From.Y)*scale + int64(steps)*256*int64(e.To.Y-e.From.Y)
	return int64(y)*256*scale <= across && across < int64(y+1)*256*scale
}

func transposed(e drawlist.Edge) drawlist.Edge {
	return drawlist.Edge{From: drawlist.Point{X: e.From.Y, Y: e.From.X}, To: drawlist.Point{X: e.To.Y, Y: e.To.X}}
}

func abs[T int32 | int64](x T) T { return max(x, -x) }
