package label

import (
	"slices"
	"strings"

	"glview/scene/svg/internal/value"
)

// A style holds the properties that layout reads.
type style struct {
	inherited

	display       display
	isInlineLevel bool // it stands in a line, whatever its inside is
	width, height bounds
	sizesBorder   bool // box-sizing: border-box
	clips         bool
	edges         [4]edge
	background    tint

	vertical verticalAlign
	raise    size // by vertical-align

	column, grows       bool // flex-direction and flex-grow
	justify, alignItems placement
}

// A display says how a box lays out its inside.
type display uint8

const (
	inline display = iota
	block
	listItem
	flowRoot // a block whose margins do not collapse with its children's
	flex
	table
	tableCell
	undisplayed
)

// bounds are a width or a height, with its minimum and maximum.
type bounds struct{ preferred, least, most size }

type verticalAlign uint8

const (
	onBaseline verticalAlign = iota
	subscript
	superscript
	atMiddle
	atTextTop
	atTextBottom
	atTop
	atBottom
)

// A placement says where a flex box puts its item, along one axis.
type placement struct {
	share     float64 // of the free space, that goes before the item
	safe      bool    // an item that is too large starts at the start
	stretches bool
}

func initialStyle(from inherited) style {
	s := style{inherited: from, isInlineLevel: true, background: tint{given: true}, alignItems: placement{stretches: true}}
	for i := range s.edges {
		s.edges[i] = initialEdge()
	}
	return s
}

func (s *style) set(name, text string, parent *style, t *Text) outcome {
	if result := s.inherited.set(name, text, &parent.inherited, t.Units); result != unknownProperty {
		return result
	}
	if isOneOf(text, "initial unset revert") {
		text = initialValue(name)
	}
	if field := s.sizeNamed(name); field != nil {
		if text == "inherit" {
			*field = *parent.sizeNamed(name)
			return applied
		}
		return field.set(text, t.Units)
	}
	switch name {
	case "display":
		return s.setDisplay(text)
	case "box-sizing":
		s.sizesBorder = text == "border-box" || text == "inherit" && parent.sizesBorder
		return applied
	case "overflow", "overflow-x", "overflow-y":
		s.clips = text != "visible"
		return appliedIf(isOneOf(text, "visible hidden clip auto"))
	case "background", "background-color":
		return s.setBackground(text, parent, t.Dark)
	case "vertical-align":
		return s.setVerticalAlign(text, parent, t.Units)
	case "justify-content":
		return s.justify.set(text)
	case "align-items":
		return s.alignItems.set(text)
	case "flex-direction":
		s.column = text == "column"
		return appliedIf(isOneOf(text, "row column"))
	case "flex", "flex-grow":
		first, _, _ := strings.Cut(text, " ")
		factor, _ := value.Number(first)
		s.grows = factor > 0 || text == "auto"
		return applied
	}
	return s.setEdges(name, text, t)
}

func initialValue(name string) string {
	switch {
	case name == "display":
		return "inline"
	case name == "vertical-align":
		return "baseline"
	case name == "flex-direction":
		return "row"
	case isOneOf(name, "justify-content align-items"):
		return "normal"
	case strings.HasPrefix(name, "overflow"):
		return "visible"
	case strings.HasPrefix(name, "margin"), strings.HasPrefix(name, "padding"):
		return "0"
	case strings.HasPrefix(name, "border") && strings.HasSuffix(name, "color"):
		return "currentcolor"
	case strings.HasPrefix(name, "border") && strings.HasSuffix(name, "width"):
		return "medium"
	}
	return "none"
}

func (s *style) sizeNamed(name string) *size {
	switch name {
	case "width":
		return &s.width.preferred
	case "min-width":
		return &s.width.least
	case "max-width":
		return &s.width.most
	case "height":
		return &s.height.preferred
	case "min-height":
		return &s.height.least
	case "max-height":
		return &s.height.most
	}
	return nil
}

func (s *style) setDisplay(text string) outcome {
	inside, inLine := strings.CutPrefix(text, "inline-")
	if text == "inline-block" {
		inside = "flow-root"
	}
	result := choose(&s.display, inside, "inline block list-item flow-root flex table table-cell none")
	if result != applied {
		s.display = block // That keeps the words of a grid or a table's row apart.
	}
	s.isInlineLevel = inLine || s.display == inline
	return result
}

// setBackground finds the colour among words that only concern an image, of which there must be none.
func (s *style) setBackground(text string, parent *style, dark bool) outcome {
	if text == "inherit" {
		s.background = parent.background
		return applied
	}
	s.background = tint{given: true}
	result := applied
	for _, word := range words(text) {
		if !isOneOf(word, "none repeat no-repeat scroll 0 0% 0px") && s.background.set(word, dark) != applied {
			result = unknownValue
		}
	}
	return result
}

func (s *style) setVerticalAlign(text string, parent *style, u value.Units) outcome {
	if text == "inherit" {
		s.vertical, s.raise = parent.vertical, parent.raise
		return applied
	}
	s.vertical, s.raise = onBaseline, size{}
	if choose(&s.vertical, text, "baseline sub super middle text-top text-bottom top bottom") == applied {
		return applied
	}
	return s.raise.set(text, u)
}

func (p *placement) set(text string) outcome {
	text, safe := strings.CutPrefix(strings.TrimPrefix(text, "unsafe "), "safe ")
	halves := slices.IndexFunc([]string{
		"normal stretch flex-start start left baseline space-between",
		"center space-around space-evenly",
		"flex-end end right",
	}, func(keywords string) bool { return isOneOf(text, keywords) })
	if halves < 0 {
		return unknownValue
	}
	*p = placement{share: float64(float64(halves) / 2), safe: safe || strings.HasPrefix(text, "space"), stretches: isOneOf(text, "normal stretch")}
	return applied
}

// offset returns how much of some free space goes before the item. Free space may be negative.
func (p placement) offset(free float64) float64 {
	if p.safe {
		free = max(free, 0)
	}
	return float64(free * p.share)
}
