package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

func interpolatePattern() {
	f := begin("interpolatePattern", "func(values, runs []byte, origin, perColumn, perRow int64, skew *byte)")
	skew := argument("skew")
	f.interpolateCells(func(offsets [4]vector, row integer) (skewed [4]vector) {
		half := copyOf(row)
		ANDQ(U8(1), half)
		SHLQ(U8(5), half)
		rows := Mem{Base: skew, Index: half, Scale: 1}
		// Rows 0, 0, 1, 1, and rows 2, 2, 3, 3.
		pairs := [2]vector{apply(VPERMQ, U8(0x50), rows), apply(VPERMQ, U8(0xFA), rows)}
		for i, offset := range offsets {
			skewed[i] = apply(VPADDQ, pairs[i/2], offset)
		}
		return skewed
	})
	f.end()
}

func resolvePattern() {
	f := begin("resolvePattern", "func(pixels []byte, stride int, layer *byte, first, count, n int)")
	out, stride, count, n := base("pixels"), argument("stride"), argument("count"), argument("n")
	colors, samples := cellAt(argument("layer"), argument("first"))

	// eachCell writes a whole cell's colour as it is, and leaves the others to mend.
	eachCell := func(cellsDown, pixelsDown int, mend func()) {
		f.times(count, func() {
			color, mixed, done := GP32(), f.label("mixed"), f.label("done")
			MOVL(Mem{Base: colors}, color)
			CMPL(color, U8(kernel.Split))
			JEQ(mixed)
			if cellsDown == 2 {
				CMPL(color, Mem{Base: colors, Disp: 4 * kernel.Stride})
				JNE(mixed)
			}
			whole := broadcastFrom(Mem{Base: colors}).AsX()
			VMOVDQU(whole, Mem{Base: out})
			if pixelsDown == 2 {
				VMOVDQU(whole, Mem{Base: out, Index: stride, Scale: 1})
			}
			JMP(done)
			Label(string(mixed))
			mend()
			Label(string(done))
			ADDQ(U8(16), out)
			ADDQ(U8(4), colors)
			ADDQ(U8(cellBytes), samples)
		})
	}
	splitCell := func() [2]vector {
		return [2]vector{load(Mem{Base: samples}), load(Mem{Base: samples, Disp: vectorBytes})}
	}
	two := func() {
		cell, means := splitCell(), YMM()
		VPERM2I128(U8(0x31), cell[1], cell[0], means)
		VINSERTI128(U8(1), cell[1].AsX(), cell[0], cell[0])
		VPAVGB(cell[0], means, means)
		VMOVDQU(means.AsX(), Mem{Base: out})
		VEXTRACTI128(U8(1), means, Mem{Base: out, Index: stride, Scale: 1})
	}
	four := func() { f.meanOfColumns(Mem{Base: out}, splitCell()) }
	eight := func() {
		upper := f.cellSamples(Mem{Base: colors}, Mem{Base: samples})
		lower := f.cellSamples(Mem{Base: colors, Disp: 4 * kernel.Stride}, Mem{Base: samples, Disp: cellBytes * kernel.Stride})
		f.meanOfColumns(Mem{Base: out}, upper, lower)
	}
	CMPQ(n, U8(4))
	f.either(func() { eachCell(1, 1, four) }, func() {
		CMPQ(n, U8(2))
		f.either(func() { eachCell(1, 2, two) }, func() { eachCell(2, 1, eight) })
	})
	f.end()
}

// meanOfColumns writes four pixels from cells that lie one above the other.
func (f *function) meanOfColumns(out Mem, cells ...[2]vector) {
	var sums halves // of the left two columns, and of the right two
	for c, cell := range cells {
		for side, interleave := range [2]func(...Op){VPUNPCKLBW, VPUNPCKHBW} {
			pairs := apply(interleave, cell[1], cell[0])
			VPMADDUBSW(f.words(0x0101), pairs, pairs)
			if c > 0 {
				VPADDW(sums[side], pairs, pairs)
			}
			sums[side] = pairs
		}
	}
	total, upper := YMM(), XMM()
	VPERM2I128(U8(0x21), sums[1], sums[0], total)
	VPBLENDD(U8(0xF0), sums[1], sums[0], sums[0])
	VPADDW(sums[0], total, total)
	VPMULHRSW(f.words(uint16(1<<15/(4*len(cells)))), total, total)
	VEXTRACTI128(U8(1), total, upper)
	VPACKUSWB(upper, total.AsX(), upper)
	VMOVDQU(upper, out)
}
