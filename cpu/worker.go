package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
	"glview/internal/stopwatch"
)

// A worker draws one strip after another. Its buffers are all the sample memory there is.
type worker struct {
	*frame
	start   func() // drawStrips, bound once so that starting it allocates nothing
	kernels *kernel.Set
	watch   *stopwatch.Watch

	strip      drawlist.Box
	firstPixel drawlist.Point // of the strip
	layers     []*kernel.Layer
	top        int // index into layers

	crossings     *kernel.Crossings[int16]
	wideCrossings *kernel.Crossings[int32]
	runs          []kernel.Run
	shader        *shader
	overhanging   [4 * rowBytes]byte // pixels that cannot go straight from cells into the image
}

func newWorker(f *frame) *worker {
	w := &worker{
		frame: f, layers: []*kernel.Layer{new(kernel.Layer)}, crossings: new(kernel.Crossings[int16]),
		runs: make([]kernel.Run, kernel.MaxRuns), shader: new(shader),
	}
	w.start = w.drawStrips
	return w
}

func (w *worker) drawStrips() {
	defer w.working.Add(-1)
	defer w.done.Done()
	w.watch.Start()
	for {
		index := w.nextStrip.Add(1) - 1
		if int(index) >= len(w.bins.ops) {
			w.shader.paint = paint{} // Let go of the scene's textures.
			return
		}
		w.strip = w.bins.strip(index)
		w.firstPixel = drawlist.Point{X: w.strip.X0 / w.list.N, Y: w.strip.Y0 / w.list.N}
		w.clearLayer(w.strip, drawlist.Pack(w.list.Background))
		for _, op := range w.bins.ops[index] {
			w.drawOp(&w.list.Ops[op])
		}
		w.watch.Lap("tiles") // The name of the GPU's stage that does the same.
		w.resolveStrip()
		w.watch.Lap("resolve")
	}
}

func (w *worker) drawOp(op *drawlist.Op) {
	bounds := op.Bounds.Intersect(w.strip)
	var runs []kernel.Run
	switch op.Kind {
	case drawlist.PushLayer:
		w.pushLayer(bounds)
	case drawlist.FillBox:
		runs = w.appendBox(w.runs[:0], bounds)
	case drawlist.Hairline:
		runs = w.hairlineRuns(w.list.Edges[op.FirstEdge], bounds)
	case drawlist.FillTriangle, drawlist.FillPath:
		runs = w.shapeRuns(op, bounds)
	default:
		w.popLayer(op, bounds)
	}
	switch {
	case len(runs) == 0:
	case op.Paint == drawlist.PaintFlat:
		w.kernels.Fill(w.layers[w.top], runs, drawlist.Pack(op.Color))
	default:
		w.shade(op, runs)
	}
}
