package reference

import (
	"image/color"

	"glview/scene"
)

// rgb is a colour that is not premultiplied, from 0 to 255.
type rgb [3]int32

// blendWithMode is rule 14. Where both colours have alpha the mode decides; elsewhere each shows as it is.
func blendWithMode(mode scene.BlendMode, source, backdrop color.RGBA) color.RGBA {
	mixed := applyMode(mode, unpremultiply(source), unpremultiply(backdrop))
	sourceAlpha, backdropAlpha := int32(source.A), int32(backdrop.A)
	both := divide255(sourceAlpha * backdropAlpha)
	alpha := sourceAlpha + backdropAlpha - both
	channel := func(s, b uint8, mixed int32) uint8 {
		return uint8(min(divide255(int32(s)*(255-backdropAlpha)+int32(b)*(255-sourceAlpha)+both*mixed), alpha))
	}
	return color.RGBA{
		channel(source.R, backdrop.R, mixed[0]), channel(source.G, backdrop.G, mixed[1]),
		channel(source.B, backdrop.B, mixed[2]), uint8(alpha),
	}
}

func unpremultiply(c color.RGBA) rgb {
	alpha := max(int32(c.A), 1)
	channel := func(value uint8) int32 { return (int32(value)*255 + alpha/2) / alpha }
	return rgb{channel(c.R), channel(c.G), channel(c.B)}
}

func applyMode(mode scene.BlendMode, s, b rgb) rgb {
	switch mode {
	case scene.BlendHue:
		return withLuma(withSaturation(s, saturation(b)), luma(b))
	case scene.BlendSaturation:
		return withLuma(withSaturation(b, saturation(s)), luma(b))
	case scene.BlendColor:
		return withLuma(s, luma(b))
	case scene.BlendLuminosity:
		return withLuma(b, luma(s))
	default:
		return rgb{blendChannel(mode, s[0], b[0]), blendChannel(mode, s[1], b[1]), blendChannel(mode, s[2], b[2])}
	}
}

func blendChannel(mode scene.BlendMode, s, b int32) int32 {
	switch mode {
	case scene.BlendMultiply:
		return divide255(s * b)
	case scene.BlendScreen:
		return s + b - divide255(s*b)
	case scene.BlendOverlay:
		return hardLight(b, s)
	case scene.BlendDarken:
		return min(s, b)
	case scene.BlendLighten:
		return max(s, b)
	case scene.BlendColorDodge:
		return dodge(s, b)
	case scene.BlendColorBurn:
		return 255 - dodge(255-s, 255-b)
	case scene.BlendHardLight:
		return hardLight(s, b)
	case scene.BlendSoftLight:
		return softLight(s, b)
	case scene.BlendDifference:
		return abs(s - b)
	default:
		return s + b - divide255(2*s*b) // Exclusion.
	}
}

func hardLight(s, b int32) int32 {
	if s < 128 {
		return divide255(2 * s * b)
	}
	return 255 - divide255(2*(255-s)*(255-b))
}

func dodge(s, b int32) int32 {
	if s == 255 {
		return min(b, 1) * 255
	}
	return min((b*255+(255-s)/2)/(255-s), 255)
}

func softLight(s, b int32) int32 {
	if s < 128 {
		return b - divide255(divide255((255-2*s)*b)*(255-b))
	}
	lifted := int32(squareRoot(uint64(b * 255)))
	if b < 64 {
		lifted = divide255(divide255((16*b*b + 4*255*255 - 12*255*b) * b))
	}
	return b + divide255((2*s-255)*(lifted-b))
}

// luma has the compositing standard's weights of 0.3, 0.59 and 0.11, in 1/256.
func luma(c rgb) int32 { return (77*c[0] + 151*c[1] + 28*c[2] + 128) >> 8 }

func saturation(c rgb) int32 { return max(c[0], c[1], c[2]) - min(c[0], c[1], c[2]) }

func withSaturation(c rgb, target int32) rgb {
	lowest, spread := min(c[0], c[1], c[2]), max(saturation(c), 1)
	for i := range c {
		c[i] = ((c[i]-lowest)*target + spread/2) / spread
	}
	return c
}

// withLuma shifts a colour to a luma, and draws it towards grey until it is back in range.
func withLuma(c rgb, target int32) rgb {
	own := luma(c)
	under, above := own-min(c[0], c[1], c[2]), max(c[0], c[1], c[2])-own
	keep, of := int32(1), int32(1)
	if under > target {
		keep, of = target, under
	} else if above > 255-target {
		keep, of = 255-target, above
	}
	for i := range c {
		c[i] = (target*of + (c[i]-own)*keep + of/2) / of
	}
	return c
}
