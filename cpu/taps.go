package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
	"glview/texture"
)

// log2Taps holds log2 of each number of taps from 1 on, in 1/256. It never changes.
var log2Taps = func() (logs [16]int32) {
	for i := range logs {
		logs[i] = kernel.Log2Root(uint32((i + 1) * (i + 1)))
	}
	return logs
}()

func (w *worker) perspectiveTexture(p *perspective, runs []kernel.Run, cells int) []kernel.Cell {
	l := w.findW(p, runs, cells)
	w.findRatios(l.u, l, runs, p.attributes[0], 0)
	w.findRatios(l.v, l, runs, p.attributes[1], 0)
	mostTaps := w.chooseLevels(p, l)
	switch {
	case showsRules(w.list):
		w.showLookups(p, l)
	case mostTaps == 1:
		w.readTap(p, l)
	default:
		w.readTaps(p, l, mostTaps)
	}
	return l.colors
}

// chooseLevels finds each point's level and, if the triangle allows several, its taps. It returns the most that any takes.
func (w *worker) chooseLevels(p *perspective, l *lookups) (mostTaps int32) {
	k := w.kernels
	if !p.needsFootprint(w.list) {
		clear(l.levels)
		return 1
	}
	for along := range 2 {
		for axis, ratios := range [2][]kernel.Cell{l.u, l.v} {
			k.Derivative(l.footprint[2*along+axis], ratios, l.mantissa, l.shift,
				p.slopes.Attribute[along][axis], p.slopes.OverW[along][axis], int32(p.slopes.Shift))
		}
	}
	k.Measure(l.levels, l.taps, &l.footprint)
	mostTaps = 1
	if p.Anisotropy > 1 {
		k.CountTaps(l.levels, l.taps, log2Taps[:p.Anisotropy])
		_, mostTaps = k.Extremes(l.taps)
	}
	unit := int32(1)
	if w.list.Level == texture.LevelNearest {
		unit = 256
	}
	k.ChooseLevel(l.levels, w.list.LODBias, int32(len(p.pyramid)-1)<<8, unit)
	return mostTaps
}

func (w *worker) readTap(p *perspective, l *lookups) {
	w.kernels.Wrap(l.colors, l.u, &p.fold)
	w.kernels.Wrap(l.spare, l.v, &p.fold)
	w.kernels.Mipmap(l.colors, l.spare, l.levels, p.pyramid, p.Filter != texture.Nearest)
}

func (w *worker) readTaps(p *perspective, l *lookups, mostTaps int32) {
	// The longer side becomes the spacing of the taps, and the other's room is free for their sums.
	k, spacing, even, odd := w.kernels, l.footprint[:2], l.footprint[2], l.footprint[3]
	for axis, ratios := range [2][]kernel.Cell{l.u, l.v} {
		perTexel := 1 << 30 / max(p.pyramid[0].Span[axis], 1)
		k.FirstTap(ratios, spacing[axis], l.taps, perTexel, kernel.FootprintBits+6+int32(p.UVShift))
	}
	clear(even)
	clear(odd)
	for taken := range mostTaps {
		if taken > 0 {
			k.NextTap(l.u, l.v, l.levels, spacing[0], spacing[1], l.taps, taken)
		}
		w.readTap(p, l)
		k.AddTap(even, odd, l.colors)
	}
	k.MeanOfTaps(l.colors, even, odd, l.taps)
}

func showsRules(list *drawlist.List) bool { return list.ShowLevel || list.ShowTaps || list.ShowUV }

// showLookups colours each point by its level, its taps or its uv.
func (w *worker) showLookups(p *perspective, l *lookups) {
	colors, hues := kernel.Flat(l.colors), drawlist.LevelHues()
	hue := func(level uint32) uint32 {
		return kernel.Lerp(drawlist.Pack(hues[level>>8%8]), drawlist.Pack(hues[(level>>8+1)%8]), level&255)
	}
	switch {
	case w.list.ShowLevel:
		for i, level := range kernel.Flat(l.levels) {
			colors[i] = hue(level)
		}
	case w.list.ShowTaps && p.Anisotropy <= 1:
		w.kernels.Clear(colors, hue(0))
	case w.list.ShowTaps:
		for i, taps := range kernel.Flat(l.taps) {
			colors[i] = hue(uint32(log2Taps[taps-1]))
		}
	default:
		w.kernels.Wrap(l.colors, l.u, &p.fold)
		w.kernels.Wrap(l.spare, l.v, &p.fold)
		channel := func(coordinate uint32) uint32 { return (coordinate>>8*255 + 1<<15) >> 16 }
		for i, v := range kernel.Flat(l.spare) {
			colors[i] = channel(colors[i]) | channel(v)<<8 | 255<<24
		}
	}
}
