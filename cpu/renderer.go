// Package cpu draws scenes on the processor.
//
// [Reference] is the rules as plain loops; to learn them, read package reference. [Renderer] gives the same bytes, fast.
package cpu

import (
	"image"
	"runtime"
	"sync"
	"sync/atomic"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
	"glview/internal/stopwatch"
	"glview/scene"
)

// A Renderer is the fast CPU rasterizer. It keeps its buffers from frame to frame.
// Goroutines may share one, and then take turns; the fields must not change during a call.
type Renderer struct {
	Threads  int  // how many goroutines draw strips; 0 for one on each core
	Portable bool // use no vector instructions

	mutex   sync.Mutex
	builder drawlist.Builder
	kernels []kernel.Set
	workers []*worker
	frame   frame
}

// A frame is what the workers share while they draw one list.
type frame struct {
	list      *drawlist.List
	dst       *image.RGBA
	layout    layout
	bins      bins
	nextStrip atomic.Int32
	working   atomic.Int32
	done      sync.WaitGroup
}

// wait spins for a moment first: the last strips are nearly done, and to sleep and wake takes longer.
func (f *frame) wait() {
	const spins = 200_000 // About 100 µs.
	for i := 0; i < spins && f.working.Load() > 0; i++ {
		continue
	}
	f.done.Wait()
}

// New returns a Renderer that uses every core, and the vector instructions that the processor has.
func New() *Renderer { return new(Renderer) }

// VectorInstructions names the vector instructions that a Renderer uses here, or returns "none".
func VectorInstructions() string { return kernel.Available()[0].Instructions }

// Render draws s over the whole of dst, replacing what was there.
func (r *Renderer) Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	list, err := r.builder.BuildFor(dst, s, o)
	if err == nil {
		r.draw(dst, list, nil)
	}
	return err
}

// Draw is Render for glview's own tools, which build the list themselves and may time the stages.
func (r *Renderer) Draw(dst *image.RGBA, list *drawlist.List, watch *stopwatch.Watch) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.draw(dst, list, watch)
}

func (r *Renderer) draw(dst *image.RGBA, list *drawlist.List, watch *stopwatch.Watch) {
	f := &r.frame
	f.list, f.dst, f.layout = list, dst, layoutOf(&list.Sampling)
	threads := r.Threads
	if threads <= 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	f.bins.fill(list, &f.layout, threads)
	watch.Lap("binning")

	threads = min(threads, len(f.bins.ops))
	for len(r.workers) < threads {
		r.workers = append(r.workers, newWorker(f))
	}
	if r.kernels == nil {
		r.kernels = kernel.Available()
	}
	kernels := &r.kernels[0]
	if r.Portable {
		kernels = &r.kernels[len(r.kernels)-1]
	}
	f.nextStrip.Store(0)
	f.working.Store(int32(threads))
	f.done.Add(threads)
	for i, w := range r.workers[:threads] {
		w.kernels, w.watch = kernels, watch.Worker(i)
	}
	for _, w := range r.workers[1:threads] {
		go w.start()
	}
	if threads > 1 {
		// The goroutine started last is kept for this core, and others may take it only after a pause.
		go func() {}()
	}
	r.workers[0].drawStrips()
	f.wait()
	watch.LapOfWorkers()
	f.list, f.dst = nil, nil
}
