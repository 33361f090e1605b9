package main

import (
	"unsafe"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

func wrap() {
	f := begin("wrap", "func(coordinates, ratios []byte, f *byte)")
	pointer, fold := argument("f"), kernel.Fold{}
	field := func(offset uintptr) vector { return broadcastFrom(Mem{Base: pointer, Disp: int(offset)}) }
	low, high, shift := field(unsafe.Offsetof(fold.Low)), field(unsafe.Offsetof(fold.High)), field(unsafe.Offsetof(fold.Shift))
	keep, mirror := field(unsafe.Offsetof(fold.Keep)), field(unsafe.Offsetof(fold.Mirror))
	f.eachVector([]string{"coordinates", "ratios"}, func(at []Mem) {
		kept := apply(VPMINSD, high, apply(VPMAXSD, at[1], low))
		VPSLLVD(shift, kept, kept)
		VPAND(keep, kept, kept)
		VMOVDQU(apply(VPMINSD, kept, apply(VPSUBD, kept, mirror)), at[0])
	})
	f.end()
}

// A level points at a kernel.Level.
type level struct {
	*function
	pointer integer
	indices Mem // room for two vectors
}

// The fields of a Level.
const (
	levelSize   = unsafe.Offsetof(kernel.Level{}.Size)
	levelSpan   = unsafe.Offsetof(kernel.Level{}.Span)
	levelBefore = unsafe.Offsetof(kernel.Level{}.Before)
	levelAfter  = unsafe.Offsetof(kernel.Level{}.After)
	levelOffset = unsafe.Offsetof(kernel.Level{}.Offset)
	levelTexels = unsafe.Offsetof(kernel.Level{}.Texels)
)

func (l level) field(offset uintptr, axis int) vector {
	return broadcastFrom(Mem{Base: l.pointer, Disp: int(offset) + 4*axis})
}

func (l level) texels() integer { return copyOf(Mem{Base: l.pointer, Disp: int(levelTexels)}) }

// mipmap reads all eight lanes from each level that any of them needs: neighbours seldom need more than two.
// A lane weighs each level by how near its own is, which makes the sum the mix of the two around it.
func mipmap() {
	f := begin("mipmap", "func(u, v, levels, pyramid []byte, bilinear bool)")
	indices := AllocLocal(2 * vectorBytes)
	loop := func(read func(l level, u, v Mem) halves) func() {
		return func() {
			f.eachVector([]string{"u", "v", "levels"}, func(at []Mem) {
				sums := halves{load(f.words(128)), load(f.words(128))}
				first, more := f.levelRange(load(at[2]))
				l := level{f, GP64(), indices}
				IMUL3Q(U32(unsafe.Sizeof(kernel.Level{})), first, l.pointer)
				ADDQ(base("pyramid"), l.pointer)
				distance := apply(VPSUBD, apply(VPSLLD, U8(8), broadcast(first)), load(at[2]))
				f.while(more, 0, func() {
					colors := read(l, at[0], at[1])
					weight := apply(VPSUBUSW, apply(VPABSD, distance), load(f.dwords(256)))
					VPSHUFB(f.lowWordTwice(), weight, weight)
					for i, sum := range sums {
						VPADDW(apply(VPMULLW, weight, colors[i]), sum, sum)
					}
					VPSUBD(f.dwords(256), distance, distance)
					ADDQ(U8(unsafe.Sizeof(kernel.Level{})), l.pointer)
					DECQ(more)
				})
				VMOVDQU(pack(halves{apply(VPSRLW, U8(8), sums[0]), apply(VPSRLW, U8(8), sums[1])}), at[0])
			})
		}
	}
	CMPB(argument("bilinear").As8(), U8(0))
	f.either(loop(level.nearest), loop(level.bilinear))
	f.end()
}

// levelRange returns the finest level that the lanes need, and how many more: a negative number if all have NoLevel.
func (f *function) levelRange(levels vector) (first, more integer) {
	const top = 15 // The only search across lanes is for the least, so count the coarser levels down from here.
	finer := apply(VPSRLD, U8(8), levels)
	coarser := apply(VPSRAD, U8(8), apply(VPSUBD, levels, load(f.dwords(top<<8))))
	both, upper := apply(VPERMQ, U8(0xD8), apply(VPACKUSDW, coarser, finer)), YMM()
	VEXTRACTI128(U8(1), both, upper.AsX())
	least := func(words vector) integer {
		result := GP64()
		VPHMINPOSUW(words.AsX(), words.AsX())
		VMOVD(words.AsX(), result.As32())
		MOVWQZX(result.As16(), result)
		return result
	}
	first, more = least(both), copyOf(U32(top))
	SUBQ(least(upper), more)
	SUBQ(first, more)
	return first, more
}

// position multiplies a coordinate's two halves apart, since the whole product would take 38 bits.
func (l level) position(coordinate Mem, axis int) vector {
	span, whole := l.field(levelSpan, axis), load(coordinate)
	high := apply(VPSRLD, U8(16), whole)
	VPMADDWD(span, high, high)
	low := apply(VPMULHUW, span, whole)
	rounding := apply(VPSRLD, U8(15), apply(VPMULLW, span, whole))
	return apply(VPADDD, apply(VPADDD, high, l.field(levelOffset, 0)), apply(VPADDD, low, rounding))
}

// notBefore replaces an index of −1.
func (l level) notBefore(index vector, axis int) vector {
	inside := YMM()
	VBLENDVPS(index, l.field(levelBefore, axis), index, inside)
	return inside
}

// notAfter replaces an index that is the level's size.
func (l level) notAfter(index vector, axis int) vector {
	inside := l.field(levelSize, axis)
	VPCMPEQD(index, inside, inside)
	VBLENDVPS(inside, l.field(levelAfter, axis), index, inside)
	return inside
}

func (l level) rowStart(row vector) vector {
	VPMADDWD(l.field(levelSize, 0), row, row)
	return row
}

func (l level) gather(rowStart, column vector) vector {
	return gather(VPGATHERDD, Mem{Base: l.texels(), Index: apply(VPADDD, rowStart, column), Scale: 4})
}

func (l level) nearest(u, v Mem) halves {
	column := l.notAfter(apply(VPSRLD, U8(8), l.position(u, 0)), 0)
	row := l.notAfter(apply(VPSRLD, U8(8), l.position(v, 1)), 1)
	return l.unpack(l.gather(l.rowStart(row), column))
}

// neighbours returns the two texels around a coordinate, and the weight of the second.
func (l level) neighbours(coordinate Mem, axis int) (indices [2]vector, weight vector) {
	position := apply(VPSUBD, l.dwords(128), l.position(coordinate, axis))
	first := apply(VPSRAD, U8(8), position)
	indices = [2]vector{l.notBefore(first, axis), l.notAfter(apply(VPADDD, l.dwords(1), first), axis)}
	return indices, l.lerpWeight(and(l.dwords(255), position))
}

func (l level) bilinear(u, v Mem) halves {
	columns, across := l.neighbours(u, 0)
	rows, down := l.neighbours(v, 1)
	starts := [2]vector{l.rowStart(rows[0]), l.rowStart(rows[1])}

	Comment("Unless a lane is at the left or the right border, each reads two texels at once.")
	adjacent, lanes := apply(VPSUBD, columns[0], columns[1]), GP32()
	VPCMPEQD(l.dwords(1), adjacent, adjacent)
	VMOVMSKPS(adjacent, lanes)
	texels := [2][2]vector{{YMM(), YMM()}, {YMM(), YMM()}}
	CMPL(lanes, U32(255))
	l.either(func() {
		for row, start := range starts {
			l.readPairs(apply(VPADDD, start, columns[0]), l.indices.Offset(row*vectorBytes), texels[row])
		}
	}, func() {
		for row, start := range starts {
			for side, column := range columns {
				VMOVDQA(l.gather(start, column), texels[row][side])
			}
		}
	})
	upper := lerp(l.unpack(texels[0][0]), l.unpack(texels[0][1]), across)
	lower := lerp(l.unpack(texels[1][0]), l.unpack(texels[1][1]), across)
	return lerp(upper, lower, down)
}

// readPairs loads each lane's texel and its right neighbour. Plain loads do that sooner than a gather.
func (l level) readPairs(indices vector, spill Mem, into [2]vector) {
	VMOVDQU(indices, spill)
	texels := l.texels()
	var pairs [2]vector
	// The lanes are in the order that the shuffles below undo.
	for half, lanes := range [2][4]int{{0, 1, 4, 5}, {2, 3, 6, 7}} {
		for place, lane := range lanes {
			index := GP64()
			MOVL(spill.Offset(4*lane), index.As32())
			pair := apply(VPBROADCASTQ, Mem{Base: texels, Index: index, Scale: 4})
			if place > 0 {
				VPBLENDD(U8(3<<(2*place)), pair, pairs[half], pair)
			}
			pairs[half] = pair
		}
	}
	VSHUFPS(lowHalves, pairs[1], pairs[0], into[0])
	VSHUFPS(highHalves, pairs[1], pairs[0], into[1])
}
