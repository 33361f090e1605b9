package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// broadcast64 fills a vector with a register.
func broadcast64(value integer) vector {
	v := target.vector()
	VMOVQ(value, v.AsX())
	VPBROADCASTQ(v.AsX(), v)
	return v
}

// The controls of a VSHUFPS that picks one half of each 64-bit lane of two vectors.
const (
	lowHalves  = U8(0x88)
	highHalves = U8(0xDD)
)

func interpolate() {
	f := begin("interpolate", "func(values, runs []byte, origin, perColumn, perRow int64)")
	f.interpolateCells(func(offsets [4]vector, _ integer) [4]vector { return offsets })
	f.end()
}

func (f *function) oddQuadwords() Mem { return f.dwords(0, 0, ^uint32(0), ^uint32(0)) }

func (f *function) upperQuadwords() Mem {
	return f.dwords(0, 0, 0, 0, ^uint32(0), ^uint32(0), ^uint32(0), ^uint32(0))
}

// interpolateCells is the body of interpolate. forRow may change the samples' offsets from their cell's corner.
func (f *function) interpolateCells(forRow func(offsets [4]vector, row integer) [4]vector) {
	out, run := base("values"), base("runs")
	origin, perColumn, perRow := argument("origin"), argument("perColumn"), argument("perRow")
	right, down := broadcast64(perColumn), broadcast64(perRow)

	Comment("Each vector holds 2×2 samples, so that one shuffle makes two rows of four.")
	offsets := [4]vector{YMM(), YMM(), YMM(), YMM()}
	VPAND(f.oddQuadwords(), right, offsets[0])
	VPAND(f.upperQuadwords(), down, offsets[1])
	VPADDQ(offsets[1], offsets[0], offsets[0])
	VPADDQ(right, right, right)
	VPADDQ(down, down, down)
	VPADDQ(right, offsets[0], offsets[1])
	VPADDQ(down, offsets[0], offsets[2])
	VPADDQ(down, offsets[1], offsets[3])
	VPADDQ(right, right, right)

	f.times(length("runs"), func() {
		column, row, count := readRun(run)
		offsets := forRow(offsets, row)
		IMULQ(perColumn, column)
		IMULQ(perRow, row)
		ADDQ(row, column)
		LEAQ(Mem{Base: origin, Index: column, Scale: 4}, column)
		corner := broadcast64(column)
		f.repeat(count, func() {
			for half := range 2 {
				a, b := YMM(), YMM()
				VPADDQ(offsets[2*half], corner, a)
				VPADDQ(offsets[2*half+1], corner, b)
				VSHUFPS(highHalves, b, a, a)
				VMOVDQU(a, Mem{Base: out, Disp: half * vectorBytes})
			}
			VPADDQ(right, corner, corner)
			ADDQ(U8(cellBytes), out)
		})
		ADDQ(U8(runBytes), run)
	})
}

// byChannel is a 4×4 transposition: it turns four colours into their four channels, or back.
func (f *function) byChannel() Mem {
	return f.shuffle([16]byte{0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15})
}

func packColors() {
	f := begin("packColors", "func(red, green, blue []byte)")
	half, opaque, transpose := load(f.dwords(128)), load(f.dwords(255)), load(f.byChannel())
	f.eachVector([]string{"red", "green", "blue"}, func(at []Mem) {
		channels := [3]vector{target.vector(), target.vector(), target.vector()}
		for i, channel := range channels {
			VPADDD(at[i], half, channel)
			VPSRAD(U8(8), channel, channel)
		}
		target.move(packChannels(channels, opaque, transpose), at[0])
	})
	f.end()
}

func packChannels(channels [3]vector, opaque, transpose vector) vector {
	Comment("Packing saturates, which is the clamp.")
	VPACKSSDW(channels[1], channels[0], channels[0])
	VPACKSSDW(opaque, channels[2], channels[2])
	VPACKUSWB(channels[2], channels[0], channels[0])
	VPSHUFB(transpose, channels[0], channels[0])
	return channels[0]
}

// sizeMinus returns a size parameter less some texels, in every lane.
func sizeMinus(name string, texels uint8) vector {
	size := argument(name)
	SUBQ(U8(texels), size)
	return broadcast(size)
}

func (f *function) clamp(values vector, highest vector) {
	VPMAXSD(f.dwords(0), values, values)
	VPMINSD(highest, values, values)
}

// gather loads from an index in each lane.
func gather(instruction func(mask, from, to Op), from Mem) vector {
	all, loaded := YMM(), YMM()
	VPCMPEQD(all, all, all)
	VPXOR(loaded, loaded, loaded) // Spares the gather a wait for the register's last value.
	instruction(all, from, loaded)
	return loaded
}

const textureSignature = "func(u, v, texels []byte, width, height int32)"

func nearest() {
	f := begin("nearest", textureSignature)
	texels, width := base("texels"), sizeMinus("width", 0)
	last := [2]vector{sizeMinus("width", 1), sizeMinus("height", 1)}
	f.eachVector([]string{"u", "v"}, func(at []Mem) {
		xy := [2]vector{load(at[0]), load(at[1])}
		for axis, position := range xy {
			VPSRAD(U8(8), position, position)
			f.clamp(position, last[axis])
		}
		VPMADDWD(width, xy[1], xy[1])
		VPADDD(xy[1], xy[0], xy[0])
		VMOVDQU(gather(VPGATHERDD, Mem{Base: texels, Index: xy[0], Scale: 4}), at[0])
	})
	f.end()
}

// bilinear reads each texel with its right neighbour. At the right edge it takes the last pair, at weight 256.
func bilinear() {
	f := begin("bilinear", textureSignature)
	texels, width, lastPair := base("texels"), sizeMinus("width", 0), sizeMinus("width", 2)
	limits := [2]vector{sizeMinus("width", 1), sizeMinus("height", 1)}
	for _, limit := range limits {
		VPSLLD(U8(8), limit, limit)
	}
	f.eachVector([]string{"u", "v"}, func(at []Mem) {
		x, y := load(at[0]), load(at[1])
		for axis, position := range [2]vector{x, y} {
			VPSUBD(f.dwords(128), position, position)
			f.clamp(position, limits[axis])
		}
		left, upper, lower := YMM(), YMM(), YMM()
		VPSRLD(U8(8), x, left)
		VPMINSD(lastPair, left, left)
		VPSRLD(U8(8), y, upper)
		VPMADDWD(width, upper, upper)
		VPADDD(left, upper, upper)
		VPCMPGTD(y, limits[1], lower)
		VPAND(width, lower, lower)
		VPADDD(upper, lower, lower)
		VPSLLD(U8(8), left, left)
		VPSUBD(left, x, x)
		VPAND(f.dwords(255), y, y)
		x, y = f.lerpWeight(x), f.lerpWeight(y)

		var rows [2]halves
		for i, index := range [2]vector{upper, lower} {
			Comment("Order the indices so that the shuffles after the gathers put them back.")
			second, right := XMM(), YMM()
			VPERMQ(U8(0xD8), index, index)
			VEXTRACTI128(U8(1), index, second)
			a := gather(VPGATHERDQ, Mem{Base: texels, Index: index.AsX(), Scale: 4})
			b := gather(VPGATHERDQ, Mem{Base: texels, Index: second, Scale: 4})
			VSHUFPS(highHalves, b, a, right)
			VSHUFPS(lowHalves, b, a, a)
			rows[i] = lerp(f.unpack(a), f.unpack(right), x)
		}
		VMOVDQU(pack(lerp(rows[0], rows[1], y)), at[0])
	})
	f.end()
}

func mix() {
	f := begin("mix", "func(a, b []byte, weight uint32)")
	weight := f.lerpWeight(broadcast(argument("weight")))
	f.eachVector([]string{"a", "b"}, func(at []Mem) {
		target.move(pack(lerp(f.unpack(load(at[0])), f.unpack(load(at[1])), weight)), at[0])
	})
	f.end()
}
