package svg_test

import "testing"

func TestTextSuite(t *testing.T) {
	const (
		lacking   = "the expected image is of a renderer that lacks this part of the standard"
		jitter    = "the expected image has each glyph up to half a unit from its place along the path"
		afterPath = "text after a path goes on from the path's end, as in SVG 2 and Chromium, and not from its last glyph"
		generic   = "the expected image has a font of its renderer's choice for a generic or unknown family"
		medium    = "the expected image has a default font size of 12, not 16"
	)
	runEffects(t, "text", map[string]string{
		"text/direction/rtl":                     lacking,
		"text/textPath/side=right":               lacking,
		"text/textPath/with-path":                lacking,
		"text/textPath/with-path-and-xlink-href": lacking,
		"text/tspan/with-opacity":                lacking,

		"text/alignment-baseline/two-textPath-with-middle-on-first": jitter,
		"text/textPath/closed-path":                                 jitter,
		"text/textPath/dy-with-tiny-coordinates":                    jitter,
		"text/textPath/m-A-path":                                    jitter,
		"text/textPath/m-L-Z-path":                                  jitter,
		"text/textPath/path-with-ClosePath":                         jitter,
		"text/textPath/with-coordinates-on-textPath":                jitter,

		"text/textPath/mixed-children-1": afterPath,
		"text/textPath/mixed-children-2": afterPath,
		"text/textPath/very-long-text":   afterPath,

		"text/font-family/cursive":    generic,
		"text/font-family/fallback-1": generic,
		"text/font-family/fantasy":    generic,

		"text/font-size/em-on-the-root-element":       medium,
		"text/font-size/named-value-without-a-parent": medium,

		"text/alignment-baseline/hanging-on-vertical":      "the expected image ignores baselines in vertical text",
		"text/letter-spacing/filter-bbox":                  "the filter's region is rounded to one more row of pixels",
		"text/text-anchor/inheritance-2":                   "three texts coincide, and their antialiased edges add up in the expected image only",
		"text/text/complex-graphemes-and-coordinates-list": "the expected image moves an accent away from its letter, which the case itself forbids",
		"text/word-spacing/5percent":                       "a percentage is of the font size, as in CSS and Chromium, and not of the viewport",
	})
}
