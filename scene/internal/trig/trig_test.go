package trig

import (
	"math"
	"testing"
)

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	for degrees := -800.0; degrees < 800; degrees += 0.37 {
		sin, cos := SinCos(degrees)
		wantSin, wantCos := math.Sincos(degrees * math.Pi / 180)
		if math.Abs(sin-wantSin) > 1e-14 || math.Abs(cos-wantCos) > 1e-14 {
			t.Fatalf("SinCos(%g) = %g, %g; want %g, %g", degrees, sin, cos, wantSin, wantCos)
		}
		if got, want := Atan2(3*sin, 3*cos), math.Remainder(degrees, 360); math.Abs(got-want) > 1e-11 {
			t.Fatalf("Atan2 at %g° = %g", want, got)
		}
	}
}

func TestRightAnglesAreExact(t *testing.T) {
	for degrees, want := range map[float64][2]float64{0: {0, 1}, 90: {1, 0}, 180: {0, -1}, -90: {-1, 0}, 450: {1, 0}} {
		if sin, cos := SinCos(degrees); sin != want[0] || cos != want[1] {
			t.Errorf("SinCos(%g) = %g, %g", degrees, sin, cos)
		}
	}
}
