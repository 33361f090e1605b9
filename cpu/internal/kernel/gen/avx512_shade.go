package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// cellOffsets returns how far a plane is from a cell's corner at each sample. One vector holds the first
// two columns, and another the rest, so that one shuffle makes the cell.
func (f *function) cellOffsets(perColumn, perRow vector) (left, right vector) {
	rows := apply(VPMULLQ, f.dwords(0, 0, 0, 0, 1, 0, 1, 0, 2, 0, 2, 0, 3, 0, 3, 0), perRow)
	left = apply(VPADDQ, and(f.oddQuadwords(), perColumn), rows)
	return left, apply(VPADDQ, apply(VPADDQ, perColumn, perColumn), left)
}

func topWords(corner, left, right vector) vector {
	return apply(VSHUFPS, highHalves, apply(VPADDQ, right, corner), apply(VPADDQ, left, corner))
}

func interpolate512() {
	f := begin("interpolate", "func(values, runs []byte, origin, perColumn, perRow int64)")
	out, run := base("values"), base("runs")
	origin, perColumn, perRow := argument("origin"), argument("perColumn"), argument("perRow")
	left, right := f.cellOffsets(broadcast64(perColumn), broadcast64(perRow))
	f.times(length("runs"), func() {
		column, row, count := readRun(run)
		IMULQ(perColumn, column)
		IMULQ(perRow, row)
		ADDQ(row, column)
		LEAQ(Mem{Base: origin, Index: column, Scale: 4}, column)
		f.repeat(count, func() {
			VMOVDQU32(topWords(apply(VPBROADCASTQ, column), left, right), Mem{Base: out})
			LEAQ(Mem{Base: column, Index: perColumn, Scale: 4}, column)
			ADDQ(U8(cellBytes), out)
		})
		ADDQ(U8(runBytes), run)
	})
	f.end()
}

func vertexColors512() {
	f := begin("vertexColors", "func(colors, scratch, moreScratch, runs []byte, planes *byte)")
	out, run, planes := base("colors"), base("runs"), argument("planes")
	const origin, perColumn, perRow, planeBytes = 0, 8, 16, 24
	field := func(channel, offset int) Mem { return Mem{Base: planes, Disp: channel*planeBytes + offset} }
	opaque, transpose, half := load(f.dwords(255)), load(f.byChannel()), load(f.dwords(0, 128))
	var left, right, perCell, corners [3]vector
	for i := range left {
		step := apply(VPBROADCASTQ, field(i, perColumn))
		left[i], right[i] = f.cellOffsets(step, apply(VPBROADCASTQ, field(i, perRow)))
		left[i], right[i], perCell[i] = apply(VPADDQ, half, left[i]), apply(VPADDQ, half, right[i]), apply(VPSLLQ, U8(2), step)
	}
	f.times(length("runs"), func() {
		column, row, count := readRun(run)
		for i := range corners {
			across, down := copyOf(column), copyOf(row)
			IMULQ(field(i, perColumn), across)
			IMULQ(field(i, perRow), down)
			ADDQ(down, across)
			SHLQ(U8(2), across)
			ADDQ(field(i, origin), across)
			corners[i] = apply(VPBROADCASTQ, across)
		}
		f.repeat(count, func() {
			var channels [3]vector
			for i, corner := range corners {
				channels[i] = apply(VPSRAD, U8(8), topWords(corner, left[i], right[i]))
				VPADDQ(perCell[i], corner, corner)
			}
			VMOVDQU32(packChannels(channels, opaque, transpose), Mem{Base: out})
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
