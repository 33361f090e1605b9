package reference

import "glview/internal/drawlist"

// A hairline's ends count 1/256 pixel, whatever the number of samples.
const unitsPerPixel = 256

// hairlineColumns returns the samples of a row that belong to the hairline's pixels. n samples make a pixel's side.
func hairlineColumns(line drawlist.Edge, n, row, first, end int32) []int32 {
	var columns []int32
	for column := first; column < end; column++ {
		if hairlineCovers(line, column/n, row/n) {
			columns = append(columns, column)
		}
	}
	return columns
}

// hairlineCovers is rule 4, the digital differential analyser (DDA): from the line's left end, make steps of
// one pixel along its major axis, and take the pixel that each step lands in.
func hairlineCovers(line drawlist.Edge, x, y int32) bool {
	if steep := abs(line.To.Y-line.From.Y) > line.To.X-line.From.X; steep {
		line, x, y = line.Transposed(), y, x // Now x is the major axis.
	}
	length := abs(line.To.X - line.From.X)
	startPixel := line.From.X >> 8 // Unlike dividing by 256, the shift rounds a negative position down.
	step := x - startPixel
	if line.To.X < line.From.X {
		step = -step
	}
	if step < 0 || step > length/unitsPerPixel {
		return false
	}
	// That step lands at From.Y + step·256·rise/length. Multiplied through by length, it needs no division.
	scale, rise := int64(max(length, 1)), int64(line.To.Y-line.From.Y)
	landing := int64(line.From.Y)*scale + int64(step)*unitsPerPixel*rise
	pixelHeight := unitsPerPixel * scale
	return int64(y)*pixelHeight <= landing && landing < int64(y+1)*pixelHeight
}
