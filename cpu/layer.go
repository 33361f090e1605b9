package cpu

import (
	"image/color"

	"glview/internal/drawlist"
	"glview/scene"
)

// closeLayer is rules 12 and 13: what a layer's sample makes of the sample below it.
func closeLayer(op *drawlist.Op, top, below color.RGBA) color.RGBA {
	switch {
	case op.Kind == drawlist.MaskAlpha:
		return fade(below, top.A)
	case op.Kind == drawlist.MaskLuma:
		return fade(below, luminance(top))
	case op.Blend == scene.BlendNormal:
		return over(fade(top, op.Color.A), below)
	default:
		return blendWithMode(op.Blend, fade(top, op.Color.A), below)
	}
}

// luminance has SVG's weights of 0.2125, 0.7154 and 0.0721, in 1/256.
func luminance(c color.RGBA) uint8 {
	return uint8((54*uint32(c.R) + 183*uint32(c.G) + 19*uint32(c.B) + 128) >> 8)
}
