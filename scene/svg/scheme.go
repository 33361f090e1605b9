package svg

import (
	"strings"

	"glview/internal/csscolor"
	"glview/scene"
)

// parseScheme reports whether a color-scheme is dark for a viewer who would rather have light.
func parseScheme(text string) (dark, ok bool) {
	for word := range strings.FieldsSeq(text) {
		if strings.EqualFold(word, "light") {
			return false, true
		}
		dark = dark || strings.EqualFold(word, "dark")
	}
	return dark, true
}

// inScheme settles the colours in a property's value that depend on the element's scheme. Children inherit the result.
func (s *style) inScheme(name, text string) string {
	switch name {
	case "color":
		if s.dark && strings.EqualFold(text, "initial") {
			text = "CanvasText"
		}
	case "fill", "stroke", "filter", "background", "text-decoration", "text-shadow":
	default:
		if !strings.HasSuffix(name, "-color") {
			return text
		}
	}
	if settled := csscolor.InScheme(text, s.dark); settled != "" {
		return settled
	}
	return text
}

// rootStyle computes the root's style. Its scheme decides the colour that it starts from.
func (st *styler) rootStyle(root *element) style {
	initial := initialStyle()
	s := st.cascade(root, &initial)
	if s.dark {
		initial.color = scene.Color{R: 255, G: 255, B: 255, A: 255}
		s = st.cascade(root, &initial)
	}
	return s
}
