package cpu

import (
	"math/bits"

	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// A layout says how a pixel's samples are stored: as N×N, or for a standard pattern as one column of N.
// Boxes and edges count the grid's columns; cells and runs count the stored ones.
type layout struct {
	pattern      kernel.Pattern
	across, down int // the samples of a pixel
}

func layoutOf(s *drawlist.Sampling) layout {
	l := layout{across: int(s.N), down: int(s.N)}
	if s.Standard {
		l.across, l.pattern.Shift = 1, uint8(bits.TrailingZeros32(uint32(s.N)))
		columns := s.PatternColumns()
		for row := range l.pattern.Lead {
			l.pattern.Lead[row] = uint8(s.N - 1 - columns[row%l.down])
		}
	}
	return l
}

// stored returns the stored samples that hold a box, counted from the strip's corner.
func (w *worker) stored(box drawlist.Box) drawlist.Box {
	shift := w.layout.pattern.Shift & 3
	return drawlist.Box{
		X0: (box.X0 - w.strip.X0) >> shift, Y0: box.Y0 - w.strip.Y0,
		X1: (box.X1-w.strip.X0-1)>>shift + 1, Y1: box.Y1 - w.strip.Y0,
	}
}

// cells returns the cells of the strip that hold a box of samples.
func (w *worker) cells(box drawlist.Box) (firstColumn, firstRow, endColumn, endRow int) {
	box = w.stored(box)
	return int(box.X0 >> 2), int(box.Y0 >> 2), int(box.X1+3) >> 2, int(box.Y1+3) >> 2
}

// interpolate writes the top word of a plane at each shading point of the runs.
func (w *worker) interpolate(values []kernel.Cell, runs []kernel.Run, p drawlist.Plane) {
	n, corner := w.list.N, w.strip
	switch {
	case w.list.PerPixel:
		origin := p.WideAt(w.firstPixel.X, w.firstPixel.Y)
		w.kernels.InterpolatePixels(kernel.Flat(values), runs, w.layout.pixelsPerRunCell(), origin, p.PerColumn, p.PerRow)
	case w.list.Standard:
		skew := &w.shader.skew
		for row, lead := range w.layout.pattern.Lead {
			skew[row] = -p.PerColumn * int64(lead)
		}
		w.kernels.InterpolatePattern(values, runs, p.WideAt(corner.X0+n-1, corner.Y0), p.PerColumn*int64(n), p.PerRow, skew)
	default:
		w.kernels.Interpolate(values, runs, p.WideAt(corner.X0, corner.Y0), p.PerColumn, p.PerRow)
	}
}
