package suite

import (
	"fmt"
	"slices"

	"glview/internal/svgwriter"
	"glview/scene"
)

func filterCases() []Case {
	modes := slices.Concat(at(1, 9, 16), GPUModes()[1:2])
	return []Case{
		filterCase("filter-colours", modes, colorFilters()),
		filterCase("filter-blurs", at(16), blurFilters()),
		filterCase("filter-neighbours", at(16), neighborFilters()),
		filterCase("filter-noise-and-light", at(16), noiseAndLightFilters()),
		newCase("filters-within-others", nestedFilters(), 96, 64, append(modes, scene.Options{Samples: 16, Zoom: 300})),
	}
}

// filterCase puts each filter on a patch of its own, which has every kind of colour and alpha.
func filterCase(name string, modes []scene.Options, filters []string) Case {
	const side, columns = 24, 4
	height := (len(filters) + columns - 1) / columns * side
	d, doc := newDice(14, 0), svgwriter.New(columns*side, height)
	doc.Add(`<linearGradient id="ramp" y2=".4">`, stops, `</linearGradient>`)
	for i, primitives := range filters {
		doc.Add(fmt.Sprintf(`<filter id="f%d" filterUnits="userSpaceOnUse" x="1" y="1" width="22" height="22">%s</filter>`, i, primitives))
		doc.Add(fmt.Sprintf(`<g transform="translate(%d %d)" filter="url(#f%d)">`, i%columns*side, i/columns*side, i))
		doc.Polygon("url(#ramp)", 0, 3.3, 17, 0, 20.5, 19, 4, 24)
		doc.Polygon(d.translucent(), d.numbers(6, 0, side)...)
		doc.Add("</g>")
	}
	return newCase(name, doc.Finish(), columns*side, height, modes)
}

// inSRGB keeps the conversions to linear light, which are steps too, out of a primitive.
const inSRGB = ` color-interpolation-filters="sRGB"`

func colorFilters() []string {
	const moved = `<feOffset dx="5" dy="-3"/>`
	filters := []string{
		`<feComponentTransfer` + inSRGB + `><feFuncR type="table" tableValues="1 0 .7"/><feFuncG type="gamma" exponent="2.2"/>` +
			`<feFuncB type="discrete" tableValues=".2 .9"/><feFuncA type="linear" slope=".8" intercept=".1"/></feComponentTransfer>`,
		`<feColorMatrix values=".3 .9 0 0 -.1  -1 0 .5 .2 .6  0 .4 .4 0 0  .2 0 0 .7 .05"` + inSRGB + `/>`,
		`<feColorMatrix type="hueRotate" values="70"/>`,
		`<feColorMatrix in="SourceAlpha" values="0 0 0 0 1  0 0 0 0 .5  0 0 0 0 0  0 0 0 999 -700"/>`,
		moved + `<feComposite in2="SourceGraphic" operator="arithmetic" k1="1.5" k2="-.6" k3=".7" k4=".1"/>`,
		moved + `<feBlend in2="SourceGraphic" mode="overlay"/>`,
		`<feFlood flood-color="#28c" flood-opacity=".6" x="4" width="9"/>`,
		`<feOffset in="SourceAlpha" dx="2"/>`,
		moved + `<feMerge><feMergeNode in="SourceAlpha"/><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge>`,
	}
	for _, operator := range []string{"in", "out", "atop", "xor", "lighter"} {
		filters = append(filters, moved+`<feComposite in2="SourceGraphic" operator="`+operator+`"/>`)
	}
	return filters
}

// blurFilters has a blur that is direct, one for each size of block that it may be shrunk by, and one that is drawn anew.
func blurFilters() (filters []string) {
	for _, deviation := range []string{".4", "2 0", "0 5.9", "7", "13 1", "3 30", "70 2"} {
		filters = append(filters, `<feGaussianBlur stdDeviation="`+deviation+`"/>`)
	}
	return append(filters, `<feDropShadow dx="3" dy="2" stdDeviation="1.5" flood-color="#306" flood-opacity=".7"/>`)
}

func neighborFilters() []string {
	const kernel = `<feConvolveMatrix order="3 2" kernelMatrix="2 -1 0 .5 1 -1.2" `
	return []string{
		`<feMorphology radius="2 1"/>`,
		`<feMorphology radius="1 6" operator="dilate"/>`,
		kernel + `/>`,
		kernel + `edgeMode="wrap" targetX="0" bias=".2"/>`,
		kernel + `edgeMode="none" preserveAlpha="true" divisor="2"/>`,
		`<feDisplacementMap in2="SourceGraphic" scale="-9" xChannelSelector="G" yChannelSelector="A"/>`,
		`<feOffset x="7" y="5" width="5" height="8"/><feTile/>`,
		`<feImage href="#ramp-patch" x="3"/><g id="ramp-patch"><circle cx="9" cy="9" r="8" fill="url(#ramp)"/></g>`,
	}
}

func noiseAndLightFilters() []string {
	const spot = `<feSpotLight x="2" y="3" z="14" pointsAtX="14" pointsAtY="12" specularExponent="6" limitingConeAngle="28"/>`
	return []string{
		`<feTurbulence baseFrequency=".13 .21" numOctaves="3" seed="7"/>`,
		`<feTurbulence type="fractalNoise" baseFrequency=".2" numOctaves="9"/>`,
		`<feTurbulence baseFrequency=".17" numOctaves="2" stitchTiles="stitch" x="2" width="13"/><feTile/>`,
		`<feDiffuseLighting surfaceScale="3" lighting-color="#fc8"><feDistantLight azimuth="200" elevation="35"/></feDiffuseLighting>`,
		`<feDiffuseLighting surfaceScale="-5" diffuseConstant="1.4"><fePointLight x="15" y="6" z="7"/></feDiffuseLighting>`,
		`<feDiffuseLighting>` + spot + `</feDiffuseLighting>`,
		`<feSpecularLighting surfaceScale="4" specularExponent="12" lighting-color="#8cf"><fePointLight x="5" y="5" z="12"/></feSpecularLighting>`,
		`<feSpecularLighting specularConstant="2">` + spot + `</feSpecularLighting>`,
	}
}

func nestedFilters() []byte {
	doc := svgwriter.New(96, 64)
	doc.Add(`<mask id="mask"><circle cx="16" cy="16" r="10" fill="#fff" filter="blur(2px)"/></mask>`)
	doc.Add(`<pattern id="dots" width="11" height="9" patternUnits="userSpaceOnUse"><circle cx="4" cy="4" r="3" fill="#f80" filter="drop-shadow(1px 1px 1px)"/></pattern>`)
	for i, effect := range []string{
		`mask="url(#mask)"`,
		`filter="drop-shadow(2px 3px 2px #00f)" opacity=".7"`,
		`filter="blur(2px) sepia(1)" style="mix-blend-mode:multiply"`,
		`filter="drop-shadow(4px 0 0 #0a0)" transform="rotate(30 16 16) skewX(10)"`,
		`filter="drop-shadow(4px 1px 1px)" transform="translate(32) scale(-1 1)"`,
	} {
		doc.Add(fmt.Sprintf(`<g transform="translate(%d %d)"><g %s>`, i%3*32, i/3*32, effect))
		doc.Add(`<path d="M3 4H25L16 27z" fill="#c24" filter="invert(.8)"/><circle cx="20" cy="20" r="6" fill="#2a98"/></g></g>`)
	}
	doc.Add(`<circle cx="80" cy="48" r="15" fill="url(#dots)"/>`)
	doc.Add(`<path d="M30 20L48 32 66 50H40z" fill="#08c" filter="drop-shadow(-1px 0 1px #f00)"/>`) // Its edge is where a zoom ends.
	return doc.Finish()
}
