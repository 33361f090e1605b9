package kernel

import (
	"math"
	"math/bits"
)

// These kernels are rule 17. A plane's 64 bits come as a high and a low word, so that every lane has 32.

// The bounds of a ratio, and of a footprint's side.
const (
	RatioOne    = 1 << 30
	LongestSide = 1 << 29
)

// FootprintBits is the number of fractional bits of a texel in a footprint.
const FootprintBits = 12

// A Footprint is how far one step moves in level 0: u and v along x, and then along y.
type Footprint [4][]Cell

func join(high, low uint32) int64 { return int64(high)<<32 | int64(low) }

func signed(value uint32) int64 { return int64(int32(value)) }

func saturate(x, most int64) int64 { return min(max(x, -most), most) }

// reciprocal replaces the high word of 1/w by the mantissa of w, and the low word by its shift.
func reciprocal(high, low []Cell) {
	for c := range high {
		for i := range high[c] {
			overW := uint64(max(join(high[c][i], low[c][i]), 1<<33))
			shift := bits.Len64(overW) - 31
			high[c][i], low[c][i] = uint32((1<<61-1)/(overW>>shift)), uint32(shift)
		}
	}
}

// ratio replaces the high word of an attribute over w by the attribute, less some of its 30 fractional bits.
func ratio(high, low, mantissa, shift []Cell, dropped int32) {
	for c := range high {
		for i := range high[c] {
			numerator := saturate(join(high[c][i], low[c][i])>>shift[c][i], math.MaxInt32)
			high[c][i] = uint32(saturate(numerator*int64(mantissa[c][i])>>31, RatioOne) >> dropped)
		}
	}
}

// derivative writes one part of a footprint by the quotient rule, from the slopes of an attribute over w and of 1/w.
func derivative(side, ratios, mantissa, shift []Cell, attribute, overW, moreShift int32) {
	for c := range side {
		for i := range side[c] {
			numerator := int64(attribute) - signed(ratios[c][i])*int64(overW)>>30
			by := min(max(int32(shift[c][i])+moreShift, 0), 63)
			side[c][i] = uint32(saturate(numerator*int64(mantissa[c][i])>>by, LongestSide))
		}
	}
}

// measure writes log2 of the length of a footprint's longer side and of its shorter, in 1/256.
// It leaves the longer side as the first; in a tie, that is the one along y.
func measure(longer, shorter []Cell, f *Footprint) {
	for c := range longer {
		for i := range longer[c] {
			var sizes [4]uint32
			for part := range sizes {
				value := int32(f[part][c][i])
				sizes[part] = uint32(max(value, -value))
			}
			dropped := max(bits.Len32(sizes[0]|sizes[1]|sizes[2]|sizes[3])-15, 0)
			log2Length := func(u, v uint32) int32 {
				u, v = u>>dropped, v>>dropped
				return Log2Root(max(u*u+v*v, 1)) + int32(dropped-FootprintBits)<<8
			}
			alongX, alongY := log2Length(sizes[0], sizes[1]), log2Length(sizes[2], sizes[3])
			if alongY >= alongX {
				f[0][c][i], f[1][c][i] = f[2][c][i], f[3][c][i]
			}
			longer[c][i], shorter[c][i] = uint32(max(alongX, alongY)), uint32(min(alongX, alongY))
		}
	}
}

// Log2Root returns log2 √square in 1/256, as rule 8 finds it: each squaring of the mantissa gives one more bit.
func Log2Root(square uint32) int32 {
	log := uint32(bits.Len32(square) - 1)
	mantissa := square << (31 - log) >> 16
	for range 7 {
		mantissa *= mantissa
		bit := mantissa >> 31
		log, mantissa = 2*log+bit, mantissa>>(15+bit)
	}
	return int32(log)
}

// chooseLevel adds a bias to logarithms, and clamps them to the pyramid. It rounds them to a multiple of unit, 1 or 256.
func chooseLevel(levels []Cell, bias, last, unit int32) {
	for c := range levels {
		for i, log := range &levels[c] {
			levels[c][i] = uint32((min(max(int32(log)+bias, 0), last) + unit/2) & -unit)
		}
	}
}
