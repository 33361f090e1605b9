package svg

import "strings"

// drawSwitch draws the first child that can be drawn and whose conditions hold.
func (d *document) drawSwitch(el *element, s *style, at place) extent {
	at.use = useSite{}
	for _, child := range el.Children {
		if d.charge(child) && conditionsHold(child) && d.isDrawn(child, &at) {
			return d.draw(child, s, at)
		}
	}
	return extent{}
}

// conditionsHold answers as an English viewer without extensions, so that a file looks the same everywhere.
func conditionsHold(el *element) bool {
	for _, attr := range el.Attrs {
		switch attr.Name {
		case "requiredExtensions":
			return false
		case "requiredFeatures":
			if !hasFeatures(attr.Value) {
				return false
			}
		case "systemLanguage":
			if !includesEnglish(attr.Value) {
				return false
			}
		}
	}
	return true
}

func hasFeatures(list string) bool {
	const lacking = "Extensibility Font BasicFont Script Animation SVG-animation SVG-dynamic"
	for feature := range strings.FieldsSeq(list) {
		name, known := strings.CutPrefix(feature, "http://www.w3.org/TR/SVG11/feature#")
		if !known || isOneOf(name, lacking) {
			return false
		}
	}
	return true
}

func includesEnglish(languages string) bool {
	for tag := range strings.SplitSeq(languages, ",") {
		if language, _, _ := strings.Cut(strings.TrimSpace(tag), "-"); strings.EqualFold(language, "en") {
			return true
		}
	}
	return false
}
