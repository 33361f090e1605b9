package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

// resolveBlocks has a loop for each n, in which it is known which pixel each sample belongs to.
func resolveBlocks() {
	f := begin("resolveBlocks", "func(pixels []byte, stride int, layer *byte, first, count, n int)")
	Attributes(0) // Its frame is too large to go without a check of the stack.
	b := blockResolver{function: f, out: base("pixels"), stride: argument("stride"), scratch: AllocLocal(33 * vectorBytes)}
	b.colors, b.samples = cellAt(argument("layer"), argument("first"))
	for _, b.n = range []int{3, 5, 6, 7, 8} {
		CMPQ(argument("n"), U8(b.n))
		f.either(func() { f.times(argument("count"), b.block) }, func() {})
	}
	f.end()
}

type blockResolver struct {
	*function
	n                            int
	out, stride, colors, samples integer
	scratch                      Mem // a vector for each column of samples, and then one for a whole cell's row
}

func (b blockResolver) block() {
	first, same, lanes := YMM(), YMM(), GP32()
	VPBROADCASTD(Mem{Base: b.colors}, first)
	VPCMPEQD(b.dwords(kernel.Split), first, same)
	for row := range b.n {
		equal := apply(VPCMPEQD, Mem{Base: b.colors, Disp: 4 * kernel.Stride * row}, first)
		if row == 0 {
			VPANDN(equal, same, same)
		} else {
			VPAND(equal, same, same)
		}
	}
	VMOVMSKPS(same, lanes)
	NOTL(lanes)
	TESTL(U32(1<<b.n-1), lanes)
	b.either(func() { b.store([4]Op{first.AsX(), first.AsX(), first.AsX(), first.AsX()}) }, func() {
		b.sumColumns()
		b.storeMeans()
	})
	ADDQ(U8(16), b.out)
	ADDQ(U8(4*b.n), b.colors)
	ADDQ(U32(cellBytes*b.n), b.samples)
}

func (b blockResolver) store(rows [4]Op) {
	lower := GP64()
	LEAQ(Mem{Base: b.out, Index: b.stride, Scale: 2}, lower)
	for i, to := range [4]Mem{{Base: b.out}, {Base: b.out, Index: b.stride, Scale: 1}, {Base: lower}, {Base: lower, Index: b.stride, Scale: 1}} {
		VMOVDQU(rows[i], to)
	}
}

// sumColumns leaves a vector for each column of samples: its widened sums within the four rows of pixels.
func (b blockResolver) sumColumns() {
	colors, samples, to, count, wholeRow := copyOf(b.colors), copyOf(b.samples), GP64(), GP64(), GP64()
	LEAQ(b.scratch, to)
	LEAQ(b.scratch.Offset(32*vectorBytes), wholeRow)
	MOVQ(U32(b.n), count)
	b.repeat(count, func() {
		var sums [4]vector
		for row := range b.n {
			Comment("A whole cell reads one hot row four times, in place of its own cold samples.")
			color, from, step, zero := Mem{Base: colors, Disp: 4 * kernel.Stride * row}, GP64(), GP64(), GP64()
			whole := XMM()
			VPBROADCASTD(color, whole)
			VMOVDQU(whole, Mem{Base: wholeRow})
			LEAQ(Mem{Base: samples, Disp: cellBytes * kernel.Stride * row}, from)
			MOVL(U32(16), step.As32())
			XORL(zero.As32(), zero.As32())
			CMPL(color, U8(kernel.Split))
			CMOVQNE(wholeRow, from)
			CMOVQNE(zero, step)
			for i := range 4 {
				at := Mem{Base: from}
				if i > 0 {
					at.Index, at.Scale = step, uint8(min(i, 2))
				}
				if i == 3 {
					ADDQ(step, from)
				}
				wide, pixel := apply(VPMOVZXBW, at), (4*row+i)/b.n
				if sums[pixel] == nil {
					sums[pixel] = wide
				} else {
					VPADDW(wide, sums[pixel], sums[pixel])
				}
			}
		}
		for i, column := range transposeQuadwords(sums) {
			VMOVDQU(column, Mem{Base: to, Disp: i * vectorBytes})
		}
		ADDQ(U32(4*vectorBytes), to)
		ADDQ(U8(4), colors)
		ADDQ(U8(cellBytes), samples)
	})
}

func transposeQuadwords(rows [4]vector) (columns [4]vector) {
	for i, unpack := range []func(...Op){VPUNPCKLQDQ, VPUNPCKHQDQ} {
		upper, lower := apply(unpack, rows[1], rows[0]), apply(unpack, rows[3], rows[2])
		columns[i], columns[i+2] = YMM(), YMM()
		VPERM2I128(U8(0x20), lower, upper, columns[i])
		VPERM2I128(U8(0x31), lower, upper, columns[i+2])
	}
	return columns
}

func (b blockResolver) storeMeans() {
	factor, shift := kernel.Reciprocal16(uint32(b.n * b.n))
	var means [4]vector // a column of four pixels each
	for x := range means {
		means[x] = load(b.words(uint16(b.n * b.n / 2)))
		for column := x * b.n; column < (x+1)*b.n; column++ {
			VPADDW(b.scratch.Offset(column*vectorBytes), means[x], means[x])
		}
		VPMULHUW(b.words(factor), means[x], means[x])
		VPSRLW(U8(shift), means[x], means[x])
	}
	left, right := apply(VPACKUSWB, means[1], means[0]), apply(VPACKUSWB, means[3], means[2])
	evenRows, oddRows, third, fourth := apply(VSHUFPS, lowHalves, right, left), apply(VSHUFPS, highHalves, right, left), XMM(), XMM()
	VEXTRACTI128(U8(1), evenRows, third)
	VEXTRACTI128(U8(1), oddRows, fourth)
	b.store([4]Op{evenRows.AsX(), oddRows.AsX(), third, fourth})
}
