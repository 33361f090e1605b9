package kernel

import "math/bits"

// A Winding counts edges. Only a path of 65,536 edges or more needs the wide kind.
type Winding interface{ int16 | int32 }

// Crossings records where a shape's edges cross a strip's sample rows. It is all zero between shapes.
type Crossings[W Winding] struct {
	Deltas  [Rows * Stride][16]W // the change in winding number at each sample, from its left neighbour
	Touched [Rows * TouchedStride]uint64
}

// CrossingShift is the number of fractional bits in Cross's columns. 35 of them keep
// 64 steps exact for any edge, and 8 more take the draw list's units to samples.
const CrossingShift = 43

// Cross records an edge in the sample rows from row up to end, of which there is at least one.
// Columns are the grid's, and are clamped from low to high.
func Cross[W Winding](c *Crossings[W], row, end int, column, step, low, high int64, direction int, pattern *Pattern) {
	for ; row < end; row++ {
		x := pattern.Column(uint(min(max(column>>CrossingShift, low), high)), uint(row))
		cellRow, cell := uint(row)/4%Rows, x/4
		c.Deltas[cellRow*Stride+cell][uint(row)%4*4+x%4] += W(direction)
		c.Touched[cellRow*TouchedStride+cell/64] |= 1 << (cell % 64)
		column += step
	}
}

// MaxRuns is room for all that Sweep writes: a run for each cell, and one that it may then take back.
const MaxRuns = Rows*Stride + 1

// Sweep turns crossings into runs, clears them, and returns the number of runs.
// A sample is covered if its winding number has a bit in rule: −1 for nonzero, 1 for even-odd.
func Sweep[W Winding](runs []Run, c *Crossings[W], firstRow, endRow, firstWord, endWord, rule int) int {
	runs = runs[:0]
	for row := firstRow; row < endRow; row++ {
		var windings [4]W
		next, carried := 0, uint16(0)
		for word := firstWord; word < endWord; word++ {
			touched := &c.Touched[row*TouchedStride+word]
			for ; *touched != 0; *touched &= *touched - 1 {
				column := word*64 + bits.TrailingZeros64(*touched)
				if carried != 0 && column > next {
					runs = append(runs, Run{uint16(next), uint16(row), uint16(column - next), carried})
				}
				deltas, covered := &c.Deltas[row*Stride+column], uint16(0)
				for i, delta := range deltas {
					if windings[i/4] += delta; windings[i/4]&W(rule) != 0 {
						covered |= 1 << i
					}
				}
				*deltas = [16]W{}
				if covered != 0 {
					runs = append(runs, Run{uint16(column), uint16(row), 1, covered})
				}
				// Each row's last sample goes on until the next cell that an edge touched.
				next, carried = column+1, covered>>3&0x1111*15
			}
		}
	}
	return len(runs)
}
