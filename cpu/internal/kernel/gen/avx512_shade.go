package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

func interpolate512() {
	f := begin("interpolate", "func(values, runs []byte, origin, perColumn, perRow int64)")
	out, run := base("values"), base("runs")
	origin, perColumn, perRow := argument("origin"), argument("perColumn"), argument("perRow")
	right := broadcast64(perColumn)
	Comment("One vector holds a cell's first two columns, and another the rest, so that one shuffle makes the cell.")
	rows := apply(VPMULLQ, f.dwords(0, 0, 0, 0, 1, 0, 1, 0, 2, 0, 2, 0, 3, 0, 3, 0), broadcast64(perRow))
	leftHalf := apply(VPADDQ, and(f.oddQuadwords(), right), rows)
	VPADDQ(right, right, right)
	rightHalf := apply(VPADDQ, right, leftHalf)
	f.times(length("runs"), func() {
		column, row, count := readRun(run)
		IMULQ(perColumn, column)
		IMULQ(perRow, row)
		ADDQ(row, column)
		LEAQ(Mem{Base: origin, Index: column, Scale: 4}, column)
		f.repeat(count, func() {
			corner := apply(VPBROADCASTQ, column)
			VMOVDQU32(apply(VSHUFPS, highHalves, apply(VPADDQ, rightHalf, corner), apply(VPADDQ, leftHalf, corner)), Mem{Base: out})
			LEAQ(Mem{Base: column, Index: perColumn, Scale: 4}, column)
			ADDQ(U8(cellBytes), out)
		})
		ADDQ(U8(runBytes), run)
	})
	f.end()
}

func addRadius512() {
	f := begin("addRadius", "func(along, p, q []byte)")
	f.eachVector([]string{"along", "p", "q"}, func(at []Mem) {
		var roots [2]vector
		for half := range roots {
			p, q := apply(VCVTDQ2PD, at[1].Offset(vectorBytes*half)), apply(VCVTDQ2PD, at[2].Offset(vectorBytes*half))
			roots[half] = apply(VSQRTPD, apply(VADDPD, apply(VMULPD, p, p), apply(VMULPD, q, q)))
			VCVTPD2DQ(roots[half], roots[half].AsY())
		}
		root := apply(VINSERTI32X8, U8(1), roots[1].AsY(), roots[0])
		Comment("p² + q² − root² is within ±root, so its low 32 bits have the right sign.")
		p, q := load(at[1]), load(at[2])
		left := apply(VPSUBD, apply(VPMULLD, root, root), apply(VPADDD, apply(VPMULLD, p, p), apply(VPMULLD, q, q)))
		VMOVDQU32(apply(VPADDD, at[0], apply(VPADDD, signs(left), root)), at[0])
	})
	f.end()
}

func ramp512() {
	f := begin("ramp", "func(colors, t []byte, from, to uint32, offset, width int32)")
	from, to := f.unpack(broadcast(argument("from"))), f.unpack(broadcast(argument("to")))
	offset, width := broadcast(argument("offset")), broadcast(argument("width"))
	halfWidth, reciprocal := apply(VPSRLD, U8(1), width), apply(VDIVPS, apply(VCVTDQ2PS, width), load(f.dwords(math.Float32bits(1))))
	step := func(at []Mem, premultiply bool) {
		past := apply(VPSUBD, offset, load(at[1]))
		within := compareLanes(VPCMPUD, greater, past, width)
		past = apply(VPADDD, halfWidth, apply(VPSLLD, U8(8), past))
		Comment("Rounded to the nearest, the float quotient is the true one or one too many.")
		weight := apply(VCVTPS2DQ, apply(VMULPS, reciprocal, apply(VCVTDQ2PS, past)))
		VPADDD(signs(apply(VPSUBD, apply(VPMULLD, width, weight), past)), weight, weight)
		mixed := pack(lerp(from, to, f.lerpWeight(weight)))
		if premultiply {
			mixed = f.scale(or(f.dwords(255<<24), mixed), f.byteAsFactor(mixed, 3))
		}
		VMOVDQU32(mixed, within, at[0])
	}
	f.eachRampStep(step)
	f.end()
}
