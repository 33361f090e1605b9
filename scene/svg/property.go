package svg

import (
	"slices"
	"strings"

	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// inherit is the value that copies a property from another style.
const inherit = "inherit"

// set gives a property a value, and reports whether that was valid. Unknown properties are ignored.
func (s *style) set(name, text string, from *style, u value.Units) bool {
	switch name {
	case "fill":
		return assign(&s.fill, from.fill, text, parsePaint)
	case "stroke":
		return assign(&s.stroke, from.stroke, text, parsePaint)
	case "color":
		if strings.EqualFold(text, "currentColor") {
			text = inherit
		}
		return assign(&s.color, from.color, text, parseColor)
	case "color-scheme":
		return assign(&s.dark, from.dark, text, parseScheme)
	case "image-orientation":
		return toggle(&s.ignoresEXIF, from.ignoresEXIF, text, "none", "from-image")
	case "color-interpolation":
		return toggle(&s.linearLight, from.linearLight, text, "linearRGB", "sRGB auto")
	case "stop-color":
		return assign(&s.stopColor, from.stopColor, text, parsePlainPaint)
	case "background-color":
		return assign(&s.background, from.background, text, parsePlainPaint)
	case "background":
		return assign(&s.background, from.background, text, parseBackground)
	case "fill-opacity":
		return assign(&s.fillOpacity, from.fillOpacity, text, value.Fraction)
	case "stroke-opacity":
		return assign(&s.strokeOpacity, from.strokeOpacity, text, value.Fraction)
	case "stop-opacity":
		return assign(&s.stopOpacity, from.stopOpacity, text, value.Fraction)
	case "fill-rule":
		return toggle(&s.evenOdd, from.evenOdd, text, "evenodd", "nonzero")
	case "clip-rule":
		return toggle(&s.clipEvenOdd, from.clipEvenOdd, text, "evenodd", "nonzero")
	case "paint-order":
		return assign(&s.paintOrder, from.paintOrder, text, parsePaintOrder)
	case "visibility":
		return toggle(&s.hidden, from.hidden, text, "hidden collapse", "visible")
	case "shape-rendering":
		return toggle(&s.crisp, from.crisp, text, "crispEdges optimizeSpeed", "auto geometricPrecision")
	case "image-rendering":
		return toggle(&s.pixelated, from.pixelated, text,
			"optimizeSpeed pixelated crisp-edges -moz-crisp-edges -webkit-optimize-contrast",
			"auto optimizeQuality smooth high-quality")
	}
	return s.setStroke(name, text, from, u) && s.setEffect(name, text, from) && s.setText(name, text, from, u)
}

func (s *style) setStroke(name, text string, from *style, u value.Units) bool {
	switch name {
	case "stroke-width":
		return assign(&s.strokeWidth, from.strokeWidth, text, u.Length)
	case "stroke-linecap":
		return choose(&s.cap, from.cap, text, "butt round square")
	case "stroke-linejoin":
		if strings.EqualFold(text, "arcs") {
			text = "miter" // as it is between straight segments
		}
		return choose(&s.join, from.join, text, "miter round bevel miter-clip")
	case "stroke-miterlimit":
		return assign(&s.miterLimit, from.miterLimit, text, func(text string) (float64, bool) {
			limit, ok := value.Number(text)
			return max(limit, 1), ok && limit >= 0
		})
	case "stroke-dasharray":
		return assign(&s.dashes, from.dashes, text, func(text string) (*[]value.Length, bool) { return parseDashes(text, u) })
	case "stroke-dashoffset":
		return assign(&s.dashOffset, from.dashOffset, text, u.Length)
	case "vector-effect":
		return toggle(&s.nonScalingStroke, from.nonScalingStroke, text, "non-scaling-stroke", "none")
	case "marker-start":
		return assign(&s.markers[0], from.markers[0], text, parseReference)
	case "marker-mid":
		return assign(&s.markers[1], from.markers[1], text, parseReference)
	case "marker-end":
		return assign(&s.markers[2], from.markers[2], text, parseReference)
	case "marker":
		return assign(&s.markers, from.markers, text, func(text string) ([3]string, bool) {
			reference, ok := parseReference(text)
			return [3]string{reference, reference, reference}, ok
		})
	}
	return true
}

func (s *style) setEffect(name, text string, from *style) bool {
	switch name {
	case "transform":
		return assign(&s.transform, from.transform, text, unlessNone)
	case "transform-origin":
		return assign(&s.transformOrigin, from.transformOrigin, text, unlessNone)
	case "transform-box":
		return assign(&s.transformBox, from.transformBox, text, unlessNone)
	case "translate":
		return assign(&s.translate, from.translate, text, value.TranslateFunction)
	case "rotate":
		return assign(&s.rotate, from.rotate, text, value.RotateFunction)
	case "scale":
		return assign(&s.scale, from.scale, text, value.ScaleFunction)
	case "animation", "animation-name":
		return assign(&s.animation, from.animation, text, unlessNone)
	case "clip-path":
		return assign(&s.clipPath, from.clipPath, text, unlessNone)
	case "mask":
		return assign(&s.mask, from.mask, text, parseReference) && assign(&s.maskMode, from.maskMode, text, parseModeOfMask)
	case "mask-image":
		return assign(&s.mask, from.mask, text, parseReference)
	case "mask-mode":
		return choose(&s.maskMode, from.maskMode, text, maskModes)
	case "mask-type":
		return toggle(&s.alphaMask, from.alphaMask, text, "alpha", "luminance")
	case "opacity":
		return assign(&s.opacity, from.opacity, text, value.Fraction)
	case "mix-blend-mode":
		return choose(&s.blend, from.blend, text, "normal multiply screen overlay darken lighten color-dodge color-burn "+
			"hard-light soft-light difference exclusion hue saturation color luminosity")
	case "isolation":
		return toggle(&s.isolate, from.isolate, text, "isolate", "auto")
	case "overflow", "overflow-x", "overflow-inline": // Browsers let the horizontal one decide for both.
		return toggle(&s.clipsOverflow, from.clipsOverflow, text, "hidden scroll clip", "visible auto")
	case "display":
		s.undisplayed = strings.EqualFold(text, "none") || text == inherit && from.undisplayed
	}
	return s.setFilter(name, text, from)
}

// assign sets a field to its parsed value, or to the inherited one.
func assign[T any](field *T, inherited T, text string, parse func(string) (T, bool)) bool {
	if text == inherit {
		*field = inherited
		return true
	}
	parsed, ok := parse(text)
	if ok {
		*field = parsed
	}
	return ok
}

// choose sets a field whose constants are in the order of the keywords.
func choose[T ~uint8](field *T, inherited T, text, keywords string) bool {
	return assign(field, inherited, text, func(text string) (T, bool) {
		i, ok := keyword(text, keywords)
		return T(i), ok
	})
}

func toggle(field *bool, inherited bool, text, on, off string) bool {
	return assign(field, inherited, text, func(text string) (bool, bool) {
		isOn := isOneOf(text, on)
		return isOn, isOn || isOneOf(text, off)
	})
}

// keyword finds text among keywords that are separated by spaces.
func keyword(text, keywords string) (index int, ok bool) {
	for ; keywords != ""; index++ {
		var word string
		word, keywords, _ = strings.Cut(keywords, " ")
		if len(word) == len(text) && strings.EqualFold(word, text) {
			return index, true
		}
	}
	return 0, false
}

func isOneOf(text, keywords string) bool {
	_, ok := keyword(text, keywords)
	return ok
}

func unlessNone(text string) (string, bool) {
	if strings.EqualFold(text, "none") {
		return "", true
	}
	return text, true
}

func parseReference(text string) (string, bool) {
	reference, _, ok := css.URL(text)
	return reference, ok || strings.EqualFold(text, "none")
}

func parsePaintOrder(text string) ([3]paintStep, bool) {
	order := make([]paintStep, 0, 3)
	if !strings.EqualFold(text, "normal") {
		for word := range strings.FieldsSeq(text) {
			step, ok := keyword(word, "fill stroke markers")
			if !ok || slices.Contains(order, paintStep(step)) {
				return [3]paintStep{}, false
			}
			order = append(order, paintStep(step))
		}
	}
	for step := range markersStep + 1 {
		if !slices.Contains(order, step) {
			order = append(order, step)
		}
	}
	return [3]paintStep(order), true
}
