package filter

import (
	"math"

	"glview/internal/filter/steps"
)

// math.Exp and math.Pow give other bits on processors that fuse products into sums. These give the same everywhere.

// Exp returns e^x, to about 14 digits.
func Exp(x float64) float64 {
	const terms, farthest = 16, 700
	x = min(max(x, -farthest), farthest)
	doublings := math.Round(x / math.Ln2)
	x -= float64(doublings * math.Ln2)
	sum := 1.0
	for n := terms; n > 0; n-- {
		sum = 1 + sum*x/float64(n)
	}
	return math.Ldexp(sum, int(doublings))
}

// Pow returns x^e for an x that is not negative.
func Pow(x, e float64) float64 {
	const terms = 16
	if x == 0 && e > 0 {
		return 0
	}
	// ln m = 2·(z + z³/3 + z⁵/5 + …), with z = (m − 1)/(m + 1).
	mantissa, doublings := math.Frexp(max(x, math.SmallestNonzeroFloat64))
	z, sum := (mantissa-1)/(mantissa+1), 0.0
	for n := terms; n >= 0; n-- {
		sum = 1/float64(2*n+1) + float64(sum*z*z)
	}
	return Exp(float64(e * (float64(2*z*sum) + float64(float64(doublings)*math.Ln2))))
}

// NewPowers tabulates x^exponent, for an exponent that is not negative.
func NewPowers(exponent float64) *steps.Powers {
	powers := new(steps.Powers)
	for i := range powers {
		x := min(float64(i*steps.PowerStep)/steps.UnitOne, 1)
		powers[i] = Fixed(min(Pow(x, exponent), 1), steps.UnitOne)
	}
	return powers
}

// Fixed returns x·one to the nearest, held within ±2^30. What is not a number gives 0.
func Fixed(x, one float64) int32 {
	const most = 1 << 30
	x = float64(x * one)
	if math.IsNaN(x) {
		return 0
	}
	return int32(math.Round(min(max(x, -most), most)))
}
