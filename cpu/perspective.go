package cpu

import (
	"math"

	"glview/cpu/internal/kernel"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/texture"
)

// A perspective is what the kernels need for a triangle of rules 17 to 19.
type perspective struct {
	*drawlist.Perspective
	overW      drawlist.Plane
	attributes [3]drawlist.Plane

	slopes  reference.FootprintSlopes
	fold    kernel.Fold
	levels  [15]kernel.Level
	pyramid []kernel.Level // the levels that may be read
}

// A lookups is the scratch space for a chunk of such a triangle: a value of each kind for each shading point.
type lookups struct {
	mantissa, shift []kernel.Cell // of w
	u, v            []kernel.Cell // as ratios
	footprint       kernel.Footprint
	levels, taps    []kernel.Cell
	colors, spare   []kernel.Cell
}

// layOut cuts the scratch space into twelve lists. Each leaves room for a kernel's overhang.
func (l *lookups) layOut(scratch []kernel.Cell, cells int) {
	f := &l.footprint
	for i, list := range [...]*[]kernel.Cell{
		&l.mantissa, &l.shift, &l.u, &l.v, &f[0], &f[1], &f[2], &f[3], &l.levels, &l.taps, &l.colors, &l.spare,
	} {
		*list = scratch[i*(cells+1):][:cells]
	}
}

func (p *perspective) setUp(list *drawlist.List, t *drawlist.Perspective) {
	p.Perspective = t
	p.overW, p.attributes = reference.PerspectivePlanes(list, t)
}

func (p *perspective) setUpTexture(list *drawlist.List, tex *texture.Texture) {
	if p.needsFootprint(list) {
		p.slopes = reference.NewFootprintSlopes(list, p.Perspective)
	}
	p.fold = foldFor(p.Wrap, int32(p.UVShift))
	p.pyramid = p.levels[:tex.Levels()]
	if list.Level == texture.LevelZero {
		p.pyramid = p.levels[:1]
	}
	for i := range p.pyramid {
		image := tex.Level(i)
		size := [2]int32{int32(image.Rect.Max.X), int32(image.Rect.Max.Y)}
		last := [2]int32{size[0] - 1, size[1] - 1}
		level := &p.pyramid[i]
		*level = kernel.Level{Texels: image.Pix, Size: size, Span: size, After: last}
		if list.Grid == texture.GridCorner {
			level.Span, level.Offset = last, 128
		}
		if p.Wrap == texture.WrapRepeat {
			level.Before, level.After = level.After, level.Before
		}
	}
}

func (p *perspective) needsFootprint(list *drawlist.List) bool {
	return list.Level != texture.LevelZero || p.Anisotropy > 1
}

func foldFor(wrap texture.Wrap, shift int32) kernel.Fold {
	const one = drawlist.UVOne
	f := kernel.Fold{Low: math.MinInt32, High: math.MaxInt32, Shift: shift, Keep: -1, Mirror: math.MaxInt32}
	switch wrap {
	case texture.WrapRepeat:
		f.Keep = one - 1
	case texture.WrapMirror:
		f.Keep, f.Mirror = 2*one-1, 2*one-1
	default:
		f.Low, f.High = 0, one>>shift
	}
	return f
}

// interpolateWide writes all 64 bits of a plane. Its low word is the high word of the plane times 2^32.
func (w *worker) interpolateWide(high, low []kernel.Cell, runs []kernel.Run, p drawlist.Plane) {
	w.interpolate(high, runs, p)
	w.interpolate(low, runs, drawlist.Plane{Origin: p.Origin << 32, PerColumn: p.PerColumn << 32, PerRow: p.PerRow << 32})
}

// findW starts a chunk.
func (w *worker) findW(p *perspective, runs []kernel.Run, cells int) *lookups {
	l := &w.shader.lookups
	if len(l.colors) != cells {
		l.layOut(w.shader.values[:], cells)
	}
	w.interpolateWide(l.mantissa, l.shift, runs, p.overW)
	w.kernels.Reciprocal(l.mantissa, l.shift)
	return l
}

func (w *worker) findRatios(ratios []kernel.Cell, l *lookups, runs []kernel.Run, attribute drawlist.Plane, dropped int32) {
	w.interpolateWide(ratios, l.spare, runs, attribute)
	w.kernels.Ratio(ratios, l.spare, l.mantissa, l.shift, dropped)
}

func (w *worker) perspectiveColors(p *perspective, runs []kernel.Run, cells int) []kernel.Cell {
	l := w.findW(p, runs, cells)
	for i, channel := range [3][]kernel.Cell{l.colors, l.u, l.v} {
		w.findRatios(channel, l, runs, p.attributes[i], drawlist.ColorShift-8)
	}
	w.kernels.PackColors(l.colors, l.u, l.v)
	return l.colors
}
