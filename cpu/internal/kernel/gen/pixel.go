package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

func interpolatePixels() {
	f := begin("interpolatePixels", "func(values, runs []byte, perCell int, origin, perColumn, perRow int64)")
	out, run, perCell := base("values"), base("runs"), argument("perCell")
	origin, perColumn, perRow := argument("origin"), argument("perColumn"), argument("perRow")

	Comment("One vector has pixels 0, 1, 4 and 5, and the other the rest, so that one shuffle puts them in order.")
	right := broadcast64(perColumn)
	near := apply(VPADDQ, and(f.oddQuadwords(), right), and(f.upperQuadwords(), apply(VPSLLQ, U8(2), right)))
	far := apply(VPADDQ, near, apply(VPSLLQ, U8(1), right))
	VPSLLQ(U8(3), right, right)
	IMULQ(perCell, perColumn)

	f.times(length("runs"), func() {
		column, row, count := readRun(run)
		IMULQ(perColumn, column)
		IMULQ(perRow, row)
		IMULQ(perCell, count)
		ADDQ(origin, row)
		ADDQ(row, column)
		first := broadcast64(column)
		f.eachEight(count, func() {
			values := apply(VPADDQ, near, first)
			VSHUFPS(highHalves, apply(VPADDQ, far, first), values, values)
			VMOVDQU(values, Mem{Base: out})
			VPADDQ(right, first, first)
			ADDQ(U8(vectorBytes), out)
		})
		LEAQ(Mem{Base: out, Index: count, Scale: 4}, out)
		ADDQ(U8(runBytes), run)
	})
	f.end()
}

// eachEight runs body for each eight of a positive count. It leaves count as minus the lanes that overhung.
func (f *function) eachEight(count integer, body func()) {
	loop := f.label("loop")
	Label(string(loop))
	body()
	SUBQ(U8(8), count)
	JGT(loop)
}

func stretch() {
	f := begin("stretch", "func(stretched, colors []byte, times int)")
	to, from, times := base("stretched"), base("colors"), argument("times")
	f.times(length("colors"), func() {
		VMOVDQU(broadcastFrom(Mem{Base: from}), Mem{Base: to})
		ADDQ(U8(4), from)
		LEAQ(Mem{Base: to, Index: times, Scale: 4}, to)
	})
	f.end()
}

const blendPixelsSignature = "func(layer *byte, runs []byte, source []byte, opaque bool)"

// eachRunFrom is eachRun with a cursor that also walks a source, which has some bytes for each cell.
func (f *function) eachRunFrom(bytesPerCell int, body func(c cursor)) {
	source := base("source")
	f.eachRun(func(c cursor) {
		c.source, c.sourceBytes = source, bytesPerCell
		body(c)
	})
}

func blendCells() {
	f := begin("blendCells", blendPixelsSignature)
	CMPB(argument("opaque").As8(), U8(0))
	f.either(func() {
		f.eachRunFrom(4, func(c cursor) {
			c.byMask(func() {
				c.tintEach(
					func(backdrop vector) vector { return f.overAny(load(Mem{Base: c.source}), backdrop) },
					func(index integer, backdrop vector) vector {
						return f.overAny(broadcastFrom(Mem{Base: c.source, Index: index, Scale: 4}), backdrop)
					},
				)
				LEAQ(Mem{Base: c.source, Index: c.count, Scale: 4}, c.source)
			}, func() {
				c.paintSamples(func(backdrop vector) vector { return f.overAny(broadcastFrom(Mem{Base: c.source}), backdrop) })
			})
		})
	}, func() {
		f.eachRunFrom(4, func(c cursor) {
			c.byMask(func() {
				f.eachEight(c.count, func() {
					colors := load(Mem{Base: c.colors})
					VPBLENDVB(f.lanesWithin(c.count), Mem{Base: c.source}, colors, colors)
					VMOVDQU(colors, Mem{Base: c.colors})
					c.advance(8)
				})
				LEAQ(Mem{Base: c.source, Index: c.count, Scale: 4}, c.source)
			}, func() {
				c.paintSamples(func(vector) vector { return broadcastFrom(Mem{Base: c.source}) })
			})
		})
	})
	f.end()
}

func blendColumns() {
	f := begin("blendColumns", blendPixelsSignature)
	source := func(c cursor) vector {
		twoRows := YMM()
		VBROADCASTI128(Mem{Base: c.source}, twoRows)
		return twoRows
	}
	CMPB(argument("opaque").As8(), U8(0))
	f.either(func() {
		f.eachRunFrom(16, func(c cursor) {
			c.paintSamples(func(backdrop vector) vector { return f.overAny(source(c), backdrop) })
		})
	}, func() {
		f.eachRunFrom(16, func(c cursor) {
			c.byMask(func() {
				f.repeat(c.count, func() {
					colors := source(c)
					VMOVDQU(colors, Mem{Base: c.samples})
					VMOVDQU(colors, Mem{Base: c.samples, Disp: vectorBytes})
					MOVL(U32(kernel.Split), Mem{Base: c.colors})
					c.advance(1)
				})
			}, func() {
				c.paintSamples(func(vector) vector { return source(c) })
			})
		})
	})
	f.end()
}
