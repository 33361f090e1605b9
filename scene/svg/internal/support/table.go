// Package support lists SVG's elements and properties by what becomes of them: they are drawn, they get a warning,
// or they have no effect on a still picture. docs/svg.md has the same lists, and a test tries each entry.
//
// A * in a name stands for any text. A property that is not listed does nothing to SVG in a browser either.
package support

// DrawnProperties are drawn, but for the values that Gaps name.
const DrawnProperties = `
	x y width height cx cy r rx ry d
	fill fill-opacity fill-rule color color-scheme paint-order shape-rendering stop-color stop-opacity color-interpolation
	stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset
	vector-effect marker marker-start marker-mid marker-end
	display visibility overflow overflow-x overflow-inline background background-color
	transform transform-origin transform-box translate rotate scale
	opacity clip-path clip-rule mask mask-image mask-mode mask-type mix-blend-mode isolation
	filter flood-color flood-opacity lighting-color color-interpolation-filters
	image-rendering image-orientation
	text-anchor dominant-baseline alignment-baseline baseline-shift letter-spacing word-spacing
	text-decoration text-decoration-line text-transform white-space white-space-collapse
	writing-mode text-orientation glyph-orientation-vertical direction unicode-bidi
	font font-family font-size font-size-adjust font-weight font-style font-stretch font-width font-kerning kerning
	font-variant font-variant-* font-feature-settings font-variation-settings font-optical-sizing font-synthesis font-synthesis-*`

// Gaps are the properties, or values of them, that would change the picture and are not drawn.
// Of two names with a * that fit a property, the first counts. A Set has room for 64 names.
var Gaps = []Gap{
	{Names: "all @container @scope", On: Anything, When: except("")},
	{Names: "animation animation-name", On: Animated, When: except("none")},
	{Names: "onload", On: Anything, When: except(""), IsAttribute: true},

	{Names: "display", On: Content, When: anyOf("contents"), IsAttribute: true},
	{Names: "content-visibility", On: Content, When: anyOf("hidden")},
	{Names: "offset offset-path", On: Content, When: except("none normal auto")},
	{Names: "-webkit-transform-origin-*", On: Content, When: except("")},
	{Names: "outline outline-style", On: Content, When: isLine},
	{Names: "backdrop-filter", On: Content, When: except("none")},
	{Names: "mask-border mask-border-source -webkit-mask-box-image -webkit-mask-box-image-source", On: Content, When: hasImage},
	{Names: "mask mask-image", On: Content, When: isLayersOrGradient, IsAttribute: true},
	{Names: "mix-blend-mode", On: Content, When: anyOf("plus-lighter plus-darker")},
	{Names: "vector-effect", On: Leaf, When: anyOf("non-scaling-size non-rotation fixed-position"), IsAttribute: true},
	{Names: "color-interpolation", On: Leaf, When: anyOf("linearrgb"), IsAttribute: true, Inherits: true},
	{Names: "clip", On: Viewport, When: except("auto rect(auto,auto,auto,auto)"), IsAttribute: true},
	{Names: "block-size", On: Sized, When: except("auto")},

	{Names: "background background-image border-image border-image-source", On: Box, When: hasImage},
	{Names: "border-radius border-*-radius border-shape -webkit-box-reflect", On: Box, When: except("0 none")},
	{Names: "padding padding-*", On: Root, When: except("0")},
	{Names: "border border-*", On: Root, When: isLine},
	{Names: "box-shadow", On: Box, When: anyOf("inset")}, // Any other lies outside the canvas.
	{Names: "zoom", On: Box, When: except("normal 1 100%")},

	{Names: "inline-size", On: Text | Sized, When: except("auto 0"), IsAttribute: true},
	{Names: "shape-inside", On: Text, When: except("auto none"), IsAttribute: true},
	{Names: "unicode-bidi", On: Text, When: anyOf("plaintext"), IsAttribute: true},
	{Names: "kerning glyph-orientation-horizontal", On: Text, When: except("auto 0 0deg"), IsAttribute: true, Inherits: true},
	{Names: "text-shadow text-emphasis text-emphasis-style text-combine-upright -webkit-text-security", On: Text, When: except("none"), Inherits: true},
	{Names: "font-palette font-variant-emoji font-language-override", On: Text, When: except("normal"), Inherits: true},
	{Names: "text-decoration-style", On: Decorated, When: except("solid"), Inherits: true},
	{Names: "text-decoration-thickness", On: Decorated, When: except("auto from-font"), Inherits: true},
	{Names: "text-underline-offset text-underline-position", On: Decorated, When: except("auto from-font"), Inherits: true},
}

// IdleProperties have no effect: they concern interaction, quality, the page around the picture or wrapped text,
// browsers ignore them in SVG, or they only adjust something that gets a warning.
const IdleProperties = `
	cursor pointer-events user-select transition transition-* animation-* will-change
	color-rendering text-rendering buffered-rendering color-profile enable-background solid-color solid-opacity
	margin margin-* position top right bottom left z-index max-* min-* overflow-y object-fit perspective backface-visibility
	line-height text-align text-indent text-overflow vertical-align text-decoration-color shape-*
	mask-* offset-* outline-* background-*`

// WebKitAliases also go by their name after "-webkit-".
const WebKitAliases = `transform transform-origin opacity clip-path mask mask-image filter writing-mode text-orientation
	font-feature-settings animation animation-name border-radius box-shadow`

// Elements, apart from the course's.
const (
	// DrawnElements are drawn where they stand.
	DrawnElements = `svg g a switch use path rect circle ellipse line polyline polygon image foreignObject
		text tspan tref textPath altGlyph`

	// Definitions take effect through other elements.
	Definitions = `defs symbol style linearGradient radialGradient stop pattern marker clipPath mask filter`

	// FilterElements stand within a filter.
	FilterElements = `feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
		feDropShadow feFlood feGaussianBlur feImage feMerge feMorphology feOffset feSpecularLighting feTile feTurbulence
		feFuncR feFuncG feFuncB feFuncA feMergeNode feDistantLight fePointLight feSpotLight`

	// Animations get a warning if they start by themselves, and change something that is drawn.
	Animations = `animate animateColor animateMotion animateTransform set discard`

	// UnusableDefinitions get a warning when they are used; a script, wherever it stands.
	UnusableDefinitions = `script font font-face hatch meshgradient meshGradient solidcolor solidColor`

	// UndrawnElements get a warning where they would be drawn, as any unknown element does.
	UndrawnElements = `mesh audio video iframe canvas flowRoot`

	// IdleElements have no effect.
	IdleElements = `title desc metadata view cursor color-profile altGlyphDef`
)
