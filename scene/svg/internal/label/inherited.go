package label

import (
	"strings"

	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// inherited holds the properties of layout that pass to children. Its zero value has CSS's initial values.
type inherited struct {
	align      textAlign
	lineHeight lineHeight
	spaces     spaces
	noWrap     bool
	longWords  longWords
	breaksAll  bool // word-break: break-all
	marker     marker
}

type textAlign uint8

const (
	alignStart textAlign = iota
	alignEnd
	alignLeft
	alignRight
	alignCenter
	alignAllCenter // blocks too, as in <center>
)

// A lineHeight that is given is a length, plus a factor of each element's own font size.
type lineHeight struct {
	given          bool
	length, factor float64
}

// spaces says what becomes of white space.
type spaces uint8

const (
	collapse spaces = iota
	keepBreaks
	keepAll     // though spaces may hang past the end of a line
	breakSpaces // they take room even there
)

// longWords says whether a word that fits no line is broken.
type longWords uint8

const (
	overflowWords longWords = iota
	breakWords
	breakAnywhere // a box may shrink as if words had no width, too
)

// An outcome is what became of a declaration.
type outcome uint8

const (
	unknownProperty outcome = iota
	unknownValue
	applied
)

func appliedIf(ok bool) outcome {
	if ok {
		return applied
	}
	return unknownValue
}

func (s *inherited) set(name, text string, parent *inherited, u value.Units) outcome {
	var from *inherited
	switch text {
	case "inherit", "unset", "revert":
		from = parent
	case "initial":
		from = &inherited{}
	}
	if from != nil {
		return s.copy(name, from)
	}
	switch name {
	case "text-align":
		return choose(&s.align, text, "start end left right center -webkit-center")
	case "line-height":
		return s.lineHeight.set(text, u)
	case "font":
		return s.lineHeight.set(lineHeightInFont(text), u)
	case "white-space":
		return s.setWhiteSpace(text)
	case "white-space-collapse":
		return choose(&s.spaces, text, "collapse preserve-breaks preserve break-spaces")
	case "text-wrap", "text-wrap-mode":
		s.noWrap = text == "nowrap"
		return appliedIf(isOneOf(text, "wrap nowrap stable"))
	case "overflow-wrap", "word-wrap":
		return choose(&s.longWords, text, "normal break-word anywhere")
	case "word-break":
		if text == "break-word" {
			s.longWords = breakAnywhere
		}
		s.breaksAll = text == "break-all"
		return appliedIf(isOneOf(text, "normal break-all break-word"))
	case "list-style-type", "list-style":
		return choose(&s.marker, strings.TrimSuffix(text, " outside"), markerNames)
	}
	return unknownProperty
}

func (s *inherited) copy(name string, from *inherited) outcome {
	switch name {
	case "text-align":
		s.align = from.align
	case "line-height", "font":
		s.lineHeight = from.lineHeight
	case "white-space":
		s.spaces, s.noWrap = from.spaces, from.noWrap
	case "white-space-collapse":
		s.spaces = from.spaces
	case "text-wrap", "text-wrap-mode":
		s.noWrap = from.noWrap
	case "overflow-wrap", "word-wrap":
		s.longWords = from.longWords
	case "word-break":
		s.breaksAll = from.breaksAll
	case "list-style-type", "list-style":
		s.marker = from.marker
	default:
		return unknownProperty
	}
	return applied
}

func (s *inherited) setWhiteSpace(text string) outcome {
	switch text {
	case "normal", "nowrap":
		s.spaces = collapse
	case "pre-line":
		s.spaces = keepBreaks
	case "pre", "pre-wrap":
		s.spaces = keepAll
	case "break-spaces":
		s.spaces = breakSpaces
	default:
		return unknownValue
	}
	s.noWrap = text == "nowrap" || text == "pre"
	return applied
}

func (h *lineHeight) set(text string, u value.Units) outcome {
	if text == "normal" {
		*h = lineHeight{}
	} else if factor, ok := value.Number(text); ok && factor >= 0 {
		*h = lineHeight{given: true, factor: bounded(factor)}
	} else if length, ok := u.Length(text); ok && length.Of(u.Font) >= 0 {
		*h = lineHeight{given: true, length: bounded(length.Of(u.Font))}
	} else {
		return unknownValue
	}
	return applied
}

// lineHeightInFont finds the 1.5 in "bold 12px/1.5 serif".
func lineHeightInFont(shorthand string) string {
	_, rest := css.Cut(shorthand, '/')
	if rest == "" {
		return "normal"
	}
	height, _ := css.Cut(strings.TrimSpace(rest), ' ')
	return height
}
