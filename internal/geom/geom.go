// Package geom has the float64 vector arithmetic of the front end.
// Every product is wrapped in float64(), so that no processor fuses it into a sum.
package geom

import (
	"math"

	"glview/scene"
)

// Dot returns the scalar product.
func Dot(p, q scene.Point) float64 { return float64(p.X*q.X) + float64(p.Y*q.Y) }

// Cross returns the area of the parallelogram, positive when q is clockwise from p on the screen.
func Cross(p, q scene.Point) float64 { return float64(p.X*q.Y) - float64(p.Y*q.X) }

// Length returns the length of p.
func Length(p scene.Point) float64 { return math.Sqrt(Dot(p, p)) }

// Unit returns p scaled to length 1, and false if p has no direction.
func Unit(p scene.Point) (scene.Point, bool) {
	length := Length(p)
	if length == 0 || math.IsInf(length, 0) || math.IsNaN(length) {
		return scene.Point{}, false
	}
	return p.Mul(1 / length), true
}

// Lerp returns the point a fraction t of the way from p to q.
func Lerp(p, q scene.Point, t float64) scene.Point { return p.Add(q.Sub(p).Mul(t)) }

// Literally returns the transform with just these coefficients. All zeros are then Scale(0, 0), not the identity.
func Literally(m scene.Matrix) scene.Matrix {
	if m == (scene.Matrix{}) {
		return scene.Scale(0, 0)
	}
	return m
}

// Collapses reports whether m takes the whole plane to one point.
func Collapses(m scene.Matrix) bool {
	return m[0] == 0 && m[1] == 0 && m[3] == 0 && m[4] == 0 && m != scene.Matrix{}
}

// Stretch returns the most by which m lengthens any vector: its larger singular value.
func Stretch(m scene.Matrix) float64 {
	turning := Length(scene.Point{X: m[0] + m[4], Y: m[3] - m[1]})
	mirroring := Length(scene.Point{X: m[0] - m[4], Y: m[3] + m[1]})
	return float64((turning + mirroring) / 2)
}

// SinCos returns the sine and cosine of an angle in degrees, with the same bits on every machine.
func SinCos(degrees float64) (sin, cos float64) {
	turn := scene.Rotate(degrees)
	return turn[3], turn[0]
}
