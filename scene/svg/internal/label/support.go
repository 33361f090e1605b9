package label

import (
	"fmt"
	"strings"

	"glview/scene/svg/internal/css"
)

// ConcernsType reports whether a property of an HTML element is the Host's to apply.
func ConcernsType(name string) bool {
	return strings.HasPrefix(name, "font") || isOneOf(name, "color color-scheme opacity visibility lang direction unicode-bidi "+
		"letter-spacing word-spacing text-transform text-decoration text-decoration-line text-decoration-style")
}

// isHarmless reports whether a declaration that is not applied would leave the picture as it is.
func isHarmless(name, text string) bool {
	const (
		families = "fill stroke marker stop flood transition scroll scrollbar page break pointer user caret touch overscroll"
		names    = "cursor orphans widows z-index will-change text-rendering text-size-adjust forced-color-adjust resize " +
			"print-color-adjust text-decoration-skip-ink border-collapse border-spacing flex-wrap flex-shrink gap " +
			"text-anchor dominant-baseline alignment-baseline shape-rendering image-rendering paint-order clip-rule rx ry " +
			"transform-origin background-repeat background-position background-size background-attachment outline-color"
		neutralValues = "initial inherit unset revert none normal auto 0 0px 0em 0% static relative " +
			"horizontal-tb currentcolor outside manual visible"
	)
	if strings.HasPrefix(name, "-") { // Of a browser's own properties, these are the ones that show.
		shows := strings.HasPrefix(name, "-webkit-text-stroke") || isOneOf(name, "-webkit-text-fill-color -webkit-line-clamp -webkit-transform")
		return !shows || isOneOf(text, neutralValues)
	}
	family, _, _ := strings.Cut(name, "-")
	return isOneOf(family, families) || family == "mso" || isOneOf(name, names) || isOneOf(text, neutralValues)
}

// applyStyle sets a box's properties, and warns of those that are not drawn.
func (b builder) applyStyle(bx, parent *box, declarations []css.Declaration) {
	lacking := map[string]string{}
	for _, d := range declarations {
		text := normalized(d.Value)
		result := bx.set(d.Name, text, &parent.style, &bx.text)
		if result == applied || d.Name == "font" || result == unknownProperty && isHarmless(d.Name, text) {
			delete(lacking, d.Name) // It overrides any before it.
		} else {
			lacking[d.Name] = d.Value
		}
	}
	if bx.display == undisplayed {
		return
	}
	for _, d := range declarations {
		if text, found := lacking[d.Name]; found && (bx.isPainted() || !strings.HasSuffix(d.Name, "-radius")) {
			b.warn(bx.el, d.Name, "%.40s %.40q is not supported", d.Name, text)
		}
	}
	b.warnOfPatternedBorder(bx)
	if bx.display == inline && bx.text.Opacity < 1 {
		b.warn(bx.el, "opacity", "the opacity of an inline element is not applied")
	}
	if bx.display == inline && bx.text.RightToLeft != parent.text.RightToLeft {
		b.warn(bx.el, "direction", "an inline element's own direction is not kept apart from its line's")
	}
}

func (b builder) warnOfPatternedBorder(bx *box) {
	for _, e := range bx.edges {
		if e.border.line > solidLine && e.border.width > 0 {
			b.warn(bx.el, "border-style", "a border is drawn as a solid line")
		}
	}
}

func (b builder) warn(el *element, kind, format string, args ...any) {
	b.Warn(el, "label "+kind, "in an HTML label, "+fmt.Sprintf(format, args...))
}

// isLeftOut reports whether nothing is drawn of an element that a browser would draw.
func isLeftOut(el *element) bool {
	if el.IsHTML() {
		return isOneOf(el.LocalName(), replaced)
	}
	return !isOneOf(el.Name, "style script title desc metadata animate animateTransform animateMotion set")
}

// describeLoss says what is lost of an element, or returns "" if it is drawn as a browser would.
func describeLoss(el *element) string {
	name := el.LocalName()
	_, known := defaultStyles[name]
	switch {
	case name == "":
		return "MathML and other foreign markup is not drawn"
	case isLeftOut(el) && !el.IsHTML() && name != "svg":
		return fmt.Sprintf("<%.40s> is not drawn, since it is not in XHTML's namespace", name)
	case isLeftOut(el):
		return fmt.Sprintf("<%.40s> is not drawn", name)
	case name == "table":
		return "a table is drawn as rows of text, without its columns"
	case el.IsHTML() && !known:
		return fmt.Sprintf("<%.40s> is drawn as plain text", name)
	}
	return ""
}

// A Survey tells how well a foreignObject would be drawn, going by its elements alone.
type Survey struct {
	HasText bool
	IsRich  bool // an element of it would get a warning
}

// Add takes in an element and those within it, while admit allows.
func (s *Survey) Add(el *element, admit func(*element) bool) {
	if !admit(el) {
		return
	}
	for i := range len(el.Children) + 1 {
		s.HasText = s.HasText || strings.TrimSpace(el.TextBefore(i)) != ""
	}
	for _, child := range el.Children {
		s.IsRich = s.IsRich || describeLoss(child) != ""
		if child.IsHTML() && !isLeftOut(child) {
			s.Add(child, admit)
		} else if !admit(child) {
			return
		}
	}
}

// kindOf lets each element that we know of have a warning of its own, and all others share one.
func kindOf(el *element) string {
	if name := el.LocalName(); name == "" || isOneOf(name, replaced+" table svg") {
		return name
	}
	return "other"
}
