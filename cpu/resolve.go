package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// rowBytes is the room for a row of the widest strip.
const rowBytes = 4 * 4 * kernel.Columns

// resolveStrip averages the strip's samples into its pixels of the image.
func (w *worker) resolveStrip() {
	n := int(w.list.N)
	width, height := int(w.strip.X1-w.strip.X0)/n, int(w.strip.Y1-w.strip.Y0)/n
	pixels := w.dst.Pix[int(w.strip.Y0)/n*w.dst.Stride+int(w.strip.X0)/n*4:]
	switch {
	case w.list.Standard:
		w.resolvePattern(pixels, width, height, n)
	case n == 1:
		w.resolveWithinCells(pixels, width, height, 4, w.kernels.Resolve1)
	case n == 2:
		w.resolveWithinCells(pixels, width, height, 2, w.kernels.Resolve2)
	case n == 4:
		w.resolveWithinCells(pixels, width, height, 1, w.kernels.Resolve4)
	default:
		w.resolveBlocks(pixels, width, height, n)
	}
}

// A blank is some cells that all have one colour.
type blank struct {
	columns, rows int
	color         uint32
}

func (w *worker) background() blank {
	_, _, columns, rows := w.cells(w.strip)
	return blank{columns, rows, drawlist.Pack(w.list.Background)}
}

// cellRow returns a row of the bottom layer.
func (w *worker) cellRow(row, columns int) ([]uint32, []kernel.Cell) {
	return w.layers[0].Colors[row*kernel.Stride:][:columns], w.layers[0].Samples[row*kernel.Stride:][:columns]
}

// resolveWithinCells serves the sample counts at which a cell is side×side whole pixels.
func (w *worker) resolveWithinCells(pixels []byte, width, height, side int, resolve func([]byte, int, []uint32, []kernel.Cell)) {
	stride := w.dst.Stride
	w.blank = w.background()
	for y := 0; y < height; y += side {
		colors, samples := w.cellRow(y/side, w.blank.columns)
		if width%side == 0 && y+side <= height {
			resolve(pixels[y*stride:][:(side-1)*stride+4*width], stride, colors, samples)
		} else {
			resolve(w.overhanging, rowBytes, colors, samples)
			w.copyOverhanging(pixels[y*stride:], width, min(side, height-y))
		}
		w.kernels.Clear(colors, w.blank.color) // For the next strip, while the row is in the cache.
	}
}

// resolvePattern serves the standard patterns, whose pixels are columns of n samples.
func (w *worker) resolvePattern(pixels []byte, width, height, n int) {
	stride, rows, columns := w.dst.Stride, max(4/n, 1), (width+3)/4
	for y := 0; y < height; y += rows {
		first := y * n / 4 * kernel.Stride
		if width%4 == 0 && y+rows <= height {
			w.kernels.ResolvePattern(pixels[y*stride:][:(rows-1)*stride+4*width], stride, w.layers[0], first, columns, n)
			continue
		}
		w.kernels.ResolvePattern(w.overhanging, rowBytes, w.layers[0], first, columns, n)
		w.copyOverhanging(pixels[y*stride:], width, min(rows, height-y))
	}
}

// copyOverhanging takes the image's part of rows whose cells overhang it.
func (w *worker) copyOverhanging(pixels []byte, width, rows int) {
	for row := range rows {
		copy(pixels[row*w.dst.Stride:][:4*width], w.overhanging[row*rowBytes:])
	}
}

// resolveBlocks serves the other counts, in blocks of 4×4 pixels.
func (w *worker) resolveBlocks(pixels []byte, width, height, n int) {
	stride, blocks := w.dst.Stride, (width+3)/4
	for y := 0; y < height; y += 4 {
		first := y / 4 * n * kernel.Stride
		if width%4 == 0 && y+4 <= height {
			w.kernels.ResolveBlocks(pixels[y*stride:][:3*stride+4*width], stride, w.layers[0], first, blocks, n)
			continue
		}
		w.kernels.ResolveBlocks(w.overhanging, rowBytes, w.layers[0], first, blocks, n)
		w.copyOverhanging(pixels[y*stride:], width, min(4, height-y))
	}
}
