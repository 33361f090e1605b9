package movie

import (
	"cmp"
	"image/color"
	"math"
	"slices"
)

// A shade is a colour with the weight that it has in a picture.
type shade struct {
	channels [3]uint8
	weight   float64
}

// A box is some shades that will share one colour of the palette.
type box struct {
	shades []shade
	mean   [3]float64
	widest int     // the channel in which they vary most
	spread float64 // the sum of their squared errors in it
}

func newBox(shades []shade) box {
	b, weight := box{shades: shades}, 0.0
	var sums, squares [3]float64
	for _, s := range shades {
		weight += s.weight
		for i, value := range s.channels {
			sums[i] += s.weight * float64(value)
			squares[i] += s.weight * float64(value) * float64(value)
		}
	}
	for i := range sums {
		b.mean[i] = sums[i] / weight
		if spread := squares[i] - sums[i]*b.mean[i]; spread > b.spread && len(shades) > 1 {
			b.widest, b.spread = i, spread
		}
	}
	return b
}

// quantize chooses up to 255 colours, by cutting the box with the most error in two until there are so many.
// Index 0 is transparent. It does not dither, which would pass for aliasing.
func quantize(counts map[color.RGBA]int) (color.Palette, map[color.RGBA]uint8) {
	const mostColors = 255
	var shades []shade
	for c, count := range counts {
		shades = append(shades, shade{[3]uint8{c.R, c.G, c.B}, float64(count)})
	}
	slices.SortFunc(shades, func(a, b shade) int { return slices.Compare(a.channels[:], b.channels[:]) }) // The same file every time.
	boxes := []box{newBox(shades)}
	for len(boxes) < mostColors {
		slices.SortStableFunc(boxes, func(a, b box) int { return cmp.Compare(b.spread, a.spread) })
		worst := boxes[0]
		slices.SortStableFunc(worst.shades, func(a, b shade) int { return cmp.Compare(a.channels[worst.widest], b.channels[worst.widest]) })
		cut := slices.IndexFunc(worst.shades, func(s shade) bool { return float64(s.channels[worst.widest]) > worst.mean[worst.widest] })
		if cut <= 0 {
			break
		}
		boxes = append(boxes[1:], newBox(worst.shades[:cut]), newBox(worst.shades[cut:]))
	}
	palette, indices := color.Palette{color.RGBA{}}, map[color.RGBA]uint8{}
	for _, b := range boxes {
		for _, s := range b.shades {
			indices[color.RGBA{s.channels[0], s.channels[1], s.channels[2], 255}] = uint8(len(palette))
		}
		palette = append(palette, color.RGBA{uint8(math.Round(b.mean[0])), uint8(math.Round(b.mean[1])), uint8(math.Round(b.mean[2])), 255})
	}
	return palette, indices
}
