package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/scene"
)

func (w *worker) clearLayer(bounds drawlist.Box, color uint32) {
	firstColumn, firstRow, endColumn, endRow := w.cells(bounds)
	for row := firstRow; row < endRow; row++ {
		w.kernels.Clear(w.layers[w.top].Colors[row*kernel.Stride:][firstColumn:endColumn], color)
	}
}

func (w *worker) pushLayer(bounds drawlist.Box) {
	if w.top++; w.top == len(w.layers) {
		w.layers = append(w.layers, new(kernel.Layer))
	}
	w.clearLayer(bounds, 0)
}

// popLayer works on stretches of cells that are alike in the top layer. It may take whole cells,
// since the samples just outside a layer's bounds are transparent and change nothing.
func (w *worker) popLayer(op *drawlist.Op, bounds drawlist.Box) {
	top := w.layers[w.top]
	w.top--
	firstColumn, firstRow, endColumn, endRow := w.cells(bounds)
	for row := firstRow; row < endRow; row++ {
		colors := top.Colors[row*kernel.Stride:][:endColumn]
		for column := firstColumn; column < endColumn; {
			end := endOfAlike(colors, column)
			// Shading once a pixel leaves whole cells that all differ.
			varied := w.list.PerPixel && end-column < 8 && colors[column] != kernel.Split && op.Blend == scene.BlendNormal
			for varied && end < endColumn && colors[end] != kernel.Split {
				end++
			}
			run := kernel.Run{Column: uint16(column), Row: uint16(row), Count: uint16(end - column), Mask: kernel.Full}
			if varied {
				w.closeWholeCells(op, top, run)
			} else {
				w.closeRun(op, top, run)
			}
			column = end
		}
	}
}

// endOfAlike returns the first index after one at which the colour is another.
func endOfAlike(colors []uint32, first int) int {
	end := first + 1
	for end+8 <= len(colors) && [8]uint32(colors[end:]) == [8]uint32(colors[end-1:]) {
		end += 8
	}
	for end < len(colors) && colors[end] == colors[first] {
		end++
	}
	return end
}

func (w *worker) closeRun(op *drawlist.Op, top *kernel.Layer, run kernel.Run) {
	k, below := w.kernels, w.layers[w.top]
	first := int(run.Row)*kernel.Stride + int(run.Column)
	color, samples := top.Colors[first], top.Samples[first:][:run.Count]
	runs := w.runs[:1]
	runs[0] = run
	normal := op.Kind == drawlist.PopLayer && op.Blend == scene.BlendNormal
	masks := op.Kind != drawlist.PopLayer
	const white = 0xFFFFFFFF
	switch {
	case masks && color == 0:
		k.Clear(below.Colors[first:][:run.Count], 0)
	case color == 0, masks && color == white, op.Kind == drawlist.MaskAlpha && color>>24 == 255:
	case normal && color != kernel.Split:
		k.Fill(below, runs, kernel.Scale(color, uint32(op.Color.A)))
	case normal:
		if op.Color.A != 255 {
			k.Fade(samples, uint32(op.Color.A))
		}
		k.Blend(below, runs, samples, false)
	default:
		w.closeCells(op, top, first, first+int(run.Count))
	}
}

// closeWholeCells serves a run of the top layer's cells that have one colour each. It takes those colours as a list.
func (w *worker) closeWholeCells(op *drawlist.Op, top *kernel.Layer, run kernel.Run) {
	k, below := w.kernels, w.layers[w.top]
	first, count := int(run.Row)*kernel.Stride+int(run.Column), int(run.Count)
	cells := (count + blockPixels - 1) / blockPixels
	colors, masked := w.shader.values[:cells], w.shader.values[cells:][:cells]
	copy(kernel.Flat(colors), top.Colors[first:][:count])
	if op.Kind == drawlist.PopLayer {
		k.Fade(colors, uint32(op.Color.A))
		k.BlendCells(below, append(w.runs[:0], run), kernel.Flat(colors), false)
		return
	}
	copy(kernel.Flat(masked), below.Colors[first:][:count])
	k.Mask(masked, colors, op.Kind == drawlist.MaskLuma)
	for i, color := range kernel.Flat(masked)[:count] {
		if below.Colors[first+i] == kernel.Split {
			w.closeCells(op, top, first+i, first+i+1)
		} else {
			below.Colors[first+i] = color
		}
	}
}

// closeCells applies a mask or a blend mode cell by cell, and keeps whole cells whole.
func (w *worker) closeCells(op *drawlist.Op, top *kernel.Layer, first, end int) {
	below := w.layers[w.top]
	// Neighbours are mostly alike. Transparent on transparent is a true entry to start from.
	var lastTop, lastBelow, result uint32
	closed := func(top, below uint32) uint32 {
		if top != lastTop || below != lastBelow {
			lastTop, lastBelow, result = top, below, drawlist.Pack(reference.CloseLayer(op, drawlist.Unpack(top), drawlist.Unpack(below)))
		}
		return result
	}
	for i := first; i < end; i++ {
		if top.Colors[i] != kernel.Split && below.Colors[i] != kernel.Split {
			below.Colors[i] = closed(top.Colors[i], below.Colors[i])
			continue
		}
		topSamples, belowSamples := top.SplitCell(i), below.SplitCell(i)
		if op.Kind != drawlist.PopLayer {
			w.kernels.Mask(below.Samples[i:i+1], top.Samples[i:i+1], op.Kind == drawlist.MaskLuma)
			continue
		}
		for s, sample := range topSamples {
			belowSamples[s] = closed(sample, belowSamples[s])
		}
	}
}
