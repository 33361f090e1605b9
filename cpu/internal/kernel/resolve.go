package kernel

import "encoding/binary"

// mean narrows a sum of 2^shift colours.
func mean(sum uint64, shift uint) uint32 {
	const ones = 0x0001000100010001
	return Narrow((sum + ones<<(shift-1)) >> shift)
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
				pixel = mean(Widen(s[first])+Widen(s[first+1])+Widen(s[first+4])+Widen(s[first+5]), 2)
			}
			binary.LittleEndian.PutUint32(pixels[i/2*stride+8*c+i%2*4:], pixel)
		}
	}
}

// resolve4 writes each cell as a pixel. It leaves the cells in the colour that the next strip starts with,
// which costs nothing while it waits for the pixels to be stored.
func resolve4(pixels []byte, colors []uint32, samples []Cell, ground uint32) {
	for c, color := range colors {
		if color == Split {
			sum := uint64(0)
			for _, sample := range &samples[c] {
				sum += Widen(sample)
			}
			color = mean(sum, 4)
		}
		binary.LittleEndian.PutUint32(pixels[4*c:], color)
		colors[c] = ground
	}
}
