package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

func addRadius() {
	f := begin("addRadius", "func(along, p, q []byte)")
	f.eachVector([]string{"along", "p", "q"}, func(at []Mem) {
		var roots [2]vector
		for half := range roots {
			p, q := YMM(), YMM()
			VCVTDQ2PD(at[1].Offset(16*half), p)
			VCVTDQ2PD(at[2].Offset(16*half), q)
			VMULPD(p, p, p)
			VMULPD(q, q, q)
			VADDPD(q, p, p)
			VSQRTPD(p, p)
			VCVTPD2DQY(p, p.AsX())
			roots[half] = p
		}
		root := roots[0]
		VINSERTI128(U8(1), roots[1].AsX(), root, root)
		Comment("p² + q² − root² is within ±root, so its low 32 bits have the right sign.")
		excess, square := YMM(), YMM()
		VPMULLD(root, root, square)
		for _, term := range at[1:] {
			VMOVDQU(term, excess)
			VPMULLD(excess, excess, excess)
			VPSUBD(excess, square, square)
		}
		VPCMPGTD(f.dwords(0), square, excess)
		VPADDD(excess, root, root)
		VPADDD(at[0], root, root)
		VMOVDQU(root, at[0])
	})
	f.end()
}

func extremes() {
	f := begin("extremes", "func(values []byte) (lowest, highest int32)")
	best := [2]vector{load(f.dwords(math.MaxInt32)), load(f.dwords(1 << 31))}
	keep := [2]func(...Op){VPMINSD, VPMAXSD}
	f.eachVector([]string{"values"}, func(at []Mem) {
		for i := range best {
			keep[i](at[0], best[i], best[i])
		}
	})
	for i, lanes := range best {
		if target.bytes == cellBytes {
			upper := YMM()
			VEXTRACTI32X8(U8(1), lanes, upper)
			keep[i](upper, lanes.AsY(), lanes.AsY())
		}
		other, result := XMM(), GP32()
		VEXTRACTI128(U8(1), lanes.AsY(), other)
		keep[i](other, lanes.AsX(), lanes.AsX())
		for _, swap := range []uint8{0x4E, 0xB1} {
			VPSHUFD(U8(swap), lanes.AsX(), other)
			keep[i](other, lanes.AsX(), lanes.AsX())
		}
		VMOVD(lanes.AsX(), result)
		Store(result, ReturnIndex(i))
	}
	f.end()
}

func spread() {
	f := begin("spread", "func(t []byte, keep, mirror, low, high int32)")
	keep, mirror := broadcast(argument("keep")), broadcast(argument("mirror"))
	low, high := broadcast(argument("low")), broadcast(argument("high"))
	VPADDD(mirror, mirror, mirror)
	f.eachVector([]string{"t"}, func(at []Mem) {
		t, reflected := target.vector(), target.vector()
		target.and(at[0], keep, t)
		VPMAXSD(low, t, t)
		VPMINSD(high, t, t)
		VPSUBD(t, mirror, reflected)
		VPMINSD(reflected, t, t)
		target.move(t, at[0])
	})
	f.end()
}

func ramp() {
	f := begin("ramp", "func(colors, t []byte, from, to uint32, offset, width int32)")
	from, to := f.unpack(broadcast(argument("from"))), f.unpack(broadcast(argument("to")))
	offset, width, halfWidth, reciprocal := broadcast(argument("offset")), broadcast(argument("width")), YMM(), YMM()
	VPSRLD(U8(1), width, halfWidth)
	VCVTDQ2PS(width, reciprocal)
	VDIVPS(reciprocal, load(f.dwords(math.Float32bits(1))), reciprocal)
	step := func(at []Mem, premultiply bool) {
		past, within, weight, product := load(at[1]), YMM(), YMM(), YMM()
		VPSUBD(offset, past, past)
		VPCMPGTD(past, width, within)
		VPANDN(within, past, within)
		VPSLLD(U8(8), past, past)
		VPADDD(halfWidth, past, past)
		Comment("Rounded to the nearest, the float quotient is the true one or one too many.")
		VCVTDQ2PS(past, weight)
		VMULPS(reciprocal, weight, weight)
		VCVTPS2DQ(weight, weight)
		VPMULLD(width, weight, product)
		VPCMPGTD(past, product, product)
		VPADDD(product, weight, weight)

		mixed := pack(lerp(from, to, f.lerpWeight(weight)))
		if premultiply {
			alpha := f.byteAsFactor(mixed, 3)
			VPOR(f.dwords(255<<24), mixed, mixed)
			mixed = f.scale(mixed, alpha)
		}
		old := load(at[0])
		VBLENDVPS(within, mixed, old, old)
		VMOVDQU(old, at[0])
	}
	f.eachRampStep(step)
	f.end()
}

// eachRampStep runs step on each vector, and tells it whether either stop is translucent.
func (f *function) eachRampStep(step func(at []Mem, premultiply bool)) {
	loop := func(premultiply bool) func() {
		return func() { f.eachVector([]string{"colors", "t"}, func(at []Mem) { step(at, premultiply) }) }
	}
	alphas := argument("from")
	ANDL(argument("to").As32(), alphas.As32())
	SHRL(U8(24), alphas.As32())
	CMPL(alphas.As32(), U32(255))
	f.either(loop(false), loop(true))
}
