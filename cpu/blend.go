package cpu

import "image/color"

// over is rule 9: source-over on premultiplied colours.
func over(source, backdrop color.RGBA) color.RGBA {
	rest := fade(backdrop, 255-source.A)
	return color.RGBA{source.R + rest.R, source.G + rest.G, source.B + rest.B, source.A + rest.A}
}

// fade scales a colour by opacity/255.
func fade(c color.RGBA, opacity uint8) color.RGBA {
	channel := func(value uint8) uint8 { return uint8(divide255(int32(value) * int32(opacity))) }
	return color.RGBA{channel(c.R), channel(c.G), channel(c.B), channel(c.A)}
}

// divide255 rounds to the nearest. 255 is odd, so there are no ties.
func divide255(x int32) int32 { return (x + 127) / 255 }

// mix moves from a towards b by weight/256.
func mix(a, b color.RGBA, weight int32) color.RGBA {
	channel := func(a, b uint8) uint8 { return uint8((int32(a)*(256-weight) + int32(b)*weight + 128) >> 8) }
	return color.RGBA{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B), channel(a.A, b.A)}
}
