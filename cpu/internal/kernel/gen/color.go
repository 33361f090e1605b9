package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// A halves is a vector of colours in 16-bit lanes: red and blue in one vector, green and alpha in the other.
type halves [2]vector

func (f *function) unpack(colors vector) halves {
	even, odd := target.vector(), target.vector()
	target.and(f.words(0xFF), colors, even)
	VPSRLW(U8(8), colors, odd)
	return halves{even, odd}
}

func pack(h halves) vector {
	VPSLLW(U8(8), h[1], h[1])
	target.or(h[0], h[1], h[1])
	return h[1]
}

// scale multiplies colours by factor/255. factor is in both 16-bit halves of each lane.
func (f *function) scale(colors, factor vector) vector {
	h := f.unpack(colors)
	for _, half := range h {
		VPMULLW(factor, half, half)
		VPADDW(f.words(128), half, half)
		VPMULHUW(f.words(257), half, half)
	}
	return pack(h)
}

// byteAsFactor copies one byte of each 32-bit lane into both its 16-bit halves.
func (f *function) byteAsFactor(colors vector, index byte) vector {
	var control [16]byte
	for i := range control {
		control[i] = byte(i&^3) + index + byte(i%2)*128
	}
	factor := target.vector()
	VPSHUFB(f.shuffle(control), colors, factor)
	return factor
}

// lowWordTwice is the shuffle that copies the low half of each lane into its high half.
func (f *function) lowWordTwice() Mem {
	return f.shuffle([16]byte{0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13})
}

// lerpWeight turns weights from 0 to 256 into what lerp takes: −128 times them, in both halves of each lane.
// The sign lets 256 fit.
func (f *function) lerpWeight(weights vector) vector {
	VPSHUFB(f.lowWordTwice(), weights, weights)
	VPMULLW(f.words(0x10000-128), weights, weights)
	return weights
}

// lerp moves a towards b. VPMULHRSW rounds just as the portable (x + 128) >> 8 does.
func lerp(a, b halves, weight vector) (mixed halves) {
	for i := range mixed {
		mixed[i] = target.vector()
		VPSUBW(b[i], a[i], mixed[i])
		VPMULHRSW(weight, mixed[i], mixed[i])
		VPADDW(a[i], mixed[i], mixed[i])
	}
	return mixed
}
