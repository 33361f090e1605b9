package geom

import (
	"math"

	"glview/scene"
)

// A Cubic is a Bézier curve: its start, two control points and its end.
type Cubic [4]scene.Point

// At returns the point at parameter t.
func (c *Cubic) At(t float64) scene.Point {
	s := 1 - t
	return c[0].Mul(s * s * s).Add(c[1].Mul(3 * s * s * t)).Add(c[2].Mul(3 * s * t * t)).Add(c[3].Mul(t * t * t))
}

// Direction returns a third of the derivative at t.
func (c *Cubic) Direction(t float64) scene.Point {
	s := 1 - t
	return c[1].Sub(c[0]).Mul(s * s).Add(c[2].Sub(c[1]).Mul(2 * s * t)).Add(c[3].Sub(c[2]).Mul(t * t))
}

// Halves splits the curve at t = ½.
func (c *Cubic) Halves() (first, second Cubic) {
	middle := func(p, q scene.Point) scene.Point { return p.Add(q).Mul(0.5) }
	a, b, d := middle(c[0], c[1]), middle(c[1], c[2]), middle(c[2], c[3])
	ab, bd := middle(a, b), middle(b, d)
	split := middle(ab, bd)
	return Cubic{c[0], a, ab, split}, Cubic{split, bd, d, c[3]}
}

// Chords returns how many equal steps in t keep the chords within tolerance of the curve (Wang's bound).
func (c *Cubic) Chords(tolerance float64) float64 {
	bend1 := c[0].Sub(c[1]).Add(c[2].Sub(c[1]))
	bend2 := c[1].Sub(c[2]).Add(c[3].Sub(c[2]))
	bend := math.Sqrt(max(Dot(bend1, bend1), Dot(bend2, bend2)))
	return max(math.Ceil(math.Sqrt(0.75*bend/tolerance)), 1)
}

// Length returns the arc length, by Simpson's rule.
func (c *Cubic) Length() float64 {
	const steps = 32
	sum := Length(c.Direction(0)) + Length(c.Direction(1))
	for i := 1; i < steps; i++ {
		sum += float64(float64(2+2*(i%2)) * Length(c.Direction(float64(float64(i)/steps))))
	}
	return float64(sum / steps) // Direction's third is Simpson's third.
}
