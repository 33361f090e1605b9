package allowed

import (
	"glview/scene"
	"glview/texture"
)

// A mapping is the values that a primitive interpolates between its first three corners.
type mapping struct {
	values     [3][3]float64 // [attribute][corner]: red, green and blue, or u and v
	ws         [3]float64
	permutable bool // it is a triangle, whose corners a fault may mix up

	pyramid   *pyramid // nil for vertex colours
	wrap      texture.Wrap
	pixelated bool // always read with the nearest filter
	lifeSize  bool // an image with a texel to each pixel, which may be read with either
}

func (m *mapping) isInDepth() bool { return m.ws[0] != m.ws[1] || m.ws[0] != m.ws[2] }

// valuesUnder returns a primitive's values, as the faults in some rules leave them.
func (p *primitive) valuesUnder(r *Rules) [3][3]float64 {
	values, pairing := p.mapping.values, r.ColorCorners
	if p.mapping.pyramid != nil {
		pairing = r.UVCorners
		if r.SwapUV {
			values[0], values[1] = values[1], values[0]
		}
		for axis, flipped := range [2]bool{r.FlipU, r.FlipV} {
			if v := values[axis]; flipped {
				values[axis] = [3]float64{1 - v[0], 1 - v[1], 1 - v[2]}
			}
		}
	}
	if !p.mapping.permutable {
		return values
	}
	offsets := pairing[0]
	if p.orientation() == Counterclockwise {
		offsets = pairing[1]
	}
	for i, v := range values {
		values[i] = [3]float64{v[offsets[0]%3], v[(1+offsets[1])%3], v[(2+offsets[2])%3]}
	}
	return values
}

// shade returns the colours that a site's layer may have at a sample, before its opacity.
func (c *Checker) shade(s *site, layer int, sample scene.Point) colorRange {
	l := &s.layers[layer]
	if l.mapping == nil {
		channels := [4]float32{l.color[0], l.color[1], l.color[2], 255}
		return colorRange{channels, channels}
	}
	shader := c.shaderOf(layer, l.primitive)
	at, reach := c.shadingPoint(s, l, sample)
	if l.mapping.pyramid != nil {
		colors := c.shadeTexture(l.mapping, shader, at, reach)
		if c.rules.SwapTexelRedBlue {
			colors.low[0], colors.low[2] = colors.low[2], colors.low[0]
			colors.high[0], colors.high[2] = colors.high[2], colors.high[0]
		}
		return colors
	}
	const cornerRounding = 0.5 // The corners' colours may be kept in 8 bits.
	colors := colorRange{[4]float32{3: 255}, [4]float32{3: 255}}
	for channel := range 3 {
		value, spread := shader.at(channel, at, reach)
		colors.low[channel] = clampChannel(value - spread - cornerRounding)
		colors.high[channel] = clampChannel(value + spread + cornerRounding)
	}
	return colors
}

func (c *Checker) shaderOf(layer int, p *primitive) *shader {
	s := &c.shaders[layer]
	if !s.ready {
		s.setUp(p, c.rules)
	}
	return s
}

func clampChannel(x float64) float32 {
	switch {
	case x < 0:
		return 0
	case x > 255:
		return 255
	}
	return float32(x)
}

func (c *Checker) opacityOf(p *primitive) float32 {
	if c.rules.Opaque {
		return 1
	}
	return p.opacity
}

// hides reports whether nothing shows through a primitive.
func (c *Checker) hides(p *primitive) bool {
	return c.opacityOf(p) == 1 && (p.mapping == nil || p.mapping.pyramid == nil || p.mapping.pyramid.texture.Opaque())
}
