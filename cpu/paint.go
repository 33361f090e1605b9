package cpu

import (
	"math"
	"slices"

	"glview/cpu/internal/kernel"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/texture"
)

// A chunk is the cells that are shaded together: so few that each stage finds the last one's output in L1.
// A perspective has more stages.
const (
	chunkCells            = 128
	perspectiveChunkCells = 16
)

// A shader is the scratch space for one op.
type shader struct {
	values  [max(12*(perspectiveChunkCells+1), 3*(chunkCells+1))]kernel.Cell
	runs    [chunkCells * blockPixels]kernel.Run
	joined  [chunkCells*blockPixels + 1]kernel.Run
	paint   paint
	lookups lookups
	skew    [8]int64
	planes  [3]kernel.Plane
	row     pixelRow
}

// A paint is what the kernels need to shade one op.
type paint struct {
	kind       drawlist.Paint
	opacity    uint8
	chunkCells int

	// planes holds red, green and blue; or x and y in the finer mip level, then in the coarser.
	planes  [4]drawlist.Plane
	texture *texture.Texture
	filter  texture.Filter
	level   int32 // in 1/256

	gradient drawlist.Gradient
	stops    []drawlist.Stop

	perspective perspective
}

// setUp borrows the reference's planes and mip level: they are worked out once for an op, so their speed matters little.
func (p *paint) setUp(list *drawlist.List, op *drawlist.Op) {
	p.kind, p.opacity, p.chunkCells = op.Paint, op.Color.A, chunkCells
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
	case drawlist.PaintGradient:
		p.gradient = reference.ShadingGradient(list, &list.Gradients[op.PaintIndex])
		p.stops = list.StopsOf(&p.gradient)
	default:
		p.chunkCells = perspectiveChunkCells
		p.perspective.setUp(list, &list.Perspectives[op.PaintIndex])
		if op.Paint.HasTexture() {
			p.texture = list.Textures[p.perspective.Texture]
			p.perspective.setUpTexture(list, p.texture)
		}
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
	if op.Paint == drawlist.PaintFiltered {
		w.paintFiltered(op, runs)
		return
	}
	p := &w.shader.paint
	p.setUp(w.list, op)
	switch {
	case !w.list.PerPixel:
		inChunks(runs, p.chunkCells, func(chunk []kernel.Run, cells int) {
			colors, opaque := w.colorChunk(p, chunk, cells)
			w.kernels.Blend(w.layers[w.top], chunk, colors, opaque)
		})
	case w.layout.linesUp():
		w.shadeLinedUp(p, runs)
	default:
		w.shadePixelRows(p, runs)
	}
}

// inChunks cuts runs into chunks of at most some number of cells. It uses the runs up.
func inChunks(runs []kernel.Run, most int, each func(chunk []kernel.Run, cells int)) {
	for len(runs) > 0 {
		cells, count := 0, 0
		for ; count < len(runs) && cells < most; count++ {
			cells += int(runs[count].Count)
		}
		if cells <= most {
			each(runs[:count], cells)
			runs = runs[count:]
			continue
		}
		last, excess := &runs[count-1], uint16(cells-most)
		last.Count -= excess
		each(runs[:count], most)
		last.Column, last.Count = last.Column+last.Count, excess
		runs = runs[count-1:]
	}
}

// colorChunk works out a paint at the shading points of some runs, which fill some cells' worth of values.
func (w *worker) colorChunk(p *paint, runs []kernel.Run, cells int) (colors []kernel.Cell, opaque bool) {
	const room = chunkCells + 1 // With that for a kernel's overhang.
	k, values := w.kernels, w.shader.values[:]
	colors, second, third := values[:cells], values[room:][:cells], values[2*room:][:cells]
	opaque, runs = p.opacity == 255, w.joined(runs)
	switch p.kind {
	case drawlist.PaintColors:
		w.vertexColors(p, runs, colors, second, third)
	case drawlist.PaintTexture:
		w.filter(p, 0, runs, colors, third)
		if p.mixesLevels() {
			w.filter(p, 1, runs, second, third)
			k.Mix(colors, second, uint32(p.level&255))
		}
		opaque = opaque && p.texture.Opaque()
	case drawlist.PaintPerspectiveColors:
		colors = w.perspectiveColors(&p.perspective, runs, cells)
	case drawlist.PaintPerspectiveTexture:
		colors = w.perspectiveTexture(&p.perspective, runs, cells)
		opaque = opaque && p.texture.Opaque()
	default:
		stops := w.gradientByVectors(p, runs, colors, second, third)
		if stops == nil {
			w.gradientByPoints(p, runs, colors, second, third)
		}
		opaque = opaque && stops != nil && !slices.ContainsFunc(stops, isTranslucent)
	}
	if p.opacity != 255 {
		k.Fade(colors, uint32(p.opacity))
	}
	return colors, opaque
}

func (w *worker) vertexColors(p *paint, runs []kernel.Run, colors, green, blue []kernel.Cell) {
	if w.list.PerPixel || w.list.Standard {
		w.interpolate(colors, runs, p.planes[0])
		w.interpolate(green, runs, p.planes[1])
		w.interpolate(blue, runs, p.planes[2])
		w.kernels.PackColors(colors, green, blue)
		return
	}
	planes := &w.shader.planes
	for i := range planes {
		planes[i] = kernel.Plane(p.planes[i])
		planes[i].Origin = p.planes[i].WideAt(w.strip.X0, w.strip.Y0)
	}
	w.kernels.VertexColors(colors, green, blue, runs, planes)
}

// joined makes one run of those that touch. Shading needs no masks, and each loop's end is a branch to guess.
func (w *worker) joined(runs []kernel.Run) []kernel.Run {
	all, count := w.shader.joined[:], 0
	first, next := uint32(0), uint32(math.MaxUint32) // Places, with the row in the high half.
	for i := range runs {
		place := uint32(runs[i].Column) | uint32(runs[i].Row)<<16
		if place != next {
			first, count = place, count+1
		}
		next = place + uint32(runs[i].Count)
		run := &all[count]
		run.Column, run.Row, run.Count = uint16(first), uint16(first>>16), uint16(next-first)
	}
	return all[1 : count+1]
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
