package typeset

import (
	"slices"
	"strings"
)

// Variants are a set of the keywords of font-variant, with a bit for each row of the table of them.
type Variants uint64

// A variant is a keyword, with the features that it turns on, or off after a minus.
type variant struct{ property, keyword, features string }

// The rows for capitals come first, in this order.
const (
	smallCaps Variants = 1 << iota
	allSmallCaps
	petiteCaps
	allPetiteCaps
	unicase
)

func variants() []variant {
	return []variant{
		{"caps", "small-caps", "smcp"},
		{"caps", "all-small-caps", "smcp c2sc"},
		{"caps", "petite-caps", "pcap"},
		{"caps", "all-petite-caps", "pcap c2pc"},
		{"caps", "unicase", "unic"},
		{"caps", "titling-caps", "titl"},
		{"ligatures", "none", "-liga -clig -dlig -hlig -calt"},
		{"ligatures", "common-ligatures", "liga clig"},
		{"ligatures", "no-common-ligatures", "-liga -clig"},
		{"ligatures", "discretionary-ligatures", "dlig"},
		{"ligatures", "no-discretionary-ligatures", "-dlig"},
		{"ligatures", "historical-ligatures", "hlig"},
		{"ligatures", "no-historical-ligatures", "-hlig"},
		{"ligatures", "contextual", "calt"},
		{"ligatures", "no-contextual", "-calt"},
		{"numeric", "lining-nums", "lnum"},
		{"numeric", "oldstyle-nums", "onum"},
		{"numeric", "proportional-nums", "pnum"},
		{"numeric", "tabular-nums", "tnum"},
		{"numeric", "diagonal-fractions", "frac"},
		{"numeric", "stacked-fractions", "afrc"},
		{"numeric", "ordinal", "ordn"},
		{"numeric", "slashed-zero", "zero"},
		{"position", "sub", "subs"},
		{"position", "super", "sups"},
		{"alternates", "historical-forms", "hist"},
		{"east-asian", "jis78", "jp78"},
		{"east-asian", "jis83", "jp83"},
		{"east-asian", "jis90", "jp90"},
		{"east-asian", "jis04", "jp04"},
		{"east-asian", "simplified", "smpl"},
		{"east-asian", "traditional", "trad"},
		{"east-asian", "full-width", "fwid"},
		{"east-asian", "proportional-width", "pwid"},
		{"east-asian", "ruby", "ruby"},
	}
}

// VariantsOf returns all the keywords of font-variant, or of one of its parts such as font-variant-caps.
func VariantsOf(property string) Variants {
	part := strings.TrimPrefix(strings.TrimPrefix(property, "font-variant"), "-")
	var all Variants
	for i, v := range variants() {
		if part == "" || part == v.property {
			all |= 1 << i
		}
	}
	return all
}

// ParseVariants reads the value of font-variant, or of one of its parts.
func ParseVariants(property, text string) (Variants, bool) {
	var set Variants
	if strings.EqualFold(text, "normal") {
		return set, true
	}
	for word := range strings.FieldsSeq(strings.ToLower(text)) {
		row := slices.IndexFunc(variants(), func(v variant) bool { return v.keyword == word })
		if row < 0 {
			return 0, false
		}
		set |= 1 << row
	}
	return set, set&^VariantsOf(property) == 0
}

func (set Variants) features() Settings {
	var s Settings
	if set == 0 {
		return s
	}
	for i, v := range variants() {
		if set>>i&1 == 0 {
			continue
		}
		for tag := range strings.FieldsSeq(v.features) {
			if off, ok := strings.CutPrefix(tag, "-"); ok {
				s = s.with(off, 0)
			} else {
				s = s.with(tag, 1)
			}
		}
	}
	return s
}
