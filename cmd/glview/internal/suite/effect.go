package suite

import (
	"fmt"
	"strings"

	"glview/internal/svgwriter"
)

func effectCases() []Case {
	return []Case{
		newCase("gradients", gradients(), 96, 72, at(1, 16)),
		newCase("layers", layers(), 72, 72, at(1, 9, 16)),
		newCase("clips-and-masks", clipsAndMasks(), 96, 64, at(1, 16)),
		newCase("blend-modes", blendModes(), 96, 96, at(1, 4)),
	}
}

func blendModeNames() []string {
	return strings.Fields(`normal multiply screen overlay darken lighten color-dodge color-burn
		hard-light soft-light difference exclusion hue saturation color luminosity`)
}

// stops has a translucent stop, and two at one offset.
const stops = `<stop stop-color="#f20"/><stop offset=".3" stop-color="#0c4" stop-opacity=".4"/>` +
	`<stop offset=".6" stop-color="#fe0"/><stop offset=".6" stop-color="#000"/><stop offset=".9" stop-color="#24f"/>`

func gradients() []byte {
	doc := svgwriter.New(96, 72)
	for row, spread := range []string{"pad", "reflect", "repeat"} {
		for column, kind := range [][2]string{
			{"linearGradient", `x1=".3" y1=".2" x2=".6" y2=".5"`},
			{"radialGradient", `r=".3" fx=".4" fy=".6"`},
			{"radialGradient", `r=".2" fx=".1" fy=".2" fr=".05"`}, // A cone.
			{"radialGradient", `r=".1" fx=".45" fr=".4"`},         // Shrinking circles.
		} {
			id := fmt.Sprint(spread, column)
			doc.Add("<", kind[0], ` id="`, id, `" spreadMethod="`, spread, `" `, kind[1], ">", stops, "</", kind[0], ">")
			doc.Rect("url(#"+id+")", float64(24*column), float64(24*row), 23.5, 23.5)
		}
	}
	doc.Add(`<circle cx="48" cy="36" r="9" fill="url(#pad1)" fill-opacity=".7"/>`)
	return doc.Finish()
}

func layers() []byte {
	const depth = 12
	d, doc := newDice(12, 0), svgwriter.New(72, 72)
	for i := range depth {
		doc.Polygon(d.translucent(), d.numbers(8, 0, 72)...)
		doc.Add(fmt.Sprintf(`<g opacity="0.%d">`, 99-2*i))
	}
	for range depth {
		doc.Polygon(d.opaque(), d.numbers(6, 0, 72)...)
		doc.Polygon(d.translucent(), d.numbers(6, 0, 72)...)
		doc.Add("</g>")
	}
	return doc.Finish()
}

func clipsAndMasks() []byte {
	d, doc := newDice(13, 0), svgwriter.New(96, 64)
	doc.Add(`<linearGradient id="ramp" y2="1">`, stops, `</linearGradient>`)
	doc.Add(`<clipPath id="box"><rect x="2.3" y="3.6" width="27.1" height="24.9"/></clipPath>`)
	doc.Add(`<clipPath id="ring" clip-path="url(#box)"><path clip-rule="evenodd" d="M16 0L32 16 16 32 0 16zM12 12h8v8h-8z"/></clipPath>`)
	doc.Add(`<mask id="luminance"><circle cx="16" cy="16" r="15" fill="url(#ramp)"/></mask>`)
	doc.Add(`<mask id="alpha" mask-type="alpha"><circle cx="16" cy="16" r="15" fill="url(#ramp)"/></mask>`)
	doc.Add(`<pattern id="dots" width="7" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(20)"><circle cx="4" cy="3" r="3" fill="#08f"/></pattern>`)
	for i, effect := range []string{
		`clip-path="url(#box)"`, `clip-path="url(#ring)"`, `mask="url(#luminance)"`,
		`mask="url(#alpha)"`, `clip-path="url(#ring)" mask="url(#luminance)" opacity=".8"`,
	} {
		doc.Add(fmt.Sprintf(`<g transform="translate(%d %d)" %s>`, i%3*32, i/3*32, effect))
		doc.Polygon(d.opaque(), -1, -1, 33, 2, 30, 33, 1, 30)
		doc.Polygon(d.translucent(), 0, 0, 32, 10, 8, 32)
		doc.Add("</g>")
	}
	doc.Add(`<circle cx="80" cy="48" r="15" fill="url(#dots)"/>`)
	return doc.Finish()
}

// blendModes runs each mode over two ramps at right angles, which pass through black, white and translucent colours.
func blendModes() []byte {
	const ramp = `<stop stop-color="#000"/><stop offset=".1" stop-color="#000"/><stop offset=".3" stop-color="#f30"/>` +
		`<stop offset=".5" stop-color="#2c6" stop-opacity=".5"/><stop offset=".7" stop-color="#14f"/><stop offset=".9" stop-color="#fff"/>`
	doc := svgwriter.New(96, 96)
	doc.Add(`<linearGradient id="across">`, ramp, `</linearGradient>`)
	doc.Add(`<linearGradient id="down" x2="0" y2="1">`, ramp, `</linearGradient>`)
	for i, mode := range blendModeNames() {
		x, y := float64(i%4*24), float64(i/4*24)
		doc.Rect("url(#across)", x, y, 24, 22)
		doc.Add(`<g style="mix-blend-mode:`, mode, `">`)
		doc.Polygon("url(#down)", x, y, x+24, y, x+23, y+24, x, y+24)
		doc.Add("</g>")
	}
	return doc.Finish()
}
