package filters

import (
	"image"
	"math/bits"

	"glview/cpu/internal/kernel"
	"glview/internal/filter/steps"
)

// blur weighs whole rows: along x, they are one row at different shifts.
func (w *worker) blur(o steps.Blur, top, bottom int) {
	width, radius := w.step.Size.X, len(o.Weights)-1
	nothing := w.buffer(0, width)
	clear(nothing)
	column := w.newWindow(2*radius+1, width, func(buffer []uint32, y int) []uint32 {
		if !w.in.hasRow(y) {
			return nothing
		}
		return w.in.row(buffer, 0, y)
	})
	rows := make([][]uint32, 0, 2*radius+1) // from the farthest before to the farthest after
	for y := top; y < bottom; y++ {
		switch {
		case o.Along.X == 1:
			wide := w.in.row(w.buffer(1, width+2*radius), -radius, y)
			rows = rows[:0]
			for shift := range cap(rows) {
				rows = append(rows, wide[shift:])
			}
		case y == top:
			for shift := range cap(rows) {
				rows = append(rows, column.row(y-radius+shift))
			}
		default:
			copy(rows, rows[1:])
			rows[2*radius] = column.row(y + radius)
		}
		w.pairs = append(w.pairs[:0], kernel.Pair{Before: rows[radius], After: nothing, Weight: uint32(o.Weights[0])})
		for distance := 1; distance <= radius; distance++ {
			w.pairs = append(w.pairs, kernel.Pair{Before: rows[radius-distance], After: rows[radius+distance], Weight: uint32(o.Weights[distance])})
		}
		w.Kernels.Weigh(w.row(y), w.pairs)
	}
}

// shrink sums up to 64 pixels, which fits the 16 bits that each channel has in a word.
func (w *worker) shrink(block image.Point, top, bottom int) {
	width, count := w.step.Size.X, block.X*block.Y
	w.sums = sized(w.sums, width*block.X)
	sums, shift := w.sums, bits.TrailingZeros(uint(count))
	for y := top; y < bottom; y++ {
		clear(sums)
		for line := range block.Y {
			for x, color := range w.in.row(w.buffer(0, len(sums)), 0, y*block.Y+line)[:len(sums)] {
				sums[x] += kernel.Widen(color)
			}
		}
		row := w.row(y)
		for x := range row {
			total := kernel.Widen(0x01010101) * uint64(count/2)
			for _, sum := range sums[x*block.X:][:block.X] {
				total += sum
			}
			row[x] = kernel.Narrow(total >> shift)
		}
	}
}

// split returns the pixel before a position, and the weight of the one after.
func split(position int64) (before int, weight uint32) {
	return int(position >> 40), uint32(position >> 32 & 255)
}

func (w *worker) resample(o steps.Resample, top, bottom int) {
	if o.X.PerRow == 0 && o.Y.PerColumn == 0 && o.X.PerColumn > 0 {
		w.enlarge(o, top, bottom)
		return
	}
	for y := top; y < bottom; y++ {
		row := w.row(y)
		for x := range row {
			left, across := split(o.X.At(x, y))
			upper, down := split(o.Y.At(x, y))
			above := kernel.Lerp(w.in.at(left, upper), w.in.at(left+1, upper), across)
			below := kernel.Lerp(w.in.at(left, upper+1), w.in.at(left+1, upper+1), across)
			row[x] = kernel.Lerp(above, below, down)
		}
	}
}

// enlarge resamples along the axes. Each row of the input is stretched once, for all the rows that mix it.
func (w *worker) enlarge(o steps.Resample, top, bottom int) {
	width := w.step.Size.X
	first, _ := split(o.X.Origin)
	last, _ := split(o.X.At(width-1, 0))
	stretched := w.newWindow(2, width, func(buffer []uint32, y int) []uint32 {
		source, position := w.in.row(w.buffer(1, last-first+2), first, y), o.X.Origin-int64(first)<<40
		for x := range buffer {
			left, weight := split(position)
			buffer[x], position = kernel.Lerp(source[left], source[left+1], weight), position+o.X.PerColumn
		}
		return buffer
	})
	nothing := w.buffer(0, width)
	clear(nothing)
	for y := top; y < bottom; y++ {
		upper, weight := split(o.Y.At(0, y))
		w.pairs = append(w.pairs[:0],
			kernel.Pair{Before: stretched.row(upper), After: nothing, Weight: 256 - weight},
			kernel.Pair{Before: stretched.row(upper + 1), After: nothing, Weight: weight})
		w.Kernels.Weigh(w.row(y), w.pairs)
	}
}
