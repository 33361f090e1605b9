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

func (w *worker) gradientBySamples(p *paint, runs []kernel.Run, colors []kernel.Cell) {
	for _, run := range runs {
		for c := range colors[:run.Count] {
			column, row := w.strip.X0+4*(int32(run.Column)+int32(c)), w.strip.Y0+4*int32(run.Row)
			for i := range int32(len(colors[c])) {
				colors[c][i] = drawlist.Pack(reference.GradientColor(w.list, p.gradient, column+i%4, row+i/4))
			}
		}
		colors = colors[run.Count:]
	}
}
