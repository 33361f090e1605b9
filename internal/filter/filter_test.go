package filter

import (
	"math"
	"testing"
)

func TestPowAgreesWithTheLibrarys(t *testing.T) {
	for _, x := range []float64{0, 1e-9, 0.004, 0.5, 0.9999, 1, 7} {
		for _, e := range []float64{0, 1 / 2.4, 1, 2.4, 20} {
			if got, want := Pow(x, e), math.Pow(x, e); math.Abs(got-want) > 1e-12*want {
				t.Errorf("%g^%g: got %g, want %g", x, e, got, want)
			}
		}
	}
}

// From a seed of 1, Park and Miller's generator gives 16807 and 282475249, which are 423 and 241 modulo 512.
func TestALatticeStartsWithTheStandardsNumbers(t *testing.T) {
	length := math.Hypot(423-256, 241-256)
	want := [2]int32{Fixed((423-256)/length, 4096), Fixed((241-256)/length, 4096)}
	for _, seed := range []float64{1, 0} {
		if got := NewLattice(seed).Gradients[0][0]; got != want {
			t.Errorf("seed %g: got %v, want %v", seed, got, want)
		}
	}
	if *NewLattice(-4) != *NewLattice(5) || *NewLattice(4) == *NewLattice(5) {
		t.Error("a seed of −4 is that of 5, and one of 4 is not")
	}
}

func TestASteepThresholdKeepsItsPlace(t *testing.T) {
	row := NewColorMatrix([4][5]float64{{3: 1e5, 4: -7e4}}).Rows[0]
	if at := -float64(row[4]) / float64(row[3]); math.Abs(at-0.7) > 1e-5 {
		t.Errorf("%v has it at %g, want 0.7", row, at)
	}
}
