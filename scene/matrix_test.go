package scene

import "testing"

func TestTheZeroMatrixIsTheIdentity(t *testing.T) {
	var zero Matrix
	m, p := Translate(3, 4).Mul(Rotate(30)), Point{5, 7}
	if zero.Mul(m) != m || m.Mul(zero) != m || zero.Mul(zero) != Identity() || zero.Apply(p) != p {
		t.Errorf("products %v and %v, and %v goes to %v", zero.Mul(m), m.Mul(zero), p, zero.Apply(p))
	}
	if inverse, ok := zero.Invert(); !ok || inverse != Identity() {
		t.Errorf("the inverse is %v, %v", inverse, ok)
	}
}

func TestACollapseIsNeverTheIdentity(t *testing.T) {
	noInverse, _ := Scale(0, 1).Invert()
	for name, m := range map[string]Matrix{
		"scale":       Scale(0, 0),
		"each axis":   Scale(0, 1).Mul(Scale(1, 0)),
		"underflow":   Scale(1e-200, 1e-200).Mul(Scale(1e-200, 1e-200)),
		"halved":      Scale(0.5, 0.5).Mul(Scale(0, 0)),
		"after shift": Scale(0, 0).Mul(Translate(3, 4)),
		"no inverse":  noInverse,
	} {
		_, invertible := m.Invert()
		if got := m.Apply(Point{5, 7}); m == (Matrix{}) || invertible || got != (Point{}) {
			t.Errorf("%s: %v takes a point to %v", name, m, got)
		}
	}
}
