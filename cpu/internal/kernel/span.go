package kernel

// Spans serves a shape that each row of samples crosses just twice, once at an edge that runs down and once at one
// that runs up. That needs no winding numbers. It holds those two columns for each row, and is all zero between shapes.
type Spans [2]Side

// A Side has a column for each row of a strip.
type Side [4 * Rows]int32

// trace is Cross for such a shape, on the full grid.
func trace(side *Side, row, end int, column, step, low, high int64) {
	for ; row < end; row++ {
		side[row] = int32(min(max(column>>CrossingShift, low), high))
		column += step
	}
}

// between turns spans into runs, clears them, and returns the number of runs.
func between(runs []Run, spans *Spans, firstRow, endRow int) int {
	runs = runs[:0]
	for row := firstRow; row < endRow; row++ {
		var left, right [4]int32
		// In cells: where the first span starts, where all have started, where the first ends, and where all have ended.
		first, started, ending, end := int32(Columns), int32(0), int32(Columns), int32(0)
		for i := range left {
			down, up := &spans[0][4*row+i], &spans[1][4*row+i]
			left[i], right[i] = min(*down, *up), max(*down, *up)
			*down, *up = 0, 0
			if left[i] < right[i] {
				first, started = min(first, left[i]>>2), max(started, (left[i]+3)>>2)
				ending, end = min(ending, right[i]>>2), max(end, (right[i]+3)>>2)
			}
		}
		for column := first; column < end; {
			run := Run{Column: uint16(column), Row: uint16(row), Count: 1}
			if column == started {
				run.Count = uint16(max(ending-started, 1))
			}
			for i := range left {
				from, to := min(max(left[i]-4*column, 0), 4), min(max(right[i]-4*column, 0), 4)
				run.Mask |= (1<<to - 1<<from) << (4 * i)
			}
			if run.Mask != 0 {
				runs = append(runs, run)
			}
			column += int32(run.Count)
		}
	}
	return len(runs)
}
