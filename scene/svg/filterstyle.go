package svg

import (
	"glview/scene"
	"glview/scene/svg/internal/value"
)

// filterStyle holds the properties of filters that do not pass to children.
type filterStyle struct {
	filter                    string
	floodColor, lightingColor paint
	floodOpacity              float64
}

func initialFilterStyle() filterStyle {
	white := scene.Color{R: 255, G: 255, B: 255, A: 255}
	return filterStyle{
		floodColor: paint{kind: plainPaint, color: opaque()}, floodOpacity: 1,
		lightingColor: paint{kind: plainPaint, color: white},
	}
}

func (s *style) setFilter(name, text string, from *style) bool {
	switch name {
	case "filter":
		return assign(&s.filter, from.filter, text, unlessNone)
	case "flood-color":
		return assign(&s.floodColor, from.floodColor, text, parsePlainPaint)
	case "flood-opacity":
		return assign(&s.floodOpacity, from.floodOpacity, text, value.Fraction)
	case "lighting-color":
		return assign(&s.lightingColor, from.lightingColor, text, parsePlainPaint)
	case "color-interpolation-filters":
		return toggle(&s.filtersInSRGB, from.filtersInSRGB, text, "sRGB auto", "linearRGB")
	}
	return true
}
