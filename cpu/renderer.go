// Package cpu draws scenes on the processor.
//
// [Reference] is the rules as plain loops; to learn them, read package reference. [Renderer] gives the same bytes, fast.
package cpu

import (
	"image"
	"runtime"
	"sync"

	"glview/cpu/internal/filters"
	"glview/cpu/internal/kernel"
	"glview/internal/crew"
	"glview/internal/drawlist"
	"glview/internal/stopwatch"
	"glview/scene"
)

// A Renderer is the fast CPU rasterizer. It keeps its buffers from frame to frame.
// Goroutines may share one, and then take turns; the fields must not change during a call.
type Renderer struct {
	Threads  int  // how many goroutines draw; 0 for one on each core
	Portable bool // use no vector instructions

	mutex   sync.Mutex
	builder drawlist.Builder
	kernels []kernel.Set
	crew    crew.Crew
	frame   frame

	filtering filtering
	runner    filters.Runner
}

// A frame is what the workers share while they draw one list. Each strip is a step of the crew's job.
type frame struct {
	list    *drawlist.List
	dst     *image.RGBA
	layout  layout
	bins    bins
	kernels *kernel.Set
	workers []*worker
	results [][]uint32 // of the filters
}

// Step draws a strip.
func (f *frame) Step(member, strip int) { f.workers[member].drawStrip(int32(strip)) }

// New returns a Renderer that uses every core, and the vector instructions that the processor has.
func New() *Renderer { return new(Renderer) }

// VectorInstructions names the vector instructions that a Renderer uses here, or returns "none".
func VectorInstructions() string { return kernel.Available()[0].Instructions }

// Render draws s over the whole of dst, replacing what was there.
func (r *Renderer) Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error {
	return r.RenderTimed(dst, s, o, nil)
}

// RenderTimed is Render for glview's own tools, which time the stages.
func (r *Renderer) RenderTimed(dst *image.RGBA, s *scene.Scene, o scene.Options, watch *stopwatch.Watch) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.prepare()
	list, err := r.builder.BuildFor(dst, s, o)
	if err == nil {
		watch.Lap("front end")
		r.draw(dst, list, watch)
	}
	return err
}

// Draw is Render for those that build the list themselves.
func (r *Renderer) Draw(dst *image.RGBA, list *drawlist.List, watch *stopwatch.Watch) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.prepare()
	r.draw(dst, list, watch)
}

// prepare follows the exported fields.
func (r *Renderer) prepare() {
	if r.kernels == nil {
		r.kernels, r.builder.Crew = kernel.Available(), &r.crew
	}
	r.frame.kernels = &r.kernels[0]
	if r.Portable {
		r.frame.kernels = &r.kernels[len(r.kernels)-1]
	}
	threads := r.Threads
	if threads <= 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	const mostThreads = 1024 // The largest picture has few more strips.
	r.crew.Resize(min(threads, mostThreads))
	for len(r.frame.workers) < r.crew.Size() {
		r.frame.workers = append(r.frame.workers, &worker{frame: &r.frame})
	}
}

func (r *Renderer) draw(dst *image.RGBA, list *drawlist.List, watch *stopwatch.Watch) {
	if len(list.Placements) > 0 {
		r.runFilters(list)
		watch.Lap("filters")
	}
	r.drawOps(dst, list, watch)
}

// drawOps draws a list whose filters have been run.
func (r *Renderer) drawOps(dst *image.RGBA, list *drawlist.List, watch *stopwatch.Watch) {
	f := &r.frame
	f.list, f.dst, f.layout = list, dst, layoutOf(&list.Sampling)
	f.bins.fill(list, &f.layout, r.crew.Size())
	watch.Lap("binning")
	for i, w := range f.workers {
		w.watch = watch.Worker(i)
	}
	r.crew.Do(f, len(f.bins.ops))
	watch.LapOfWorkers()
	for _, w := range f.workers {
		w.forgetTextures()
	}
	f.list, f.dst = nil, nil
}
