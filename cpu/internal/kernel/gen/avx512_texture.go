package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// A windowReader fetches texels without a gather, which is slow. At the right mip level, a cell's samples are
// at most two texels apart, so it loads a window of 4×4 or 8×8 texels and picks from that with a permutation.
//
// A position here has its column in the low half of a lane, and its row in the high one.
type windowReader struct {
	*function
	texels, rowBytes integer
	size             vector // of the level, as a position
	rowAndColumn     vector // multiplies a position into an index
}

func (f *function) newWindowReader() windowReader {
	r := windowReader{function: f, texels: base("texels"), rowBytes: argument("width")}
	r.size = position(sizeMinus("width", 0), sizeMinus("height", 0))
	r.rowAndColumn = position(load(f.dwords(1)), sizeMinus("width", 0))
	SHLQ(U8(2), r.rowBytes)
	return r
}

func position(column, row vector) vector { return or(column, apply(VPSLLD, U8(16), row)) }

// fetch returns the texels at positions, and with a reach of 2 also those to the right, below, and both.
func (r windowReader) fetch(at vector, reach int) []vector {
	texels := make([]vector, reach*reach)
	for i := range texels {
		texels[i] = ZMM()
	}
	Comment("The least column and row are at a cell's corners, unless it holds no triangle's samples; the check below tells.")
	least := apply(VPMINUW, apply(VSHUFI32X4, U8(0x1B), at, at), at)
	VPMINUW(apply(VPSHUFD, U8(0xFF), least), least, least)
	VPBROADCASTD(least.AsX(), least)
	done := r.label("done")
	for _, side := range []int{4, 8} {
		corner := apply(VPMINUW, apply(VPSUBW, r.words(uint16(side)), r.size), least)
		within, tooLarge := apply(VPSUBW, corner, at), r.label("tooLarge")
		outside := compareLanes(VPCMPUW, greater, r.words(uint16(side-reach)), within)
		KORTESTD(outside, outside)
		JNZ(tooLarge)
		window, index := r.loadWindow(corner, side), apply(VPMADDWD, r.dwords(1|uint32(side)<<16), within)
		for i, texel := range texels {
			if i == 0 {
				r.pick(window, index, texel)
			} else {
				r.pick(window, apply(VPADDD, r.dwords(uint32(i%2+i/2*side)), index), texel)
			}
		}
		JMP(done)
		Label(string(tooLarge))
	}
	index := apply(VPMADDWD, r.rowAndColumn, at)
	for i, texel := range texels {
		all, row := K(), copyOf(r.texels)
		if i >= 2 {
			ADDQ(r.rowBytes, row)
		}
		KXNORW(all, all, all)
		VPXORD(texel, texel, texel) // Spares the gather a wait for the register's last value.
		VPGATHERDD(Mem{Base: row, Index: index, Scale: 4, Disp: i % 2 * 4}, all, texel)
	}
	Label(string(done))
	return texels
}

// loadWindow returns side×side texels, row by row.
func (r windowReader) loadWindow(corner vector, side int) (window []vector) {
	index, row := XMM(), GP64()
	VPMADDWD(r.rowAndColumn.AsX(), corner.AsX(), index)
	VMOVD(index, row.As32())
	LEAQ(Mem{Base: r.texels, Index: row, Scale: 4}, row)
	for range side * side / 16 {
		rows := ZMM()
		for i := range 16 / side {
			switch {
			case i == 0 && side == 4:
				VMOVDQU32(Mem{Base: row}, rows.AsX())
			case i == 0:
				VMOVDQU32(Mem{Base: row}, rows.AsY())
			case side == 4:
				VINSERTI32X4(U8(i), Mem{Base: row}, rows, rows)
			default:
				VINSERTI32X8(U8(i), Mem{Base: row}, rows, rows)
			}
			ADDQ(r.rowBytes, row)
		}
		window = append(window, rows)
	}
	return window
}

func (r windowReader) pick(window []vector, index, texels vector) {
	if len(window) == 1 {
		VPERMD(window[0], index, texels)
		return
	}
	upper, lower := load(index), load(index)
	VPERMI2D(window[1], window[0], upper)
	VPERMI2D(window[3], window[2], lower)
	VPBLENDMD(lower, upper, compareLanes(VPTESTMD, r.dwords(32), index), texels)
}

func nearest512() {
	f := begin("nearest", textureSignature)
	reader, last := f.newWindowReader(), [2]vector{sizeMinus("width", 1), sizeMinus("height", 1)}
	f.eachVector([]string{"u", "v"}, func(at []Mem) {
		var whole [2]vector
		for axis := range whole {
			whole[axis] = apply(VPSRAD, U8(8), at[axis])
			f.clamp(whole[axis], last[axis])
		}
		VMOVDQU32(reader.fetch(position(whole[0], whole[1]), 1)[0], at[0])
	})
	f.end()
}

// bilinear512 takes the last two texels at the right and the lower edge, at weight 256.
func bilinear512() {
	f := begin("bilinear", textureSignature)
	reader, lastPairs := f.newWindowReader(), [2]vector{sizeMinus("width", 2), sizeMinus("height", 2)}
	limits := [2]vector{apply(VPSLLD, U8(8), sizeMinus("width", 1)), apply(VPSLLD, U8(8), sizeMinus("height", 1))}
	f.eachVector([]string{"u", "v"}, func(at []Mem) {
		var whole, weights [2]vector
		for axis := range whole {
			fine := apply(VPSUBD, f.dwords(128), load(at[axis]))
			f.clamp(fine, limits[axis])
			whole[axis] = apply(VPMINSD, lastPairs[axis], apply(VPSRLD, U8(8), fine))
			weights[axis] = f.lerpWeight(apply(VPSUBD, apply(VPSLLD, U8(8), whole[axis]), fine))
		}
		texels := reader.fetch(position(whole[0], whole[1]), 2)
		upper := lerp(f.unpack(texels[0]), f.unpack(texels[1]), weights[0])
		lower := lerp(f.unpack(texels[2]), f.unpack(texels[3]), weights[0])
		VMOVDQU32(pack(lerp(upper, lower, weights[1])), at[0])
	})
	f.end()
}
