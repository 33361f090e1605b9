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
		w.resolveInFours(pixels, width, height, max(4/n, 1), w.kernels.ResolvePattern)
	case n == 1:
		w.resolveWithinCells(pixels, width, height, 4, w.kernels.Resolve1)
	case n == 2:
		w.resolveWithinCells(pixels, width, height, 2, w.kernels.Resolve2)
	case n == 4:
		w.resolveCells(pixels, width, height)
	default:
		w.resolveInFours(pixels, width, height, 4, w.kernels.ResolveBlocks)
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

// resolveCells serves 16 samples, at which a cell is a pixel.
func (w *worker) resolveCells(pixels []byte, width, height int) {
	w.blank = w.background()
	for y := range height {
		colors, samples := w.cellRow(y, width)
		w.kernels.Resolve4(pixels[y*w.dst.Stride:][:4*width], colors, samples, w.blank.color)
	}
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

// resolveInFours serves the standard patterns and the other counts. Their kernels write some rows of pixels, four across at a time.
func (w *worker) resolveInFours(pixels []byte, width, height, rows int, resolve func([]byte, int, *kernel.Layer, int, int, int)) {
	n, stride, fours := int(w.list.N), w.dst.Stride, (width+3)/4
	for y := 0; y < height; y += rows {
		first := y * n / 4 * kernel.Stride
		if width%4 == 0 && y+rows <= height {
			resolve(pixels[y*stride:][:(rows-1)*stride+4*width], stride, w.layers[0], first, fours, n)
			continue
		}
		resolve(w.overhanging, rowBytes, w.layers[0], first, fours, n)
		w.copyOverhanging(pixels[y*stride:], width, min(rows, height-y))
	}
}

// copyOverhanging takes the image's part of rows whose cells overhang it.
func (w *worker) copyOverhanging(pixels []byte, width, rows int) {
	for row := range rows {
		copy(pixels[row*w.dst.Stride:][:4*width], w.overhanging[row*rowBytes:])
	}
}
