package textbook

import "math"

type point struct{ x, y float32 }

func (p point) plus(q point) point  { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point { return point{p.x - q.x, p.y - q.y} }

// cross is twice the signed area of a triangle: positive if it runs clockwise, with y down.
func cross(a, b, c point) float32 {
	// The conversions forbid a fused multiply-add, so that every processor gives the same picture.
	return float32((b.x-a.x)*(c.y-a.y)) - float32((b.y-a.y)*(c.x-a.x))
}

// A matrix is an affine transform, in the order of SVG's matrix(a b c d e f).
type matrix struct{ a, b, c, d, e, f float32 }

var identity = scaling(1, 1)

func translation(x, y float32) matrix { return matrix{1, 0, 0, 1, x, y} }
func scaling(x, y float32) matrix     { return matrix{x, 0, 0, y, 0, 0} }

func rotation(degrees float32) matrix {
	sin, cos := math.Sincos(radians(degrees))
	return matrix{float32(cos), float32(sin), float32(-sin), float32(cos), 0, 0}
}

func radians(degrees float32) float64 { return float64(degrees) * math.Pi / 180 }

// times returns the transform that applies n and then m.
func (m matrix) times(n matrix) matrix {
	return matrix{
		m.a*n.a + m.c*n.b, m.b*n.a + m.d*n.b,
		m.a*n.c + m.c*n.d, m.b*n.c + m.d*n.d,
		m.a*n.e + m.c*n.f + m.e, m.b*n.e + m.d*n.f + m.f,
	}
}

func (m matrix) apply(p point) point {
	return point{m.a*p.x + m.c*p.y + m.e, m.b*p.x + m.d*p.y + m.f}
}

func floor(v float32) int { return int(math.Floor(float64(v))) }

func abs[T int | float32](v T) T { return max(v, -v) }
