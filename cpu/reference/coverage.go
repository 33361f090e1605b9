package reference

import (
	"cmp"
	"slices"

	"glview/internal/drawlist"
)

// samplePosition is rule 1: a sample lies in the middle of its square of Step×Step coordinate units.
func samplePosition(column, row int32) drawlist.Point {
	return drawlist.Point{X: column*drawlist.Step + drawlist.Step/2, Y: row*drawlist.Step + drawlist.Step/2}
}

// coveredColumns returns the samples of one row that an op paints, from left to right.
func coveredColumns(list *drawlist.List, op *drawlist.Op, row int32) []int32 {
	edges, first, end := list.EdgesOf(op), op.Bounds.X0, op.Bounds.X1
	switch op.Kind {
	case drawlist.FillTriangle:
		return triangleColumns([3]drawlist.Edge(edges), row, first, end)
	case drawlist.FillPath:
		return pathColumns(edges, op.EvenOdd, row, first, end)
	case drawlist.Hairline:
		return hairlineColumns(edges[0], list.N, row, first, end)
	default:
		return appendColumns(nil, first, end) // A box is just its bounds.
	}
}

func appendColumns(columns []int32, first, end int32) []int32 {
	for column := first; column < end; column++ {
		columns = append(columns, column)
	}
	return columns
}

// edgeFunction tells which side of the line from a to b a point is on. It is twice the signed area of the
// triangle a, b, p: positive if those run clockwise on the screen, and zero if p is on the line.
//
// Coordinates lie within ±2^26, so each difference is within ±2^27 and the result within ±2^55: it is exact.
func edgeFunction(a, b, p drawlist.Point) int64 {
	return int64(b.X-a.X)*int64(p.Y-a.Y) - int64(b.Y-a.Y)*int64(p.X-a.X)
}

// triangleColumns is rule 3 for a triangle: a sample is covered if it is inside all three edges.
func triangleColumns(edges [3]drawlist.Edge, row, first, end int32) []int32 {
	a, b, c := edges[0].From, edges[1].From, edges[2].From
	if edgeFunction(a, b, c) < 0 {
		b, c = c, b // Now it runs clockwise, and the inside is where the edge functions are positive.
	}
	// A sliver fills little of its bounding box, so try only the columns near its edges' crossings.
	left, right := end, first
	for _, edge := range edges {
		if crossing, ok := crossRow(edge, row); ok {
			left, right = min(left, crossing.column-1), max(right, crossing.column+1)
		}
	}
	var columns []int32
	for column := max(first, left); column < min(end, right); column++ {
		p := samplePosition(column, row)
		if insideEdge(a, b, p) && insideEdge(b, c, p) && insideEdge(c, a, p) {
			columns = append(columns, column)
		}
	}
	return columns
}

// insideEdge reports whether p is on the inner side of an edge of a clockwise triangle.
//
// A sample exactly on an edge that two triangles share must go to one and only one of them. They run along it
// in opposite directions, so the direction can decide. This is the top-left rule.
func insideEdge(a, b, p drawlist.Point) bool {
	if side := edgeFunction(a, b, p); side != 0 {
		return side > 0
	}
	isLeftEdge := b.Y < a.Y              // Going clockwise, the left side runs up,
	isTopEdge := b.Y == a.Y && b.X > a.X // and a level top runs to the right.
	return isLeftEdge || isTopEdge
}

// pathColumns is rule 3 for any closed shape. Walk along the row, and count the edges passed: +1 for one
// that runs down, −1 for one that runs up. That sum is the winding number, and the fill rule reads it.
func pathColumns(edges []drawlist.Edge, evenOdd bool, row, first, end int32) []int32 {
	var crossings []crossing
	for _, edge := range edges {
		if c, ok := crossRow(edge, row); ok {
			crossings = append(crossings, c)
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.column, b.column) })

	var columns []int32
	winding := 0
	for i, c := range crossings {
		winding += c.direction
		if windingCovers(winding, evenOdd) { // Never after the last crossing: a closed shape sums to zero.
			columns = appendColumns(columns, max(c.column, first), min(crossings[i+1].column, end))
		}
	}
	return columns
}

func windingCovers(winding int, evenOdd bool) bool {
	if evenOdd {
		return winding%2 != 0
	}
	return winding != 0
}

// A crossing adds its direction to the winding number of every sample from its column on.
type crossing struct {
	column    int32
	direction int
}

// crossRow finds where an edge's edge function is zero in a row of samples. An edge includes its top end
// and not its bottom end, and a sample on it counts as right of it: the top-left rule again.
func crossRow(e drawlist.Edge, row int32) (crossing, bool) {
	top, bottom, direction := e.From, e.To, 1
	if top.Y > bottom.Y {
		top, bottom, direction = bottom, top, -1
	}
	y := samplePosition(0, row).Y
	if y < top.Y || y >= bottom.Y {
		return crossing{}, false
	}
	// The crossing is at top.X + width·down/height. Samples have whole coordinates,
	// so rounding that up changes none from "at or right of it" to "left of it".
	width, height, down := int64(bottom.X-top.X), int64(bottom.Y-top.Y), int64(y-top.Y)
	x := top.X + int32(divideRoundingUp(width*down, height))
	return crossing{drawlist.FirstSample(x), direction}, true
}

// divideRoundingUp needs a positive divisor. Go's division rounds towards zero, which is already up for a negative quotient.
func divideRoundingUp(dividend, divisor int64) int64 {
	quotient := dividend / divisor
	if dividend%divisor > 0 {
		quotient++
	}
	return quotient
}

func abs[T int32 | int64](x T) T { return max(x, -x) }
