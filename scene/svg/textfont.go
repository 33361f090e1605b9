package svg

import (
	"strings"

	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/typeset"
	"glview/scene/svg/internal/value"
)

const mediumFont = 16

func (s *style) setFont(name, text string, from *typeset.Font, u value.Units) bool {
	f := &s.font
	switch name {
	case "font":
		return assign(f, *from, text, func(text string) (typeset.Font, bool) {
			parsed, ok := parseFont(text, from.Weight, u)
			parsed.NoSynthesis = f.NoSynthesis // The shorthand resets all the rest.
			return parsed, ok
		})
	case "font-family":
		return assign(&f.Families, from.Families, text, parseFamilies)
	case "font-size":
		return assign(&f.Size, from.Size, text, func(text string) (float64, bool) { return parseFontSize(text, u) })
	case "font-size-adjust":
		return assign(&f.SizeAdjust, from.SizeAdjust, text, parseSizeAdjust)
	case "font-weight":
		return assign(&f.Weight, from.Weight, text, func(text string) (float64, bool) { return parseWeight(text, from.Weight) })
	case "font-stretch", "font-width":
		return assign(&f.Stretch, from.Stretch, text, parseStretch)
	case "font-style":
		word, _, _ := strings.Cut(text, " ")
		return assign(&f.Slant, from.Slant, text, parseSlant) && toggle(&f.Italic, from.Italic, word, "italic oblique", "normal")
	case "font-variant", "font-variant-caps", "font-variant-ligatures", "font-variant-numeric",
		"font-variant-position", "font-variant-alternates", "font-variant-east-asian":
		var set typeset.Variants
		if !assign(&set, from.Variants, text, func(text string) (typeset.Variants, bool) { return typeset.ParseVariants(name, text) }) {
			return false
		}
		own := typeset.VariantsOf(name)
		f.Variants = f.Variants&^own | set&own
	case "font-feature-settings":
		return assign(&f.Features, from.Features, text, typeset.ParseFeatures)
	case "font-variation-settings":
		return assign(&f.Variations, from.Variations, text, typeset.ParseVariations)
	case "font-kerning":
		return toggle(&f.NoKerning, from.NoKerning, text, "none", "auto normal")
	case "font-optical-sizing":
		return toggle(&f.NoOpticalSizing, from.NoOpticalSizing, text, "none", "auto")
	case "font-synthesis":
		return assign(&f.NoSynthesis, from.NoSynthesis, text, parseSynthesis)
	case "font-synthesis-weight":
		return toggle(&f.NoSynthesis.Bold, from.NoSynthesis.Bold, text, "none", "auto")
	case "font-synthesis-style":
		return toggle(&f.NoSynthesis.Oblique, from.NoSynthesis.Oblique, text, "none", "auto")
	case "font-synthesis-small-caps":
		return toggle(&f.NoSynthesis.SmallCaps, from.NoSynthesis.SmallCaps, text, "none", "auto")
	}
	return true
}

// parseSlant reads the angle in a font-style, which is 0 if there is none.
func parseSlant(text string) (float32, bool) {
	word, angle, _ := strings.Cut(text, " ")
	if angle == "" {
		return 0, isOneOf(word, "normal italic oblique")
	}
	degrees, ok := value.Number(strings.TrimSuffix(strings.TrimSpace(angle), "deg"))
	const upright, steepest = 1e-9, 89
	if degrees == 0 {
		degrees = upright
	}
	return float32(min(max(degrees, -steepest), steepest)), ok && strings.EqualFold(word, "oblique")
}

func parseSizeAdjust(text string) (typeset.SizeAdjust, bool) {
	if strings.EqualFold(text, "none") {
		return typeset.SizeAdjust{}, true
	}
	adjust := typeset.SizeAdjust{Measure: typeset.ExHeight}
	if word, rest, ok := strings.Cut(text, " "); ok {
		i, known := keyword(word, "ex-height cap-height ch-width ic-width")
		if !known {
			return adjust, false
		}
		adjust.Measure, text = typeset.ExHeight+typeset.Measure(i), strings.TrimSpace(rest)
	}
	share, ok := value.Number(text)
	const most = 1e6
	adjust.Share, adjust.OfFirst = float32(min(share, most)), strings.EqualFold(text, "from-font")
	return adjust, adjust.OfFirst || ok && share >= 0
}

// parseSynthesis returns the styles that may not be made up.
func parseSynthesis(text string) (typeset.Synthesis, bool) {
	barred := typeset.Synthesis{Bold: true, Oblique: true, SmallCaps: true}
	for word := range strings.FieldsSeq(strings.ToLower(text)) {
		switch word {
		case "weight":
			barred.Bold = false
		case "style":
			barred.Oblique = false
		case "small-caps":
			barred.SmallCaps = false
		case "none", "position":
		default:
			return barred, false
		}
	}
	return barred, true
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
		if strings.EqualFold(word, "small-caps") {
			f.Variants, _ = typeset.ParseVariants("font-variant-caps", word)
		}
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
