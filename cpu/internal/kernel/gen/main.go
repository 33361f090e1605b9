// Gen writes the AVX2 kernels. Each file here is the twin of the portable file of the same name.
package main

import . "github.com/mmcloughlin/avo/build"

func main() {
	ConstraintExpr("!purego")
	for _, generate := range []func(){
		cross, sweep,
		clearColors, fill, blend, fade, mask,
		interpolate, packColors, nearest, bilinear, mix,
		addRadius, extremes, spread, ramp,
		resolve1, resolve2, resolve4, accumulate, average,
	} {
		generate()
	}
	Generate()
}
