package kernel

import "encoding/binary"

// A Pattern says which of the grid's columns are stored. The zero value stores them all.
//
// A standard pattern has one sample in each of a pixel's N rows, so a pixel is stored as one column of N samples:
//
//	. a . .        a
//	. . . b   →    b
//	c . . .        c
//	. . d .        d
type Pattern struct {
	Lead  [8]uint8 // how far each row's sample is from its pixel's last column; the rows repeat
	Shift uint8    // log2 N
}

// Column returns the first stored column of a row whose sample is at or after a column of the grid.
func (p *Pattern) Column(gridColumn, row uint) uint {
	return (gridColumn + uint(p.Lead[row%8])) >> (p.Shift & 3)
}

// interpolatePattern is interpolate with a further term for each row of samples, which repeats after eight.
func interpolatePattern(values []Cell, runs []Run, origin, perColumn, perRow int64, skew *[8]int64) {
	for _, run := range runs {
		corner, rows := origin+4*int64(run.Column)*perColumn+4*int64(run.Row)*perRow, skew[run.Row%2*4:]
		for c := range values[:run.Count] {
			for i := range values[c] {
				values[c][i] = uint32((corner + int64(i%4)*perColumn + int64(i/4)*perRow + rows[i/4]) >> 32)
			}
			corner += 4 * perColumn
		}
		values = values[run.Count:]
	}
}

// resolvePattern makes a pixel of each column of n samples, for count cells from the first on.
// With n = 2 that gives two rows of pixels, and with n = 8 it takes the cells below too.
func resolvePattern(pixels []byte, stride int, layer *Layer, first, count, n int) {
	for c := range count {
		for x := range 4 {
			sum := uint64(0)
			for row := range max(n, 4) {
				index := first + c + row/4*Stride
				sample := layer.Colors[index]
				if sample == Split {
					sample = layer.Samples[index][row%4*4+x]
				}
				sum += Widen(sample)
				if (row+1)&(n-1) == 0 {
					shift := uint(min(n/2, 3)) // log2 n
					binary.LittleEndian.PutUint32(pixels[row>>shift*stride+16*c+4*x:], mean(sum, shift))
					sum = 0
				}
			}
		}
	}
}
