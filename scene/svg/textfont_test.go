package svg_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/gomediumitalic"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg"
	"glview/scene/svg/internal/fontfile"
)

func inkOf(t *testing.T, body string) geom.Box {
	t.Helper()
	return geom.BoxAround(textPoints(t, body, svg.Options{Strict: true})...)
}

func expectAlike(t *testing.T, o svg.Options, pairs map[string]string) {
	t.Helper()
	o.Strict = true
	for a, b := range pairs {
		if !reflect.DeepEqual(textPoints(t, a, o), textPoints(t, b, o)) {
			t.Errorf("%.300s differs from %.300s", a, b)
		}
	}
}

func TestFamilyNamesWithAStyle(t *testing.T) {
	folder := folderWith(t, map[string]string{"a.ttf": string(gomedium.TTF), "b.ttf": string(gomediumitalic.TTF)})
	expectAlike(t, svg.Options{FontDirs: []string{folder}}, map[string]string{
		`<text font-family="Go Bold">a</text>`:                     `<text font-family="Go" font-weight="bold">a</text>`,
		`<text font-family="Go-Bold, Go Mono">a</text>`:            `<text>a</text>`, // A PostScript name is no family.
		`<text font-family="Go Bold" font-style="italic">a</text>`: `<text style="font:italic bold 2048px Go">a</text>`,
		`<text font-family="Go Medium Italic">a</text>`:            `<text font-family="Go Medium" font-style="italic">a</text>`,
		`<text font-family="Go Thin, Go Mono">a</text>`:            `<text>a</text>`, // The family has no such face.
	})
}

func TestTextStylesThatLookAlike(t *testing.T) {
	expectAlike(t, svg.Options{}, map[string]string{
		`<text text-transform="uppercase" x="0 9000">ßa</text>`:                                          `<text>SS<tspan x="9000">A</tspan></text>`,
		"<text style='font:bold&#10;2048px&#9;Go'>a</text>":                                              `<text font-family="Go Bold">a</text>`,
		`<text text-transform="lowercase">ΣΑΣ</text>`:                                                    `<text>σας</text>`,
		`<text text-transform="uppercase" xml:lang="tr">i</text>`:                                        `<text>İ</text>`,
		`<text text-transform="capitalize">it's (a)</text>`:                                              `<text>It's (A)</text>`,
		"<text x='0 5000 9000'>e\u0301a</text>":                                                          `<text x="0 9000">éa</text>`,
		`<text font-variant="small-caps" font-synthesis="none" font-style="italic">a</text>`:             `<text>a</text>`,
		`<text font-variant="small-caps"><tspan font-variant-caps="normal">a</tspan></text>`:             `<text>a</text>`,
		`<text font-variant="small-caps"><tspan font-variant-numeric="normal">a</tspan></text>`:          `<text font-variant="petite-caps">a</text>`,
		`<text>a<tspan direction="rtl" unicode-bidi="embed">b!</tspan>c</text>`:                          `<text>a<tspan>!b</tspan>c</text>`,
		`<text letter-spacing="500" text-anchor="end">a</text>`:                                          `<text text-anchor="end">a</text>`,
		`<g text-decoration="underline"><text>a</text></g>`:                                              `<text text-decoration="underline">a</text>`,
		`<defs><text id="a">a<tspan font-size="1">b</tspan></text></defs><text><tref href="#a"/></text>`: `<text>ab</text>`,
	})
}

func TestMadeUpStyles(t *testing.T) {
	h, at, small := measure(t, gomono.TTF, 'H'), scene.Translate, scene.Scale(0.7, 0.7)
	expectLetters(t, `<text font-variant="small-caps">hH</text>`, h.ink, small, at(0.7*advance, 0))
	expectLetters(t, `<text font-variant-caps="all-small-caps">Hh</text>`, h.ink, small, small.Mul(at(advance, 0)))
	adjusted := scene.Scale(0.25*2048/h.xHeight, 0.25*2048/h.xHeight)
	expectLetters(t, `<text font-size-adjust="0.25">H</text>`, h.ink, adjusted)

	// The right edge of an H is at its top too, where a slant of 45° moves it by its height.
	if got := inkOf(t, `<text font-style="oblique 45deg">H</text>`); math.Abs(got.Max.X-h.ink.Max.X+h.ink.Min.Y) > 0.01 {
		t.Errorf("an oblique H covers %v, and an upright one %v", got, h.ink)
	}
	regular := fontFaceRule("A", "src:url("+dataURL(goregular.TTF)+")")
	expectLetters(t, regular+`<text font-family="A" font-weight="bold">H</text>`, measure(t, goregular.TTF, 'H').ink.Grow(2048/64), scene.Identity())
}

func TestTextLengthWithinALine(t *testing.T) {
	ink, at := measure(t, gomono.TTF, 'H').ink, scene.Translate
	expectLetters(t, `<text>H<tspan textLength="5000">HH</tspan></text>`, ink, at(0, 0), at(5000, 0))
	expectLetters(t, `<text textLength="9000"><tspan visibility="hidden">H</tspan><tspan textLength="5000">HH</tspan></text>`,
		ink, at(4000, 0), at(9000-advance, 0))
}

func TestTextWarnsOfWhatIsNotDrawn(t *testing.T) {
	for body, want := range map[string]string{
		`<text style="inline-size:20px">a</text>`:                                     "inline-size",
		`<text style="shape-inside:url(#a)">a</text>`:                                 "shape-inside",
		`<text style="text-shadow:1px 1px red">a</text>`:                              "text-shadow",
		`<text style="text-decoration:underline wavy">a</text>`:                       "solid line",
		`<text text-decoration="underline,overline">a</text>`:                         "invalid text-decoration",
		`<text style="font-feature-settings:liga">a</text>`:                           "invalid font-feature-settings",
		`<text style="font-variant-alternates:swash(a)">a</text>`:                     "invalid font-variant-alternates",
		`<text rotate="5mm">a</text>`:                                                 "invalid rotate",
		`<text><tspan clip-path="circle()">a</tspan></text>`:                          "on <tspan> is not applied",
		`<text x="0 9" textLength="50">ab</text>`:                                     "textLength",
		`<text><textPath path="M0 0h9" method="stretch">a</textPath></text>`:          "stretch",
		`<text id="a"><textPath href="#a">a</textPath></text>`:                        "no path or shape",
		`<font><font-face font-family="A"/></font><text font-family="A, Go">a</text>`: "SVG fonts are not supported",
	} {
		got := read(t, strip("<g "+monoFont+">"+body+"</g>"), svg.Options{}).Warnings
		if len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: got %v, want %s", body, got, want)
		}
	}
}

func TestEditorsDefaultsForTextGiveNoWarning(t *testing.T) {
	inkOf(t, `<text style="font-variant:normal;font-variant-ligatures:normal;font-variant-east-asian:normal;inline-size:0;
		font-feature-settings:normal;font-variation-settings:normal;text-decoration:none;text-decoration-style:solid;
		text-decoration-color:#000;text-orientation:mixed;writing-mode:lr-tb;text-rendering:optimizeLegibility;
		font-size-adjust:none;glyph-orientation-vertical:auto;kerning:auto;shape-padding:0;text-indent:0">a</text>`)
}

func TestScriptsStandWhereTheFontSays(t *testing.T) {
	tables, _ := fontfile.Unpack(gomono.TTF)
	os2 := slices.Clone(tables["OS/2"])
	copy(os2[16:], words(300))
	copy(os2[24:], words(900))
	font, ink := monoWith(t, fontfile.Tables{"OS/2": os2}), measure(t, gomono.TTF, '2').ink
	for shift, y := range map[string]float64{"sub": 300, "super": -900} {
		expectLetters(t, font+`<text font-family="A"><tspan baseline-shift="`+shift+`">2</tspan></text>`, ink, scene.Translate(0, y))
	}
}
