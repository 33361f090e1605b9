package css

import (
	"cmp"
	"strings"

	"glview/scene/svg/internal/value"
)

// MediaApplies evaluates a list of media queries for a screen with a light theme, and a window of the sheet's Viewport.
func (s *Sheet) MediaApplies(queries string) bool {
	for query := range strings.SplitSeq(strings.ToLower(queries), ",") {
		query = strings.Join(strings.Fields(query), " ")
		query, negated := strings.CutPrefix(strings.TrimPrefix(query, "only "), "not ")
		if query == "" || s.holds(query, s.hasFeature, 0) != negated {
			return true
		}
	}
	return false
}

func (s *Sheet) hasFeature(term string) bool {
	switch strings.ReplaceAll(term, " ", "") {
	case "all", "screen", "prefers-color-scheme", "prefers-color-scheme:light", "prefers-reduced-motion:no-preference",
		"prefers-contrast:no-preference", "forced-colors:none", "color-gamut:srgb", "dynamic-range:standard", "scripting:none":
		return true
	case "orientation:landscape":
		return s.Viewport.X > s.Viewport.Y
	case "orientation:portrait":
		return s.Viewport.X <= s.Viewport.Y
	}
	if name, wanted, ok := strings.Cut(term, ":"); ok {
		name = strings.TrimPrefix(strings.TrimSpace(name), "-webkit-")
		if feature, ok := strings.CutPrefix(name, "min-"); ok {
			return s.isInRange(feature + ">=" + wanted)
		}
		if feature, ok := strings.CutPrefix(name, "max-"); ok {
			return s.isInRange(feature + "<=" + wanted)
		}
		return s.isInRange(name + "=" + wanted)
	}
	if !strings.ContainsAny(term, "<=>") {
		term += ">0"
	}
	return s.isInRange(term)
}

// isInRange evaluates a chain of comparisons, such as "10px < width <= 20px".
func (s *Sheet) isInRange(chain string) bool {
	const signs = "<=>"
	var left float64
	for operator := ""; ; {
		end := strings.IndexAny(chain+"=", signs)
		right, ok := s.quantity(strings.TrimSpace(chain[:end]))
		sign := signs[1+cmp.Compare(left, right)]
		if !ok || operator != "" && strings.IndexByte(operator, sign) < 0 {
			return false
		}
		if end == len(chain) {
			return true
		}
		rest := strings.TrimLeft(chain[end:], signs)
		left, operator, chain = right, chain[end:len(chain)-len(rest)], rest
		if strings.Count(chain, "<")+strings.Count(chain, ">") > 1 || strings.Count(chain, "=") > 1 {
			return false
		}
	}
}

// quantity reads the name of a feature, a length, a ratio or a resolution.
func (s *Sheet) quantity(text string) (float64, bool) {
	const bitsPerChannel, mediumFont = 8, 16
	switch strings.TrimPrefix(text, "device-") {
	case "width":
		return s.Viewport.X, true
	case "height":
		return s.Viewport.Y, true
	case "aspect-ratio":
		return s.Viewport.X / s.Viewport.Y, true
	case "resolution", "pixel-ratio":
		return 1, true
	case "color":
		return bitsPerChannel, true
	}
	if above, below, ok := strings.Cut(text, "/"); ok {
		a, okAbove := value.Number(strings.TrimSpace(above))
		b, okBelow := value.Number(strings.TrimSpace(below))
		return a / b, okAbove && okBelow
	}
	digits := strings.TrimRight(text, "dpicmx")
	if perPixel, isResolution := map[string]float64{"dppx": 1, "x": 1, "dpi": 96, "dpcm": 96 / 2.54}[text[len(digits):]]; isResolution {
		number, ok := value.Number(digits)
		return number / perPixel, ok
	}
	length, ok := value.Units{Font: mediumFont, RootFont: mediumFont, Canvas: s.Viewport}.Length(text)
	return length.Units, ok
}
