package allowed

import (
	"image"
	"math"

	"glview/scene"
	"glview/texture"
)

// texelPrecision is how finely a position in a texture must be worked out: to 8 fractional bits.
const texelPrecision = 1.0 / 256

// A window is the positions in a mip level that a sample may read, in texels.
type window struct{ left, right, top, bottom float64 }

// shadeTexture returns the colours of all the levels and positions that are allowed at a sample.
func (c *Checker) shadeTexture(m *mapping, s *shader, at scene.Point) colorRange {
	levels := s.levels
	if c.pinnedLevel >= 0 {
		levels = levelRange{float64(c.pinnedLevel), float64(c.pinnedLevel)}
	}
	first, last := int(levels.finest), int(math.Ceil(levels.coarsest))
	finer := c.shadeLevel(m, s, at, first)
	if first == last {
		return finer
	}
	// A mix of two levels moves evenly from one to the other, so its extremes are at the ends of the range.
	colors := nothing()
	for level := first; level < last; level++ {
		coarser := c.shadeLevel(m, s, at, level+1)
		from, to := float32(max(levels.finest-float64(level), 0)), float32(min(levels.coarsest-float64(level), 1))
		for _, weight := range [2]float32{from, to} {
			var mixed colorRange
			for i := range mixed.low {
				mixed.low[i] = finer.low[i] + (coarser.low[i]-finer.low[i])*weight
				mixed.high[i] = finer.high[i] + (coarser.high[i]-finer.high[i])*weight
			}
			colors.include(&mixed)
		}
		finer = coarser
	}
	if c.rules.Level == texture.LevelLinear {
		colors.grow(1) // Each level's colour may be rounded before they are mixed.
	}
	return colors
}

func (c *Checker) shadeLevel(m *mapping, s *shader, at scene.Point, level int) colorRange {
	lowest := m.pyramid.texture.Level(level)
	highest := lowest
	if level > 0 && c.rules.FreeLevel {
		lowest, highest = m.pyramid.bounds(level, c.rules.BottomUp)
	}
	var w window
	w.left, w.right = c.positions(s, 0, at, lowest.Rect.Max.X)
	w.top, w.bottom = c.positions(s, 1, at, lowest.Rect.Max.Y)
	if c.rules.SwapIndices {
		w = window{w.top, w.bottom, w.left, w.right}
	}
	w.clampTo(lowest.Rect.Max)

	colors := c.filter(m, lowest, &w)
	if highest != lowest {
		colors.high = c.filter(m, highest, &w).high
	}
	colors.grow(float32(level) + tiny) // Each halving may be rounded the other way.
	if m.pyramid.texture.Opaque() {
		colors.low[3], colors.high[3] = 255, 255
	}
	return colors
}

// positions returns the least and the greatest position along one axis of a level.
func (c *Checker) positions(s *shader, axis int, at scene.Point, texels int) (low, high float64) {
	value, spread := s.at(axis, at)
	scale, offset := float64(texels), c.rules.TexelShift
	if c.rules.Grid == texture.GridCorner {
		scale, offset = scale-1, offset+0.5
	}
	middle, reach := value*scale+offset, spread*scale
	if c.rules.Slack > 0 {
		reach += texelPrecision + math.Abs(middle)*floatError
	}
	return middle - reach, middle + reach
}

// clampTo keeps a window between the centres of a level's outermost texels.
func (w *window) clampTo(size image.Point) {
	clamp := func(x float64, texels int) float64 {
		switch last := float64(texels) - 0.5; {
		case x > last:
			return last
		case x > 0.5:
			return x
		}
		return 0.5
	}
	*w = window{clamp(w.left, size.X), clamp(w.right, size.X), clamp(w.top, size.Y), clamp(w.bottom, size.Y)}
}

func (c *Checker) filter(m *mapping, texels *image.RGBA, w *window) colorRange {
	const widest = 32 // Only a sliver reads further. Let it be any colour rather than look at them all.
	switch {
	case w.right-w.left > widest || w.bottom-w.top > widest:
		return colorRange{high: [4]float32{255, 255, 255, 255}}
	case c.rules.Filter == texture.Nearest || m.pixelated:
		return nearest(texels, w)
	}
	colors := bilinear(texels, w)
	colors.grow(1) // Each row may be rounded before the two are mixed.
	if m.lifeSize {
		unfiltered := nearest(texels, w)
		colors.include(&unfiltered)
	}
	return colors
}

func nearest(texels *image.RGBA, w *window) colorRange {
	colors := nothing()
	for y := int(w.top); y <= int(w.bottom); y++ {
		for x := int(w.left); x <= int(w.right); x++ {
			texel := exactly(texels.RGBAAt(x, y))
			colors.include(&texel)
		}
	}
	return colors
}

// bilinear goes through the squares between texel centres that the window meets. Within one, the filter is
// linear along each axis, so its extremes are at the corners of the part that the window holds.
func bilinear(texels *image.RGBA, w *window) colorRange {
	left, right, top, bottom := w.left-0.5, w.right-0.5, w.top-0.5, w.bottom-0.5
	part := func(low, high float64, square int) (from, to float32) {
		from, to = float32(low-float64(square)), float32(high-float64(square))
		if from < 0 {
			from = 0
		}
		if to > 1 {
			to = 1
		}
		return from, to
	}
	colors := nothing()
	for y := int(top); y <= int(bottom); y++ {
		y0, y1 := part(top, bottom, y)
		upper, lower := texels.Pix[y*texels.Stride:], texels.Pix[min(y+1, texels.Rect.Max.Y-1)*texels.Stride:]
		for x := int(left); x <= int(right); x++ {
			x0, x1 := part(left, right, x)
			west, east := 4*x, 4*min(x+1, texels.Rect.Max.X-1)
			var square colorRange
			for i := range square.low {
				a, b := float32(upper[west+i]), float32(upper[east+i])
				c, d := float32(lower[west+i]), float32(lower[east+i])
				// The filter is a + across·x + down·y + twist·x·y.
				across, down, twist := b-a, c-a, a-b-c+d
				low0, high0 := ends(a+across*x0, down+twist*x0, y0, y1)
				low1, high1 := ends(a+across*x1, down+twist*x1, y0, y1)
				square.low[i], square.high[i] = lesser(low0, low1), greater(high0, high1)
			}
			colors.include(&square)
		}
	}
	return colors
}

// ends returns the least and the greatest of start + slope·t, for t between two values.
func ends(start, slope, from, to float32) (low, high float32) {
	middle, reach := start+slope*(from+to)/2, float32(math.Abs(float64(slope)))*(to-from)/2
	return middle - reach, middle + reach
}
