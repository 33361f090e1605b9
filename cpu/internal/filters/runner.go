// Package filters runs the steps of SVG's filters fast: a row of pixels at a time, with the rows shared among goroutines.
// cpu/reference/filters says what each operation does, and has files of the same names.
package filters

import (
	"image"
	"unsafe"

	"glview/cpu/internal/kernel"
	"glview/internal/crew"
	"glview/internal/filter/steps"
)

// A Runner keeps the memory that one filter after another is worked out in.
type Runner struct {
	Kernels *kernel.Set
	Crew    *crew.Crew

	room    []uint32
	workers []*worker

	// The step being run.
	step    *steps.Step
	picture []uint32
	in, in2 input
	rows    int // for each step of the crew
}

// Run works a plan's result out. It calls draw for the pictures that are drawings.
func (r *Runner) Run(plan *steps.Plan, result []uint32, draw func(dst *image.RGBA, drawing int)) {
	r.room = sized(r.room, plan.Room)
	for len(r.workers) < r.Crew.Size() {
		r.workers = append(r.workers, &worker{Runner: r})
	}
	for i := range plan.Steps {
		r.step, r.picture = &plan.Steps[i], result
		if i < len(plan.Steps)-1 {
			r.picture = r.room[r.step.Start:][:r.step.Pixels()]
		}
		if operation, ok := r.step.Operation.(steps.Draw); ok {
			draw(asImage(r.picture, r.step.Size), operation.Drawing)
			continue
		}
		const worthSharing = 1 << 18 // Some 20 µs of work.
		r.in, r.in2 = r.inputOf(plan, r.step.In), r.inputOf(plan, r.step.In2)
		r.rows = max(worthSharing/r.step.Work()/r.step.Size.X, 16)
		r.Crew.Do(r, (r.step.Size.Y+r.rows-1)/r.rows)
	}
	r.step, r.picture = nil, nil
}

// Step makes some rows of the picture.
func (r *Runner) Step(member, index int) {
	r.workers[member].makeRows(index*r.rows, min((index+1)*r.rows, r.step.Size.Y))
}

// sized returns a buffer of a length, with any content.
func sized[T uint32 | uint64 | int32](buffer []T, length int) []T {
	if cap(buffer) < length {
		return make([]T, length, length+length/4)
	}
	return buffer[:length]
}

// asImage shares the pixels' memory. Like the kernels, it takes red for a word's first byte.
func asImage(pixels []uint32, size image.Point) *image.RGBA {
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(pixels))), 4*len(pixels))
	return &image.RGBA{Pix: bytes, Stride: 4 * size.X, Rect: image.Rectangle{Max: size}}
}

// A worker is one goroutine's scratch space.
type worker struct {
	*Runner
	buffers [][]uint32 // rows that could not be read in place
	pairs   []kernel.Pair
	sums    []uint64
	values  []int32
}

// buffer returns one of the worker's rows, with any content.
func (w *worker) buffer(index, length int) []uint32 {
	for len(w.buffers) <= index {
		w.buffers = append(w.buffers, nil)
	}
	w.buffers[index] = sized(w.buffers[index], length)
	return w.buffers[index]
}

// row returns one of the picture being made.
func (w *worker) row(y int) []uint32 { return w.picture[y*w.step.Size.X:][:w.step.Size.X] }

func (w *worker) makeRows(top, bottom int) {
	switch o := w.step.Operation.(type) {
	case steps.Transfer:
		w.transfer(o, top, bottom)
	case steps.ColorMatrix:
		w.colorMatrix(&o, top, bottom)
	case steps.Composite:
		w.composite(o.Operator, top, bottom)
	case steps.Arithmetic:
		w.arithmetic(o.K, top, bottom)
	case steps.Blend:
		w.blend(o.Mode, top, bottom)
	case steps.Blur:
		w.blur(o, top, bottom)
	case steps.Shrink:
		w.shrink(o.Block, top, bottom)
	case steps.Resample:
		w.resample(o, top, bottom)
	case steps.Morphology:
		w.morphology(o, top, bottom)
	case steps.Convolve:
		w.convolve(&o, top, bottom)
	case steps.Displace:
		w.displace(o, top, bottom)
	case steps.Tile:
		w.tile(o, top, bottom)
	case steps.Turbulence:
		w.turbulence(&o, top, bottom)
	case steps.Lighting:
		w.lighting(&o, top, bottom)
	default:
		for y := top; y < bottom; y++ {
			w.in.copyRow(w.row(y), 0, y)
		}
	}
}
