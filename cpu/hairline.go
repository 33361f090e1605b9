package cpu

import (
	"math/bits"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// acrossShift is the number of fractional bits across a hairline. Each step is rounded up by under 2^−50,
// and the true positions are multiples of at least 2^−35, so a strip's 4,096 steps take rule 4's pixels.
const acrossShift = 50

// A linePixels holds some steps of a hairline, counted from the corner of a box. If it is steep, along is y and across is x.
type linePixels struct {
	steep                 bool
	along, forward, count int32
	across, slope         int64
}

// pixelsOf returns those that may lie within a box of pixels.
func pixelsOf(e drawlist.Edge, pixels drawlist.Box) linePixels {
	l := linePixels{steep: abs(e.To.Y-e.From.Y) > e.To.X-e.From.X, forward: 1}
	if l.steep {
		e, pixels = e.Transposed(), drawlist.Box{X0: pixels.Y0, Y0: pixels.X0, X1: pixels.Y1, Y1: pixels.X1}
	}
	// The steps within the pixels, first along the line and then, roughly, across it.
	start := e.From.X >> 8
	first, last := int64(pixels.X0-start), int64(pixels.X1-1-start)
	if e.To.X < e.From.X {
		l.forward, first, last = -1, -last, -first
	}
	length := int64(abs(e.To.X - e.From.X))
	first, last, length = max(first, 0), min(last, length>>8), max(length, 1)
	rise, whole := int64(e.To.Y-e.From.Y)*256, 256*length
	if rise != 0 && last-first > 8 {
		a, b := int64(pixels.Y0<<8-e.From.Y)*length/rise, int64(pixels.Y1<<8-e.From.Y)*length/rise
		first, last = max(first, min(a, b)-1), min(last, max(a, b)+1)
	}
	// The first step's place across the line is whole pixels and rest/whole.
	from := int64(e.From.Y - pixels.Y0<<8)
	across, rest := from>>8, from&255*length+first*rise
	if first > 0 {
		more := floorDivide(rest, whole)
		across, rest = across+more, rest-more*whole
	}
	if last < first || max(across, -across) > 4*kernel.Columns+16 { // It is too far off to get here.
		return linePixels{}
	}
	// fraction is dividend/whole, from −1 to 1, a little too high.
	fraction := func(dividend int64) int64 {
		size := uint64(max(dividend, -dividend))
		quotient, _ := bits.Div64(size>>(64-acrossShift), size<<acrossShift, uint64(whole))
		if dividend < 0 {
			return -int64(quotient)
		}
		return int64(quotient) + 1
	}
	l.along, l.count = start+l.forward*int32(first)-pixels.X0, int32(last-first+1)
	l.across = from << (acrossShift - 8)
	if first > 0 {
		l.across = across<<acrossShift + fraction(rest)
	}
	if l.count > 1 {
		l.slope = fraction(rise)
	}
	return l
}

// hairlineRuns returns the samples of a hairline's pixels within bounds.
func (w *worker) hairlineRuns(e drawlist.Edge, bounds drawlist.Box) []kernel.Run {
	n, runs := w.list.N, w.runs[:0]
	if e.From.X == e.To.X || e.From.Y == e.To.Y {
		return w.levelHairlineRuns(e, bounds)
	}
	pixels := drawlist.Box{X0: bounds.X0 / n, Y0: bounds.Y0 / n, X1: (bounds.X1 + n - 1) / n, Y1: (bounds.Y1 + n - 1) / n}
	l, wholeCells := pixelsOf(e, pixels), w.isWholePixelCells(bounds)
	for i := range l.count {
		x, y := l.along+i*l.forward, int32((l.across+int64(i)*l.slope)>>acrossShift)
		if l.steep {
			x, y = y, x
		}
		x, y = x+pixels.X0, y+pixels.Y0
		switch box := bounds.Intersect(drawlist.Box{X0: x * n, Y0: y * n, X1: (x + 1) * n, Y1: (y + 1) * n}); {
		case box.Empty():
		case wholeCells:
			runs = append(runs, kernel.Run{Column: uint16(x - w.firstPixel.X), Row: uint16(y - w.firstPixel.Y), Count: 1, Mask: kernel.Full})
		default:
			runs = w.appendBox(runs, box)
		}
	}
	return runs
}

// isWholePixelCells reports whether cells are pixels, as at 16 samples, and a box cuts none.
func (w *worker) isWholePixelCells(box drawlist.Box) bool {
	return w.layout.across == 4 && (box.X0|box.Y0|box.X1|box.Y1)&3 == 0
}

// levelHairlineRuns serves a level or upright line, which is a box. It may stop a pixel short of its end.
func (w *worker) levelHairlineRuns(e drawlist.Edge, bounds drawlist.Box) []kernel.Run {
	n, x, y := w.list.N, e.From.X>>8, e.From.Y>>8
	lastX, lastY := x+(e.To.X-e.From.X)/256, y+(e.To.Y-e.From.Y)/256
	box := bounds.Intersect(drawlist.Box{X0: x * n, Y0: min(y, lastY) * n, X1: (lastX + 1) * n, Y1: (max(y, lastY) + 1) * n})
	if box.Empty() {
		return nil
	}
	return w.appendBox(w.runs[:0], box)
}

// plotHairline serves an opaque line where cells are pixels: it just sets their colours.
func (w *worker) plotHairline(e drawlist.Edge, bounds drawlist.Box, color uint32) {
	if e.From.Y == e.To.Y {
		w.kernels.Fill(w.layers[w.top], w.levelHairlineRuns(e, bounds), color)
		return
	}
	pixels := drawlist.Box{X0: bounds.X0 >> 2, Y0: bounds.Y0 >> 2, X1: bounds.X1 >> 2, Y1: bounds.Y1 >> 2}
	colors := w.layers[w.top].Colors[(pixels.Y0-w.firstPixel.Y)*kernel.Stride+pixels.X0-w.firstPixel.X:]
	l := pixelsOf(e, pixels)
	alongStride, acrossStride, room := 1, kernel.Stride, uint(pixels.Y1-pixels.Y0)
	if l.steep {
		alongStride, acrossStride, room = kernel.Stride, 1, uint(pixels.X1-pixels.X0)
	}
	index, forward, position, slope := int(l.along)*alongStride, int(l.forward)*alongStride, l.across, l.slope
	for range l.count {
		if across := int(position >> acrossShift); uint(across) < room {
			colors[index+across*acrossStride] = color
		}
		index, position = index+forward, position+slope
	}
}

func abs(x int32) int32 { return max(x, -x) }
