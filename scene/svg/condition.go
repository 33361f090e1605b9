package svg

import (
	"strings"

	"glview/scene/svg/internal/label"
	"glview/scene/svg/internal/xmltree"
)

// drawSwitch draws the first child that can be drawn and whose conditions hold.
func (d *document) drawSwitch(el *element, s *style, at place) extent {
	at.use = useSite{}
	for i, child := range el.Children {
		if d.charge(child) && d.conditionsHold(child) && d.isDrawn(child, &at) && !d.yieldsToFallback(child, el.Children[i+1:]) {
			return d.draw(child, s, at)
		}
	}
	return extent{}
}

// yieldsToFallback reports whether el is a foreignObject that the next child of its switch shows better, and warns if so.
// A fallback of text is usually cut short, so it only serves where the label has no words that we draw.
func (d *document) yieldsToFallback(el *element, rest []*element) bool {
	if el.Name != "foreignObject" || len(rest) == 0 || roleOf(rest[0]) == inert || !d.conditionsHold(rest[0]) {
		return false
	}
	var survey label.Survey
	survey.Add(el, func(el *element) bool { return d.charge(el) && d.chargeText(el) })
	if !survey.IsRich || survey.HasText && rest[0].Name != "image" {
		return false
	}
	d.warn(el, "label fallback", "an HTML label holds more than text, so its fallback is drawn")
	return true
}

// conditionsHold answers as an English viewer whose one extension is HTML, so that a file looks the same everywhere.
// That extension is offered only to a file that has a foreignObject.
func (d *document) conditionsHold(el *element) bool {
	hasHTML := d.labels != nil
	for _, attr := range el.Attrs {
		switch attr.Name {
		case "requiredExtensions":
			if !hasHTML || strings.TrimSpace(attr.Value) != xmltree.HTMLNamespace {
				return false
			}
		case "requiredFeatures":
			if !hasFeatures(attr.Value, hasHTML) {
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

func hasFeatures(list string, hasHTML bool) bool {
	const lacking = "Font BasicFont Script Animation SVG-animation SVG-dynamic"
	for feature := range strings.FieldsSeq(list) {
		name, known := strings.CutPrefix(feature, "http://www.w3.org/TR/SVG11/feature#")
		if !known || isOneOf(name, lacking) || name == "Extensibility" && !hasHTML {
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
