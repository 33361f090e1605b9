package kernel

import "encoding/binary"

// widen spreads a colour over four 16-bit lanes, in which 64 of them can be added.
func widen(color uint32) uint64 {
	wide := uint64(color)
	wide = (wide | wide<<16) & 0x0000FFFF0000FFFF
	return (wide | wide<<8) & 0x00FF00FF00FF00FF
}

// mean narrows a sum of 2^shift colours.
func mean(sum uint64, shift uint) uint32 {
	const ones = 0x0001000100010001
	sum = (sum + ones<<(shift-1)) >> shift & (255 * ones)
	sum = (sum | sum>>8) & 0x0000FFFF0000FFFF
	return uint32(sum | sum>>16)
}

// resolve1 writes each cell as 4×4 pixels. stride is in bytes.
func resolve1(pixels []byte, stride int, colors []uint32, samples []Cell) {
	for c, color := range colors {
		for i := range len(Cell{}) {
			sample := color
			if color == Split {
				sample = samples[c][i]
			}
			binary.LittleEndian.PutUint32(pixels[i/4*stride+16*c+i%4*4:], sample)
		}
	}
}

// resolve2 writes each cell as 2×2 pixels.
func resolve2(pixels []byte, stride int, colors []uint32, samples []Cell) {
	for c, color := range colors {
		for i, first := range [4]int{0, 2, 8, 10} {
			pixel := color
			if s := &samples[c]; color == Split {
				pixel = mean(widen(s[first])+widen(s[first+1])+widen(s[first+4])+widen(s[first+5]), 2)
			}
			binary.LittleEndian.PutUint32(pixels[i/2*stride+8*c+i%2*4:], pixel)
		}
	}
}

// resolve4 writes each cell as a pixel.
func resolve4(pixels []byte, _ int, colors []uint32, samples []Cell) {
	for c, color := range colors {
		if color == Split {
			sum := uint64(0)
			for _, sample := range &samples[c] {
				sum += widen(sample)
			}
			color = mean(sum, 4)
		}
		binary.LittleEndian.PutUint32(pixels[4*c:], color)
	}
}
