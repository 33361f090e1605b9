package effects_test

import (
	"fmt"
	"image/color"
	"strings"
	"testing"

	"glview/cpu"
	"glview/internal/testenv/scenetest"
	"glview/scene"
	"glview/scene/svg"
)

func read(elements string) (*svg.Document, error) {
	return svg.Read(strings.NewReader(`<svg xmlns="http://www.w3.org/2000/svg" width="10" height="1">`+elements+`</svg>`), "test.svg", svg.Options{})
}

// spelt gives a letter for each pixel of a row: the primaries, K for black and a dot for nothing.
func spelt(t *testing.T, s *scene.Scene) (letters string) {
	picture := scenetest.Draw(t, cpu.New(), s, scene.Options{})
	known := map[color.RGBA]string{{}: ".", {A: 255}: "K", {R: 255, A: 255}: "R", {G: 255, A: 255}: "G", {B: 255, A: 255}: "B"}
	for x := range picture.Rect.Dx() {
		letter, ok := known[picture.RGBAAt(x, 0)]
		if !ok {
			letter = "?"
		}
		letters += letter
	}
	return letters
}

func TestFilterElements(t *testing.T) {
	const wide, green = `filterUnits="userSpaceOnUse"`, `<feFlood flood-color="lime"`
	// Each is applied to a red rect from 2 to 6, with a blue stroke of no width.
	for _, c := range []struct{ attributes, primitives, want, warning string }{
		{``, green + `/>`, ".GGGGGG...", ""},
		{`x=".5" width="100%"`, green + `/>`, "....GGGG..", ""},
		{wide + ` x="10%" width="3"`, green + `/>`, ".GGG......", ""},
		{wide, green + ` x="7" width="20%"/>`, ".......GG.", ""},
		{wide + ` primitiveUnits="objectBoundingBox"`, green + ` x=".25" width=".5"/>`, "...GG.....", ""},
		{wide + ` primitiveUnits="objectBoundingBox"`, `<feOffset dx=".75"/>`, ".....RRRR.", ""},
		{wide + ` x="3"`, `<feOffset dx="3"/>`, "......RRR.", ""},
		{wide, green + ` x="1" width="3"/><feOffset dx="1"/>`, "..GG......", ""},
		{wide, green + ` x="1" width="2" result="g"/><feOffset in="SourceAlpha" dx="2"/><feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/><feMergeNode in="g"/></feMerge>`, ".GGRRRKK..", ""},
		{wide, green + ` result="a"/><feFlood result="a"/><feOffset in="a" x="8"/>`, "........KK", ""},
		{wide, green + ` width="3"/><feOffset in="unknown"/>`, "GG........", ""},
		{wide, `<feComposite in="StrokePaint" in2="FillPaint" x="8"/>`, "........BB", ""},
		{wide + ` color="blue" flood-color="red"`, `<feFlood flood-color="currentColor" width="2"/><feFlood x="9" result="k"/><feOffset in="k"/>`, ".........K", ""},
		{wide + ` color="blue"`, `<feFlood flood-color="currentColor" width="2"/>`, "B.........", ""},
		{wide, `<feDropShadow dx="2" dy="0" stdDeviation="0" flood-color="lime"/>`, "..RRRRGG..", ""},
		{wide, `<feImage href="#patch" x="4"/>`, ".....GG...", ""},
		{`href="#base" x="5"`, ``, ".....BB...", ""},
		{``, ``, "..........", "no primitive"},
		{`width="0"`, green + `/>`, "..........", ""},
		{wide, `<feGaussianBlur stdDeviation="-1"/>`, "..RRRR....", `invalid stdDeviation "-1"`},
		{wide, `<feOffset/><feSparkle/>`, "..RRRR....", "<feSparkle> is no filter primitive"},
		{wide, `<feBlend in2="BackgroundImage" mode="multiply"/>`, "..RRRR....", "BackgroundImage is not supported"},
		{wide, `<feConvolveMatrix kernelMatrix="1 2"/>`, "..........", "do not fit together"},
		{wide, `<feDiffuseLighting/>`, "..........", "no light"},
		{wide + ` filterRes="9"`, `<feOffset/>`, "..RRRR....", "filterRes on <filter> is not supported"},
		{wide, `<feImage href="#target" x="0"/>`, "..RRRR....", "circular reference"},
	} {
		doc, err := read(`<defs><rect id="patch" x="1" y="-5" width="2" height="9" fill="lime"/></defs>` +
			`<filter id="base" filterUnits="userSpaceOnUse" x="0" width="2"><feFlood flood-color="blue"/></filter>` +
			`<filter id="f" ` + c.attributes + `>` + c.primitives + `</filter>` +
			`<rect id="target" x="2" y="-1" width="4" height="3" fill="red" stroke="blue" stroke-width="0" filter="url(#f)"/>`)
		if err != nil {
			t.Fatal(err)
		}
		warnings := fmt.Sprint(doc.Warnings)
		if got := spelt(t, doc.Scene); got != c.want || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "[]" {
			t.Errorf("%s %s: got %s and %s, want %s and %q", c.attributes, c.primitives, got, warnings, c.want, c.warning)
		}
	}
}

// The colours are those of the standard's formulas for #c86432.
func TestFilterFunctions(t *testing.T) {
	unchanged := color.RGBA{200, 100, 50, 255}
	for text, want := range map[string]color.RGBA{
		"grayscale()": {118, 118, 118, 255}, "grayscale(50%)": {159, 109, 84, 255}, "sepia(2)": {165, 147, 114, 255},
		"saturate(2)": {255, 82, 0, 255}, "hue-rotate(.5turn)": {35, 135, 185, 255}, "hue-rotate(90deg)": {50, 146, 35, 255},
		"invert(1)": {55, 155, 205, 255}, "brightness(1.2)": {240, 120, 60, 255}, "contrast(.5)": {164, 114, 89, 255},
		"opacity(20%)": {40, 20, 10, 51}, "INVERT(1) brightness(0)": {0, 0, 0, 255}, "brightness(0)invert(1)": {255, 255, 255, 255},
		"invert(1) blur(5%)": unchanged, "hue-rotate(90)": unchanged, "sepia(-1)": unchanged, "glow(1)": unchanged, "url(#missing)": unchanged,
	} {
		doc, err := read(`<rect width="10" height="1" fill="#c86432" style="filter:` + text + `"/>`)
		if err != nil {
			t.Fatal(err)
		}
		if got := scenetest.Draw(t, cpu.New(), doc.Scene, scene.Options{}).RGBAAt(5, 0); got != want || len(doc.Warnings) > 0 != (want == unchanged) {
			t.Errorf("%s: got %v and %v, want %v", text, got, doc.Warnings, want)
		}
	}
}

func TestWhereFiltersComeAmongTheOtherEffects(t *testing.T) {
	const rect = `<rect x="1" width="2" height="1" fill="red" `
	for elements, want := range map[string]string{
		rect + `filter="drop-shadow(3px 0 rgb(0, 255, 0))"/>`:                                                                   ".RR.GG....",
		rect + `filter="drop-shadow(blue .25em 0 0)" font-size="16"/>`:                                                          ".RR..BB...",
		rect + `filter="drop-shadow(2px 0) drop-shadow(4px 0 lime)" color="blue"/>`:                                             ".RRBBGGGG.",
		rect + `filter="drop-shadow(2px 0)" transform="scale(2 1)"/>`:                                                           "..RRRRKKKK",
		`<clipPath id="c"><rect width="5" height="1"/></clipPath>` + rect + `filter="drop-shadow(3px 0)" clip-path="url(#c)"/>`: ".RR.K.....",
		`<mask id="m"><rect width="2" height="1" filter="invert(1)"/></mask>` + rect + `mask="url(#m)"/>`:                       ".R........",
		`<filter id="f" filterUnits="userSpaceOnUse" x="8"><feFlood/></filter><g filter="url(#f)"/>`:                            "........KK",
	} {
		if got := spelt(t, scenetest.Read(t, 10, 1, elements)); got != want {
			t.Errorf("%s: got %s, want %s", elements, got, want)
		}
	}
}

func TestLimitsOnReadingFilters(t *testing.T) {
	for want, primitives := range map[string]string{
		"1000 primitives in a filter":    strings.Repeat("<feOffset/>", 1001),
		"1000 primitives":                "<feMerge>" + strings.Repeat("<feMergeNode/>", 1001) + "</feMerge>",
		"1024 numbers in a kernelMatrix": `<feConvolveMatrix kernelMatrix="` + strings.Repeat("1 ", 1025) + `"/>`,
	} {
		_, err := read(`<filter id="f">` + primitives + `</filter><rect width="1" height="1" filter="url(#f)"/>`)
		if !strings.HasPrefix(fmt.Sprint(err), "test.svg:1: over the limit of "+want) {
			t.Errorf("got %v, want a refusal over %s", err, want)
		}
	}
}
