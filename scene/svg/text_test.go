package svg_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/gosmallcaps"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg"
)

// In Go Mono at this size, a letter is 1229 wide and one unit is one of the font's.
const (
	monoFont = `font-family="Go Mono" font-size="2048"`
	advance  = 1229
)

func textPoints(t *testing.T, body string, o svg.Options) []scene.Point {
	t.Helper()
	var points []scene.Point
	for _, node := range leaves(read(t, strip("<g "+monoFont+">"+body+"</g>"), o).Scene.Children) {
		points = append(points, node.(*scene.Shape).Path.Points...)
	}
	if points == nil {
		t.Fatalf("%s draws nothing", body)
	}
	return points
}

func TestTextPositions(t *testing.T) {
	letter := geom.BoxAround(textPoints(t, "<text>x</text>", svg.Options{})...)
	for body, want := range map[string][3]float64{ // the x of the first and the last letter, and the lowest y
		`<text x="5" y="7">xx</text>`:                                      {5, 5 + advance, 7},
		"<text>\n x \t <tspan> x</tspan> </text>":                          {0, 2 * advance, 0},
		`<text xml:space="preserve"> x  x</text>`:                          {advance, 4 * advance, 0},
		`<text text-anchor="middle">xx </text>`:                            {-advance, 0, 0},
		`<text text-anchor="end" dx="9">xx</text>`:                         {9 - 2*advance, 9 - advance, 0},
		`<text direction="rtl">xx</text>`:                                  {-2 * advance, -advance, 0},
		`<text x="0 9000 50">x<tspan x="3000">x</tspan>x</text>`:           {0, 3000, 0},
		`<text dx="1 2" dy="3 4">xxx</text>`:                               {1, 3 + 2*advance, 7},
		`<text letter-spacing="10" word-spacing="100">x x</text>`:          {0, 120 + 2*advance, 0},
		`<text textLength="9000">xxx</text>`:                               {0, 9000 - advance, 0},
		`<text><tspan baseline-shift="25%">x</tspan></text>`:               {0, 0, -512},
		`<text>x<tspan display="none">x</tspan><a fill="red">x</a></text>`: {0, advance, 0},
	} {
		box := geom.BoxAround(textPoints(t, body, svg.Options{Strict: true})...)
		got := [3]float64{box.Min.X - letter.Min.X, box.Max.X - letter.Max.X, box.Max.Y - letter.Max.Y}
		if math.Abs(got[0]-want[0])+math.Abs(got[1]-want[1])+math.Abs(got[2]-want[2]) > 1e-6 {
			t.Errorf("%s: got %v, want %v", body, got, want)
		}
	}
}

func TestTextsThatLookAlike(t *testing.T) {
	for a, b := range map[string]string{
		"<text>e\u0301</text>": "<text>\u00e9</text>",
		`<text style="font: italic bold 50%/2 'Go', serif">a</text>`:                  `<text font-family="Go" font-size="1024" font-weight="700" font-style="italic">a</text>`,
		`<text><tspan direction="rtl" unicode-bidi="bidi-override">ab</tspan></text>`: `<text>ba</text>`,
		`<text direction="rtl" text-anchor="end">ab!</text>`:                          `<text>!ab</text>`,
		`<text style="text-transform:capitalize">ab c</text>`:                         `<text>Ab C</text>`,
	} {
		if !reflect.DeepEqual(textPoints(t, a, svg.Options{}), textPoints(t, b, svg.Options{})) {
			t.Errorf("%s differs from %s", a, b)
		}
	}
}

func TestBuiltInFontsDiffer(t *testing.T) {
	seen := map[geom.Box]string{}
	for _, font := range []string{"9px Go", "bold 9px Go", "italic 9px Go", "bold italic 9px Go", "9px Go Mono"} {
		box := geom.BoxAround(textPoints(t, `<text style="font:`+font+`">f</text>`, svg.Options{Strict: true})...)
		if other, same := seen[box]; same {
			t.Errorf("%s looks like %s", font, other)
		}
		seen[box] = font
	}
}

func TestUnderlineTakesItsOwnersPaint(t *testing.T) {
	nodes := read(t, strip(`<text `+monoFont+` fill="red" text-decoration="underline"><tspan fill="blue">xx</tspan></text>`), svg.Options{}).Scene.Children
	line := nodes[0].(*scene.Shape)
	if box := geom.BoxAround(line.Path.Points...); box.Min.X != 0 || box.Max.X != 2*advance || box.Min.Y <= 0 || line.Paint != (scene.Color{R: 255, A: 255}) {
		t.Errorf("the line covers %v in %v", box, line.Paint)
	}
}

func TestFontDirs(t *testing.T) {
	o := svg.Options{FontDirs: []string{folderWith(t, map[string]string{"inner/a.TTF": string(gosmallcaps.TTF), "b.ttf": "damaged"})}}
	if box := geom.BoxAround(textPoints(t, `<text font-family="Absent, Go Smallcaps">p</text>`, o)...); box.Max.Y != 0 {
		t.Errorf("a small capital P reaches %g below the baseline", box.Max.Y)
	}
	// The first family is asked for a letter only, and so has no digit; the system's fonts have many.
	face := `<style>@font-face{font-family:Few;src:url(` + dataURL(gosmallcaps.TTF) + `);unicode-range:U+20,U+61}</style>`
	if got, want := textPoints(t, face+`<text font-family="Few">7</text>`, o), textPoints(t, `<text font-family="Go Smallcaps">7</text>`, o); !slices.Equal(got, want) {
		t.Errorf("a character that the family lacks is %v, and in the folder's font %v", got, want)
	}
}

func TestMissingCharacterWarns(t *testing.T) {
	warnings := read(t, strip("<text "+monoFont+">&#x10FFF0;</text>"), svg.Options{}).Warnings
	if len(warnings) != 1 || !strings.HasSuffix(warnings[0].Message, "U+10FFF0") {
		t.Errorf("got %v", warnings)
	}
}

func TestRotatedLetter(t *testing.T) {
	upright := geom.BoxAround(textPoints(t, `<text>p</text>`, svg.Options{})...)
	if got, want := geom.BoxAround(textPoints(t, `<text rotate="90">p</text>`, svg.Options{})...), upright.Transform(scene.Rotate(90)); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
