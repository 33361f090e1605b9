package svg

import (
	"strings"

	"glview/scene/svg/internal/typeset"
	"glview/scene/svg/internal/value"
)

// textStyle holds the inherited properties of text.
type textStyle struct {
	font                       typeset.Font
	language                   string
	letterSpacing, wordSpacing value.Length
	anchor                     textAnchor
	baseline                   baseline
	letterCase                 letterCase
	writing                    writingMode
	orientation                typeset.Orientation
	rightToLeft, keepsSpace    bool
	decorationAround           decoration // its own and all its ancestors'
}

// spanStyle holds the properties of text that are not inherited.
type spanStyle struct {
	baselineShift  baselineShift
	alignment      baseline
	decoration     decoration
	patternedLines bool // the decoration asks for more than a plain line
	bidi           bidiMode
}

// A baselineShift leads upwards. A percentage is of the font size.
type baselineShift struct {
	value.Length
	script script
}

type script uint8

const (
	noScript script = iota
	subscript
	superscript
)

type writingMode uint8

const (
	horizontal writingMode = iota
	vertical
	sidewaysDown
	sidewaysUp
)

type bidiMode uint8

const (
	normalBidi bidiMode = iota
	embedBidi
	isolateBidi
	plaintextBidi
	overrideBidi
	isolateOverrideBidi
)

func (b bidiMode) overrides() bool { return b >= overrideBidi }

type textAnchor uint8

const (
	anchorStart textAnchor = iota
	anchorMiddle
	anchorEnd
)

type baseline uint8

const (
	autoBaseline baseline = iota
	alphabetic
	middleBaseline
	centralBaseline
	hangingBaseline
	mathematicalBaseline
	topEdge
	bottomEdge
)

type letterCase uint8

const (
	asWritten letterCase = iota
	upperCase
	lowerCase
	titleCase
	fullWidth
)

func initialTextStyle() textStyle {
	return textStyle{font: typeset.Font{Families: "serif", Size: mediumFont, Weight: 400, Stretch: 1}, orientation: typeset.Mixed}
}

// completeText adds what text takes from its surroundings other than by inheritance.
func (st *styler) completeText(s, parent *style) {
	s.font.Declared = st.fontFaces
	for i, asked := range s.decoration {
		s.decorationAround[i] = asked || parent.decorationAround[i]
	}
}

func (s *style) setText(name, text string, from *style, u value.Units) bool {
	if strings.HasPrefix(name, "font") || strings.HasPrefix(name, "text-") {
		text = singleSpaced(text)
	}
	spacing := func(text string) (value.Length, bool) {
		if strings.EqualFold(text, "normal") {
			return value.Length{}, true
		}
		return u.Length(text)
	}
	switch name {
	case "letter-spacing":
		return assign(&s.letterSpacing, from.letterSpacing, text, spacing)
	case "word-spacing":
		return assign(&s.wordSpacing, from.wordSpacing, text, spacing)
	case "text-anchor":
		return choose(&s.anchor, from.anchor, text, "start middle end")
	case "dominant-baseline":
		if isOneOf(text, "no-change reset-size") {
			text = inherit
		}
		return assign(&s.baseline, from.baseline, text, parseBaseline)
	case "alignment-baseline":
		return assign(&s.alignment, from.alignment, text, parseBaseline)
	case "baseline-shift":
		return assign(&s.baselineShift, from.baselineShift, text, func(text string) (baselineShift, bool) {
			if i, ok := keyword(text, "baseline sub super"); ok {
				return baselineShift{script: script(i)}, true
			}
			length, ok := u.Length(text)
			return baselineShift{Length: length}, ok
		})
	case "text-decoration":
		s.patternedLines = isPatterned(text)
		return assign(&s.decoration, from.decoration, text, parseDecoration)
	case "text-decoration-line":
		return assign(&s.decoration, from.decoration, text, parseDecoration)
	case "text-decoration-style":
		return toggle(&s.patternedLines, from.patternedLines, text, linePatterns, "solid")
	case "text-transform":
		return choose(&s.letterCase, from.letterCase, text, "none uppercase lowercase capitalize full-width")
	case "writing-mode":
		return assign(&s.writing, from.writing, text, parseWritingMode)
	case "text-orientation":
		return choose(&s.orientation, from.orientation, strings.TrimSuffix(text, "-right"), "sideways mixed upright")
	case "glyph-orientation-vertical":
		return choose(&s.orientation, from.orientation, strings.TrimSuffix(text, "deg"), "90 auto 0")
	case "kerning":
		s.font.NoKerning = text == inherit && from.font.NoKerning || isOneOf(text, "0 0px")
	case "lang", "xml:lang":
		const longest = 35 // as BCP 47 advises
		s.language = text[:min(len(text), longest)]
	case "direction":
		return toggle(&s.rightToLeft, from.rightToLeft, text, "rtl", "ltr")
	case "unicode-bidi":
		return choose(&s.bidi, from.bidi, text, "normal embed isolate plaintext bidi-override isolate-override")
	case "xml:space":
		return toggle(&s.keepsSpace, from.keepsSpace, text, "preserve", "default")
	case "white-space":
		return toggle(&s.keepsSpace, from.keepsSpace, text, "pre pre-wrap break-spaces", "normal nowrap pre-line")
	case "white-space-collapse":
		return toggle(&s.keepsSpace, from.keepsSpace, text, "preserve preserve-spaces break-spaces", "collapse preserve-breaks")
	}
	return s.setFont(name, text, &from.font, u)
}

// singleSpaced puts a value that is written over several lines on one.
func singleSpaced(text string) string {
	if !strings.ContainsAny(text, "\t\n\r") {
		return text
	}
	return strings.Join(strings.Fields(text), " ")
}

func parseWritingMode(text string) (writingMode, bool) {
	for mode, keywords := range [...]string{
		horizontal:   "horizontal-tb lr lr-tb rl rl-tb",
		vertical:     "vertical-rl vertical-lr tb tb-rl",
		sidewaysDown: "sideways-rl",
		sidewaysUp:   "sideways-lr",
	} {
		if isOneOf(text, keywords) {
			return writingMode(mode), true
		}
	}
	return horizontal, false
}

func parseBaseline(text string) (baseline, bool) {
	for b, keywords := range [...]string{
		autoBaseline:         "auto baseline use-script",
		alphabetic:           "alphabetic",
		middleBaseline:       "middle",
		centralBaseline:      "central center",
		hangingBaseline:      "hanging",
		mathematicalBaseline: "mathematical",
		topEdge:              "text-before-edge before-edge text-top top",
		bottomEdge:           "text-after-edge after-edge text-bottom bottom ideographic",
	} {
		if isOneOf(text, keywords) {
			return baseline(b), true
		}
	}
	return autoBaseline, false
}
