package cpu

import (
	"image/color"
	"math"

	"glview/cpu/internal/kernel"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/scene"
)

// gradientByVectors colours a chunk one pair of stops at a time. It returns the stops it used, or nil for
// the rare gradients that suit that badly: cones, shrinking circles, and very many stops in a small space.
func (w *worker) gradientByVectors(p *paint, runs []kernel.Run, colors, t, scratch []kernel.Cell) []drawlist.Stop {
	k, g := w.kernels, &p.gradient
	w.interpolate(t, runs, g.Along)
	if g.Radial {
		small := func(values []kernel.Cell) bool {
			lowest, highest := k.Extremes(values)
			return lowest > -1<<30 && highest < 1<<30
		}
		w.interpolate(colors, runs, g.P)
		w.interpolate(scratch, runs, g.Q)
		if g.Cone || g.MaxT != math.MaxInt32 || !small(colors) || !small(scratch) {
			return nil
		}
		k.AddRadius(t, colors, scratch)
	}
	lowest, highest := k.Extremes(t)
	if g.Radial && lowest < g.MinT {
		return nil
	}
	if lowest < 0 || highest >= drawlist.GradientOne {
		w.spread(t, g.Spread)
		lowest, highest = k.Extremes(t)
	}
	const mostPairs = 32
	first, last := findStop(p.stops, lowest), findStop(p.stops, highest)
	if last-first >= mostPairs {
		return nil
	}
	for i := first; i <= last; i++ {
		if from, to := p.stops[i], p.stops[i+1]; to.Offset > from.Offset {
			k.Ramp(colors, t, drawlist.Pack(color.RGBA(from.Color)), drawlist.Pack(color.RGBA(to.Color)),
				from.Offset, to.Offset-from.Offset)
		}
	}
	return p.stops[first : last+2]
}

// findStop returns the index of the last stop at or before t.
func findStop(stops []drawlist.Stop, t int32) int {
	low, high := 0, len(stops)-1
	for high-low > 1 {
		if middle := (low + high) / 2; stops[middle].Offset <= t {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

func (w *worker) spread(t []kernel.Cell, mode scene.Spread) {
	const one = drawlist.GradientOne
	switch mode {
	case scene.SpreadRepeat:
		w.kernels.Spread(t, one-1, one, 0, one)
	case scene.SpreadReflect:
		w.kernels.Spread(t, 2*one-1, one, 0, 2*one)
	default:
		w.kernels.Spread(t, -1, one, -1, one)
	}
}

func (w *worker) gradientByPoints(p *paint, runs []kernel.Run, colors, columns, rows []kernel.Cell) {
	w.interpolate(columns, runs, drawlist.Plane{PerColumn: 1 << 32})
	w.interpolate(rows, runs, drawlist.Plane{PerRow: 1 << 32})
	for c := range colors {
		for i := range colors[c] {
			colors[c][i] = drawlist.Pack(reference.GradientColor(w.list, &p.gradient, int32(columns[c][i]), int32(rows[c][i])))
		}
	}
}
