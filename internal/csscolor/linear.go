package csscolor

import "image/color"

// MixLinear returns the colour at t, from 0 to 1, on the way between two others in linear light.
func MixLinear(from, to color.NRGBA, t float64) color.NRGBA {
	between := func(a, b float64) float64 { return a + float64(t*(b-a)) }
	channel := func(a, b uint8) float64 { return encode(between(decode(float64(a)/255), decode(float64(b)/255))) }
	rgb := vector{channel(from.R, to.R), channel(from.G, to.G), channel(from.B, to.B)}
	return quantize(rgb, between(float64(from.A), float64(to.A))/255)
}
