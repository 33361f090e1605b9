package kernel

import "unsafe"

// These kernels serve shading once a pixel. Their values are a plain list, which the others take 16 at a time.

// Overhang is how many values past the end of its work a kernel of this file may read or write.
const Overhang = 8

// Flat returns the values of cells as one list.
func Flat(cells []Cell) []uint32 {
	return unsafe.Slice((*uint32)(unsafe.Pointer(unsafe.SliceData(cells))), len(cells)*len(Cell{}))
}

// interpolatePixels writes the top word of a plane along runs whose cells are each a row of perCell pixels.
func interpolatePixels(values []uint32, runs []Run, perCell int, origin, perColumn, perRow int64) {
	for _, run := range runs {
		value, count := origin+int64(run.Column)*int64(perCell)*perColumn+int64(run.Row)*perRow, int(run.Count)*perCell
		for i := range values[:count] {
			values[i] = uint32(value >> 32)
			value += perColumn
		}
		values = values[count:]
	}
}

// stretch writes each colour from 1 to 8 times.
func stretch(stretched, colors []uint32, times int) {
	for i, color := range colors {
		clearColors(stretched[i*times:][:times], color)
	}
}

// blendCells is blend with one source colour for each cell. It leaves covered whole cells whole.
func blendCells(layer *Layer, runs []Run, source []uint32, opaque bool) {
	for _, run := range runs {
		colors := source[:run.Count]
		source = source[run.Count:]
		if opaque && run.Mask == Full {
			copy(layer.Colors[run.first():], colors)
			continue
		}
		for c, color := range colors {
			layer.fillCell(run.first()+c, run.Mask, color)
		}
	}
}

// blendColumns is blend with one source colour for each of a cell's four columns.
func blendColumns(layer *Layer, runs []Run, source []uint32, opaque bool) {
	for _, run := range runs {
		for index := run.first(); index < run.first()+int(run.Count); index++ {
			samples := layer.SplitCell(index)
			for i := range samples {
				switch color := source[i%4]; {
				case run.Mask>>i&1 == 0:
				case opaque:
					samples[i] = color
				default:
					samples[i] = over(color, samples[i])
				}
			}
			source = source[4:]
		}
	}
}
