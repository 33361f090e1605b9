//go:build !purego

package kernel

// avx512 replaces the kernels that gain most when one vector holds a cell, and a mask register its coverage.
func avx512() Set {
	s := avx2()
	s.Instructions = "AVX-512"
	s.Clear, s.Fill, s.Blend, s.Fade, s.Mask = clearAVX512, fillAVX512, blendAVX512, fadeAVX512, maskAVX512
	s.Interpolate, s.PackColors, s.Mix = interpolateAVX512, packColorsAVX512, mixAVX512
	s.Nearest, s.Bilinear = byWindows(nearestAVX512, s.Nearest), byWindows(bilinearAVX512, s.Bilinear)
	s.AddRadius, s.Extremes, s.Spread, s.Ramp = addRadiusAVX512, extremesAVX512, spreadAVX512, rampAVX512
	s.VertexColors, s.Resolve4 = vertexColorsAVX512, resolve4AVX512
	return s
}

type filter = func(u, v []Cell, texels []byte, width, height int32)

// byWindows spares a filter that loads 8×8 texels at a time a level that is smaller.
func byWindows(large, small filter) filter {
	return func(u, v []Cell, texels []byte, width, height int32) {
		if min(width, height) < 8 {
			small(u, v, texels, width, height)
		} else {
			large(u, v, texels, width, height)
		}
	}
}

func clearAVX512(colors []uint32, color uint32)
func fillAVX512(layer *Layer, runs []Run, color uint32)
func blendAVX512(layer *Layer, runs []Run, source []Cell, opaque bool)
func fadeAVX512(cells []Cell, opacity uint32)
func maskAVX512(cells, mask []Cell, byLuminance bool)
func interpolateAVX512(values []Cell, runs []Run, origin, perColumn, perRow int64)
func packColorsAVX512(red, green, blue []Cell)
func vertexColorsAVX512(colors, scratch, moreScratch []Cell, runs []Run, planes *[3]Plane)
func nearestAVX512(u, v []Cell, texels []byte, width, height int32)
func bilinearAVX512(u, v []Cell, texels []byte, width, height int32)
func mixAVX512(a, b []Cell, weight uint32)
func addRadiusAVX512(along, p, q []Cell)
func extremesAVX512(values []Cell) (lowest, highest int32)
func spreadAVX512(t []Cell, keep, mirror, low, high int32)
func rampAVX512(colors, t []Cell, from, to uint32, offset, width int32)
func resolve4AVX512(pixels []byte, colors []uint32, samples []Cell, ground uint32)
