package allowed

import (
	"math"

	"glview/scene"
)

// A mapping is the values that a primitive interpolates between its first three corners.
type mapping struct {
	values     [3][3]float64 // [attribute][corner]: red, green and blue, or u and v
	permutable bool          // it is a triangle, whose corners a fault may mix up

	pyramid   *pyramid // nil for vertex colours
	pixelated bool     // always read with the nearest filter
	lifeSize  bool     // an image with a texel to each pixel, which may be read with either
}

// A shader is a mapping set up for some rules.
type shader struct {
	ready  bool
	origin scene.Point
	planes [3]plane
	levels levelRange
}

// A plane is one attribute over the picture.
type plane struct {
	atOrigin, perX, perY float64
	// spread is how far the attribute may be off. When the corners move, a sample's weights
	// are those that a point up to the slack away had before, so it is the slopes times the slack.
	spread float64
}

func (s *shader) at(attribute int, p scene.Point) (value, spread float64) {
	plane := &s.planes[attribute]
	return plane.atOrigin + plane.perX*(p.X-s.origin.X) + plane.perY*(p.Y-s.origin.Y), plane.spread
}

func (s *shader) setUp(p *primitive, r *Rules) {
	a, b, c := p.corners[0], p.corners[1], p.corners[2]
	area := (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X)
	perX := [3]float64{(b.Y - c.Y) / area, (c.Y - a.Y) / area, (a.Y - b.Y) / area} // of the barycentric weights
	perY := [3]float64{(c.X - b.X) / area, (a.X - c.X) / area, (b.X - a.X) / area}
	slack := p.slack(r)

	// distortion bounds the share by which moving the corners can change any slope.
	distortion := 0.0
	for i := range perX {
		distortion += slack * (math.Abs(perX[i]) + math.Abs(perY[i]))
	}
	const flattest = 1e-12
	s.ready, s.origin = true, a
	for i, values := range p.valuesUnder(r) {
		if math.Abs(area) < flattest { // It has no slopes until it is snapped, and then any.
			low, high := min(values[0], values[1], values[2]), max(values[0], values[1], values[2])
			s.planes[i], distortion = plane{atOrigin: (low + high) / 2, spread: (high - low) / 2}, 1
			continue
		}
		toB, toC := values[1]-values[0], values[2]-values[0]
		plane := plane{atOrigin: values[0], perX: toB*perX[1] + toC*perX[2], perY: toB*perY[1] + toC*perY[2]}
		plane.spread = slack * (math.Abs(plane.perX) + math.Abs(plane.perY))
		s.planes[i] = plane
	}
	if p.mapping.pyramid != nil {
		s.levels = allowedLevels(r, p.mapping.pyramid.texture, &s.planes[0], &s.planes[1], distortion)
	}
}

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

// shade returns the colours that a primitive may have at a sample, before its opacity.
func (c *Checker) shade(v *cover, at scene.Point) colorRange {
	if v.mapping == nil {
		channels := [4]float32{v.color[0], v.color[1], v.color[2], 255}
		return colorRange{channels, channels}
	}
	s := c.shaderOf(v.layer, v.primitive)
	if shift := c.rules.ShadeShift; shift != 0 {
		at = at.Add(scene.Point{X: shift, Y: shift}.Mul(1 / float64(c.rules.N)))
	}
	if v.mapping.pyramid != nil {
		colors := c.shadeTexture(v.mapping, s, at)
		if c.rules.SwapTexelRedBlue {
			colors.low[0], colors.low[2] = colors.low[2], colors.low[0]
			colors.high[0], colors.high[2] = colors.high[2], colors.high[0]
		}
		return colors
	}
	const cornerRounding = 0.5 // The corners' colours may be kept in 8 bits.
	colors := colorRange{[4]float32{3: 255}, [4]float32{3: 255}}
	for channel := range 3 {
		value, spread := s.at(channel, at)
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
