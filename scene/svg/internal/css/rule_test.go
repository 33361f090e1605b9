package css

import (
	"strings"
	"testing"
)

// fillsOf lists the values of fill that a sheet gives to the first rect, from weakest to strongest.
func fillsOf(t *testing.T, text string) string {
	t.Helper()
	sheet, asked := sheetOf(text)
	if asked != nil {
		t.Errorf("%s: the host was asked for %q", text, asked)
	}
	var fills []string
	for _, d := range sheet.AppendCascade(nil, family(t).Children[0].Children[0]) {
		if d.Name == "fill" {
			fills = append(fills, d.Value)
		}
	}
	return strings.Join(fills, " ")
}

func TestConditions(t *testing.T) {
	for want, conditions := range map[string][]string{
		"applied": {
			"supports (a: yes)", "supports(a:yes)", "supports NOT (a: no)", "supports (a: no) or (a: yes)", "supports (--a: no)",
			"supports ((a: yes) and (not (a: no)))", "supports selector(a > b:hover)", "supports (selector(:has(a)))",
			"supports not unknown(a)", "supports font-format(woff2)",
			"media", "media only screen and (min-width: 400px)", "media print, (max-height: 20em)", "media not print",
			"media (300px < width <= 400px)", "media (orientation: landscape)", "media (aspect-ratio: 4/3)", "media (color)",
			"media (width < 1px) or (not (height: 1px))", "media (min-resolution: 96dpi)", "media not screen and (width: 1px)",
		},
		"": {
			"supports (a: no)", "supports not (a: yes)", "supports (a: yes) and (a: no)", "supports selector(a >> b)",
			"supports selector(::-moz-thumb)", "supports (a)", "supports", "supports a: yes",
			"media print", "media (min-width: 401px)", "media (width > 400px)", "media (400px < width < 500px)", "media (width: wide)",
			"media (prefers-color-scheme: dark)", "media screen and (-webkit-min-device-pixel-ratio: 2)", "media (unknown)",
		},
	} {
		for _, condition := range conditions {
			if got := fillsOf(t, "@"+condition+" { rect { fill: applied } }"); got != want {
				t.Errorf("@%s gives %q, want %q", condition, got, want)
			}
		}
	}
}

func TestLayersAndNesting(t *testing.T) {
	for text, want := range map[string]string{
		`rect { fill: 2 } @layer { #a { fill: 1 } }`:                                   "1 2",
		`@layer a, b; @layer b { rect { fill: 2 } } @layer a { #a { fill: 1 } }`:       "1 2",
		`@layer a { rect { fill: 2 } } @layer a.b { #a { fill: 1 } }`:                  "1 2",
		`@layer a { rect { fill: 2 !important } } #a { fill: 1 !important }`:           "1 2",
		`g { fill: no; rect { fill: 1 } > #a { fill: 2 } + rect { fill: no } }`:        "1 2",
		`rect { fill: 1; @media screen { fill: 2 } fill: 3; &:hover { fill: no } }`:    "1 2 3",
		`rect { .one & { fill: 2 } a & { fill: no } --x: { fill: no }; fill: 1 }`:      "1 2",
		`#none, g { rect { fill: 2 } } .one.two rect { fill: 1 }`:                      "1 2",
		`@container (width > 1px) { rect { fill: no } } @page { fill: no } fill: no; `: "",
	} {
		if got := fillsOf(t, text); got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}
