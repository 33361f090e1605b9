package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
	"glview/internal/stopwatch"
)

// A worker draws one strip after another. Its buffers are all the sample memory there is.
type worker struct {
	*frame
	watch *stopwatch.Watch

	strip      drawlist.Box
	firstPixel drawlist.Point // of the strip
	layers     []*kernel.Layer
	top        int // index into layers

	blank blank // what the last resolve has left in the bottom layer

	spans         kernel.Spans
	reaching      [2 * len(kernel.Side{})]drawlist.Edge // the edges of a shape that cross the strip
	crossings     *kernel.Crossings[int16]
	wideCrossings *kernel.Crossings[int32]
	runs          []kernel.Run
	backdrops     []backdrop
	visibleRuns   []kernel.Run
	shader        *shader
	overhanging   []byte // pixels that cannot go straight from cells into the image
}

// allocate waits for a worker's first strip, since a small picture needs few of them.
func (w *worker) allocate() {
	w.layers, w.crossings = []*kernel.Layer{new(kernel.Layer)}, new(kernel.Crossings[int16])
	w.runs, w.shader, w.overhanging = make([]kernel.Run, kernel.MaxRuns), new(shader), make([]byte, 4*rowBytes)
}

func (w *worker) forgetTextures() {
	if w.shader != nil {
		w.shader.paint = paint{}
	}
}

func (w *worker) drawStrip(index int32) {
	w.watch.Start()
	if w.layers == nil {
		w.allocate()
	}
	w.strip = w.bins.strip(index)
	w.firstPixel = drawlist.Point{X: w.strip.X0 / w.list.N, Y: w.strip.Y0 / w.list.N}
	if w.blank != w.background() {
		w.clearLayer(w.strip, drawlist.Pack(w.list.Background))
	}
	w.blank = blank{}
	w.findBackdrops(w.bins.ops[index])
	for _, op := range w.bins.ops[index] {
		w.drawOp(&w.list.Ops[op])
	}
	w.watch.Lap("tiles") // The name of the GPU's stage that does the same.
	w.resolveStrip()
	w.watch.Lap("resolve")
}

func (w *worker) drawOp(op *drawlist.Op) {
	switch bounds := op.Bounds.Intersect(w.strip); {
	case op.Kind == drawlist.PushLayer:
		w.pushLayer(bounds)
	case !op.Kind.Draws():
		w.popLayer(op, bounds)
	case op.Paint != drawlist.PaintFlat:
		if runs := w.visible(op, w.runsOf(op, bounds)); len(runs) > 0 {
			w.shade(op, runs)
		}
	case !w.plot(op, bounds):
		w.kernels.Fill(w.layers[w.top], w.runsOf(op, bounds), drawlist.Pack(op.Color))
	}
}

// runsOf returns the samples that an op covers within bounds. They are valid until the next call.
func (w *worker) runsOf(op *drawlist.Op, bounds drawlist.Box) []kernel.Run {
	switch op.Kind {
	case drawlist.FillBox:
		return w.appendBox(w.runs[:0], bounds)
	case drawlist.Hairline:
		return w.hairlineRuns(w.list.Edges[op.FirstEdge], bounds)
	}
	return w.shapeRuns(op, bounds)
}

// plot draws an opaque hairline or dot where cells are pixels, by setting their colours. It reports whether a flat op is such.
func (w *worker) plot(op *drawlist.Op, bounds drawlist.Box) bool {
	if !w.isWholePixelCells(bounds) || op.Color.A != 255 {
		return false
	}
	switch {
	case op.Kind == drawlist.Hairline:
		w.plotHairline(w.list.Edges[op.FirstEdge], bounds, drawlist.Pack(op.Color))
	case op.Kind == drawlist.FillBox && bounds.X1-bounds.X0 == 4 && bounds.Y1-bounds.Y0 == 4:
		w.layers[w.top].Colors[(bounds.Y0-w.strip.Y0)>>2*kernel.Stride+(bounds.X0-w.strip.X0)>>2] = drawlist.Pack(op.Color)
	default:
		return false
	}
	return true
}
