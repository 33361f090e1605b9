package svg_test

import (
	"testing"

	"glview/scene/svg"
)

func expectRoot(t *testing.T, rootAttributes, body, want string) {
	t.Helper()
	file := `<svg width="4" height="1" ` + rootAttributes + `>` + body + `</svg>`
	if got := pixels(t, read(t, file, svg.Options{Strict: true}).Scene); got != want {
		t.Errorf("%s: got %s, want %s", file, got, want)
	}
}

// The cases follow CSS Color Adjustment Level 1, with Chromium's system colours.
func TestColorScheme(t *testing.T) {
	const dark = `style="color-scheme: dark"`
	rect := func(style string) string { return `<rect width="1" height="1" style="` + style + `"/>` }
	either := rect("fill: light-dark(red, rgb(0, 0, 255))")
	for _, c := range []struct{ root, body, want string }{
		{"", either, "R..."},
		{dark, either, "B..."},
		{`style="color-scheme: only dark"`, either, "B..."},
		{`style="color-scheme: dark light"`, either, "R..."},
		{`color-scheme="dark"`, either, "R..."},
		{dark, `<g style="color-scheme: normal">` + either + `</g>`, "R..."},
		{"", rect("fill: light-dark(red, blue); color-scheme: dark"), "B..."},
		{`fill="light-dark(red, blue)"`, rect("color-scheme: dark"), "R..."},
		{dark, rect("--c: light-dark(red, var(--none, blue)); fill: var(--c)"), "B..."},
		{dark, rect("fill: color-mix(in srgb, light-dark(red, blue), transparent)"), "b..."},
		{"", rect("color: lime; fill: light-dark(currentColor, red)"), "G..."},
		{dark, `<linearGradient id="canvas"><stop stop-color="light-dark(red, blue)"/></linearGradient>` + rect("fill: url( #canvas )"), "B..."},
		{dark, rect("fill: CanvasText"), "W..."},
		{dark, rect(""), "K..."},
		{dark, rect("fill: currentColor"), "W..."},
		{"", rect("fill: currentColor; color-scheme: dark"), "K..."},
		{"", rect("fill: currentColor; color: initial; color-scheme: dark"), "W..."},
		{`style="background: light-dark(red, blue); color-scheme: dark"`, "", "BBBB"},
	} {
		expectRoot(t, c.root, c.body, c.want)
	}
}

func TestTheRootsTransformMovesTheCanvas(t *testing.T) {
	const body = `<rect x="-9" width="10" height="1" fill="red"/>`
	for root, want := range map[string]string{
		`transform="scale(-1 1)"`:                                "...R",
		`style="transform: rotate(180deg)"`:                      "...R",
		`transform="translate(1)"`:                               ".R..",
		`transform="scale(2 1)" transform-origin="0 0"`:          "RR..",
		`transform="translate(1)" viewBox="0 0 2 .5"`:            ".RR.",
		`style="transform: translate(50%, 0); background: blue"`: "BBRB",
		`transform="scale(0)"`:                                   "....",
	} {
		expectRoot(t, root, body, want)
	}
}
