package svg

import (
	"strings"

	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/typeset"
	"glview/scene/svg/internal/value"
)

const mediumFont = 16

// textStyle holds the inherited properties of text.
type textStyle struct {
	font                       typeset.Font
	letterSpacing, wordSpacing value.Length
	anchor                     textAnchor
	baseline                   baseline
	letterCase                 letterCase
	rightToLeft, keepsSpace    bool
}

// spanStyle holds the properties of text that are not inherited.
type spanStyle struct {
	baselineShift value.Length // upwards; a percentage is of the font size
	alignment     baseline
	decoration    decoration
	overridesBidi bool
}

type textAnchor uint8

const (
	anchorStart textAnchor = iota
	anchorMiddle
	anchorEnd
)

type baseline uint8

const (
	alphabetic baseline = iota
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
)

// A decoration says which of the three lines are drawn.
type decoration [3]bool

const (
	underline = iota
	overline
	lineThrough
)

func initialTextStyle() textStyle {
	return textStyle{font: typeset.Font{Families: "serif", Size: mediumFont, Weight: 400, Stretch: 1}}
}

func (s *style) setText(name, text string, from *style, u value.Units) bool {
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
		return assign(&s.baseline, from.baseline, text, parseBaseline)
	case "alignment-baseline":
		return assign(&s.alignment, from.alignment, text, parseBaseline)
	case "baseline-shift":
		return assign(&s.baselineShift, from.baselineShift, text, func(text string) (value.Length, bool) {
			if i, ok := keyword(text, "baseline sub super"); ok {
				return value.Length{Percent: [3]float64{0, -20, 34}[i]}, true
			}
			return u.Length(text)
		})
	case "text-decoration", "text-decoration-line":
		return assign(&s.decoration, from.decoration, text, parseDecoration)
	case "text-transform":
		return choose(&s.letterCase, from.letterCase, text, "none uppercase lowercase capitalize")
	case "direction":
		return toggle(&s.rightToLeft, from.rightToLeft, text, "rtl", "ltr")
	case "unicode-bidi":
		return toggle(&s.overridesBidi, from.overridesBidi, text,
			"bidi-override isolate-override", "normal embed isolate plaintext")
	case "xml:space":
		return toggle(&s.keepsSpace, from.keepsSpace, text, "preserve", "default")
	case "white-space":
		return toggle(&s.keepsSpace, from.keepsSpace, text, "pre pre-wrap break-spaces", "normal nowrap pre-line")
	}
	return s.setFont(name, text, &from.font, u)
}

func parseDecoration(text string) (decoration, bool) {
	return decoration{
		underline:   strings.Contains(text, "underline"),
		overline:    strings.Contains(text, "overline"),
		lineThrough: strings.Contains(text, "line-through"),
	}, true
}

func parseBaseline(text string) (baseline, bool) {
	for b, keywords := range [...]string{
		alphabetic:           "auto baseline alphabetic use-script no-change reset-size",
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
	return alphabetic, false
}

func (s *style) setFont(name, text string, from *typeset.Font, u value.Units) bool {
	f := &s.font
	switch name {
	case "font":
		return assign(f, *from, text, func(text string) (typeset.Font, bool) { return parseFont(text, from.Weight, u) })
	case "font-family":
		return assign(&f.Families, from.Families, text, parseFamilies)
	case "font-size":
		return assign(&f.Size, from.Size, text, func(text string) (float64, bool) { return parseFontSize(text, u) })
	case "font-weight":
		return assign(&f.Weight, from.Weight, text, func(text string) (float64, bool) { return parseWeight(text, from.Weight) })
	case "font-stretch":
		return assign(&f.Stretch, from.Stretch, text, parseStretch)
	case "font-style":
		slant, _, _ := strings.Cut(text, " ")
		return toggle(&f.Italic, from.Italic, slant, "italic oblique", "normal")
	case "font-variant", "font-variant-caps":
		f.SmallCaps = strings.Contains(text, "small-caps") || text == inherit && from.SmallCaps
	case "font-kerning":
		return toggle(&f.NoKerning, from.NoKerning, text, "none", "auto normal")
	}
	return true
}

// parseFont reads the shorthand: keywords, a size with perhaps a line height, and the families.
func parseFont(text string, parentWeight float64, u value.Units) (typeset.Font, bool) {
	f := initialTextStyle().font
	for text != "" {
		var word string
		word, text = css.Cut(strings.TrimSpace(text), ' ')
		word, _, hasHeight := strings.Cut(word, "/")
		if weight, ok := parseWeight(word, parentWeight); ok {
			if word != "normal" {
				f.Weight = weight
			}
		} else if size, ok := parseFontSize(word, u); ok {
			if rest, spaced := strings.CutPrefix(strings.TrimSpace(text), "/"); spaced && !hasHeight {
				_, text = css.Cut(strings.TrimSpace(rest), ' ')
			}
			f.Size = size
			f.Families, ok = parseFamilies(strings.TrimSpace(text))
			return f, ok
		} else if stretch, ok := parseStretch(word); ok {
			f.Stretch = stretch
		}
		f.Italic = f.Italic || isOneOf(word, "italic oblique")
		f.SmallCaps = f.SmallCaps || word == "small-caps"
	}
	return f, false
}

func parseFamilies(text string) (string, bool) {
	const longest = 1024 // The list is looked up for every span that inherits it.
	return text[:min(len(text), longest)], text != ""
}

func parseFontSize(text string, u value.Units) (float64, bool) {
	if i, ok := keyword(text, "xx-small x-small small medium large x-large xx-large xxx-large"); ok {
		return [...]float64{9, 10, 13, mediumFont, 18, 24, 32, 48}[i], true
	}
	if i, ok := keyword(text, "smaller larger"); ok {
		return [...]float64{u.Font / 1.2, u.Font * 1.2}[i], true
	}
	length, ok := u.Length(text)
	size := length.Of(u.Font)
	return size, ok && size >= 0
}

func parseWeight(text string, parent float64) (float64, bool) {
	if i, ok := keyword(text, "normal bold bolder lighter"); ok {
		bolder, lighter := 900.0, 700.0
		switch {
		case parent < 350:
			bolder, lighter = 400, 100
		case parent < 550:
			bolder, lighter = 700, 100
		case parent < 750:
			lighter = 400
		}
		return [...]float64{400, 700, bolder, lighter}[i], true
	}
	weight, ok := value.Number(text)
	return weight, ok && weight >= 1 && weight <= 1000
}

func parseStretch(text string) (float64, bool) {
	const keywords = "ultra-condensed extra-condensed condensed semi-condensed normal " +
		"semi-expanded expanded extra-expanded ultra-expanded"
	if i, ok := keyword(text, keywords); ok {
		return [...]float64{0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 2}[i], true
	}
	length, ok := value.Units{}.Length(text)
	return length.Of(1), ok && length.Percent > 0
}
