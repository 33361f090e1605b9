package cpu

import "image/color"

// A sampleSum adds up a pixel's samples, channel by channel.
type sampleSum struct{ r, g, b, a uint32 }

func (s *sampleSum) add(c color.RGBA) {
	*s = sampleSum{s.r + uint32(c.R), s.g + uint32(c.G), s.b + uint32(c.B), s.a + uint32(c.A)}
}

// resolve is rule 10: the mean, with halves rounded up.
func resolve(s sampleSum, count uint32) color.RGBA {
	mean := func(sum uint32) uint8 { return uint8((sum + count/2) / count) }
	return color.RGBA{mean(s.r), mean(s.g), mean(s.b), mean(s.a)}
}
