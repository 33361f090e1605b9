package figure

import "image/color"

// ErrorSize returns the largest difference in any channel.
func ErrorSize(a, b color.RGBA) uint8 {
	apart := func(a, b uint8) uint8 { return max(a, b) - min(a, b) }
	return max(apart(a.R, b.R), apart(a.G, b.G), apart(a.B, b.B), apart(a.A, b.A))
}

// ErrorColor returns the colour of an error, from 0 to 1 after the gain. Even the least stands out from a dim picture.
func ErrorColor(size float64) color.RGBA {
	ramp := [...]color.RGBA{{72, 104, 240, 255}, {176, 88, 232, 255}, {250, 104, 128, 255}, {255, 184, 72, 255}, {255, 252, 214, 255}}
	position := min(size, 1) * float64(len(ramp)-1)
	step := min(int(position), len(ramp)-2)
	from, to := ramp[step], ramp[step+1]
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*(position-float64(step))) }
	return color.RGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 255}
}
