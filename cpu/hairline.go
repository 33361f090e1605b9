package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// A linePixels steps through a hairline's pixels (rule 4). For a steep line, along is y and across is x.
type linePixels struct {
	steep                 bool
	along, across         int32
	forward, count        int32
	fraction, rise, whole int64 // across moves on when fraction leaves 0 to whole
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
	l.rise, l.whole = int64(e.To.Y-e.From.Y)*256, 256*length
	if l.rise != 0 && last-first > 8 {
		a, b := int64(pixels.Y0<<8-e.From.Y)*length/l.rise, int64(pixels.Y1<<8-e.From.Y)*length/l.rise
		first, last = max(first, min(a, b)-1), min(last, max(a, b)+1)
	}
	position := int64(e.From.Y)*length + first*l.rise
	across := floorDivide(position, l.whole)
	l.along, l.across, l.fraction = start+l.forward*int32(first), int32(across), position-across*l.whole
	l.count = int32(max(last-first+1, 0))
	return l
}

func (l *linePixels) pixel() (x, y int32) {
	if l.steep {
		return l.across, l.along
	}
	return l.along, l.across
}

func (l *linePixels) step() {
	l.along, l.fraction, l.count = l.along+l.forward, l.fraction+l.rise, l.count-1
	// −1, 0 or 1, with no branch to guess.
	carry := l.fraction>>63 - (l.whole-1-l.fraction)>>63
	l.across, l.fraction = l.across+int32(carry), l.fraction-carry*l.whole
}

// hairlineRuns returns the samples of a hairline's pixels within bounds.
func (w *worker) hairlineRuns(e drawlist.Edge, bounds drawlist.Box) []kernel.Run {
	n, runs := w.list.N, w.runs[:0]
	if e.From.X == e.To.X || e.From.Y == e.To.Y {
		return w.levelHairlineRuns(e, bounds)
	}
	pixels := drawlist.Box{X0: bounds.X0 / n, Y0: bounds.Y0 / n, X1: (bounds.X1 + n - 1) / n, Y1: (bounds.Y1 + n - 1) / n}
	for l := pixelsOf(e, pixels); l.count > 0; l.step() {
		x, y := l.pixel()
		if box := bounds.Intersect(drawlist.Box{X0: x * n, Y0: y * n, X1: (x + 1) * n, Y1: (y + 1) * n}); !box.Empty() {
			runs = w.appendBox(runs, box)
		}
	}
	return runs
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
	pixels := drawlist.Box{X0: bounds.X0 >> 2, Y0: bounds.Y0 >> 2, X1: bounds.X1 >> 2, Y1: bounds.Y1 >> 2}
	colors := w.layers[w.top].Colors[(pixels.Y0-w.firstPixel.Y)*kernel.Stride+pixels.X0-w.firstPixel.X:]
	width, height := uint32(pixels.X1-pixels.X0), uint32(pixels.Y1-pixels.Y0)
	if e.From.Y == e.To.Y {
		w.kernels.Fill(w.layers[w.top], w.levelHairlineRuns(e, bounds), color)
		return
	}
	for l := pixelsOf(e, pixels); l.count > 0; l.step() {
		x, y := l.pixel()
		if column, row := uint32(x-pixels.X0), uint32(y-pixels.Y0); column < width && row < height {
			colors[row*kernel.Stride+column] = color
		}
	}
}

func abs(x int32) int32 { return max(x, -x) }
