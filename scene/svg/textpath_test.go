package svg_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/gomono"

	"glview/scene"
	"glview/scene/svg/internal/fontfile"
)

func TestTextOnAPath(t *testing.T) {
	const shapes = `<defs><path id="line" d="M100 200h9000"/><path id="stated" d="M0 0h9000" pathLength="9"/>
		<g transform="scale(5)"><line id="turned" x2="9000" transform="rotate(90)"/></g>
		<rect id="square" width="5000" height="5000"/><path id="broken" d="M0 0h1229M0 7000h5000"/>
		<path id="curve" d="M0 0C0 0 1000 0 9000 0"/></defs>`
	ink, at := measure(t, gomono.TTF, 'H').ink, scene.Translate
	turned := func(x, y, degrees float64) scene.Matrix { return at(x, y).Mul(scene.Rotate(degrees)) }
	for body, places := range map[string][]scene.Matrix{
		`href="#line">HH`:                                                 {at(100, 200), at(100+advance, 200)},
		`path="M5 6h9000" href="#line">H`:                                 {at(5, 6)},
		`href="#line" startOffset="50%" text-anchor="middle">HH`:          {at(4600-advance, 200), at(4600, 200)},
		`href="#line" startOffset="-700">HH`:                              {at(advance-600, 200)}, // The first one's middle is off the path.
		`href="#line" startOffset="8000">HH`:                              {at(8100, 200)},
		`href="#line" side="right">H`:                                     {turned(9100, 200, 180)},
		`href="#line" baseline-shift="30"><tspan dx="7" dy="9">H</tspan>`: {at(107, 179)},
		`href="#line">H<tspan x="4000" y="999">H</tspan>`:                 {at(100, 200), at(4100, 200)},
		`href="#line" textLength="5000">HH`:                               {at(100, 200), at(5100-advance, 200)},
		`href="#stated" startOffset="2">H`:                                {at(2000, 0)},
		`href="#turned">H`:                                                {turned(0, 0, 90)},
		`href="#square" startOffset="6000">H`:                             {turned(5000, 1000, 90)},
		`href="#square" text-anchor="middle">HH`:                          {turned(0, advance, -90), at(0, 0)},
		`href="#broken">HH`:                                               {at(0, 0), at(0, 7000)},
	} {
		expectLetters(t, shapes+`<text><textPath `+body+`</textPath></text>`, ink, places...)
	}
	expectLetters(t, shapes+`<text><textPath href="#line">H</textPath>H</text>`, ink, at(100, 200), at(9100, 200))

	// A curve is followed by its length, and not by its parameter.
	if got := inkOf(t, shapes+`<text><textPath href="#curve" startOffset="3000">H</textPath></text>`); math.Abs(got.Min.X-ink.Min.X-3000) > 1 {
		t.Errorf("along a curve, the letter starts at %g", got.Min.X-ink.Min.X)
	}
}

func TestVerticalText(t *testing.T) {
	h, at := measure(t, gomono.TTF, 'H'), scene.Translate
	central, down := (h.ascent-h.descent)/2, scene.Rotate(90)
	expectLetters(t, `<text x="10" y="20" writing-mode="tb">H<tspan dx="5" dy="7">H</tspan></text>`, h.ink,
		at(10-central, 20).Mul(down), at(15-central, 27+advance).Mul(down))
	expectLetters(t, `<text writing-mode="vertical-lr" text-anchor="end">H</text>`, h.ink, at(-central, -advance).Mul(down))
	expectLetters(t, `<text writing-mode="sideways-lr">HH</text>`, h.ink, scene.Rotate(-90), at(0, -advance).Mul(scene.Rotate(-90)))

	// Upright letters are centred on the column, and a line's height apart.
	got := inkOf(t, `<text writing-mode="tb" text-orientation="upright">HH</text>`)
	height := h.ink.Max.Y - h.ink.Min.Y + h.ascent + h.descent
	if math.Abs(got.Min.X-h.ink.Min.X+advance/2.0) > 1 || math.Abs(got.Max.Y-got.Min.Y-height) > 1 || got.Min.Y < 0 {
		t.Errorf("upright letters cover %v", got)
	}
}

func TestFacesInAColumnShareItsMiddle(t *testing.T) {
	tables, _ := fontfile.Unpack(gomono.TTF)
	hhea := slices.Clone(tables["hhea"])
	copy(hhea[4:], words(4000)) // the ascender
	tall := strings.Replace(monoWith(t, fontfile.Tables{"hhea": hhea}), "src:", "unicode-range:U+20;src:", 1)
	h := measure(t, gomono.TTF, 'H')
	expectLetters(t, tall+`<text font-family="A, Go Mono" writing-mode="tb">H</text>`, h.ink,
		scene.Translate((h.descent-h.ascent)/2, 0).Mul(scene.Rotate(90)))
}
