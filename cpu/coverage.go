package cpu

import (
	"cmp"
	"slices"

	"glview/internal/drawlist"
)

// samplePosition is rule 1, in the draw list's units.
func samplePosition(index int32) int64 { return int64(index)*drawlist.Step + drawlist.Step/2 }

// coveredColumns returns the samples of one row that an op paints, from left to right.
func coveredColumns(list *drawlist.List, op *drawlist.Op, row int32) []int32 {
	var columns []int32
	edges := list.EdgesOf(op)
	if op.Kind == drawlist.FillBox || op.Kind == drawlist.Hairline {
		for column := op.Bounds.X0; column < op.Bounds.X1; column++ {
			if op.Kind == drawlist.FillBox || hairlineCovers(edges[0], column/list.N, row/list.N) {
				columns = append(columns, column)
			}
		}
		return columns
	}
	var crossings []crossing
	for _, edge := range edges {
		if c, ok := crossRow(edge, row); ok {
			crossings = append(crossings, c)
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.column, b.column) })
	winding := 0
	for i, c := range crossings {
		if winding += c.direction; windingCovers(winding, op.EvenOdd) {
			for column := max(c.column, op.Bounds.X0); column < min(crossings[i+1].column, op.Bounds.X1); column++ {
				columns = append(columns, column)
			}
		}
	}
	return columns
}

// A crossing adds its direction to the winding number of every sample from its column on.
type crossing struct {
	column    int32
	direction int
}

// crossRow is rule 3. An edge includes its top end and not its bottom end, and a sample
// on it counts as right of it: together, the top-left rule.
func crossRow(e drawlist.Edge, row int32) (crossing, bool) {
	top, bottom, direction := e.From, e.To, 1
	if top.Y > bottom.Y {
		top, bottom, direction = bottom, top, -1
	}
	down, height := samplePosition(row)-int64(top.Y), int64(bottom.Y-top.Y)
	if down < 0 || down >= height {
		return crossing{}, false
	}
	x := int64(top.X) - floorDivide(-down*int64(bottom.X-top.X), height) // Rounded up.
	return crossing{drawlist.FirstSample(int32(x)), direction}, true
}

func windingCovers(winding int, evenOdd bool) bool {
	if evenOdd {
		return winding%2 != 0
	}
	return winding != 0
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

func floorDivide(a, positive int64) int64 { return a/positive + a%positive>>63 }
