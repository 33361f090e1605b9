package svg_test

import (
	"slices"
	"strings"
	"testing"

	"glview/scene/svg"
)

func TestWhatCannotShowGivesNoWarning(t *testing.T) {
	const spin = "@keyframes spin { to { rotate: 9deg } } "
	plain, _ := tryProbe(t, "", "")
	for _, c := range [][2]string{
		{spin + ".unused, #path:hover { animation: spin 1s } #rect { animation: absent 1s }"},
		{spin + "#path { animation: spin 1s } #g #path { animation: none }"},
		{spin, `<circle r="9" style="display:none; animation:spin 1s; fill:?"/><circle systemLanguage="xx" style="outline:solid"/>`},
		{"@supports (text-shadow: 1px 1px) { text { text-shadow: 1px 1px } } @container (width > 0) { .unused { fill: red } }"},
		{"#g, #rect { text-shadow: 1px 1px; border: solid; padding: 9px; background: url(a); clip: rect(0,1px,1px,0) } #rect { font-weight: ? }"},
		{":root { text-shadow: 1px 1px; text-underline-offset: 3px } text { text-shadow: none }"},
		{":root { border: 0 solid; padding: 0px 0em; outline: none; box-shadow: 0 0 9px; margin: auto; max-width: 96px; background: none }"},
		{"#path { fill: device-cmyk(0 0 1 .5); fill: olive; -inkscape-stroke: none; -moz-transform: scale(2); translate: none }"},
		{"", `<g style="outline:solid"/><text style="text-shadow:1px 1px"> </text><g rotate="9" scale="2" translate="no" zoom="2"/>`},
		{"", `<defs><circle><animate/></circle></defs><set href="#path" begin="rect.click + 1s; mouseover;"/><hatch/>`},
	} {
		picture, warnings := tryProbe(t, c[0], c[1])
		expectOutcome(t, idle, c[0]+c[1], plain, picture, warnings)
	}
}

func TestGapsWarnWhereTheyAreDeclared(t *testing.T) {
	linear := redAndBlue(t)
	const afterHeader = 33
	linear = slices.Insert(linear, afterHeader, []byte("\x00\x00\x00\x04gAMA\x00\x01\x86\xa0\x31\xe8\x96\x5f")...)
	for body, want := range map[string]string{
		"<g style='text-shadow:1px 1px'>\n<text font-family='Go'>a</text></g>":                              `text-shadow "1px 1px" is not supported`,
		"<use href='#a' style='--a:dot; text-emphasis:var(--a)'/>\n<defs><text id='a'>a</text></defs>":      `text-emphasis "dot" is not supported`,
		"<style>@keyframes a{to{r:9px}}</style><circle style='animation:1s b,a 2s'/>":                       "animation is not played",
		"<g text-decoration='underline wavy'><g><text font-family='Go'>a</text></g></g>":                    "a text decoration is drawn as a solid line",
		"<foreignObject width='1' height='1' style='padding:1px; border-radius:1px'/>":                      `border-radius "1px" is not supported`,
		"<circle display='none'><set begin='click; 1s'/></circle>":                                          "animation is not played",
		"<linearGradient><stop><animate/></stop></linearGradient>":                                          "animation is not played",
		"<circle r='1' style='rotate:x 9deg'/>":                                                             `invalid rotate "x 9deg" is ignored`,
		"<circle r='1' clip-path='inset(0 round 1px 0)'/>":                                                  "every corner of clip-path",
		"<link xmlns='http://www.w3.org/1999/xhtml' rel='stylesheet' href='http://example.invalid/a.css'/>": "the style sheet",
		"<image href='" + dataURL(linear) + "'/>":                                                           "an image's colour profile is ignored",
	} {
		got := read(t, strip(body), svg.Options{}).Warnings
		if len(got) != 1 || got[0].Line != 1 || !strings.HasPrefix(got[0].Message, want) {
			t.Errorf("%s: got %v, want %s", body, got, want)
		}
	}
}

func TestSupports(t *testing.T) {
	for want, declarations := range map[string][]string{
		"RRRR": {"color: light-dark(red, blue)", "transform: scale(2)", "-webkit-filter: blur(1px)", "clip-path: circle()",
			"display: grid", "cursor: pointer", "fill: var(--a)", "rx: 1px", "text-shadow: none", "mask: inherit"},
		"KKKK": {"color: reddish", "transform: rotateX(9deg)", "filter: glow(1)", "clip-path: star()", "display: contents",
			"display: odd", "rx: wide", "text-shadow: 1px 1px", "mix-blend-mode: plus-lighter", "-ms-ime-align: auto"},
	} {
		for _, declaration := range declarations {
			expectStrip(t, `<style>@supports (`+declaration+`) { rect { fill: red } }</style><rect width="4" height="1"/>`, want)
		}
	}
}

func TestModernCSS(t *testing.T) {
	const mask = `<mask id="a"><rect width="1" height="1"/></mask>`
	for sheet, want := range map[string]string{
		"#b { transform: translate(.5px); scale: 2 1 1; translate: 25% }":                       "..KK",
		"#b { translate: 2px 1px 9px; rotate: z .5turn }":                                       ".K..",
		"#b { translate: 100%; scale: 100%; transform-box: fill-box }":                          ".K..",
		":root { rotate: 180deg }":                                                              "...K",
		":root { background: none no-repeat rgb(0, 0, 255) 0 0 }":                               "KBBB",
		"#b { width: 4px; mask: url(#a) alpha }":                                                "K...",
		"#b { mask-mode: alpha; mask: url(#a) }":                                                "....",
		"@media (max-width: 4px) { #b { fill: red } } @media (width > 4px) { #b { x: 1px } }":   "R...",
		"@property --a { syntax: '*'; initial-value: blue } #b { fill: var(--a, red); x: 1px }": ".B..",
	} {
		expectStrip(t, "<style>"+sheet+"</style>"+mask+`<rect id="b" width="1" height="1"/>`, want)
	}
}
