// Package kernel has the inner loops of the fast rasterizer, each in portable Go and in AVX2, and the hottest in AVX-512.
//
// They work on cells of 4×4 samples, whatever the number of samples in a pixel. A colour is a
// uint32 with red in its low byte and alpha in its high one, premultiplied.
package kernel

//go:generate go run -tags purego ./gen -out avx2_amd64.s
//go:generate go run -tags purego ./gen -avx512 -out avx512_amd64.s

// The largest strip, in cells. It is wide so that most edges are set up and stepped just once.
const (
	Columns = 1024
	Rows    = 16
	// Stride has room for crossings at the strip's right border, keeps a column's cells
	// out of one another's cache sets, and starts each row of colours on a cache line.
	Stride = Columns + 16
	// TouchedStride is the number of words in a row of a bitmap with a bit for each cell.
	TouchedStride = Columns/64 + 1
)

// A Cell holds a value for each of 4×4 samples, row by row.
type Cell [16]uint32

// Split in Layer.Colors says that a cell's samples differ. It is no colour: its red exceeds its alpha.
const Split = 1

// A Layer is a strip's colours. A cell keeps one colour until an edge or a paint splits it.
type Layer struct {
	Samples [Rows * Stride]Cell // valid only where Colors is Split
	Colors  [Rows * Stride]uint32
}

// A Run is Count cells in a row, in each of which the samples in Mask are covered.
type Run struct{ Column, Row, Count, Mask uint16 }

// Full is the Mask of a covered cell.
const Full = 0xFFFF

func (r Run) first() int { return int(r.Row)*Stride + int(r.Column) }

// A Set is one implementation of every kernel. The portable ones say what each does.
type Set struct {
	Instructions string // "AVX-512", "AVX2" or "none"

	Cross   func(crossings *Crossings[int16], row, end int, column, step, low, high int64, direction int, pattern *Pattern)
	Sweep   func(runs []Run, crossings *Crossings[int16], firstRow, endRow, firstWord, endWord, rule int) int
	Trace   func(side *Side, row, end int, column, step, low, high int64)
	Between func(runs []Run, spans *Spans, firstRow, endRow int) int

	Clear func(colors []uint32, color uint32)
	Fill  func(layer *Layer, runs []Run, color uint32)
	Blend func(layer *Layer, runs []Run, source []Cell, opaque bool)
	Fade  func(cells []Cell, opacity uint32)
	Mask  func(cells, mask []Cell, byLuminance bool)

	Interpolate  func(values []Cell, runs []Run, origin, perColumn, perRow int64)
	PackColors   func(red, green, blue []Cell)
	VertexColors func(colors, scratch, moreScratch []Cell, runs []Run, planes *[3]Plane)
	Nearest      func(u, v []Cell, texels []byte, width, height int32)
	Bilinear     func(u, v []Cell, texels []byte, width, height int32)
	Mix          func(a, b []Cell, weight uint32)

	AddRadius func(along, p, q []Cell)
	Extremes  func(values []Cell) (lowest, highest int32)
	Spread    func(t []Cell, keep, mirror, low, high int32)
	Ramp      func(colors, t []Cell, from, to uint32, offset, width int32)

	Resolve1, Resolve2 func(pixels []byte, stride int, colors []uint32, samples []Cell)
	Resolve4           func(pixels []byte, colors []uint32, samples []Cell, ground uint32)
	ResolveBlocks      func(pixels []byte, stride int, layer *Layer, first, count, n int)

	InterpolatePattern func(values []Cell, runs []Run, origin, perColumn, perRow int64, skew *[8]int64)
	ResolvePattern     func(pixels []byte, stride int, layer *Layer, first, count, n int)

	InterpolatePixels        func(values []uint32, runs []Run, perCell int, origin, perColumn, perRow int64)
	Stretch                  func(stretched, colors []uint32, times int)
	BlendCells, BlendColumns func(layer *Layer, runs []Run, source []uint32, opaque bool)

	Reciprocal  func(high, low []Cell)
	Ratio       func(high, low, mantissa, shift []Cell, dropped int32)
	Derivative  func(side, ratios, mantissa, shift []Cell, attribute, overW, moreShift int32)
	Measure     func(longer, shorter []Cell, f *Footprint)
	ChooseLevel func(levels []Cell, bias, last, unit int32)

	Wrap   func(coordinates, ratios []Cell, f *Fold)
	Mipmap func(u, v, levels []Cell, pyramid []Level, bilinear bool)

	CountTaps  func(longer, shorter []Cell, logs []int32)
	FirstTap   func(ratios, side, counts []Cell, perTexel, shift int32)
	NextTap    func(u, v, levels, uSpacing, vSpacing, counts []Cell, taken int32)
	AddTap     func(even, odd, colors []Cell)
	MeanOfTaps func(colors, even, odd, counts []Cell)

	Weigh     func(row []uint32, pairs []Pair)
	Composite func(row, a, b []uint32, shares *[2]Share)
	LeastOf   func(row, a, b, c []uint32, flip uint32)
}

// Portable returns the kernels that run anywhere.
func Portable() Set {
	return Set{
		Instructions: "none",
		Cross:        Cross[int16], Sweep: Sweep[int16], Trace: trace, Between: between,
		Clear: clearColors, Fill: fill, Blend: blend, Fade: fade, Mask: mask,
		Interpolate: interpolate, PackColors: packColors, VertexColors: vertexColorsBy(interpolate, packColors),
		Nearest: nearest, Bilinear: bilinear, Mix: mix,
		AddRadius: addRadius, Extremes: extremes, Spread: spread, Ramp: ramp,
		Resolve1: resolve1, Resolve2: resolve2, Resolve4: resolve4, ResolveBlocks: resolveBlocks,
		InterpolatePattern: interpolatePattern, ResolvePattern: resolvePattern,
		InterpolatePixels: interpolatePixels, Stretch: stretch, BlendCells: blendCells, BlendColumns: blendColumns,
		Reciprocal: reciprocal, Ratio: ratio, Derivative: derivative,
		Measure: measure, ChooseLevel: chooseLevel, Wrap: wrap, Mipmap: mipmap,
		CountTaps: countTaps, FirstTap: firstTap, NextTap: nextTap, AddTap: addTap, MeanOfTaps: meanOfTaps,
		Weigh: weigh, Composite: composite, LeastOf: leastOf,
	}
}
