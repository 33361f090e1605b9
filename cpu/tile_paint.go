package cpu

import (
	"image/color"
	"math"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

// chunkCells is how many cells are shaded at a time, so that each stage finds the last one's output in L1.
const chunkCells = 64

// A shader is the scratch space for one chunk.
type shader struct {
	values [3][chunkCells]kernel.Cell
	runs   [chunkCells]kernel.Run
	planes [4]drawlist.Plane
}

// shade paints runs with anything but a flat colour.
func (w *worker) shade(op *drawlist.Op, runs []kernel.Run) {
	var p paint
	if op.Paint == drawlist.Graded {
		p = setUpPlain(w.list, op)
	} else {
		p = setUpTriangle(w.list, op, &w.shader.planes)
	}
	if p.kind == drawlist.Flat {
		w.kernels.Fill(w.layers[w.top], runs, packed(p.color))
		return
	}
	chunk, cells := w.shader.runs[:0], 0
	for _, run := range runs {
		for run.Count > 0 {
			part := run
			part.Count = min(run.Count, uint16(chunkCells-cells))
			run.Column, run.Count = run.Column+part.Count, run.Count-part.Count
			if chunk, cells = append(chunk, part), cells+int(part.Count); cells == chunkCells {
				w.shadeChunk(&p, chunk, cells)
				chunk, cells = chunk[:0], 0
			}
		}
	}
	if cells > 0 {
		w.shadeChunk(&p, chunk, cells)
	}
}

func (w *worker) shadeChunk(p *paint, runs []kernel.Run, cells int) {
	k, values := &w.kernels, &w.shader.values
	colors, second, third := values[0][:cells], values[1][:cells], values[2][:cells]
	opaque := p.opacity == 255
	switch p.kind {
	case drawlist.Colors:
		w.interpolate(colors, runs, p.planes[0])
		w.interpolate(second, runs, p.planes[1])
		w.interpolate(third, runs, p.planes[2])
		k.PackColors(colors, second, third)
	case drawlist.Textured:
		w.filter(p, 0, runs, colors, third)
		if p.levelCount() == 2 {
			w.filter(p, 1, runs, second, third)
			k.Mix(colors, second, uint32(p.level&255))
		}
		opaque = opaque && p.texture.Opaque()
	default:
		if !w.gradeByVectors(p, runs, colors, second, third) {
			w.gradeBySamples(p, runs, colors)
		}
		opaque = false
	}
	if p.opacity != 255 {
		k.Fade(colors, uint32(p.opacity))
	}
	k.Blend(w.layers[w.top], runs, colors, opaque)
}

func (w *worker) interpolate(values []kernel.Cell, runs []kernel.Run, p drawlist.Plane) {
	origin := p.Origin + p.PerColumn*int64(w.tile.X0) + p.PerRow*int64(w.tile.Y0)
	w.kernels.Interpolate(values, runs, origin, p.PerColumn, p.PerRow)
}

// filter reads the finer or the coarser of a paint's mip levels into colors.
func (w *worker) filter(p *paint, coarser int, runs []kernel.Run, colors, scratch []kernel.Cell) {
	w.interpolate(colors, runs, p.planes[2*coarser])
	w.interpolate(scratch, runs, p.planes[2*coarser+1])
	read := w.kernels.Bilinear
	if p.filter == texture.Nearest {
		read = w.kernels.Nearest
	}
	level := p.texture.Level(int(p.level>>8) + coarser)
	read(colors, scratch, level.Pix, int32(level.Rect.Max.X), int32(level.Rect.Max.Y))
}

// gradeByVectors colours a chunk one pair of stops at a time. It returns false for the rare gradients
// that suit that badly: cones, shrinking circles, and very many stops in a small space.
func (w *worker) gradeByVectors(p *paint, runs []kernel.Run, colors, t, scratch []kernel.Cell) bool {
	k, g := &w.kernels, p.gradient
	w.interpolate(t, runs, g.Along)
	if g.Radial {
		small := func(values []kernel.Cell) bool {
			lowest, highest := k.Extremes(values)
			return lowest > -1<<30 && highest < 1<<30
		}
		w.interpolate(colors, runs, g.P)
		w.interpolate(scratch, runs, g.Q)
		if g.Cone || g.MaxT != math.MaxInt32 || !small(colors) || !small(scratch) {
			return false
		}
		k.AddRadius(t, colors, scratch)
		if lowest, _ := k.Extremes(t); lowest < g.MinT {
			return false
		}
	}
	const one = drawlist.GradientOne
	switch g.Spread {
	case scene.SpreadRepeat:
		k.Spread(t, one-1, one, 0, one)
	case scene.SpreadReflect:
		k.Spread(t, 2*one-1, one, 0, 2*one)
	default:
		k.Spread(t, -1, one, -1, one)
	}
	const mostPairs = 32
	lowest, highest := k.Extremes(t)
	first, last := findStop(p.stops, lowest), findStop(p.stops, highest)
	if last-first >= mostPairs {
		return false
	}
	for i := first; i <= last; i++ {
		if from, to := p.stops[i], p.stops[i+1]; to.Offset > from.Offset {
			k.Ramp(colors, t, packed(color.RGBA(from.Color)), packed(color.RGBA(to.Color)), from.Offset, to.Offset-from.Offset)
		}
	}
	return true
}

func (w *worker) gradeBySamples(p *paint, runs []kernel.Run, colors []kernel.Cell) {
	for _, run := range runs {
		for c := range colors[:run.Count] {
			column, row := w.tile.X0+4*(int32(run.Column)+int32(c)), w.tile.Y0+4*int32(run.Row)
			for i := range int32(len(colors[c])) {
				colors[c][i] = 0
				if t, ok := gradientPosition(p.gradient, column+i%4, row+i/4); ok {
					colors[c][i] = packed(gradientColor(p.stops, spread(t, p.gradient.Spread)))
				}
			}
		}
		colors = colors[run.Count:]
	}
}
