package effects

import (
	"image"
	"math"
	"slices"

	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/internal/limit"
)

// effect reads what a primitive does.
func (a attributes) effect(style Style) filter.Effect {
	switch a.el.Name {
	case "feFlood":
		return filter.Flood{Color: style.Flood}
	case "feMerge":
		return filter.Merge{}
	case "feTile":
		return filter.Tile{}
	case "feOffset":
		return filter.Offset{By: a.inUserSpace(filter.Vector{a.number("dx", 0), a.number("dy", 0)})}
	case "feGaussianBlur":
		a.warnIfSet("edgeMode", "none")
		return filter.Blur{Deviation: a.inUserSpace(a.pair("stdDeviation", 0))}
	case "feMorphology":
		return filter.Morphology{Radius: a.inUserSpace(a.pair("radius", 0)), Dilate: a.keyword("operator", "erode dilate") == 1}
	case "feDisplacementMap":
		scale := a.number("scale", 0)
		channel := func(name string) int { return (a.keyword(name, "A R G B") + 3) % 4 }
		return filter.Displace{Scale: a.inUserSpace(filter.Vector{scale, scale}), Channels: [2]int{channel("xChannelSelector"), channel("yChannelSelector")}}
	case "feBlend":
		return filter.PerPixel{Operation: a.blend()}
	case "feComposite":
		return filter.PerPixel{Operation: a.composite()}
	case "feColorMatrix":
		return filter.PerPixel{Operation: filter.NewColorMatrix(a.colorMatrix())}
	case "feComponentTransfer":
		return filter.PerPixel{Operation: remembered(a, &a.Tables.transfers, a.el, a.transfer)}
	case "feConvolveMatrix":
		return a.convolve()
	case "feTurbulence":
		return a.turbulence()
	}
	return a.lighting(style)
}

// BlendModes has CSS's names, in the order of scene.BlendMode.
const BlendModes = "normal multiply screen overlay darken lighten color-dodge color-burn " +
	"hard-light soft-light difference exclusion hue saturation color luminosity"

func (a attributes) blend() steps.Operation {
	if mode := a.keyword("mode", BlendModes); mode > 0 {
		return steps.Blend{Mode: uint8(mode)}
	}
	return steps.Composite{Operator: steps.Over}
}

func (a attributes) composite() steps.Operation {
	if operator := steps.Operator(a.keyword("operator", "over in out atop xor lighter arithmetic")); operator <= steps.Lighter {
		return steps.Composite{Operator: operator}
	}
	return filter.NewArithmetic([4]float64{a.number("k1", 0), a.number("k2", 0), a.number("k3", 0), a.number("k4", 0)})
}

// convolve gives nothing if the numbers do not fit together, as browsers do.
func (a attributes) convolve() filter.Effect {
	a.warnIfSet("kernelUnitLength", "")
	order := a.pair("order", 3)
	columns, rows := math.Trunc(order[0]), math.Trunc(order[1])
	x, y := math.Trunc(a.number("targetX", math.Floor(columns/2))), math.Trunc(a.number("targetY", math.Floor(rows/2)))
	weights := a.numbers("kernelMatrix")
	if len(weights) > limit.ConvolutionTaps {
		a.Host.OverLimit(a.el, limit.ConvolutionTaps, "numbers in a kernelMatrix")
	}
	if float64(len(weights)) != columns*rows || x < 0 || x >= columns || y < 0 || y >= rows {
		a.Host.Warn(a.el, "kernelMatrix", "an <feConvolveMatrix> gives nothing, since its order, target and kernelMatrix do not fit together")
		return filter.Flood{}
	}
	divisor := a.number("divisor", 0)
	if divisor == 0 {
		divisor = defaultDivisor(weights)
	}
	slices.Reverse(weights) // A convolution turns its kernel by half a turn.
	for i := range weights {
		weights[i] /= divisor
	}
	c := steps.Convolve{
		Window:        image.Rect(0, 0, int(columns), int(rows)).Sub(image.Pt(int(x), int(y))),
		Edge:          steps.Edge(a.keyword("edgeMode", "duplicate wrap none")),
		PreserveAlpha: a.keyword("preserveAlpha", "false true") == 1,
	}
	filter.SetWeights(&c, weights, a.number("bias", 0))
	return filter.Convolve{Operation: c}
}

// defaultDivisor is the weights' sum, or 1 if they cancel out but for rounding.
func defaultDivisor(weights []float64) (sum float64) {
	for _, weight := range weights {
		sum += weight
	}
	if math.Abs(sum) < 1e-7 {
		return 1
	}
	return sum
}

func (a attributes) turbulence() filter.Effect {
	seed := math.Trunc(a.number("seed", 0))
	return filter.Turbulence{
		Lattice:   remembered(a, &a.Tables.lattices, seed, func() *steps.Lattice { return filter.NewLattice(seed) }),
		Frequency: a.pair("baseFrequency", 0),
		Octaves:   int(min(max(a.number("numOctaves", 1), 0), math.MaxInt8)),
		Fractal:   a.keyword("type", "turbulence fractalNoise") == 1,
		Stitch:    a.keyword("stitchTiles", "noStitch stitch") == 1,
	}
}
