package reference

import (
	"image/color"

	"glview/internal/drawlist"
	"glview/scene"
)

// pushLayer starts a transparent layer, on which the next ops draw.
func (s *scanline) pushLayer() {
	s.below = append(s.below, s.colors)
	s.colors = make([]color.RGBA, len(s.colors))
}

// popLayer takes the top layer off, and applies it to the one below.
func (s *scanline) popLayer(op *drawlist.Op) {
	top, last := s.colors, len(s.below)-1
	s.colors, s.below = s.below[last], s.below[:last]
	for column := op.Bounds.X0; column < op.Bounds.X1; column++ {
		s.colors[column] = CloseLayer(op, top[column], s.colors[column])
	}
}

// CloseLayer is rules 12 and 13: what a layer's sample makes of the sample below it.
func CloseLayer(op *drawlist.Op, top, below color.RGBA) color.RGBA {
	switch opacity := op.Color.A; {
	case op.Kind == drawlist.MaskAlpha:
		return fade(below, top.A)
	case op.Kind == drawlist.MaskLuma:
		return fade(below, luminance(top))
	case op.Blend == scene.BlendNormal:
		return over(fade(top, opacity), below)
	default:
		return blendWithMode(op.Blend, fade(top, opacity), below)
	}
}

// luminance has SVG's weights of 0.2125, 0.7154 and 0.0721, in 1/256.
func luminance(c color.RGBA) uint8 {
	return uint8((54*uint32(c.R) + 183*uint32(c.G) + 19*uint32(c.B) + 128) >> 8)
}
