package main

import (
	"unsafe"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

// A cursor walks the cells of one run.
type cursor struct {
	*function
	run, colors, samples, count integer

	source      integer // if sourceBytes is not 0, it moves on by that with each cell
	sourceBytes int
}

// cellAt returns where the colour and the samples of a layer's cell are. It uses index up.
func cellAt(layer, index integer) (colors, samples integer) {
	colors = GP64()
	LEAQ(Mem{Base: layer, Index: index, Scale: 4, Disp: int(unsafe.Offsetof(kernel.Layer{}.Colors))}, colors)
	SHLQ(U8(6), index)
	ADDQ(layer, index)
	return colors, index
}

// eachRun runs body with a cursor at the start of each run.
func (f *function) eachRun(body func(c cursor)) {
	layer, c := argument("layer"), cursor{function: f, run: base("runs")}
	f.times(length("runs"), func() {
		column, index, count := readRun(c.run)
		IMUL3Q(U32(kernel.Stride), index, index)
		ADDQ(column, index)
		c.colors, c.samples = cellAt(layer, index)
		c.count = count
		body(c)
		ADDQ(U8(runBytes), c.run)
	})
}

func (c cursor) advance(cells int) {
	ADDQ(U32(4*cells), c.colors)
	ADDQ(U32(cellBytes*cells), c.samples)
	if c.sourceBytes != 0 {
		ADDQ(U32(c.sourceBytes*cells), c.source)
	}
}

// byMask runs ifFull for a run that covers its cells, and otherwise partial.
func (c cursor) byMask(ifFull, partial func()) {
	CMPW(Mem{Base: c.run, Disp: runMask}, I8(-1))
	c.either(ifFull, partial)
}

// cellSamples loads a cell's samples, or its one colour 16 times, without a branch.
func (f *function) cellSamples(color, samples Mem) (cell [2]vector) {
	whole, isSplit := YMM(), YMM()
	VPBROADCASTD(color, whole)
	VPCMPEQD(f.dwords(kernel.Split), whole, isSplit)
	for i := range cell {
		cell[i] = YMM()
		VPBLENDVB(isSplit, samples.Offset(i*vectorBytes), whole, cell[i])
	}
	return cell
}

// paintSamples splits each cell of the run, and replaces its covered samples by paint's result.
func (c cursor) paintSamples(paint func(backdrop vector) vector) {
	Comment("Move each sample's bit of the mask into its lane's sign.")
	covered := [2]vector{YMM(), YMM()}
	VPBROADCASTW(Mem{Base: c.run, Disp: runMask}, covered[1])
	VPSLLVD(c.dwords(31, 30, 29, 28, 27, 26, 25, 24), covered[1], covered[0])
	VPSLLVD(c.dwords(23, 22, 21, 20, 19, 18, 17, 16), covered[1], covered[1])
	c.repeat(c.count, func() {
		for half, backdrop := range c.cellSamples(Mem{Base: c.colors}, Mem{Base: c.samples}) {
			VBLENDVPS(covered[half], paint(backdrop), backdrop, backdrop)
			VMOVDQU(backdrop, Mem{Base: c.samples, Disp: half * vectorBytes})
		}
		MOVL(U32(kernel.Split), Mem{Base: c.colors})
		c.advance(1)
	})
}

// transparency returns 255 minus the colours' alpha, as a factor for scale.
func (f *function) transparency(colors vector) vector {
	factor := f.byteAsFactor(colors, 3)
	target.xor(f.words(0xFF), factor, factor)
	return factor
}

func (f *function) over(source, transparency, backdrop vector) vector {
	result := f.scale(backdrop, transparency)
	VPADDB(source, result, result)
	return result
}

// overAny is over for a source that changes.
func (f *function) overAny(source, backdrop vector) vector {
	return f.over(source, f.transparency(source), backdrop)
}

// storeWhile writes eight colours at a time as long as count is at least a given value.
func (f *function) storeWhile(count integer, atLeast uint8, color vector, to integer) {
	f.while(count, atLeast, func() {
		VMOVDQU(color, Mem{Base: to})
		ADDQ(U8(vectorBytes), to)
		SUBQ(U8(8), count)
	})
}

func clearColors() {
	f := begin("clear", "func(colors []byte, color uint32)")
	to, count, color := base("colors"), length("colors"), broadcast(argument("color"))
	f.storeWhile(count, 8, color, to)
	f.times(count, func() {
		VMOVD(color.AsX(), Mem{Base: to})
		ADDQ(U8(4), to)
	})
	f.end()
}

func fill() {
	f := begin("fill", "func(layer *byte, runs []byte, color uint32)")
	alpha := argument("color")
	color := broadcast(alpha)
	SHRL(U8(24), alpha.As32())
	CMPL(alpha.As32(), U32(255))
	f.either(func() {
		f.eachRun(func(c cursor) {
			c.byMask(
				func() { c.overwrite(color) },
				func() { c.paintSamples(func(vector) vector { return color }) },
			)
		})
	}, func() {
		transparency := f.transparency(color)
		paint := func(backdrop vector) vector { return f.over(color, transparency, backdrop) }
		f.eachRun(func(c cursor) {
			c.byMask(func() { c.tint(paint) }, func() { c.paintSamples(paint) })
		})
	})
	f.end()
}

// overwrite gives each cell of the run one colour. A layer's rows are padded, so the last vector may overhang.
func (c cursor) overwrite(color vector) {
	c.storeWhile(c.count, 9, color, c.colors)
	within, old := c.lanesWithin(c.count), load(Mem{Base: c.colors})
	VPBLENDVB(within, color, old, old)
	VMOVDQU(old, Mem{Base: c.colors})
}

// lanesWithin returns a mask of the first count lanes.
func (f *function) lanesWithin(count integer) vector {
	within := broadcast(count)
	VPCMPGTD(f.dwords(0, 1, 2, 3, 4, 5, 6, 7), within, within)
	return within
}

// eachBit runs body with the index of each set bit, and uses bits up.
func (f *function) eachBit(bits integer, body func(index integer)) {
	f.unlessZero(bits, func() {
		loop, index := f.label("bit"), GP64()
		Label(string(loop))
		TZCNTQ(bits, index)
		body(index)
		BLSRQ(bits, bits)
		JNZ(loop)
	})
}

// tint paints all of each cell of the run, eight at a time, and leaves whole cells whole.
func (c cursor) tint(paint func(backdrop vector) vector) {
	c.tintEach(paint, func(_ integer, backdrop vector) vector { return paint(backdrop) })
}

// tintEach is tint with one paint for eight whole cells, and another for the samples of one among them.
func (c cursor) tintEach(paint func(backdrop vector) vector, paintSplit func(index integer, backdrop vector) vector) {
	c.while(c.count, 1, func() {
		within, old, isSplit, splits := c.lanesWithin(c.count), load(Mem{Base: c.colors}), YMM(), GP64()
		VPCMPEQD(c.dwords(kernel.Split), old, isSplit)
		VPAND(within, isSplit, isSplit)
		VMOVMSKPS(isSplit, splits.As32())
		VPXOR(isSplit, within, within)
		VPBLENDVB(within, paint(old), old, old)
		VMOVDQU(old, Mem{Base: c.colors})
		c.eachBit(splits, func(index integer) {
			offset := copyOf(index)
			SHLQ(U8(6), offset)
			for half := range 2 {
				at := Mem{Base: c.samples, Index: offset, Scale: 1, Disp: half * vectorBytes}
				VMOVDQU(paintSplit(index, load(at)), at)
			}
		})
		c.advance(8)
		SUBQ(U8(8), c.count)
	})
}

func blend() {
	f := begin("blend", "func(layer *byte, runs []byte, source []byte, opaque bool)")
	from := base("source")
	source := func() vector {
		colors := load(Mem{Base: from})
		ADDQ(U8(vectorBytes), from)
		return colors
	}
	CMPB(argument("opaque").As8(), U8(0))
	f.either(func() {
		f.eachRun(func(c cursor) {
			c.paintSamples(func(backdrop vector) vector { return f.overAny(source(), backdrop) })
		})
	}, func() {
		f.eachRun(func(c cursor) {
			c.byMask(func() {
				f.repeat(c.count, func() {
					VMOVDQU(source(), Mem{Base: c.samples})
					VMOVDQU(source(), Mem{Base: c.samples, Disp: vectorBytes})
					MOVL(U32(kernel.Split), Mem{Base: c.colors})
					c.advance(1)
				})
			}, func() {
				c.paintSamples(func(vector) vector { return source() })
			})
		})
	})
	f.end()
}

func fade() {
	f := begin("fade", "func(cells []byte, opacity uint32)")
	factor := f.byteAsFactor(broadcast(argument("opacity")), 0)
	f.eachVector([]string{"cells"}, func(at []Mem) { target.move(f.scale(load(at[0]), factor), at[0]) })
	f.end()
}

func mask() {
	f := begin("mask", "func(cells, mask []byte, byLuminance bool)")
	scaleBy := func(factor func(mask vector) vector) func() {
		return func() {
			f.eachVector([]string{"cells", "mask"}, func(at []Mem) {
				target.move(f.scale(load(at[0]), factor(load(at[1]))), at[0])
			})
		}
	}
	CMPB(argument("byLuminance").As8(), U8(0))
	f.either(scaleBy(func(mask vector) vector { return f.byteAsFactor(mask, 3) }), scaleBy(func(mask vector) vector {
		h := f.unpack(mask)
		VPMADDWD(f.dwords(54|19<<16), h[0], h[0])
		VPMADDWD(f.dwords(183), h[1], h[1])
		VPADDD(h[0], h[1], h[1])
		VPADDD(f.dwords(128), h[1], h[1])
		return f.byteAsFactor(h[1], 1)
	}))
	f.end()
}
