// Gen writes the AVX2 kernels. Each file here is the twin of the portable file of the same name,
// but for function.go, color.go and wide.go, which they share.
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
		interpolatePattern, resolvePattern,
		interpolatePixels, stretch, blendCells, blendColumns,
		reciprocal, ratio, derivative, measure, chooseLevel,
		wrap, mipmap,
		countTaps, firstTap, nextTap, addTap, meanOfTaps,
	} {
		generate()
	}
	Generate()
}
