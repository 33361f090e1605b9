package svg_test

import (
	"reflect"
	"testing"

	"glview/scene"
	"glview/scene/svg"
)

// drawings returns small files, each with the four pixels that it should give.
func drawings(t testing.TB) []struct{ name, body, want string } {
	t.Helper()
	const (
		all      = `width="4" height="1"`
		unit     = `width="1" height="1"`
		redBlue  = `<stop offset=".5" stop-color="red"/><stop offset=".5" stop-color="blue"/>`
		line     = `d="M0 .5H4" stroke="red"`
		square   = `<rect x="-.5" y="-.5" ` + unit
		freeSize = `markerUnits="userSpaceOnUse" overflow="visible"`
	)
	photo := `href="` + dataURL(redAndBlue(t)) + `" image-rendering="pixelated"`
	return []struct{ name, body, want string }{
		{"percentages", `<rect x="25%" width="50%" height="100%"/>`, ".KK."},
		{"em of the element's own font", `<g font-size="4"><rect width="1em" height="1" font-size="50%"/></g>`, "KK.."},
		{"even-odd", `<path d="M0 0H4V1H0zM1 0H2V1H1z" fill-rule="evenodd"/>`, "K.KK"},
		{"invalid value inherits", `<g fill="red"><rect ` + all + ` fill="reddish"/></g>`, "RRRR"},
		{"initial", `<g fill="red"><rect ` + all + ` style="fill:initial"/></g>`, "KKKK"},
		{"currentColor", `<g fill="currentColor" color="red"><rect ` + all + ` color="blue"/></g>`, "BBBB"},
		{"sheet beats attribute", `<rect ` + all + ` class="a" fill="red"/><style>.a{fill:blue}</style>`, "BBBB"},
		{"variable", `<style>:root{--c:lime}</style><rect ` + all + ` fill="var(--c, red)"/>`, "GGGG"},
		{"geometry in CSS", `<rect ` + unit + ` style="x:2px"/>`, "..K."},
		{"visibility", `<g visibility="hidden"><rect ` + all + `/><rect ` + unit + ` visibility="visible"/></g>`, "K..."},
		{"transform-box", `<rect x="1" ` + unit + ` style="transform:scale(3);transform-box:fill-box;transform-origin:center"/>`, "KKK."},
		{"flat transform", `<rect ` + all + ` transform="scale(0)"/>`, "...."},

		{"dashes", `<path ` + line + ` stroke-dasharray="1" stroke-dashoffset="1"/>`, ".R.R"},
		{"pathLength", `<path ` + line + ` stroke-dasharray="25 100" pathLength="100"/>`, "R..."},
		{"paint-order", `<rect ` + all + ` fill="blue" stroke="red" paint-order="stroke"/>`, "BBBB"},
		{"non-scaling stroke", `<path d="M1 0V1" stroke="red" stroke-width="2" transform="scale(2)" vector-effect="non-scaling-stroke"/>`, ".RR."},
		{"markers", `<marker id="a" ` + freeSize + `>` + square + ` fill="context-stroke"/></marker><marker id="b" ` + freeSize + `>` + square +
			`/></marker><path d="M.5 .5h2h1" stroke="blue" stroke-width="0" marker-start="url(#a)" marker-end="url(#b)"/>`, "B..K"},
		{"reversed marker", `<marker id="a" orient="auto-start-reverse" ` + freeSize + `><rect y="-.5" ` + unit +
			`/></marker><path d="M1 .5H3" style="marker:url(#a)"/>`, "K..K"},

		{"gradient on the box", `<linearGradient id="a">` + redBlue + `</linearGradient><rect x="2" width="2" height="1" fill="url(#a)"/>`, "..RB"},
		{"gradient template", `<radialGradient id="a" spreadMethod="repeat">` + redBlue + `</radialGradient><linearGradient id="b" href="#a" x2="50%"/>` +
			`<rect ` + all + ` fill="url('#b')" fill-opacity=".5"/>`, "rbrb"},
		{"fallback paint", `<rect ` + all + ` fill="url(#none) lime"/>`, "GGGG"},
		{"pattern", `<pattern id="a" x="1" width="2" height="1" patternUnits="userSpaceOnUse"><rect ` + unit + `/></pattern><rect ` + all + ` fill="url(#a)"/>`, ".K.K"},
		{"context gradient", `<linearGradient id="a">` + redBlue + `</linearGradient><defs><g id="b" fill="context-fill"><rect ` + unit +
			`/><rect transform="translate(3)" ` + unit + `/></g></defs><use href="#b" fill="url(#a)"/>`, "R..B"},

		{"group opacity", `<g opacity=".5"><rect ` + all + `/><rect ` + unit + ` fill="red"/></g>`, "rkkk"},
		{"fading a copy leaves the others", `<defs><rect id="a" ` + unit + `/></defs><use href="#a" opacity=".5"/><use href="#a" x="1"/>`, "kK.."},
		{"clip", `<clipPath id="a" clipPathUnits="objectBoundingBox"><rect width=".5" height="1" opacity="0"/></clipPath>` +
			`<rect x="2" width="2" height="1" clip-path="url(#a)"/>`, "..K."},
		{"inset clip", `<rect ` + all + ` clip-path="inset(0 25%)"/>`, ".KK."},
		{"polygon clip", `<rect ` + all + ` clip-path="polygon(0 0, 75% 0, 75% 100%, 0 100%) view-box"/>`, "KKK."},
		{"circle clip", `<rect ` + all + ` clip-path="circle(100px at -99px 50%)"/>`, "K..."},
		{"mask", `<mask id="a" width=".85"><rect ` + all + ` fill="white"/><rect ` + unit + `/></mask><rect ` + all + ` mask="url(#a)"/>`, ".KK."},
		{"alpha mask and clip", `<mask id="a" mask-type="alpha"><rect width="3" height="1"/></mask><rect ` + all + ` mask="url(#a)" clip-path="inset(0 0 0 1px)"/>`, ".KK."},
		{"isolation", `<rect ` + all + ` fill="red"/><rect id="a" ` + unit + ` fill="blue" style="mix-blend-mode:multiply"/><use href="#a" x="1" style="isolation:isolate"/>`, "KBRR"},

		{"copies inherit", `<defs><rect id="a" ` + unit + `/></defs><use href="#a" fill="red"/><use href="#a" x="1" fill="blue"/><use href="#a" x="2" fill="blue"/>`, "RBB."},
		{"symbol", `<symbol id="a" viewBox="0 0 1 1" preserveAspectRatio="none"><rect width="9" height="9"/></symbol><use href="#a" x="1" width="2" height="1"/>`, ".KK."},
		{"nested svg", `<svg x="1" width="1"><rect ` + all + `/></svg><svg x="3" width=".1" overflow="visible"><rect ` + unit + `/></svg>`, ".K.K"},
		{"switch", `<switch><rect ` + all + ` systemLanguage="fr"/><rect ` + unit + ` systemLanguage="de, en-GB"/><rect ` + all + `/></switch>`, "K..."},
		{"cycle of uses", `<g id="a"><rect ` + unit + `/><use href="#a" x="1"/></g>`, "K..."},
		{"image of its own size", `<image x="1" ` + photo + `/>`, ".RB."},
		{"sliced image", `<image ` + unit + ` preserveAspectRatio="xMaxYMid slice" ` + photo + `/>`, "B..."},
		{"SVG image", `<image x="2" href="data:image/svg+xml,%3Csvg width='1' height='1'%3E%3Crect width='200%' height='1' fill='%23f00'/%3E%3C/svg%3E"/>`, "..R."},

		{"colortri", `<colortri points="0 -9 0 9 99 0" colors="0 1 0 0 0 1 0 0 0 1 0 0" opacity=".5"/>`, "gggg"},
		{"textri before its texture", `<textri texid="a" points="0 -9 0 9 99 0" uvs="1 0 1 0 1 0"/><texture texid="a" filename="` + dataURL(redAndBlue(t)) + `"/>`, "BBBB"},
	}
}

func TestDrawings(t *testing.T) {
	for _, c := range drawings(t) {
		t.Run(c.name, func(t *testing.T) {
			doc := read(t, strip(c.body), svg.Options{})
			if got := pixels(t, doc.Scene); got != c.want {
				t.Errorf("got %s, want %s; warnings: %v", got, c.want, doc.Warnings)
			}
		})
	}
}

func TestCanvasSize(t *testing.T) {
	for attributes, want := range map[string][2]float64{
		`width="1in" height="18pt"`:                      {96, 24},
		`viewBox="5 5 30 20"`:                            {30, 20},
		`width="100%" height="100%" viewBox="0,0,30,20"`: {30, 20},
		`height="40" viewBox="0 0 30 20"`:                {60, 40},
		`style="width:8px;height:100vh" height="9"`:      {8, 9},
		`width="50"`: {50, 7},
		``:           {5, 7},
	} {
		s := read(t, `<svg `+attributes+`><rect x="1" y="2" width="4" height="5"/></svg>`, svg.Options{}).Scene
		if got := [2]float64{s.Width, s.Height}; got != want {
			t.Errorf("<svg %s> is %v, want %v", attributes, got, want)
		}
	}
}

func TestBackground(t *testing.T) {
	s := read(t, `<svg width="4" height="1" viewBox="0 0 2 1" style="background-color:blue"><rect width="1" height="1"/></svg>`, svg.Options{}).Scene
	if got, want := pixels(t, s), "BKBB"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestPlainGroupsVanish(t *testing.T) {
	got := read(t, strip("<g fill='red'><a>\n<polygon id='p' points='0 0 1 0 0 1' opacity='.2'/></a></g>"), svg.Options{}).Scene.Children
	want := []scene.Node{&scene.Shape{
		Source: scene.Source{Element: "polygon", ID: "p", Line: 2},
		Path:   scene.Polygon(scene.Point{}, scene.Point{X: 1}, scene.Point{Y: 1}),
		Paint:  scene.Color{R: 255, A: 51},
	}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got[0], want[0])
	}
}
