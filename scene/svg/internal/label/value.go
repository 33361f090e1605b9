package label

import (
	"slices"
	"strings"

	"glview/internal/csscolor"
	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// bounded keeps a length to the range that browsers have, so that percentages of percentages stay finite.
func bounded(length float64) float64 {
	const most = 1 << 25
	return min(max(length, -most), most)
}

// A size is a length, or auto.
type size struct {
	value.Length
	given bool
}

// A span is a distance that may not be known yet, as the height of a box that grows with its content.
type span struct {
	length float64
	known  bool
}

func exactly(length float64) span { return span{length, true} }

// of resolves a size. A percentage of what is not known counts as auto.
func (s size) of(whole span) span {
	if !s.given || s.Percent != 0 && !whole.known {
		return span{}
	}
	return exactly(bounded(s.Of(whole.length)))
}

func (s *size) set(text string, u value.Units) outcome {
	if isOneOf(text, "auto none") {
		*s = size{}
		return applied
	}
	length, ok := u.Length(text)
	if ok {
		*s = size{length, true}
	}
	return appliedIf(ok)
}

// A tint is a colour, or by default the text's.
type tint struct {
	color scene.Color
	given bool
}

func (t *tint) set(text string, dark bool) outcome {
	if text == "currentcolor" {
		*t = tint{}
		return applied
	}
	if settled := csscolor.InScheme(text, dark); settled != "" {
		text = settled
	}
	color, err := csscolor.Parse(text)
	if err == nil {
		*t = tint{scene.Color(color), true}
	}
	return appliedIf(err == nil)
}

func (t tint) or(current scene.Color) scene.Color {
	if t.given {
		return t.color
	}
	return current
}

func normalized(text string) string { return strings.Join(strings.Fields(strings.ToLower(text)), " ") }

// words splits a value at the spaces outside brackets. No valid value has many, so the last takes all that is left.
func words(text string) []string {
	const most = 8
	var all []string
	for text != "" {
		if len(all) == most {
			return append(all, text)
		}
		var word string
		word, text = css.Cut(text, ' ')
		all = append(all, word)
	}
	return all
}

func isOneOf(text, keywords string) bool { return css.HasWord(keywords, text) }

// choose sets a field whose constants are in the order of the keywords.
func choose[T ~uint8](field *T, text, keywords string) outcome {
	i := slices.Index(strings.Fields(keywords), text)
	if i >= 0 {
		*field = T(i)
	}
	return appliedIf(i >= 0)
}
