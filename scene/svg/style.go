package svg

import (
	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/support"
	"glview/scene/svg/internal/value"
)

// A style holds an element's computed properties.
type style struct {
	inherited
	own
}

// inherited holds the properties that pass to children.
type inherited struct {
	color                      scene.Color
	fill, stroke               paint
	fillOpacity, strokeOpacity float64
	evenOdd, clipEvenOdd       bool

	strokeWidth, dashOffset value.Length
	dashes                  *[]value.Length // a pointer, to keep the struct comparable
	miterLimit              float64
	cap                     scene.Cap
	join                    scene.Join

	markers                  [3]string // references: start, middle, end
	paintOrder               [3]paintStep
	hidden, crisp, pixelated bool
	dark                     bool // the colour scheme
	ignoresEXIF              bool

	filtersInSRGB, linearLight bool

	gaps      support.Set // what is asked for and not drawn; cascade drops the part that is not inherited
	variables *css.Scope
	textStyle
}

// own holds the properties that do not pass to children.
type own struct {
	undisplayed, clipsOverflow, nonScalingStroke bool

	// These are resolved once the element's extent is known.
	transform, transformOrigin, transformBox string
	clipPath, mask                           string
	translate, rotate, scale                 string // as functions of transform

	animation string
	maskMode  maskMode

	opacity            float64
	blend              scene.BlendMode
	isolate, alphaMask bool

	stopColor, background paint
	stopOpacity           float64

	geometry []css.Declaration
	filterStyle
	spanStyle
}

type paintStep uint8

const (
	fillStep paintStep = iota
	strokeStep
	markersStep
)

func initialStyle() style {
	black := paint{kind: plainPaint, color: opaque()}
	return style{
		inherited: inherited{
			color: opaque(), fill: black, fillOpacity: 1, strokeOpacity: 1,
			strokeWidth: value.Length{Units: 1}, miterLimit: 4,
			paintOrder: [3]paintStep{fillStep, strokeStep, markersStep},
			textStyle:  initialTextStyle(),
		},
		own: initialOwn(),
	}
}

func initialOwn() own {
	return own{opacity: 1, stopOpacity: 1, stopColor: paint{kind: plainPaint, color: opaque()}, filterStyle: initialFilterStyle()}
}
