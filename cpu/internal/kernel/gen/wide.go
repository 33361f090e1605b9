package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// apply returns a new vector from an instruction's other operands, which are in the assembler's order.
func apply(instruction func(...Op), operands ...Op) vector {
	result := target.vector()
	instruction(append(operands, result)...)
	return result
}

// These three instructions have a fixed number of operands in avo, and so do not suit apply.
func and(a, b Op) vector    { return applyBitwise(target.and, a, b) }
func or(a, b Op) vector     { return applyBitwise(target.or, a, b) }
func andNot(a, b Op) vector { return applyBitwise(VPANDN, a, b) }

func applyBitwise(instruction func(a, b, result Op), a, b Op) vector {
	result := target.vector()
	instruction(a, b, result)
	return result
}

// signs returns all ones in each negative lane.
func signs(values vector) vector { return apply(VPSRAD, U8(31), values) }

func (f *function) signedDwords(value int32) Mem { return f.dwords(uint32(value)) }

// broadcastFrom fills a vector with a word in memory.
func broadcastFrom(from Mem) vector { return apply(VPBROADCASTD, from) }

// oddLanes is the control of a VPBLENDD that takes them from its first vector.
const oddLanes = U8(0xAA)

// A wide is eight numbers of 64 bits.
type wide struct{ high, low vector }

// products multiplies signed lanes into 64 bits: the even ones, and the odd ones.
func products(a, b vector) (even, odd vector) {
	return apply(VPMULDQ, a, b), apply(VPMULDQ, apply(VPSRLQ, U8(32), a), apply(VPSRLQ, U8(32), b))
}

func multiplyWide(a, b vector) wide {
	even, odd := products(a, b)
	high, low := apply(VPSRLQ, U8(32), even), apply(VPSLLQ, U8(32), odd)
	VPBLENDD(oddLanes, odd, high, high)
	VPBLENDD(oddLanes, low, even, low)
	return wide{high, low}
}

// multiplyShift returns a·b >> shift, which must fit 32 bits.
func multiplyShift(a, b vector, shift uint8) vector {
	even, odd := products(a, b)
	VPSRLQ(U8(shift), even, even)
	VPSLLQ(U8(32-shift), odd, odd)
	VPBLENDD(oddLanes, odd, even, even)
	return even
}

// shiftWide returns the low word of each number, after a shift right by 0 to 32.
func (f *function) shiftWide(w wide, shift vector) vector {
	fromHigh, fromLow := apply(VPSUBD, shift, load(f.dwords(32))), YMM()
	VPSLLVD(fromHigh, w.high, fromHigh)
	VPSRLVD(shift, w.low, fromLow)
	return or(fromHigh, fromLow)
}

// narrow is shiftWide, but a result that does not fit becomes the least or the greatest that does.
func (f *function) narrow(w wide, shift vector) vector {
	shifted, fits, extreme := f.shiftWide(w, shift), YMM(), signs(w.high)
	VPSRAVD(shift, w.high, fits)
	VPCMPEQD(signs(shifted), fits, fits)
	VPXOR(f.dwords(math.MaxInt32), extreme, extreme)
	VPBLENDVB(fits, shifted, extreme, shifted)
	return shifted
}

func (f *function) saturate(values vector, most int32) vector {
	return apply(VPMINSD, f.signedDwords(most), apply(VPMAXSD, f.signedDwords(-most), values))
}

// topBit returns the place of each positive lane's highest bit, from a float's exponent. A zero gives −127.
func (f *function) topBit(values vector) vector {
	// Clearing the bit below the top one keeps the conversion from rounding up to the next power of two.
	top := andNot(values, apply(VPSRLD, U8(1), values))
	return apply(VPSUBD, f.dwords(127), apply(VPSRLD, U8(23), apply(VCVTDQ2PS, top)))
}

// quotient divides lanes through floats. That is exact for the small numbers that it is given.
func quotient(dividend, divisor vector) vector {
	return apply(VCVTTPS2DQ, apply(VDIVPS, apply(VCVTDQ2PS, divisor), apply(VCVTDQ2PS, dividend)))
}
