package typeset

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/language"
)

// squash leaves of a name what its full and PostScript forms have in common.
func squash(name string) string {
	return strings.Map(func(r rune) rune {
		if r == ' ' || r == '-' || r == '_' || r == '\t' {
			return -1
		}
		return r
	}, strings.ToLower(name))
}

func isBuiltIn(name string) bool { return name == "go" || name == "go mono" }

func isGeneric(name string) bool {
	switch name {
	case fontscan.Serif, fontscan.SansSerif, fontscan.Monospace, fontscan.Cursive, fontscan.Fantasy, fontscan.Math, fontscan.Emoji:
		return true
	}
	return slices.ContainsFunc(standIns(name), func(other string) bool { return other == fontscan.SansSerif || other == fontscan.Monospace })
}

// standIns returns families of the same widths, which should be tried before a text's next choice.
func standIns(family string) []string {
	switch family {
	case "times", "times-roman", "times new roman", "timesnewroman":
		return []string{"times new roman", "times", "liberation serif", "tinos", "nimbus roman"}
	case "helvetica", "arial", "arialmt":
		return []string{"arial", "helvetica", "liberation sans", "arimo", "nimbus sans"}
	case "courier", "courier new", "couriernew":
		return []string{"courier new", "courier", "liberation mono", "cousine", "nimbus mono ps"}
	case "sans", "system-ui", "ui-sans-serif":
		return []string{fontscan.SansSerif}
	case "mono", "ui-monospace":
		return []string{fontscan.Monospace}
	}
	return nil
}

// A styleWord is a word that follows the family in the name of a face.
type styleWord struct {
	spellings string
	font.Aspect
}

// styleWords has a word before any other that it ends with.
func styleWords() []styleWord {
	weight := func(words string, w font.Weight) styleWord { return styleWord{words, font.Aspect{Weight: w}} }
	stretch := func(words string, s font.Stretch) styleWord { return styleWord{words, font.Aspect{Stretch: s}} }
	return []styleWord{
		weight("thin hairline", 100), weight("extralight ultralight", 200), weight("semilight demilight", 350),
		weight("light", 300), weight("medium", 500), weight("semibold demibold demi", 600),
		weight("extrabold ultrabold", 800), weight("bold", 700), weight("black heavy", 900),
		stretch("ultracondensed", 0.5), stretch("extracondensed", 0.625), stretch("semicondensed", 0.875),
		stretch("condensed cond narrow", 0.75), stretch("semiexpanded", 1.125), stretch("extraexpanded", 1.5),
		stretch("ultraexpanded", 2), stretch("expanded extended", 1.25),
		{"italic oblique it", font.Aspect{Style: font.StyleItalic}},
		{spellings: "regular roman book normal mt ps"}, // The last two are marks of Monotype's PostScript names.
	}
}

// cutStyleWord takes one word off the end of a squashed name, and adds its meaning to a style.
func cutStyleWord(name string, style *font.Aspect) (string, bool) {
	for _, word := range styleWords() {
		for spelling := range strings.FieldsSeq(word.spellings) {
			if rest, ok := strings.CutSuffix(name, spelling); ok {
				*style = overlay(*style, word.Aspect)
				return rest, true
			}
		}
	}
	return name, false
}

// overlay fills the zero fields of top from below.
func overlay(top, below font.Aspect) font.Aspect {
	return font.Aspect{
		Style: cmp.Or(top.Style, below.Style), Weight: cmp.Or(top.Weight, below.Weight), Stretch: cmp.Or(top.Stretch, below.Stretch),
	}
}

// styledSource finds the face that a name such as "DejaVu Sans Light" or "Arial-BoldMT" means, or returns nil.
// What the name leaves open is as in rest.
func (t *Typesetter) styledSource(name string, rest font.Aspect) *source {
	const mostWords = 5
	var named font.Aspect
	name = squash(name)
	for words, more := 0, true; more && words <= mostWords; words++ {
		if f := t.familyMember(name, overlay(named, rest)); f != nil {
			if !f.isStyled(named) {
				return nil
			}
			return t.newSource(f, Descriptors{
				Weights:   Range{float64(named.Weight), float64(named.Weight)},
				Stretches: Range{float64(named.Stretch), float64(named.Stretch)},
			})
		}
		name, more = cutStyleWord(name, &named)
	}
	return nil
}

// familyMember returns the closest face of the family with a squashed name, or nil if there is no such family.
func (t *Typesetter) familyMember(name string, style font.Aspect) *file {
	if name == "go" || name == "gomono" {
		return t.builtIn(fontscan.Query{Families: []string{name}, Aspect: style})
	}
	for _, candidate := range append([]string{name}, standIns(name)...) {
		if family := t.installedFamily(candidate); family != "" {
			f := t.search(fontscan.Query{Families: []string{family}, Aspect: style}, language.Latin, ' ')
			if f != nil && squash(f.Family) == squash(family) {
				return f
			}
		}
	}
	return nil
}

// isStyled reports whether a file is near enough to the style in a name. Makers differ by a step in what they
// call light or condensed, but the regular face is never meant.
func (f *file) isStyled(named font.Aspect) bool {
	near := func(got, want, regular, step float64) bool {
		return want == 0 || math.Abs(got-want) <= step && got != regular
	}
	return (f.axes["wght"] || near(float64(f.Aspect.Weight), float64(named.Weight), 400, 100)) &&
		(f.axes["wdth"] || near(float64(f.Aspect.Stretch), float64(named.Stretch), 1, 0.125)) &&
		(named.Style == 0 || f.Aspect.Style == named.Style)
}
