package typeset

import (
	"strings"
	"unicode"

	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
	"golang.org/x/text/width"
)

// An Orientation says how glyphs stand in their line.
type Orientation uint8

// The orientations.
const (
	Along   Orientation = iota // as in horizontal text
	Mixed                      // upright if their script is written vertically, and else along
	Upright                    // once the line is turned to run down
)

// standsUpright approximates Unicode's Vertical_Orientation: wide characters do, and some symbols.
// Punctuation needs a vertical form for that, and lies along the line in a font that has none.
func (f *face) standsUpright(r rune) bool {
	if kind := width.LookupRune(r).Kind(); kind != width.EastAsianWide && kind != width.EastAsianFullwidth {
		return r >= '\u2460' && r <= '\u24ff' || r >= '\u25a0' && r <= '\u2767' || strings.ContainsRune("§©®±¼½¾×÷†‡‰※℃№™∞", r)
	}
	needsForm := unicode.In(r, unicode.Ps, unicode.Pe, unicode.Pd) || strings.ContainsRune("、。，．ー～：；＿｜￣", r)
	return !needsForm || f.hasVerticalForm(r)
}

// hasVerticalForm asks the shaper, since some fonts list a form that is the horizontal glyph again.
func (f *face) hasVerticalForm(r rune) bool {
	has, known := f.verticalForms[r]
	if !known {
		buffer := harfbuzz.NewBuffer()
		buffer.AddRune(r, 0)
		buffer.Props = harfbuzz.SegmentProperties{Direction: harfbuzz.TopToBottom, Script: language.Han}
		buffer.Shape(f.shaper, nil)
		horizontal, _ := f.NominalGlyph(r)
		has = len(buffer.Info) > 0 && buffer.Info[0].Glyph != horizontal
		f.verticalForms[r] = has
	}
	return has
}
