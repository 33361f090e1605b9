package svg

import (
	"image/color"

	"glview/internal/csscolor"
	"glview/scene"
)

// inLinearLight adds stops, so that a gradient that is interpolated in sRGB looks as if it were in linearRGB.
func (d *document) inLinearLight(template *element, stops []scene.Stop) []scene.Stop {
	const mixCost = 16 * stopCost // It takes nine powers.
	all, known := d.stops[template]
	if known {
		return all
	}
	for i, to := range stops {
		if i > 0 && stops[i-1].Offset < to.Offset && d.withinLimits(d.line(template)) {
			from := stops[i-1]
			all = appendBetween(all, from, to, 0, func(offset float64) scene.Color {
				d.repeat(mixCost)
				t := (offset - from.Offset) / (to.Offset - from.Offset)
				return scene.Color(csscolor.MixLinear(color.NRGBA(from.Color), color.NRGBA(to.Color), t))
			})
		}
		all = append(all, to)
	}
	d.stops[template] = all
	return all
}

// appendBetween halves the way between two stops until its middle is within a level of the true colour.
func appendBetween(stops []scene.Stop, from, to scene.Stop, halvings int, colorAt func(float64) scene.Color) []scene.Stop {
	const mostHalvings = 8
	offset := float64((from.Offset + to.Offset) / 2)
	middle := scene.Stop{Offset: offset, Color: colorAt(offset)}
	isMean := func(a, m, b uint8) bool {
		twiceOff := 2*int(m) - int(a) - int(b)
		return max(twiceOff, -twiceOff) <= 2
	}
	a, m, b := from.Color, middle.Color, to.Color
	if halvings == mostHalvings || isMean(a.R, m.R, b.R) && isMean(a.G, m.G, b.G) && isMean(a.B, m.B, b.B) {
		return stops
	}
	stops = appendBetween(stops, from, middle, halvings+1, colorAt)
	return appendBetween(append(stops, middle), middle, to, halvings+1, colorAt)
}
