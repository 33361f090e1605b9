package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

func countTaps() {
	f := begin("countTaps", "func(longer, shorter, logs []byte)")
	f.eachVector([]string{"longer", "shorter"}, func(at []Mem) {
		longer, count := load(at[0]), load(f.dwords(1))
		excess := apply(VPSUBD, f.dwords(kernel.TapTolerance), longer)
		VPSUBD(apply(VPMAXSD, f.dwords(0), load(at[1])), excess, excess)
		logs, more := base("logs"), length("logs")
		chosen := broadcastFrom(Mem{Base: logs})
		DECQ(more)
		f.times(more, func() {
			tooFew := broadcastFrom(Mem{Base: logs})
			VPCMPGTD(tooFew, excess, tooFew)
			VPSUBD(tooFew, count, count)
			ADDQ(U8(4), logs)
			VPMAXSD(and(tooFew, broadcastFrom(Mem{Base: logs})), chosen, chosen)
		})
		VMOVDQU(apply(VPSUBD, chosen, longer), at[0])
		VMOVDQU(count, at[1])
	})
	f.end()
}

func firstTap() {
	f := begin("firstTap", "func(ratios, side, counts []byte, perTexel, shift int32)")
	perTexel, shift := broadcast(argument("perTexel")), broadcast(argument("shift"))
	f.eachVector([]string{"ratios", "side", "counts"}, func(at []Mem) {
		side, count := f.saturate(f.narrow(multiplyWide(load(at[1]), perTexel), shift), kernel.LongestSide), load(at[2])
		halfSpacing := multiplyShift(side, quotient(load(f.dwords(1<<15)), apply(VPADDD, f.dwords(1), count)), 16)
		back := apply(VPMULLD, halfSpacing, apply(VPSUBD, f.dwords(1), count))
		VMOVDQU(apply(VPSUBD, back, load(at[0])), at[0])
		VMOVDQU(apply(VPADDD, halfSpacing, halfSpacing), at[1])
	})
	f.end()
}

func nextTap() {
	f := begin("nextTap", "func(u, v, levels, uSpacing, vSpacing, counts []byte, taken int32)")
	taken, none := broadcast(argument("taken")), load(f.signedDwords(kernel.NoLevel))
	f.eachVector([]string{"u", "v", "levels", "uSpacing", "vSpacing", "counts"}, func(at []Mem) {
		for axis := range 2 {
			VMOVDQU(apply(VPADDD, at[3+axis], load(at[axis])), at[axis])
		}
		goesOn := load(at[5])
		VPCMPGTD(taken, goesOn, goesOn)
		VPBLENDVB(goesOn, at[2], none, goesOn)
		VMOVDQU(goesOn, at[2])
	})
	f.end()
}

func addTap() {
	f := begin("addTap", "func(even, odd, colors []byte)")
	f.eachVector([]string{"even", "odd", "colors"}, func(at []Mem) {
		for i, half := range f.unpack(load(at[2])) {
			VMOVDQU(apply(VPADDW, at[i], half), at[i])
		}
	})
	f.end()
}

// meanOfTaps multiplies by 2^15 over the count, rounded up. That is at most 7 too much when multiplied back,
// and a sum is under 2^12, so the error stays under one.
func meanOfTaps() {
	f := begin("meanOfTaps", "func(colors, even, odd, counts []byte)")
	f.eachVector([]string{"colors", "even", "odd", "counts"}, func(at []Mem) {
		count := load(at[3])
		factor, rounding := quotient(apply(VPADDD, f.dwords(1<<15-1), count), count), apply(VPSRLD, U8(1), count)
		VPSHUFB(f.lowWordTwice(), factor, factor)
		VPSHUFB(f.lowWordTwice(), rounding, rounding)
		var means halves
		for i := range means {
			sum := apply(VPADDW, at[1+i], rounding)
			means[i] = apply(VPMULHUW, factor, apply(VPADDW, sum, sum))
		}
		VMOVDQU(pack(means), at[0])
	})
	f.end()
}
