package svg_test

import (
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg"
)

// measures are a font's own numbers at a size of 2048. They come from another library than the one that sets our text.
type measures struct {
	ink                      geom.Box // of one letter, set at the origin
	advance                  float64
	ascent, descent, xHeight float64
}

func measure(t *testing.T, file []byte, letter rune) measures {
	t.Helper()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	f, err := sfnt.Parse(file)
	check(err)
	glyph, err := f.GlyphIndex(nil, letter)
	check(err)
	const size = fixed.Int26_6(2048) // Counted in 1/64, which keeps the library's products within 32 bits.
	ink, advance, err := f.GlyphBounds(nil, glyph, size, font.HintingNone)
	check(err)
	metrics, err := f.Metrics(nil, size, font.HintingNone)
	check(err)
	point := func(p fixed.Point26_6) scene.Point { return scene.Point{X: float64(p.X), Y: float64(p.Y)} }
	return measures{
		geom.Box{Min: point(ink.Min), Max: point(ink.Max)}, float64(advance),
		float64(metrics.Ascent), float64(metrics.Descent), float64(metrics.XHeight),
	}
}

// expectLetters checks the box around a text against that around one letter's ink under each of the transforms.
func expectLetters(t *testing.T, body string, ink geom.Box, places ...scene.Matrix) {
	t.Helper()
	var corners []scene.Point
	for _, place := range places {
		corners = append(corners, place.Apply(ink.Min), place.Apply(ink.Max))
	}
	got, want := geom.BoxAround(textPoints(t, body, svg.Options{Strict: true})...), geom.BoxAround(corners...)
	if geom.Length(got.Min.Sub(want.Min))+geom.Length(got.Max.Sub(want.Max)) > 0.01 {
		t.Errorf("%s covers %v, want %v", body, got, want)
	}
}

func TestLettersAreSetByTheFontsOwnMeasures(t *testing.T) {
	h, at := measure(t, goregular.TTF, 'H'), scene.Translate
	for attributes, places := range map[string][]scene.Matrix{
		`x="10" y="20"`:                {at(10, 20), at(10+h.advance, 20)},
		`font-size="25%"`:              {scene.Scale(0.25, 0.25), scene.Scale(0.25, 0.25).Mul(at(h.advance, 0))},
		`text-anchor="middle"`:         {at(-h.advance, 0), at(0, 0)},
		`x="0 5000" text-anchor="end"`: {at(-h.advance, 0), at(5000-h.advance, 0)}, // Each position starts a chunk.
		`dx="1em"`:                     {at(2048, 0), at(2048+h.advance, 0)},
		`letter-spacing=".5em"`:        {at(0, 0), at(h.advance+1024, 0)},
		`rotate="180"`:                 {scene.Rotate(180), at(h.advance, 0).Mul(scene.Rotate(180))}, // The last angle goes on.
		`textLength="9000"`:            {at(0, 0), at(9000-h.advance, 0)},

		`textLength="9000" lengthAdjust="spacingAndGlyphs"`: {scene.Scale(4500/h.advance, 1), at(4500, 0).Mul(scene.Scale(4500/h.advance, 1))},
	} {
		expectLetters(t, `<text font-family="Go" `+attributes+`>HH</text>`, h.ink, places...)
	}
}

func TestBaselines(t *testing.T) {
	h := measure(t, gomono.TTF, 'H')
	for baseline, drop := range map[string]float64{
		"alphabetic":       0,
		"middle":           h.xHeight / 2,
		"central":          (h.ascent - h.descent) / 2,
		"text-before-edge": h.ascent,
		"text-after-edge":  -h.descent,
	} {
		expectLetters(t, `<text dominant-baseline="`+baseline+`">H</text>`, h.ink, scene.Translate(0, drop))
	}
}

func TestBaselineShiftsAddUpAndEndWithTheirSpan(t *testing.T) {
	expectLetters(t, `<text><tspan baseline-shift="100"><tspan baseline-shift="30">H</tspan></tspan>H</text>`,
		measure(t, gomono.TTF, 'H').ink, scene.Translate(0, -130), scene.Translate(advance, 0))
}
