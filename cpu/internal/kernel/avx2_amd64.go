//go:build !purego

package kernel

func avx2() Set {
	return Set{
		Instructions: "AVX2",
		Cross:        crossAVX2, Sweep: sweepAVX2, Trace: traceAVX2, Between: betweenAVX2,
		Clear: clearAVX2, Fill: fillAVX2, Blend: blendAVX2, Fade: fadeAVX2, Mask: maskAVX2,
		Interpolate: interpolateAVX2, PackColors: packColorsAVX2, VertexColors: vertexColorsBy(interpolateAVX2, packColorsAVX2),
		Nearest: nearestAVX2, Bilinear: bilinearAnyWidth, Mix: mixAVX2,
		AddRadius: addRadiusAVX2, Extremes: extremesAVX2, Spread: spreadAVX2, Ramp: rampAVX2,
		Resolve1: resolve1AVX2, Resolve2: resolve2AVX2, Resolve4: resolve4AVX2,
		ResolveBlocks:      resolveBlocksAVX2,
		InterpolatePattern: interpolatePatternAVX2, ResolvePattern: resolvePatternAVX2,
		InterpolatePixels: interpolatePixelsAVX2, Stretch: stretchAVX2, BlendCells: blendCellsAVX2, BlendColumns: blendColumnsAVX2,
		Reciprocal: reciprocalAVX2, Ratio: ratioAVX2, Derivative: derivativeAVX2,
		Measure: measureAVX2, ChooseLevel: chooseLevelAVX2, Wrap: wrapAVX2, Mipmap: mipmapAVX2,
		CountTaps: countTapsAVX2, FirstTap: firstTapAVX2, NextTap: nextTapAVX2, AddTap: addTapAVX2, MeanOfTaps: meanOfTapsAVX2,
		Weigh: weighAnyLength, Composite: compositeAnyLength, LeastOf: leastOfAnyLength,
	}
}

// bilinearAnyWidth spares bilinearAVX2, which reads texels in pairs, a texture that has no pair.
func bilinearAnyWidth(u, v []Cell, texels []byte, width, height int32) {
	if width == 1 {
		bilinear(u, v, texels, width, height)
	} else {
		bilinearAVX2(u, v, texels, width, height)
	}
}

func crossAVX2(crossings *Crossings[int16], row, end int, column, step, low, high int64, direction int, pattern *Pattern)
func sweepAVX2(runs []Run, crossings *Crossings[int16], firstRow, endRow, firstWord, endWord, rule int) int
func traceAVX2(side *Side, row, end int, column, step, low, high int64)
func betweenAVX2(runs []Run, spans *Spans, firstRow, endRow int) int
func clearAVX2(colors []uint32, color uint32)
func fillAVX2(layer *Layer, runs []Run, color uint32)
func blendAVX2(layer *Layer, runs []Run, source []Cell, opaque bool)
func fadeAVX2(cells []Cell, opacity uint32)
func maskAVX2(cells, mask []Cell, byLuminance bool)
func interpolateAVX2(values []Cell, runs []Run, origin, perColumn, perRow int64)
func packColorsAVX2(red, green, blue []Cell)
func nearestAVX2(u, v []Cell, texels []byte, width, height int32)
func bilinearAVX2(u, v []Cell, texels []byte, width, height int32)
func mixAVX2(a, b []Cell, weight uint32)
func addRadiusAVX2(along, p, q []Cell)
func extremesAVX2(values []Cell) (lowest, highest int32)
func spreadAVX2(t []Cell, keep, mirror, low, high int32)
func rampAVX2(colors, t []Cell, from, to uint32, offset, width int32)
func resolve1AVX2(pixels []byte, stride int, colors []uint32, samples []Cell)
func resolve2AVX2(pixels []byte, stride int, colors []uint32, samples []Cell)
func resolve4AVX2(pixels []byte, colors []uint32, samples []Cell, ground uint32)
func resolveBlocksAVX2(pixels []byte, stride int, layer *Layer, first, count, n int)
func interpolatePatternAVX2(values []Cell, runs []Run, origin, perColumn, perRow int64, skew *[8]int64)
func resolvePatternAVX2(pixels []byte, stride int, layer *Layer, first, count, n int)
func interpolatePixelsAVX2(values []uint32, runs []Run, perCell int, origin, perColumn, perRow int64)
func stretchAVX2(stretched, colors []uint32, times int)
func blendCellsAVX2(layer *Layer, runs []Run, source []uint32, opaque bool)
func blendColumnsAVX2(layer *Layer, runs []Run, source []uint32, opaque bool)
func reciprocalAVX2(high, low []Cell)
func ratioAVX2(high, low, mantissa, shift []Cell, dropped int32)
func derivativeAVX2(side, ratios, mantissa, shift []Cell, attribute, overW, moreShift int32)
func measureAVX2(longer, shorter []Cell, f *Footprint)
func chooseLevelAVX2(levels []Cell, bias, last, unit int32)
func wrapAVX2(coordinates, ratios []Cell, f *Fold)
func mipmapAVX2(u, v, levels []Cell, pyramid []Level, bilinear bool)
func countTapsAVX2(longer, shorter []Cell, logs []int32)
func firstTapAVX2(ratios, side, counts []Cell, perTexel, shift int32)
func nextTapAVX2(u, v, levels, uSpacing, vSpacing, counts []Cell, taken int32)
func addTapAVX2(even, odd, colors []Cell)
func meanOfTapsAVX2(colors, even, odd, counts []Cell)
