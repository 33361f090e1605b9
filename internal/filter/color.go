package filter

import (
	"math"
	"sync"

	"glview/internal/filter/steps"
)

// A Curve maps a channel's values, from 0 to 1. A nil one changes nothing.
type Curve func(float64) float64

// NewTransfer tabulates a curve for each of red, green, blue and alpha.
func NewTransfer(curves [4]Curve) steps.Transfer {
	tables := new([4][256]uint8)
	for channel, curve := range curves {
		for value := range 256 {
			tables[channel][value] = uint8(value)
			if curve != nil {
				tables[channel][value] = uint8(min(max(Fixed(curve(float64(value)/255), 255), 0), 255))
			}
		}
	}
	return steps.Transfer{Tables: tables}
}

var toLinear = sync.OnceValue(func() steps.Transfer {
	decode := func(c float64) float64 {
		if c <= 0.04045 {
			return c / 12.92
		}
		return Pow((c+0.055)/1.055, 2.4)
	}
	return NewTransfer([4]Curve{decode, decode, decode})
})

var toSRGB = sync.OnceValue(func() steps.Transfer {
	encode := func(c float64) float64 {
		if c <= 0.0031308 {
			return c * 12.92
		}
		return float64(1.055*Pow(c, 1/2.4)) - 0.055
	}
	return NewTransfer([4]Curve{encode, encode, encode})
})

// Conversion returns the operation that takes sRGB values to linear light, or back.
func Conversion(linear bool) steps.Transfer {
	if linear {
		return toLinear()
	}
	return toSRGB()
}

// NewColorMatrix rounds the rows of an feColorMatrix.
func NewColorMatrix(rows [4][5]float64) (m steps.ColorMatrix) {
	for i := range rows {
		fixFactors(m.Rows[i][:], rows[i][:])
	}
	return m
}

// NewArithmetic rounds k1 to k4 of an feComposite.
func NewArithmetic(k [4]float64) (a steps.Arithmetic) {
	fixFactors(a.K[:], k[:])
	return a
}

// fixFactors scales a sum's factors down together if one is too large. Such a sum is a threshold, which then stays where it is.
func fixFactors(fixed []int32, factors []float64) {
	largest := float64(steps.MostFactor)
	for _, factor := range factors {
		largest = max(largest, math.Abs(factor))
	}
	for i, factor := range factors {
		fixed[i] = Fixed(factor/largest, steps.MostFactor*steps.FactorOne)
	}
}

// SetWeights gives a Convolve its weights and bias, with as many fractional bits as let their sum fit 30.
func SetWeights(c *steps.Convolve, weights []float64, bias float64) {
	const mostBits, room = 16, 1 << 30 / 255
	total := math.Abs(bias)
	for _, weight := range weights {
		total += math.Abs(weight)
	}
	for c.Bits = mostBits; c.Bits > 1 && math.Ldexp(total, int(c.Bits)) > room; {
		c.Bits--
	}
	one := min(math.Ldexp(1, int(c.Bits)), room/total)
	c.Bias, c.Weights = Fixed(bias, one), make([]int32, len(weights))
	for i, weight := range weights {
		c.Weights[i] = Fixed(weight, one)
	}
}
