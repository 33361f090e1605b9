package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

// resolve512 is resolve4. Of 16 cells, it mends a few split ones singly, and many all at once.
func resolve512() {
	f := begin("resolve4", resolve4Signature)
	out, colors, samples, count := base("pixels"), base("colors"), base("samples"), length("colors")
	ground := broadcast(argument("ground"))
	split, byChannel, ones := load(f.dwords(kernel.Split)), load(f.byChannel()), load(f.words(0x0101))
	// pairSums leaves two sums of each channel in each row of a cell.
	pairSums := func(cell Mem) vector { return apply(VPMADDUBSW, ones, apply(VPSHUFB, byChannel, load(cell))) }

	singly := func(index integer) {
		offset, upper, lower := copyOf(index), YMM(), XMM()
		SHLQ(U8(6), offset)
		sums := pairSums(Mem{Base: samples, Index: offset, Scale: 1})
		VEXTRACTI32X8(U8(1), sums, upper)
		VPADDW(upper, sums.AsY(), upper)
		VEXTRACTI32X4(U8(1), upper, lower)
		VPADDW(lower, upper.AsX(), lower)
		Comment("The mean times 256, so that its byte can be picked out.")
		VPMADDWD(f.words(256/16), lower, lower)
		VPADDD(f.dwords(128), lower, lower)
		VPSHUFB(f.shuffle([16]byte{1, 5, 9, 13}), lower, lower)
		VMOVD(lower, Mem{Base: out, Index: index, Scale: 4})
	}
	// fold adds up the rows of two vectors in pairs. After two rounds, each quarter of the result is one cell's.
	fold := func(a, b vector) vector {
		return apply(VPADDW, apply(VSHUFI32X4, lowHalves, b, a), apply(VSHUFI32X4, highHalves, b, a))
	}
	allAtOnce := func() vector {
		var sums [4]vector // Quarter q of sums[i] is cell 4q + i, which is the order that packing undoes.
		for i := range sums {
			cell := func(quarter int) vector { return pairSums(Mem{Base: samples, Disp: (4*quarter + i) * cellBytes}) }
			sums[i] = apply(VPMADDWD, f.words(1), fold(fold(cell(0), cell(1)), fold(cell(2), cell(3))))
		}
		mean := func(a, b vector) vector { return apply(VPMULHRSW, f.words(1<<15/16), apply(VPACKUSDW, b, a)) }
		return apply(VPACKUSWB, mean(sums[2], sums[3]), mean(sums[0], sums[1]))
	}
	const many = 7
	f.while(count, 16, func() {
		whole, splits, number, done, few := load(Mem{Base: colors}), GP64(), GP64(), f.label("done"), f.label("few")
		isSplit := compareLanes(VPCMPEQD, split, whole)
		VMOVDQU32(whole, Mem{Base: out})
		VMOVDQU32(ground, Mem{Base: colors})
		KMOVW(isSplit, splits.As32())
		POPCNTQ(splits, number)
		JZ(done)
		CMPQ(number, U8(many))
		JLT(few)
		VMOVDQU32(allAtOnce(), isSplit, Mem{Base: out})
		JMP(done)
		Label(string(few))
		f.eachBit(splits, singly)
		Label(string(done))
		ADDQ(U8(cellBytes), out)
		ADDQ(U8(cellBytes), colors)
		ADDQ(U32(16*cellBytes), samples)
		SUBQ(U8(16), count)
	})
	within, rest, splits := firstLanes(count), ZMM(), GP64()
	VMOVDQU32_Z(Mem{Base: colors}, within, rest)
	VMOVDQU32(rest, within, Mem{Base: out})
	VMOVDQU32(ground, within, Mem{Base: colors})
	KMOVW(compareLanes(VPCMPEQD, split, rest), splits.As32())
	f.eachBit(splits, singly)
	f.end()
}
