package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

const (
	resolveSignature  = "func(pixels []byte, stride int, colors, samples []byte)"
	resolve4Signature = "func(pixels []byte, colors, samples []byte, ground uint32)"
)

// eachCell runs body with the samples of each cell, and where its pixels go.
func (f *function) eachCell(pixelsAcross int, body func(cell [2]vector, out, stride integer)) {
	out, stride, colors, samples := base("pixels"), argument("stride"), base("colors"), base("samples")
	f.times(length("colors"), func() {
		Comment("A whole cell reads one hot line in place of its own cold one.")
		from := copyOf(base("samples"))
		CMPL(Mem{Base: colors}, U8(kernel.Split))
		CMOVQEQ(samples, from)
		body(f.cellSamples(Mem{Base: colors}, Mem{Base: from}), out, stride)
		ADDQ(U8(4*pixelsAcross), out)
		ADDQ(U8(4), colors)
		ADDQ(U8(cellBytes), samples)
	})
}

func resolve1() {
	f := begin("resolve1", resolveSignature)
	f.eachCell(4, func(cell [2]vector, out, stride integer) {
		row := copyOf(out)
		for _, twoRows := range cell {
			VMOVDQU(twoRows.AsX(), Mem{Base: row})
			VEXTRACTI128(U8(1), twoRows, Mem{Base: row, Index: stride, Scale: 1})
			LEAQ(Mem{Base: row, Index: stride, Scale: 2}, row)
		}
	})
	f.end()
}

// addNeighbours reorders the bytes of two vectors, and adds up each adjacent pair from both.
func (f *function) addNeighbours(a, b vector, order Mem) vector {
	for _, v := range [2]vector{a, b} {
		VPSHUFB(order, v, v)
		VPMADDUBSW(f.words(0x0101), v, v)
	}
	VPADDW(b, a, a)
	return a
}

func resolve2() {
	f := begin("resolve2", resolveSignature)
	f.eachCell(2, func(cell [2]vector, out, stride integer) {
		evenRows, oddRows, lower := YMM(), YMM(), XMM()
		VINSERTI128(U8(1), cell[1].AsX(), cell[0], evenRows)
		VPERM2I128(U8(0x31), cell[1], cell[0], oddRows)
		sums := f.addNeighbours(evenRows, oddRows, f.shuffle([16]byte{0, 4, 1, 5, 2, 6, 3, 7, 8, 12, 9, 13, 10, 14, 11, 15}))
		VPMULHRSW(f.words(1<<15/4), sums, sums)
		VPACKUSWB(sums, sums, sums)
		VEXTRACTI128(U8(1), sums, lower)
		VMOVQ(sums.AsX(), Mem{Base: out})
		VMOVQ(lower, Mem{Base: out, Index: stride, Scale: 1})
	})
	f.end()
}

func resolve4() {
	f := begin("resolve4", resolve4Signature)
	out, colors, samples, count := base("pixels"), base("colors"), base("samples"), length("colors")
	ground := broadcast(argument("ground"))
	meanOf := func(index integer) {
		offset, lower := copyOf(index), XMM()
		SHLQ(U8(6), offset)
		cell := Mem{Base: samples, Index: offset, Scale: 1}
		sums := f.addNeighbours(load(cell), load(cell.Offset(vectorBytes)), f.byChannel())
		VEXTRACTI128(U8(1), sums, lower)
		VPADDW(lower, sums.AsX(), lower)
		Comment("The mean times 256, so that its byte can be picked out.")
		VPMADDWD(f.words(256/16), lower, lower)
		VPADDD(f.dwords(128), lower, lower)
		VPSHUFB(f.shuffle([16]byte{1, 5, 9, 13}), lower, lower)
		VMOVD(lower, Mem{Base: out, Index: index, Scale: 4})
	}
	// step copies the colours of some cells, and then mends the split ones.
	step := func(cells int) {
		whole, splits := YMM(), GP64()
		if cells == 1 {
			VMOVD(Mem{Base: colors}, whole.AsX())
			VMOVD(whole.AsX(), Mem{Base: out})
			VMOVD(ground.AsX(), Mem{Base: colors})
		} else {
			VMOVDQU(Mem{Base: colors}, whole)
			VMOVDQU(whole, Mem{Base: out})
			VMOVDQU(ground, Mem{Base: colors})
		}
		VPCMPEQD(f.dwords(kernel.Split), whole, whole)
		VMOVMSKPS(whole, splits.As32())
		f.eachBit(splits, meanOf)
		ADDQ(U32(4*cells), out)
		ADDQ(U32(4*cells), colors)
		ADDQ(U32(cellBytes*cells), samples)
		SUBQ(U8(cells), count)
	}
	f.while(count, 8, func() { step(8) })
	f.while(count, 1, func() { step(1) })
	f.end()
}
