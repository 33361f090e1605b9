package cpu

import (
	"slices"

	"glview/cpu/internal/kernel"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/texture"
)

// chunkCells is how many cells are shaded at a time, so that each stage finds the last one's output in L1.
const chunkCells = 64

// A shader is the scratch space for one chunk.
type shader struct {
	values [3][chunkCells]kernel.Cell
	runs   [chunkCells]kernel.Run
}

// A paint is what the kernels need to shade one op.
type paint struct {
	kind    drawlist.Paint
	opacity uint8

	// planes holds red, green and blue; or x and y in the finer mip level, then in the coarser.
	planes  [4]drawlist.Plane
	texture *texture.Texture
	filter  texture.Filter
	level   int32 // in 1/256

	gradient *drawlist.Gradient
	stops    []drawlist.Stop
}

// setUp borrows the reference's planes and mip level: they are worked out once for an op, so their speed matters little.
func (p *paint) setUp(list *drawlist.List, op *drawlist.Op) {
	p.kind, p.opacity = op.Paint, op.Color.A
	switch op.Paint {
	case drawlist.PaintColors:
		planes := reference.ColorPlanes(list, &list.Triangles[op.PaintIndex])
		copy(p.planes[:], planes[:])
	case drawlist.PaintTexture:
		t := &list.Triangles[op.PaintIndex]
		p.texture, p.filter, p.level = list.Textures[t.Texture], t.Filter, reference.ChooseLevel(list, t)
		p.planes[0], p.planes[1] = reference.TexelPlanes(list, t, int(p.level>>8))
		if p.mixesLevels() {
			p.planes[2], p.planes[3] = reference.TexelPlanes(list, t, int(p.level>>8)+1)
		}
	default:
		p.gradient = &list.Gradients[op.PaintIndex]
		p.stops = list.StopsOf(p.gradient)
	}
}

func (p *paint) mixesLevels() bool { return p.level&255 != 0 }

// shade paints runs with anything but a flat colour.
func (w *worker) shade(op *drawlist.Op, runs []kernel.Run) {
	if op.Paint == drawlist.PaintTexture && w.list.ShowLevel {
		color := reference.LevelColor(w.list, &w.list.Triangles[op.PaintIndex])
		w.kernels.Fill(w.layers[w.top], runs, drawlist.Pack(color))
		return
	}
	var p paint
	p.setUp(w.list, op)
	chunk, cells := w.shader.runs[:0], 0
	for _, run := range runs {
		for run.Count > 0 {
			part := run
			part.Count = min(run.Count, uint16(chunkCells-cells))
			run.Column, run.Count = run.Column+part.Count, run.Count-part.Count
			chunk, cells = append(chunk, part), cells+int(part.Count)
			if cells == chunkCells {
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
	case drawlist.PaintColors:
		w.interpolate(colors, runs, p.planes[0])
		w.interpolate(second, runs, p.planes[1])
		w.interpolate(third, runs, p.planes[2])
		k.PackColors(colors, second, third)
	case drawlist.PaintTexture:
		w.filter(p, 0, runs, colors, third)
		if p.mixesLevels() {
			w.filter(p, 1, runs, second, third)
			k.Mix(colors, second, uint32(p.level&255))
		}
		opaque = opaque && p.texture.Opaque()
	default:
		stops := w.gradientByVectors(p, runs, colors, second, third)
		if stops == nil {
			w.gradientBySamples(p, runs, colors)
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
	origin := p.Origin + p.PerColumn*int64(w.strip.X0) + p.PerRow*int64(w.strip.Y0)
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
