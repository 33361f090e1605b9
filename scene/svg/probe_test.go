package svg_test

import (
	"slices"
	"strings"
	"testing"

	"glview/scene/svg/internal/fontfile"
)

// probePicture has something for every property to change. A probe's style sheet and elements go in.
func probePicture(t *testing.T, sheet, elements string) string {
	t.Helper()
	return `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="64" font-family="Go" font-size="14"><style>` + sheet + `</style>
	<linearGradient id="ramp"><stop stop-color="red"/><stop offset="1" stop-color="lime"/></linearGradient>
	<marker id="dot"><rect width="2" height="2" fill="red"/></marker>
	<mask id="mask"><rect width="96" height="64" fill="gray"/></mask>
	<clipPath id="clip"><path d="M0 0h30v30H0zM5 5h20v20H5z"/></clipPath>
	<filter id="flood"><feFlood flood-color="gray"/><feColorMatrix type="saturate" values=".5"/></filter>
	<filter id="light"><feDiffuseLighting><feDistantLight elevation="60"/></feDiffuseLighting></filter>
	<rect id="rect" width="40" height="20" fill="url(#ramp)"/>
	<g id="g"><path id="path" d="M5 5h24l-12 20zM14 9h6l-3 6zM3 28h9" fill="olive" stroke="blue" stroke-width="3" transform="scale(1.3)"/></g>
	<svg id="inner" x="44" width="12" height="12"><circle id="circle" cx="6" cy="6" r="9"/></svg>
	<image id="image" x="66" width="24" height="24" href="` + photograph(t, 6) + `"/>
	<text id="text" x="44" y="40">aH  <tspan id="span">c!</tspan></text>` + elements + `</svg>`
}

// probeFont declares the family A. It has a ligature feature that turns a into b, kerning, and an axis of optical size.
func probeFont(t *testing.T) string {
	t.Helper()
	scriptHigh, scriptLow := tag("DFLT")
	featureHigh, featureLow := tag("liga")
	axisHigh, axisLow := tag("opsz")
	return monoWith(t, fontfile.Tables{
		"GSUB": words(1, 0, 10, 30, 44, 1, scriptHigh, scriptLow, 8, 4, 0, 0, 0xffff, 1, 0,
			1, featureHigh, featureLow, 8, 0, 1, 0, 1, 4, 1, 0, 1, 8, 1, 6, 1, 1, 1, monoGlyph(t, 'a')),
		"kern": words(0, 1, 0, 20, 1, 1, 6, 0, 0, monoGlyph(t, 'b'), monoGlyph(t, 'H'), 900),
		"fvar": words(1, 0, 16, 2, 1, 20, 0, 8, axisHigh, axisLow, 4, 0, 8, 0, 16, 0, 0, 256),
		"HVAR": words(1, 0, 0, 26, 0, 20, 0, 0, 0, 0, 0x0010, 1, 0, 1, 0, 12, 1, 0, 22, 1, 1, 0, 1<<14, 1<<14, 1, 1, 1, 0, 1000),
	}) + `<style>@font-face{font-family:W;src:local("Go Mono");font-stretch:50%} @font-face{font-family:W;src:local(Go)}</style>`
}

// A probe tries a property: the rules of setting are always there, and the declaration is added for a selector.
type probe struct{ setting, selector, name, value string }

// probesOf reads lines of the form "names | selector | value | setting". A name such as a-*=a-b tries a-b for the entry a-*.
func probesOf(table string) map[string]probe {
	probes := map[string]probe{}
	for line := range strings.Lines(strings.TrimSpace(table)) {
		cells := slices.Concat(strings.Split(line, "|"), []string{""})
		for entry := range strings.FieldsSeq(cells[0]) {
			listed, name, isPattern := strings.Cut(entry, "=")
			if !isPattern {
				name = listed
			}
			probes[listed] = probe{strings.TrimSpace(cells[3]), cells[1], name, cells[2]}
		}
	}
	return probes
}

const drawnProbes = `
	x y width height rx ry | #rect | 9px
	cx cy r | #circle | 2px
	d | #path | path("M0 0L9 9")
	fill stroke | #path | red
	fill-opacity stroke-opacity opacity | #path | .5
	fill-rule | #path | evenodd
	color | #path | red | #path{fill:currentColor}
	color-scheme | :root | dark | #path{fill:light-dark(red,blue)}
	paint-order | #path | stroke
	shape-rendering | #path | crispEdges
	stop-color | stop | blue
	stop-opacity | stop | .5
	color-interpolation | #ramp | linearRGB
	stroke-width stroke-miterlimit stroke-dasharray | #path | 1
	stroke-dashoffset | #path | 2 | #path{stroke-dasharray:4}
	stroke-linecap stroke-linejoin | #path | round
	vector-effect | #path | non-scaling-stroke
	marker marker-start marker-mid marker-end | #path | url(#dot)
	display | #path | none
	visibility | #path | hidden
	overflow overflow-x overflow-inline | #inner | visible
	background background-color | :root | red
	transform | #g | skewX(9deg)
	transform-origin translate | #path | 5px 5px
	transform-box | #path | fill-box
	rotate | #path | 9deg
	scale | #path | .5
	clip-path | #path | url(#clip)
	clip-rule | #clip | evenodd | #path{clip-path:url(#clip)}
	mask mask-image | #path | url(#mask)
	mask-mode mask-type | * | alpha | #path{mask-image:url(#mask)}
	mix-blend-mode | #path | multiply
	isolation | #g | isolate | #path{mix-blend-mode:multiply}
	filter | #path | blur(1px)
	flood-color | feFlood | red | #path{filter:url(#flood)}
	flood-opacity | feFlood | .5 | #path{filter:url(#flood)}
	color-interpolation-filters | #light | sRGB | #path{filter:url(#light)}
	lighting-color | #light * | red | #path{filter:url(#light)}
	image-rendering | #image | pixelated
	image-orientation | #image | none
	text-anchor dominant-baseline | #text | middle
	alignment-baseline | #span | middle
	baseline-shift letter-spacing word-spacing font-size | #text * , #text | 4px
	text-decoration text-decoration-line | #text | underline
	text-transform | #text | uppercase
	white-space | #text | pre
	white-space-collapse | #text | preserve
	writing-mode | #text | vertical-rl
	text-orientation | #text | upright | #text{writing-mode:tb}
	glyph-orientation-vertical | #text | 0 | #text{writing-mode:tb}
	direction | #text | rtl
	unicode-bidi | #span | bidi-override | #span{direction:rtl}
	font | #text | 9px Go
	font-family | #text | Go Mono
	font-size-adjust | #text | .3
	font-weight | #text | bold
	font-style | #text | italic
	font-stretch font-width | #text | 50% | #text{font-family:W}
	font-variant font-variant-*=font-variant-caps | #text | small-caps
	font-kerning font-optical-sizing | #text | none | #text{font-family:A}
	kerning | #text | 0 | #text{font-family:A}
	font-feature-settings | #text | "liga" 0 | #text{font-family:A}
	font-variation-settings | #text | "opsz" 8 | #text{font-family:A}
	font-synthesis font-synthesis-*=font-synthesis-weight | #text | none | #text{font:bold 14px A}`

// The values are those that change a browser's picture, or should by the standards.
const warningProbes = `
	all | #path | initial
	animation animation-name | #path | spin | @keyframes spin{to{rotate:9deg}}
	display | #g | contents
	content-visibility | #g | hidden
	offset offset-path | #path | path("M0 0L9 9")
	-webkit-transform-origin-*=-webkit-transform-origin-x block-size inline-size | #rect | 5px
	outline outline-style | #path | solid
	backdrop-filter | #path | blur(1px)
	mask mask-image mask-border mask-border-source -webkit-mask-box-image -webkit-mask-box-image-source | #path | linear-gradient(red,#0000)
	mix-blend-mode | #path | plus-lighter
	vector-effect | #path | non-rotation
	color-interpolation | #g | linearRGB
	clip | #inner | rect(1px, 5px, 5px, 1px)
	background background-image border-image border-image-source | :root | linear-gradient(red,blue)
	border-radius border-*-radius=border-top-left-radius padding padding-*=padding-left | :root | 9px
	border-shape | :root | circle()
	-webkit-box-reflect | :root | below
	border border-*=border-top | :root | 1px solid
	box-shadow | :root | inset 0 0 9px
	zoom | :root | 2
	shape-inside | #text | url(#rect)
	unicode-bidi | #text | plaintext
	kerning text-decoration-thickness text-underline-offset | :root | 3px | #text{text-decoration-line:underline}
	text-underline-position | :root | under | #text{text-decoration-line:underline}
	text-decoration-style | #text | wavy | #text{text-decoration-line:underline}
	glyph-orientation-horizontal | :root | 90deg
	text-shadow | :root | 1px 1px
	text-emphasis text-emphasis-style | :root | dot
	text-combine-upright | :root | all
	-webkit-text-security | :root | disc
	font-palette | :root | dark
	font-variant-emoji | :root | emoji
	font-language-override | :root | "TRK"`

const idleProbes = `
	cursor | * | pointer
	pointer-events user-select | * | none
	transition transition-*=transition-delay animation-*=animation-duration | * | 1s
	will-change | * | opacity
	color-rendering text-rendering | * | optimizeSpeed
	buffered-rendering | * | static
	color-profile | * | sRGB
	enable-background | * | new
	solid-color text-decoration-color outline-*=outline-color | * | red
	solid-opacity z-index line-height | * | 0
	margin margin-*=margin-top top right bottom left max-*=max-width min-*=min-width perspective text-indent | * | 9px
	shape-*=shape-padding mask-*=mask-size offset-*=offset-distance background-*=background-size | * | 9px
	position | * | relative
	overflow-y backface-visibility | * | hidden
	object-fit | * | cover
	text-align | * | center
	text-overflow | * | ellipsis
	vertical-align | * | super`

// elementProbes has markup for each element. The picture without it has the element's name changed to that of an idle one.
func elementProbes(t *testing.T) map[string]string {
	t.Helper()
	const box, area = `<rect y="44" width="20" height="20" fill="teal"/>`, ` y="44" width="20" height="20"`
	probes := map[string]string{}
	add := func(names, markup string) {
		for name := range strings.FieldsSeq(names) {
			probes[name] = strings.ReplaceAll(markup, "@", name)
		}
	}
	inFilter := func(names, markup string) {
		add(names, `<filter id="a">`+markup+`</filter><style>#path{filter:url(#a)}</style><use href="#circle" filter="url(#a)"/>`)
	}
	add("svg g a switch defs title desc metadata view cursor color-profile altGlyphDef mesh audio video iframe canvas flowRoot", `<@>`+box+`</@>`)
	add("use", `<@ href="#rect" y="44"/>`)
	add("rect circle ellipse line polyline polygon path",
		`<@`+area+` r="9" rx="9" x2="9" y2="9" points="0 0 9 9" d="M0 0L9 9" stroke="black"/>`)
	add("image", `<@`+area+` href="`+dataURL(redAndBlue(t))+`"/>`)
	add("text foreignObject", `<@`+area+`>a</@>`)
	add("tspan altGlyph tref textPath", `<text y="60"><@ href="#text" path="M0 60h90">a</@></text>`)
	add("symbol", `<@ id="a">`+box+`</@><use href="#a"/>`)
	add("style", `<@>#path{fill:red}</@>`)
	add("linearGradient radialGradient hatch meshgradient meshGradient solidcolor solidColor",
		`<@ id="a" width="1" height="1"><stop/></@><rect`+area+` fill="url(#a) red"/>`)
	add("stop", `<linearGradient id="a"><@/></linearGradient><rect`+area+` fill="url(#a) red"/>`)
	add("pattern", `<@ id="a" width="1" height="1"><circle r="9"/></@><rect`+area+` fill="url(#a) red"/>`)
	add("marker", `<@ id="a"><circle r="3"/></@><path d="M9 50h1" marker-end="url(#a)"/>`)
	add("clipPath", `<@ id="a"><circle r="9"/></@><style>#path{clip-path:url(#a)}</style>`)
	add("mask", `<@ id="a"><circle r="9" fill="white"/></@><style>#path{mask:url(#a)}</style>`)
	add("filter", `<@ id="a"><feFlood/></@><style>#path{filter:url(#a)}</style>`)
	const moved = `<feOffset dx="3" result="b"/><feOffset dx="3"/>`
	inFilter("feBlend feComposite feDisplacementMap", moved+`<@ in2="SourceGraphic" scale="9"/>`)
	inFilter("feColorMatrix", moved+`<@ type="saturate" values="0"/>`)
	inFilter("feComponentTransfer", moved+`<@><feFuncR type="discrete" tableValues="1"/></@>`)
	inFilter("feFuncR feFuncG feFuncB feFuncA", `<feComponentTransfer><@ type="discrete" tableValues=".7"/></feComponentTransfer>`)
	inFilter("feConvolveMatrix", moved+`<@ kernelMatrix="1 0 0 0 0 0 0 0 1"/>`)
	inFilter("feDiffuseLighting feSpecularLighting", moved+`<@><feDistantLight elevation="40"/></@>`)
	inFilter("feDistantLight fePointLight feSpotLight", `<feDiffuseLighting><@ elevation="40" z="30"/></feDiffuseLighting>`)
	inFilter("feDropShadow feFlood feGaussianBlur feImage feMorphology feOffset feTurbulence",
		moved+`<@ stdDeviation="1" href="#rect" radius="1" dx="2" baseFrequency=".1"/>`)
	inFilter("feMerge", moved+`<@><feMergeNode in="b"/></@>`)
	inFilter("feMergeNode", moved+`<feMerge><@ in="b"/></feMerge>`)
	inFilter("feTile", `<feOffset width="20" height="20"/><@/>`)
	add("animate animateColor animateMotion animateTransform set discard", `<@ href="#path"/>`)
	add("script", `<@/>`)
	add("font font-face", `<font><font-face font-family="F"/></font><text font-family="F, Go">a</text>`)
	return probes
}
