// Package trig has trigonometry that gives the same bits on every machine.
//
// The standard library's does not: Go fuses its multiply-adds on some processors.
// An explicit float64(x*y) forbids that, here and throughout the front end.
package trig

import "math"

// terms is enough for both series to reach float64 precision on their reduced ranges.
const terms = 12

// SinCos returns the sine and cosine of an angle in degrees. Multiples of 90° are exact.
func SinCos(degrees float64) (sin, cos float64) {
	if math.IsNaN(degrees) || math.IsInf(degrees, 0) {
		return math.NaN(), math.NaN()
	}
	degrees = math.Mod(degrees, 360)
	quarters := math.Round(degrees / 90)
	x := float64((degrees - float64(quarters*90)) * (math.Pi / 180))
	sin, cos = 1, 1
	for n := terms; n > 0; n-- {
		sin = 1 - sin*x*x/float64(2*n*(2*n+1))
		cos = 1 - cos*x*x/float64(2*n*(2*n-1))
	}
	sin = float64(sin * x)
	for range int(quarters) & 3 {
		sin, cos = cos, -sin
	}
	return sin, cos
}

// Atan2 returns the direction of (x, y) in degrees, from −180 to 180.
func Atan2(y, x float64) float64 {
	switch {
	case y < 0:
		return -Atan2(-y, x)
	case x < 0:
		return 180 - Atan2(y, -x)
	case y > x:
		return 90 - Atan2(x, y)
	case y == 0:
		return 0
	}
	tan := y / x
	for range 2 { // Halving the angle twice makes the series converge fast.
		tan /= 1 + math.Sqrt(1+float64(tan*tan))
	}
	sum := 0.0
	for n := terms; n >= 0; n-- {
		sum = 1/float64(2*n+1) - float64(sum*tan*tan)
	}
	return float64(sum * tan * (4 * 180 / math.Pi))
}
