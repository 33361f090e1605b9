package main

import (
	"math"
	"unsafe"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

func reciprocal() {
	f := begin("reciprocal", "func(high, low []byte)")
	dividend := load(f.dwords(0, uint32(math.Float64bits(1<<61)>>32)))
	f.eachVector([]string{"high", "low"}, func(at []Mem) {
		high, enough := load(at[0]), YMM()
		VPCMPGTD(f.dwords(1), high, enough)
		overW := wide{apply(VPMAXSD, f.dwords(2), high), and(at[1], enough)}
		shift := apply(VPADDD, f.dwords(2), f.topBit(overW.high))
		divisor, upper := f.shiftWide(overW, shift), YMM()
		VEXTRACTI128(U8(1), divisor, upper.AsX())
		var quotients [2]vector
		for half, four := range [2]vector{divisor, upper} {
			quotients[half] = apply(VDIVPD, apply(VCVTDQ2PD, four.AsX()), dividend)
			VCVTPD2DQY(quotients[half], quotients[half].AsX())
		}
		mantissa := quotients[0]
		VINSERTI128(U8(1), quotients[1].AsX(), mantissa, mantissa)
		Comment("Rounded to the nearest, that is one too many if its product with the divisor reaches 2^61.")
		Comment("The product is within a divisor of that, so its low word has the sign of the difference.")
		tooMany := apply(VPMULLD, divisor, mantissa)
		VPCMPGTD(f.signedDwords(-1), tooMany, tooMany)
		VMOVDQU(apply(VPADDD, tooMany, mantissa), at[0])
		VMOVDQU(shift, at[1])
	})
	f.end()
}

func ratio() {
	f := begin("ratio", "func(high, low, mantissa, shift []byte, dropped int32)")
	dropped := broadcast(argument("dropped"))
	f.eachVector([]string{"high", "low", "mantissa", "shift"}, func(at []Mem) {
		numerator := f.narrow(wide{load(at[0]), load(at[1])}, load(at[3]))
		result := f.saturate(multiplyShift(numerator, load(at[2]), 31), kernel.RatioOne)
		VPSRAVD(dropped, result, result)
		VMOVDQU(result, at[0])
	})
	f.end()
}

func derivative() {
	f := begin("derivative", "func(side, ratios, mantissa, shift []byte, attribute, overW, moreShift int32)")
	attribute, overW, moreShift := broadcast(argument("attribute")), broadcast(argument("overW")), broadcast(argument("moreShift"))
	f.eachVector([]string{"side", "ratios", "mantissa", "shift"}, func(at []Mem) {
		numerator := apply(VPSUBD, multiplyShift(load(at[1]), overW, 30), attribute)
		Comment("Shift by up to a word, and then by the rest.")
		shift := apply(VPMAXSD, f.dwords(0), apply(VPADDD, at[3], moreShift))
		first := apply(VPMINSD, f.dwords(32), shift)
		side := f.narrow(multiplyWide(numerator, load(at[2])), first)
		VPSRAVD(apply(VPSUBD, first, shift), side, side)
		VMOVDQU(f.saturate(side, kernel.LongestSide), at[0])
	})
	f.end()
}

// measure works on both sides at once, in the low and the high half of each lane. Each squaring waits for the last,
// so it makes a pass over all the cells for each; the two results hold the logarithms and the mantissas till the end.
func measure() {
	f := begin("measure", "func(longer, shorter []byte, f *byte)")
	footprint, lists := argument("f"), []integer{base("longer"), base("shorter")}
	for part := range len(kernel.Footprint{}) {
		lists = append(lists, copyOf(Mem{Base: footprint, Disp: part * int(unsafe.Sizeof([]kernel.Cell{}))}))
	}
	pass := func(body func(first, second Mem, parts []Mem)) {
		f.eachVectorOf(lists, length("longer"), func(at []Mem) { body(at[0], at[1], at[2:]) })
	}
	pass(f.startLogs)
	f.repeat(copyOf(U32(7)), func() {
		pass(func(logs, mantissas Mem, _ []Mem) { squareMantissas(logs, mantissas) })
	})
	pass(orderSides)
	f.end()
}

// startLogs writes the whole part of the logarithm of each side's square, and the mantissa that is left.
func (f *function) startLogs(logs, mantissas Mem, parts []Mem) {
	var sizes [4]vector
	for i, part := range parts {
		sizes[i] = apply(VPABSD, part)
	}
	all := or(or(sizes[0], sizes[1]), or(sizes[2], sizes[3]))
	dropped := apply(VPMAXSD, f.dwords(0), apply(VPSUBD, f.dwords(14), f.topBit(all)))
	scale := apply(VPSLLD, U8(1), apply(VPSUBD, f.dwords(kernel.FootprintBits), dropped))
	var wholes, rests [2]vector
	for along := range 2 {
		u, v := apply(VPSRLVD, dropped, sizes[2*along]), apply(VPSRLVD, dropped, sizes[2*along+1])
		pair := or(u, apply(VPSLLD, U8(16), v))
		square := apply(VPMAXSD, f.dwords(1), apply(VPMADDWD, pair, pair))
		top := f.topBit(square)
		wholes[along] = apply(VPADDD, scale, top)
		rests[along] = apply(VPSLLVD, apply(VPSUBD, top, load(f.dwords(31))), square)
	}
	VPBLENDW(oddLanes, apply(VPSLLD, U8(16), wholes[1]), wholes[0], wholes[0])
	VPBLENDW(oddLanes, rests[1], apply(VPSRLD, U8(16), rests[0]), rests[0])
	VMOVDQU(wholes[0], logs)
	VMOVDQU(rests[0], mantissas)
}

// squareMantissas is one step of Log2Root.
func squareMantissas(logs, mantissas Mem) {
	log, mantissa := load(logs), load(mantissas)
	high, low := apply(VPMULHUW, mantissa, mantissa), apply(VPMULLW, mantissa, mantissa)
	reachesTwo := apply(VPSRAW, U8(15), high)
	VMOVDQU(apply(VPSUBW, reachesTwo, apply(VPADDW, log, log)), logs)
	Comment("A square under two keeps one more bit: twice the high half, and the top of the low one.")
	more := apply(VPADDW, high, apply(VPSRLW, U8(15), low))
	VMOVDQU(apply(VPADDW, high, andNot(more, reachesTwo)), mantissas)
}

// orderSides takes both logarithms from longer, and puts them and the sides in their order.
func orderSides(longer, shorter Mem, parts []Mem) {
	logs, xIsLonger := load(longer), YMM()
	alongX, alongY := apply(VPSRAD, U8(16), apply(VPSLLD, U8(16), logs)), apply(VPSRAD, U8(16), logs)
	VMOVDQU(apply(VPMAXSD, alongX, alongY), longer)
	VMOVDQU(apply(VPMINSD, alongX, alongY), shorter)
	VPCMPGTD(alongY, alongX, xIsLonger)
	for axis := range 2 {
		side := load(parts[2+axis])
		VPBLENDVB(xIsLonger, parts[axis], side, side)
		VMOVDQU(side, parts[axis])
	}
}

func chooseLevel() {
	f := begin("chooseLevel", "func(levels []byte, bias, last, unit int32)")
	bias, last, unit := broadcast(argument("bias")), broadcast(argument("last")), broadcast(argument("unit"))
	half, keep := apply(VPSRLD, U8(1), unit), apply(VPSUBD, unit, load(f.dwords(0)))
	f.eachVector([]string{"levels"}, func(at []Mem) {
		level := apply(VPADDD, at[0], bias)
		f.clamp(level, last)
		VMOVDQU(and(keep, apply(VPADDD, half, level)), at[0])
	})
	f.end()
}
