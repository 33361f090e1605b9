package filters

import (
	"image"

	"glview/internal/drawlist"
	"glview/internal/filter/steps"
)

const alphaBits = 0xFF << 24

// An input is a steps.Input with its memory.
type input struct {
	box    image.Rectangle
	pixels []uint32 // from the box's first; nil for a flood
	stride int
	mask   uint32 // of the channels that show; for a flood, its colour
}

func (r *Runner) inputOf(plan *steps.Plan, in steps.Input) input {
	if !in.ReadsStep() {
		return input{box: in.Box, mask: drawlist.Pack(in.Color)}
	}
	from, first := &plan.Steps[in.Step], in.Box.Min.Add(in.Shift)
	read := input{box: in.Box, pixels: r.room[from.Start+first.Y*from.Size.X+first.X:], stride: from.Size.X, mask: 1<<32 - 1}
	if in.AlphaOnly {
		read.mask = alphaBits
	}
	return read
}

func (in *input) hasRow(y int) bool { return in.box.Min.Y <= y && y < in.box.Max.Y }

// stored returns the memory from a pixel of the box on.
func (in *input) stored(x, y int) []uint32 {
	return in.pixels[(y-in.box.Min.Y)*in.stride+x-in.box.Min.X:]
}

func (in *input) at(x, y int) uint32 {
	switch {
	case !in.hasRow(y) || x < in.box.Min.X || x >= in.box.Max.X:
		return 0
	case in.pixels == nil:
		return in.mask
	}
	return in.stored(x, y)[0] & in.mask
}

// row returns as many pixels as a buffer holds, from one on. It fills the buffer only if they cannot be read in place.
func (in *input) row(buffer []uint32, x, y int) []uint32 {
	if in.pixels != nil && in.mask != alphaBits && in.hasRow(y) && in.box.Min.X <= x && x+len(buffer) <= in.box.Max.X {
		return in.stored(x, y)[:len(buffer)]
	}
	in.copyRow(buffer, x, y)
	return buffer
}

func (in *input) copyRow(row []uint32, x, y int) {
	first, end := max(in.box.Min.X-x, 0), min(in.box.Max.X-x, len(row))
	if !in.hasRow(y) || first >= end {
		clear(row)
		return
	}
	clear(row[:first])
	clear(row[end:])
	inside := row[first:end]
	switch {
	case in.pixels == nil:
		inside[0] = in.mask
		for filled := 1; filled < len(inside); filled *= 2 {
			copy(inside[filled:], inside[:filled])
		}
	case in.mask == alphaBits:
		for i, color := range in.stored(x+first, y)[:len(inside)] {
			inside[i] = color & alphaBits
		}
	default:
		copy(inside, in.stored(x+first, y))
	}
}

// rowsAt returns the pixels of both inputs that lie under a row of the picture.
func (w *worker) rowsAt(y int) (a, b []uint32) {
	width := w.step.Size.X
	return w.in.row(w.buffer(0, width), 0, y), w.in2.row(w.buffer(1, width), 0, y)
}

// A window keeps the last few rows of an input at hand, so that one which has to be copied is copied once.
type window struct {
	worker   *worker
	rows     [][]uint32 // row y is at y modulo their count
	held     []int
	readInto func(buffer []uint32, y int) []uint32
	width    int
}

// newWindow takes the worker's buffers from 2 on.
func (w *worker) newWindow(count, width int, readInto func(buffer []uint32, y int) []uint32) *window {
	return &window{worker: w, rows: make([][]uint32, count), held: make([]int, count), readInto: readInto, width: width}
}

// row is valid until one is asked for that is a multiple of the count away.
func (v *window) row(y int) []uint32 {
	slot := modulo(y, len(v.rows))
	if v.rows[slot] == nil || v.held[slot] != y {
		v.rows[slot], v.held[slot] = v.readInto(v.worker.buffer(2+slot, v.width), y), y
	}
	return v.rows[slot]
}

// modulo is never negative.
func modulo(x, period int) int {
	if x %= period; x < 0 {
		return x + period
	}
	return x
}
