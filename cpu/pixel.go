package cpu

import "glview/cpu/internal/kernel"

// Rule 16: shading once a pixel.

// blockPixels is how many pixels of a row are shaded together where cells and pixels do not line up.
const blockPixels = len(kernel.Cell{})

// A pixelRow is the scratch space for that.
type pixelRow struct {
	needed [4 * kernel.Columns / blockPixels]bool
	// colors has one for each column of samples, or for each cell if no cell holds two pixels.
	// The last block may reach past the strip.
	colors [4*kernel.Columns + 8*blockPixels + kernel.Overhang]uint32
	faded  [4*kernel.Columns + 1]uint32 // a filter's pixels, at the op's opacity
}

// linesUp reports whether a row of cells is a row of pixels, as at 16 samples and with the pattern of 4.
func (l *layout) linesUp() bool { return l.down == 4 }

// pixelsPerRunCell returns how many pixels each cell stands for in the runs that are shaded.
func (l *layout) pixelsPerRunCell() int {
	switch {
	case !l.linesUp():
		return blockPixels
	case l.across == 1:
		return 4
	}
	return 1
}

// blendPixels blends a colour for each cell of the runs, or else one for each of their columns.
func (w *worker) blendPixels(runs []kernel.Run, colors []uint32, opaque bool) {
	if w.layout.across%4 == 0 {
		w.kernels.BlendCells(w.layers[w.top], runs, colors, opaque)
	} else {
		w.kernels.BlendColumns(w.layers[w.top], runs, colors, opaque)
	}
}

// shadeLinedUp needs no bookkeeping: the runs of cells are runs of pixels.
func (w *worker) shadeLinedUp(p *paint, runs []kernel.Run) {
	perCell := w.layout.pixelsPerRunCell()
	cellsPerBlock := blockPixels / perCell
	inChunks(runs, p.chunkCells*cellsPerBlock, func(chunk []kernel.Run, cells int) {
		// The kernels take whole blocks, so shade a little past the last run.
		last, spare := &chunk[len(chunk)-1], -cells&(cellsPerBlock-1)
		last.Count += uint16(spare)
		colors, opaque := w.colorChunk(p, chunk, (cells+spare)*perCell/blockPixels)
		last.Count -= uint16(spare)
		w.blendPixels(chunk, kernel.Flat(colors), opaque)
	})
}

// shadePixelRows serves the other layouts, one row of pixels at a time. The runs are in order of their rows.
func (w *worker) shadePixelRows(p *paint, runs []kernel.Run) {
	down := w.layout.down
	for y := 4 * int(runs[0].Row) / down; len(runs) > 0; y++ {
		top, bottom := y*down, (y+1)*down
		reach := 0
		for reach < len(runs) && 4*int(runs[reach].Row) < bottom {
			reach++
		}
		opaque := w.colorPixelRow(p, runs[:reach], y)
		w.blendPixelRow(runs[:reach], top, bottom, opaque)
		for len(runs) > 0 && 4*int(runs[0].Row+1) <= bottom {
			runs = runs[1:]
		}
	}
}

// blendPixelRow blends the row's colours into the runs' samples from top to bottom. Runs that touch go in one call.
func (w *worker) blendPixelRow(runs []kernel.Run, top, bottom int, opaque bool) {
	for len(runs) > 0 {
		chunk, first := w.shader.runs[:0], runs[0]
		rows := rowMask(top-4*int(first.Row), bottom-4*int(first.Row))
		for next := first.Column; len(runs) > 0 && runs[0].Row == first.Row && runs[0].Column == next; runs = runs[1:] {
			run := runs[0]
			run.Mask &= rows
			chunk, next = append(chunk, run), next+run.Count
		}
		w.blendPixels(chunk, w.shader.row.colors[int(first.Column)*w.layout.colorsPerCell():], opaque)
	}
}

func (l *layout) colorsPerCell() int {
	if l.across%4 == 0 {
		return 1
	}
	return 4
}

// colorPixelRow shades the blocks of row y that any of the runs reaches, and reports whether all are opaque.
func (w *worker) colorPixelRow(p *paint, runs []kernel.Run, y int) bool {
	row, blockColumns := &w.shader.row, uint32(blockPixels*w.layout.across)
	first, end := len(row.needed), 0
	for _, run := range runs {
		from, to := int(4*uint32(run.Column)/blockColumns), int((4*uint32(run.Column+run.Count)-1)/blockColumns)+1
		for block := from; block < to; block++ {
			row.needed[block] = true
		}
		first, end = min(first, from), max(end, to)
	}
	allOpaque, times := true, w.layout.across*w.layout.colorsPerCell()/4
	for block := first; block < end; {
		count := 0
		for count < p.chunkCells && block+count < end && row.needed[block+count] {
			row.needed[block+count] = false
			count++
		}
		if count > 0 {
			w.shader.runs[0] = kernel.Run{Column: uint16(block), Row: uint16(y), Count: uint16(count)}
			colors, opaque := w.colorChunk(p, w.shader.runs[:1], count)
			w.kernels.Stretch(row.colors[block*blockPixels*times:], kernel.Flat(colors), times)
			allOpaque = allOpaque && opaque
		}
		block += max(count, 1)
	}
	return allOpaque
}
