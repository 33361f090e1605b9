package allowed

import (
	"math"

	"glview/scene"
)

// A shader is a mapping set up for some rules.
type shader struct {
	ready   bool
	inDepth bool
	origin  scene.Point
	planes  [3]plane // each attribute over w
	overW   plane

	// When the corners move, a sample's weights are those that a point up to the slack away had before.
	slack float64
	// distortion bounds the share by which that can change any slope.
	distortion float64
	// anyOf is how far each attribute may be off in a triangle with no area, which has no slopes until it is snapped.
	anyOf [3]float64

	levels levelRange // of a texture that is not in depth
}

// A plane is a value that changes evenly over the picture.
type plane struct{ atOrigin, perX, perY float64 }

func (p *plane) at(offset scene.Point) float64 { return p.atOrigin + p.perX*offset.X + p.perY*offset.Y }

func (s *shader) setUp(p *primitive, r *Rules) {
	a, b, c := p.corners[0], p.corners[1], p.corners[2]
	area := (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X)
	perX := [3]float64{(b.Y - c.Y) / area, (c.Y - a.Y) / area, (a.Y - b.Y) / area} // of the barycentric weights
	perY := [3]float64{(c.X - b.X) / area, (a.X - c.X) / area, (b.X - a.X) / area}
	*s = shader{ready: true, origin: a, overW: plane{atOrigin: 1}, slack: p.slack(r)}

	const flattest = 1e-12
	if math.Abs(area) < flattest {
		s.distortion = 1
		for i, values := range p.valuesUnder(r) {
			low, high := min(values[0], values[1], values[2]), max(values[0], values[1], values[2])
			s.planes[i], s.anyOf[i] = plane{atOrigin: (low + high) / 2}, (high-low)/2
		}
	} else {
		ws := [3]float64{1, 1, 1}
		textured := p.mapping.pyramid != nil
		affine := r.Affine || r.AffineUVs && textured || r.AffineColors && !textured
		s.inDepth = p.mapping.isInDepth() && !affine
		if s.inDepth {
			ws = p.mapping.ws
		}
		through := func(values [3]float64) plane {
			first := values[0] / ws[0]
			toB, toC := values[1]/ws[1]-first, values[2]/ws[2]-first
			return plane{first, toB*perX[1] + toC*perX[2], toB*perY[1] + toC*perY[2]}
		}
		s.overW = through([3]float64{1, 1, 1})
		for i, values := range p.valuesUnder(r) {
			s.planes[i] = through(values)
			s.distortion += s.slack * (math.Abs(perX[i]) + math.Abs(perY[i]))
		}
	}
	if pyramid := p.mapping.pyramid; pyramid != nil && !s.inDepth {
		s.levels = r.levelsFor(pyramid.texture, s.measureAt(r, pyramid.texture, a))
	}
}

// at returns an attribute at a point, and how far it may be off if the point is by the slack and a further reach.
func (s *shader) at(attribute int, p scene.Point, reach float64) (value, spread float64) {
	reach += s.slack
	offset, plane := p.Sub(s.origin), &s.planes[attribute]
	if !s.inDepth {
		return plane.at(offset), reach*(math.Abs(plane.perX)+math.Abs(plane.perY)) + s.anyOf[attribute]
	}
	overW := s.overW.at(offset)
	leastOverW := overW - reach*(math.Abs(s.overW.perX)+math.Abs(s.overW.perY))
	if !(leastOverW > 0) { // The horizon is within reach.
		const anything = 1e9
		return 0, anything
	}
	// A move by d changes (a + ∇a·d) / (q + ∇q·d) by (∇a − value·∇q)·d over the new denominator.
	value = plane.at(offset) / overW
	return value, reach * (math.Abs(plane.perX-value*s.overW.perX) + math.Abs(plane.perY-value*s.overW.perY)) / leastOverW
}

// footprintAt differentiates u and v by the quotient rule. Beyond the horizon there is no footprint.
func (s *shader) footprintAt(r *Rules, p scene.Point) (f footprint) {
	offset, u, v := p.Sub(s.origin), &s.planes[0], &s.planes[1]
	overW := s.overW.at(offset)
	if !(overW > 0) {
		return f
	}
	uv, scale := scene.Point{X: u.at(offset) / overW, Y: v.at(offset) / overW}, r.step()/overW
	f.alongX = scene.Point{X: u.perX, Y: v.perX}.Sub(uv.Mul(s.overW.perX)).Mul(scale)
	f.alongY = scene.Point{X: u.perY, Y: v.perY}.Sub(uv.Mul(s.overW.perY)).Mul(scale)
	return f
}

// difference returns how far u and v move with a step from p, and whether both ends are in front of the horizon.
func (s *shader) difference(p, step scene.Point) (change scene.Point, inFront bool) {
	var uvs [2]scene.Point
	inFront = true
	for i, end := range [2]scene.Point{p.Sub(s.origin), p.Add(step).Sub(s.origin)} {
		overW := s.overW.at(end)
		if overW == 0 {
			return change, false
		}
		uvs[i], inFront = scene.Point{X: s.planes[0].at(end), Y: s.planes[1].at(end)}.Mul(1/overW), inFront && overW > 0
	}
	return uvs[1].Sub(uvs[0]), inFront
}
