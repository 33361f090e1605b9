package reference

import "image/color"

// Colours are premultiplied: each channel is already scaled by its alpha, and so never exceeds it.

// over is rule 9, Porter and Duff's source-over: the backdrop shows as far as the source is transparent.
// A source channel is at most its alpha, and the rest at most 255 − alpha, so the sum fits 8 bits.
func over(source, backdrop color.RGBA) color.RGBA {
	rest := fade(backdrop, 255-source.A)
	return color.RGBA{source.R + rest.R, source.G + rest.G, source.B + rest.B, source.A + rest.A}
}

// fade scales a colour by opacity/255.
func fade(c color.RGBA, opacity uint8) color.RGBA {
	channel := func(value uint8) uint8 { return uint8(divide255(int32(value) * int32(opacity))) }
	return color.RGBA{channel(c.R), channel(c.G), channel(c.B), channel(c.A)}
}

// divide255 rounds to the nearest, by adding half the divisor first. 255 is odd, so there are no ties.
func divide255(x int32) int32 { return (x + 127) / 255 }

// mix is linear interpolation: it moves from a towards b by weight/256, to the nearest.
func mix(a, b color.RGBA, weight int32) color.RGBA {
	channel := func(a, b uint8) uint8 { return uint8((int32(a)*(256-weight) + int32(b)*weight + 128) >> 8) }
	return color.RGBA{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B), channel(a.A, b.A)}
}
