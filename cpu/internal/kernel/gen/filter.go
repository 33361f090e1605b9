package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// eachBlock runs body on each 16 pixels of the slice "row", which has at least that many.
// The last block is moved back to end with the row, and so makes some pixels twice.
func (f *function) eachBlock(body func(offset integer)) {
	offset, last := GP64(), length("row")
	SHLQ(U8(2), last)
	SUBQ(U8(cellBytes), last)
	MOVQ(I32(-cellBytes), offset)
	loop := f.label("block")
	Label(string(loop))
	ADDQ(U8(cellBytes), offset)
	CMPQ(offset, last)
	CMOVQGT(last, offset)
	body(offset)
	CMPQ(offset, last)
	JL(loop)
}

// halvesOf returns where the two vectors of a block are.
func halvesOf(list, offset integer) [2]Mem {
	return [2]Mem{{Base: list, Index: offset, Scale: 1}, {Base: list, Index: offset, Scale: 1, Disp: vectorBytes}}
}

func weigh() {
	const after, weight, pairBytes = 24, 48, 56 // in a Pair
	f := begin("weigh", "func(row []uint32, pairs []byte)")
	row, pairs, count := base("row"), base("pairs"), length("pairs")
	f.eachBlock(func(offset integer) {
		half := f.words(128)
		sums := [2]halves{{load(half), load(half)}, {load(half), load(half)}}
		pair := copyOf(pairs)
		f.repeat(copyOf(count), func() {
			factor := YMM()
			VPBROADCASTW(Mem{Base: pair, Disp: weight}, factor)
			first, second := halvesOf(copyOf(Mem{Base: pair}), offset), halvesOf(copyOf(Mem{Base: pair, Disp: after}), offset)
			for i, sum := range sums {
				a, b := f.unpack(load(first[i])), f.unpack(load(second[i]))
				for j := range sum {
					VPADDW(a[j], b[j], b[j])
					VPMULLW(factor, b[j], b[j])
					VPADDW(b[j], sum[j], sum[j])
				}
			}
			ADDQ(U8(pairBytes), pair)
		})
		for i, sum := range sums {
			VPSRLW(U8(8), sum[0], sum[0])
			VPSRLW(U8(8), sum[1], sum[1])
			VMOVDQU(pack(sum), halvesOf(row, offset)[i])
		}
	})
	f.end()
}

func composite() {
	f := begin("composite", "func(row, a, b []uint32, shares *byte)")
	row, a, b, shares := base("row"), base("a"), base("b"), argument("shares")
	var masks [4]vector
	for i := range masks {
		masks[i] = YMM()
		VPBROADCASTW(Mem{Base: shares, Disp: 4 * i}, masks[i])
	}
	shareOf := func(colors, other, keep, flip vector) vector {
		factor := f.byteAsFactor(other, 3)
		VPAND(keep, factor, factor)
		VPXOR(flip, factor, factor)
		return f.scale(colors, factor)
	}
	f.eachBlock(func(offset integer) {
		for i, result := range halvesOf(row, offset) {
			first, second := load(halvesOf(a, offset)[i]), load(halvesOf(b, offset)[i])
			sum := shareOf(first, second, masks[0], masks[1])
			VPADDUSB(shareOf(second, first, masks[2], masks[3]), sum, sum)
			VMOVDQU(sum, result)
		}
	})
	f.end()
}

func leastOf() {
	f := begin("leastOf", "func(row, a, b, c []uint32, flip uint32)")
	row, rows, flip := base("row"), []integer{base("a"), base("b"), base("c")}, broadcast(argument("flip"))
	f.eachBlock(func(offset integer) {
		for i, result := range halvesOf(row, offset) {
			least := load(f.words(0xFFFF))
			for _, list := range rows {
				colors := YMM()
				VPXOR(halvesOf(list, offset)[i], flip, colors)
				VPMINUB(colors, least, least)
			}
			VPXOR(flip, least, least)
			VMOVDQU(least, result)
		}
	})
	f.end()
}
