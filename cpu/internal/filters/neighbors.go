package filters

import (
	"glview/internal/filter/steps"
)

func (w *worker) morphology(o steps.Morphology, top, bottom int) {
	width, flip := w.step.Size.X, uint32(0)
	if o.Dilate {
		flip = ^flip
	}
	for y := top; y < bottom; y++ {
		before := w.in.row(w.buffer(0, width), -o.Reach.X, y-o.Reach.Y)
		after := w.in.row(w.buffer(1, width), o.Reach.X, y+o.Reach.Y)
		w.Kernels.LeastOf(w.row(y), before, w.in.row(w.buffer(2, width), 0, y), after, flip)
	}
}

// standIn returns the place that an edge mode reads for one along an axis.
func standIn(place, first, end int, edge steps.Edge) int {
	switch {
	case edge == steps.Transparent || first <= place && place < end:
		return place
	case edge == steps.Wrap:
		return first + modulo(place-first, end-first)
	}
	return min(max(place, first), end-1)
}

// framedRow fills a buffer with what a convolution reads for a row, the edge mode applied.
func (w *worker) framedRow(o *steps.Convolve, buffer []uint32, y int) []uint32 {
	y = standIn(y, o.Frame.Min.Y, o.Frame.Max.Y, o.Edge)
	w.in.copyRow(buffer, o.Window.Min.X, y)
	straight := unpremultiplied()
	for i := range buffer {
		if x := o.Window.Min.X + i; x < o.Frame.Min.X || x >= o.Frame.Max.X {
			buffer[i] = w.in.at(standIn(x, o.Frame.Min.X, o.Frame.Max.X, o.Edge), y)
		}
		if o.PreserveAlpha {
			buffer[i] = straight.of(buffer[i])
		}
	}
	return buffer
}

// convolve adds one weight's share to a whole row at a time. A word holds two channels' signed sums.
func (w *worker) convolve(o *steps.Convolve, top, bottom int) {
	width, columns := w.step.Size.X, o.Window.Dx()
	framed := w.newWindow(o.Window.Dy(), width+columns-1, func(buffer []uint32, y int) []uint32 { return w.framedRow(o, buffer, y) })
	w.sums = sized(w.sums, 2*width)
	redGreen, blueAlpha := w.sums[:width], w.sums[width:][:width]
	for y := top; y < bottom; y++ {
		clear(w.sums)
		for i, weight := range o.Weights {
			if weight == 0 {
				continue
			}
			for x, color := range framed.row(y + o.Window.Min.Y + i/columns)[i%columns:][:width] {
				redGreen[x] += (uint64(color&255) | uint64(color>>8&255)<<32) * uint64(weight)
				blueAlpha[x] += (uint64(color>>16&255) | uint64(color>>24)<<32) * uint64(weight)
			}
		}
		row := w.row(y)
		for x, own := range w.in.row(w.buffer(0, width), 0, y) {
			red, green := unpair(redGreen[x])
			blue, alpha := unpair(blueAlpha[x])
			most := uint32(255)
			if !o.PreserveAlpha {
				most = rounded(alpha+o.Bias*255, o.Bits)
			}
			biased := func(sum int32) uint32 { return min(rounded(sum+o.Bias*int32(most), o.Bits), most) }
			row[x] = biased(red) | biased(green)<<8 | biased(blue)<<16 | most<<24
			if o.PreserveAlpha {
				row[x] = premultiply(row[x]&^alphaBits | own&alphaBits)
			}
		}
	}
}

// unpair takes two sums apart. A low one that is negative has borrowed from the high one.
func unpair(pair uint64) (low, high int32) { return int32(pair), int32((pair + 1<<31) >> 32) }
