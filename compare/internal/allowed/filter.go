package allowed

import (
	"image"
	"math"

	"glview/texture"
)

// A window is the positions in a mip level that a sample may read.
type window struct {
	across, down stretch
	repeats      bool
}

func (w *window) index(i, texels int) int {
	if w.repeats {
		return i % texels
	}
	return min(i, texels-1)
}

func (c *Checker) filter(m *mapping, texels *image.RGBA, w *window) colorRange {
	const widest = 32 // Only a sliver reads further. Let it be any colour rather than look at them all.
	switch {
	case w.across.to-w.across.from > widest || w.down.to-w.down.from > widest:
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
	for y := int(w.down.from); y <= int(w.down.to); y++ {
		for x := int(w.across.from); x <= int(w.across.to); x++ {
			texel := exactly(texels.RGBAAt(w.index(x, texels.Rect.Max.X), w.index(y, texels.Rect.Max.Y)))
			colors.include(&texel)
		}
	}
	return colors
}

// bilinear goes through the squares between texel centres that the window meets. Within one, the filter is
// linear along each axis, so its extremes are at the corners of the part that the window holds.
func bilinear(texels *image.RGBA, w *window) colorRange {
	left, right, top, bottom := w.across.from-0.5, w.across.to-0.5, w.down.from-0.5, w.down.to-0.5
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
	colors, size := nothing(), texels.Rect.Max
	for y := int(top); y <= int(bottom); y++ {
		y0, y1 := part(top, bottom, y)
		upper, lower := texels.Pix[w.index(y, size.Y)*texels.Stride:], texels.Pix[w.index(y+1, size.Y)*texels.Stride:]
		for x := int(left); x <= int(right); x++ {
			x0, x1 := part(left, right, x)
			west, east := 4*w.index(x, size.X), 4*w.index(x+1, size.X)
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
