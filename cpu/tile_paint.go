package cpu

import (
	"slices"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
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
		w.kernels.Fill(w.layers[w.top], runs, drawlist.Pack(p.color))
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
		stops := w.gradeByVectors(p, runs, colors, second, third)
		if stops == nil {
			w.gradeBySamples(p, runs, colors)
		}
		translucent := func(s drawlist.Stop) bool { return s.Color.A != 255 }
		opaque = opaque && stops != nil && !slices.ContainsFunc(stops, translucent)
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
