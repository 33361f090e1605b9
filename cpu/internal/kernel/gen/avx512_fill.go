package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"glview/cpu/internal/kernel"
)

// A laneMask has a bit for each of a vector's 16 colours.
type laneMask = reg.OpmaskVirtual

// compareLanes returns a new mask from an instruction's other operands.
func compareLanes(instruction func(...Op), operands ...Op) laneMask {
	result := K()
	instruction(append(operands, result)...)
	return result
}

// firstLanes returns a mask of count lanes, or of all if count is from 16 to 255.
func firstLanes(count integer) laneMask {
	bits, lanes := GP32(), K()
	MOVL(U32(kernel.Full), bits)
	BZHIL(count.As32(), bits, bits)
	KMOVW(bits, lanes)
	return lanes
}

// storeAll writes a colour count times, which must be at least once. It uses to and count up.
func (f *function) storeAll(color vector, to, count integer) {
	f.while(count, 17, func() {
		VMOVDQU32(color, Mem{Base: to})
		ADDQ(U8(cellBytes), to)
		SUBQ(U8(16), count)
	})
	Comment("The last store ends with the run. One that reached past it would hold up the next cell's load, even if masked.")
	bits, lanes := GP32(), K()
	MOVL(U32(0xFFFF0000), bits)
	SHRXL(count.As32(), bits, bits)
	KMOVW(bits, lanes)
	VMOVDQU32(color, lanes, Mem{Base: to, Index: count, Scale: 4, Disp: -cellBytes})
}

func clear512() {
	f := begin("clear", "func(colors []byte, color uint32)")
	to, count, color := base("colors"), length("colors"), broadcast(argument("color"))
	f.while(count, 64, func() {
		for i := range 4 {
			VMOVDQU32(color, Mem{Base: to, Disp: i * cellBytes})
		}
		ADDQ(U32(4*cellBytes), to)
		SUBQ(U8(64), count)
	})
	f.unlessZero(count, func() { f.storeAll(color, to, count) })
	f.end()
}

func (c cursor) coverage() laneMask {
	covered := K()
	KMOVW(Mem{Base: c.run, Disp: runMask}, covered)
	return covered
}

// replaceSamples splits each cell of the run, and gives its covered samples new colours. It never reads the old ones.
func (c cursor) replaceSamples(split vector, colors func() Op) {
	covered := c.coverage()
	c.repeat(c.count, func() {
		cell := apply(VPBROADCASTD, Mem{Base: c.colors})
		changed := compareLanes(VPCMPD, notEqual, split, cell)
		KORW(covered, changed, changed)
		VMOVDQU32(colors(), covered, cell)
		VMOVDQU32(cell, changed, Mem{Base: c.samples})
		MOVL(U32(kernel.Split), Mem{Base: c.colors})
		c.advance(1)
	})
}

// The conditions of VPCMPD and its like.
const notEqual, greater = U8(4), U8(6)

// paintSamples512 is paintSamples.
func (c cursor) paintSamples512(split vector, paint func(backdrop vector) vector) {
	covered := c.coverage()
	c.repeat(c.count, func() {
		cell := apply(VPBROADCASTD, Mem{Base: c.colors})
		VMOVDQU32(Mem{Base: c.samples}, compareLanes(VPCMPEQD, split, cell), cell)
		VMOVDQU32(paint(cell), covered, cell)
		VMOVDQU32(cell, Mem{Base: c.samples})
		MOVL(U32(kernel.Split), Mem{Base: c.colors})
		c.advance(1)
	})
}

// tint512 is tint, 16 cells at a time.
func (c cursor) tint512(split vector, paint func(backdrop vector) vector) {
	c.while(c.count, 1, func() {
		lanes, old, splits := GP64(), ZMM(), GP64()
		MOVL(U32(16), lanes.As32())
		CMPQ(c.count, lanes)
		CMOVQLT(c.count, lanes)
		within := firstLanes(lanes)
		VMOVDQU32_Z(Mem{Base: c.colors}, within, old)
		isSplit := compareLanes(VPCMPEQD, split, old)
		KMOVW(isSplit, splits.As32())
		KANDNW(within, isSplit, within)
		VMOVDQU32(paint(old), within, Mem{Base: c.colors})
		c.eachBit(splits, func(index integer) {
			SHLQ(U8(6), index)
			at := Mem{Base: c.samples, Index: index, Scale: 1}
			VMOVDQU32(paint(load(at)), at)
		})
		c.advance(16)
		SUBQ(U8(16), c.count)
	})
}

func fill512() {
	f := begin("fill", "func(layer *byte, runs []byte, color uint32)")
	alpha, split := argument("color"), load(f.dwords(kernel.Split))
	color := broadcast(alpha)
	SHRL(U8(24), alpha.As32())
	CMPL(alpha.As32(), U32(255))
	f.either(func() {
		f.eachRun(func(c cursor) {
			c.byMask(
				func() { f.storeAll(color, c.colors, c.count) },
				func() { c.replaceSamples(split, func() Op { return color }) },
			)
		})
	}, func() {
		transparency := f.transparency(color)
		paint := func(backdrop vector) vector { return f.over(color, transparency, backdrop) }
		f.eachRun(func(c cursor) {
			c.byMask(func() { c.tint512(split, paint) }, func() { c.paintSamples512(split, paint) })
		})
	})
	f.end()
}

func blend512() {
	f := begin("blend", "func(layer *byte, runs []byte, source []byte, opaque bool)")
	from, split := base("source"), load(f.dwords(kernel.Split))
	source := func() vector {
		colors := load(Mem{Base: from})
		ADDQ(U8(cellBytes), from)
		return colors
	}
	CMPB(argument("opaque").As8(), U8(0))
	f.either(func() {
		f.eachRun(func(c cursor) {
			c.paintSamples512(split, func(backdrop vector) vector { return f.overAny(source(), backdrop) })
		})
	}, func() {
		f.eachRun(func(c cursor) { c.replaceSamples(split, func() Op { return source() }) })
	})
	f.end()
}
