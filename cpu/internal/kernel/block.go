package kernel

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

// With 9 samples, or 25 and more, pixels and cells do not line up. But n×n cells are always 4×4 whole pixels: a block.

// Reciprocal16 returns a factor and a shift with which x·factor >> 16 >> shift is x/divisor, for x below 256·divisor.
func Reciprocal16(divisor uint32) (factor uint16, shift uint8) {
	shift = uint8(bits.Len32(divisor-1) - 1)
	return uint16((1<<(16+shift) + divisor - 1) / divisor), shift
}

// resolveBlocks writes the pixels of count blocks side by side, from a cell on. Most blocks have one colour.
func resolveBlocks(pixels []byte, stride int, layer *Layer, first, count, n int) {
	factor, shift := Reciprocal16(uint32(n * n))
	for block := range count {
		corner, out := first+block*n, pixels[16*block:]
		if color := layer.Colors[corner]; layer.isAll(color, corner, n) {
			for i := range 16 {
				binary.LittleEndian.PutUint32(out[i/4*stride+i%4*4:], color)
			}
			continue
		}
		for y, row := range layer.blockSums(corner, n) {
			for x, sum := range row {
				for place, channel := range [4]int{0, 2, 1, 3} { // as Widen has them
					rounded := uint32(uint16(sum>>(16*place))) + uint32(n*n/2)
					out[y*stride+4*x+channel] = uint8(rounded * uint32(factor) >> 16 >> shift)
				}
			}
		}
	}
}

// isAll reports whether all of a block's cells are whole, and of one colour.
func (l *Layer) isAll(color uint32, corner, n int) bool {
	for row := range n {
		if slices.ContainsFunc(l.Colors[corner+row*Stride:][:n], func(c uint32) bool { return c != color }) {
			return false
		}
	}
	return color != Split
}

// blockSums adds up each pixel's widened samples.
func (l *Layer) blockSums(corner, n int) (sums [4][4]uint64) {
	var pixelOf [4 * 8]uint8
	for sample := range 4 * n {
		pixelOf[sample] = uint8(sample / n)
	}
	for row := range n {
		for column := range n {
			index := corner + row*Stride + column
			for i := range len(Cell{}) {
				sample := l.Colors[index]
				if sample == Split {
					sample = l.Samples[index][i]
				}
				sums[pixelOf[4*row+i/4]][pixelOf[4*column+i%4]] += Widen(sample)
			}
		}
	}
	return sums
}
