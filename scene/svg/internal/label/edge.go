package label

import (
	"math"
	"slices"
	"strings"
)

// The sides of a box, in CSS's order.
const (
	top = iota
	right
	bottom
	left
)

var sideNames = []string{"top", "right", "bottom", "left"}

// An edge is what surrounds a box's content on one side.
type edge struct {
	margin, padding size
	border          border
}

type border struct {
	width float64
	line  borderLine
	color tint
}

type borderLine uint8

const (
	noLine borderLine = iota
	hiddenLine
	solidLine // Those that follow are drawn as this one, with a warning.

	borderLines  = "none hidden solid dotted dashed double groove ridge inset outset"
	mediumBorder = 3
)

func initialEdge() edge { return edge{margin: size{given: true}, border: border{width: mediumBorder}} }

func (b border) thickness() float64 {
	if b.line < solidLine {
		return 0
	}
	return b.width
}

// setEdges reads the properties that are named margin, padding or border, then perhaps a side, then perhaps an aspect.
func (s *style) setEdges(name, text string, t *Text) outcome {
	family, aspect, _ := strings.Cut(name, "-")
	sideName, rest, _ := strings.Cut(aspect, "-")
	side := slices.Index(sideNames, sideName)
	if side >= 0 {
		aspect = rest
	}
	if !isOneOf(family, "margin padding border") || aspect != "" && (family != "border" || !isOneOf(aspect, "width style color")) {
		return unknownProperty
	}
	if side >= 0 {
		return s.edges[side].set(family, aspect, text, t)
	}
	values := words(text)
	if name == "border" {
		values = []string{text}
	}
	if len(values) == 0 || len(values) > len(s.edges) {
		return unknownValue
	}
	// A side that has no value takes the opposite side's, or the only one.
	choices := [...][4]int{{0, 0, 0, 0}, {0, 1, 0, 1}, {0, 1, 2, 1}, {0, 1, 2, 3}}[len(values)-1]
	edges := s.edges
	for side, choice := range choices {
		if edges[side].set(family, aspect, values[choice], t) != applied {
			return unknownValue
		}
	}
	s.edges = edges
	return applied
}

func (e *edge) set(family, aspect, text string, t *Text) outcome {
	switch {
	case family == "margin":
		return e.margin.set(text, t.Units)
	case family == "padding":
		return e.padding.set(text, t.Units)
	case aspect == "width":
		return e.border.setWidth(text, t)
	case aspect == "style":
		return choose(&e.border.line, text, borderLines)
	case aspect == "color":
		return e.border.color.set(text, t.Dark)
	}
	b := border{width: mediumBorder}
	for _, word := range words(text) {
		if choose(&b.line, word, borderLines) != applied && b.setWidth(word, t) != applied && b.color.set(word, t.Dark) != applied {
			return unknownValue
		}
	}
	e.border = b
	return applied
}

func (b *border) setWidth(text string, t *Text) outcome {
	if i := slices.Index([]string{"thin", "medium", "thick"}, text); i >= 0 {
		b.width = [...]float64{1, mediumBorder, 5}[i]
		return applied
	}
	length, ok := t.Units.Length(text)
	if !ok || length.Units < 0 {
		return unknownValue
	}
	// Browsers make a border whole pixels wide, but never let it vanish.
	b.width = bounded(max(math.Floor(length.Units), min(math.Ceil(length.Units), 1)))
	return applied
}
