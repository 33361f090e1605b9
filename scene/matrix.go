package scene

import (
	"math"

	"golang.org/x/image/math/f64"

	"glview/scene/internal/trig"
)

// Every product in this file is wrapped in float64(), which stops Go from fusing it into a
// following sum on some processors and not on others.

// A Point is a position or a direction. Y points down.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{float64(p.X * k), float64(p.Y * k)} }

// A Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// A Matrix is an affine transform: x' = m[0]·x + m[1]·y + m[2] and y' = m[3]·x + m[4]·y + m[5].
//
// The zero Matrix stands for the identity, so that a Transform field may be left out.
// For the transform that takes everything to the origin, use Scale(0, 0).
type Matrix f64.Aff3

// collapsed takes everything to the origin. All zeros would mean the identity, so it has the least shift there is.
var collapsed = Matrix{2: math.SmallestNonzeroFloat64}

// orCollapsed keeps a result that came to all zeros from being read as the identity.
func (m Matrix) orCollapsed() Matrix {
	if m == (Matrix{}) {
		return collapsed
	}
	return m
}

func (m Matrix) orIdentity() Matrix {
	if m == (Matrix{}) {
		return Identity()
	}
	return m
}

// Identity returns the transform that changes nothing.
func Identity() Matrix { return Matrix{1, 0, 0, 0, 1, 0} }

// Translate returns a shift by (x, y).
func Translate(x, y float64) Matrix { return Matrix{1, 0, x, 0, 1, y} }

// Scale returns a stretch about the origin. Under Scale(0, 0), nothing is drawn.
func Scale(x, y float64) Matrix { return Matrix{x, 0, 0, 0, y, 0}.orCollapsed() }

// Rotate returns a clockwise turn about the origin.
func Rotate(degrees float64) Matrix {
	sin, cos := trig.SinCos(degrees)
	return Matrix{cos, -sin, 0, sin, cos, 0}
}

// Apply transforms p.
func (m Matrix) Apply(p Point) Point {
	if m[0] == 0 { // This spares nearly every point the full comparisons.
		switch m {
		case Matrix{}:
			return p
		case collapsed:
			return Point{}
		}
	}
	return Point{dot(m[0], p.X, m[1], p.Y) + m[2], dot(m[3], p.X, m[4], p.Y) + m[5]}
}

// Mul returns the transform that applies n, then m.
func (m Matrix) Mul(n Matrix) Matrix {
	m, n = m.orIdentity(), n.orIdentity()
	return Matrix{
		dot(m[0], n[0], m[1], n[3]), dot(m[0], n[1], m[1], n[4]), dot(m[0], n[2], m[1], n[5]) + m[2],
		dot(m[3], n[0], m[4], n[3]), dot(m[3], n[1], m[4], n[4]), dot(m[3], n[2], m[4], n[5]) + m[5],
	}.orCollapsed()
}

// Invert returns the transform that undoes m. If there is none, it returns Scale(0, 0) and false.
func (m Matrix) Invert() (Matrix, bool) {
	m = m.orIdentity()
	det := dot(m[0], m[4], -m[1], m[3])
	if k := 1 / det; k == 0 || math.IsInf(k, 0) || math.IsNaN(k) {
		return collapsed, false
	}
	a, b, c, d := m[4]/det, -m[1]/det, -m[3]/det, m[0]/det
	return Matrix{a, b, -dot(a, m[2], b, m[5]), c, d, -dot(c, m[2], d, m[5])}, true
}

func dot(a, x, b, y float64) float64 { return float64(a*x) + float64(b*y) }
