package main

import (
	"unsafe"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"

	"glview/cpu/internal/kernel"
)

// trace takes eight rows at a time, from a multiple of eight, so that each load finds the last edge's store whole.
func trace() {
	f := begin("trace", "func(side *byte, row, end int, column, step, low, high int64)")
	side, row, end, column, step := argument("side"), argument("row"), argument("end"), argument("column"), argument("step")
	low, high, firstRow, endRow := broadcast(argument("low")), broadcast(argument("high")), broadcast(row), broadcast(end)
	early := copyOf(row)
	ANDQ(U8(7), early)
	SUBQ(early, row)
	IMULQ(step, early)
	SUBQ(early, column)
	rows := apply(VPADDD, f.dwords(0, 1, 2, 3, 4, 5, 6, 7), broadcast(row))

	Comment("Rows 0, 1, 4 and 5 are in one vector and the rest in another, so that one shuffle puts them in order.")
	one := broadcast64(step)
	two, four, eight := apply(VPSLLQ, U8(1), one), apply(VPSLLQ, U8(2), one), apply(VPSLLQ, U8(3), one)
	columns := apply(VPADDQ, broadcast64(column), apply(VPADDQ, and(f.oddQuadwords(), one), and(f.upperQuadwords(), four)))
	Label("rows")
	x := apply(VPSRAD, U8(kernel.CrossingShift-32), apply(VSHUFPS, highHalves, apply(VPADDQ, two, columns), columns))
	x = apply(VPMINSD, high, apply(VPMAXSD, low, x))
	within := andNot(apply(VPCMPGTD, rows, endRow), apply(VPCMPGTD, rows, firstRow))
	at := Mem{Base: side, Index: row, Scale: 4}
	VMOVDQU(or(at, and(within, x)), at)
	VPADDQ(eight, columns, columns)
	VPADDD(f.dwords(8), rows, rows)
	ADDQ(U8(8), row)
	CMPQ(row, end)
	JLT(LabelRef("rows"))
	f.end()
}

func between() {
	f := begin("between", "func(runs []byte, spans *byte, firstRow, endRow int) int")
	out, down, row, bounds := base("runs"), argument("spans"), argument("firstRow"), AllocLocal(vectorBytes)
	LEAQ(Mem{Base: down, Index: row, Scale: 8}, down)
	LEAQ(Mem{Base: down, Index: row, Scale: 8}, down)
	sides, zero := [2]Mem{{Base: down}, {Base: down, Disp: int(unsafe.Sizeof(kernel.Side{}))}}, YMM()
	VPXOR(zero, zero, zero)

	Label("row")
	var columns [2]vector // as 16 bits, four times over
	for i, side := range sides {
		columns[i] = YMM()
		VBROADCASTI128(side, columns[i])
		VMOVDQU(zero.AsX(), side)
		VPACKUSDW(columns[i], columns[i], columns[i])
	}
	left, right := apply(VPMINUW, columns[0], columns[1]), apply(VPMAXUW, columns[0], columns[1])
	Comment("The least left, the greatest left, and so for the right. A greatest is the least complement. An empty row is all ones.")
	least := YMM()
	VPBLENDD(U8(0xF0), right, left, least)
	VPXOR(f.oddQuadwords(), least, least)
	least = or(apply(VPCMPEQW, left, right), least)
	for _, distance := range []uint8{32, 16} {
		VPMINUW(apply(VPSRLQ, U8(distance), least), least, least)
	}
	VPXOR(f.oddQuadwords(), least, least)
	VMOVDQU(apply(VPSRLW, U8(2), apply(VPADDW, f.dwords(0, 0, 3, 0), least)), bounds)
	column, started, inside, end, one := GP64(), GP64(), GP64(), GP64(), GP64()
	for i, to := range []integer{column, started, inside, end} {
		MOVWQZX(bounds.Offset(8*i), to)
	}
	MOVQ(U32(1), one)
	SUBQ(started, inside)
	CMOVQLE(one, inside)

	Comment("Each row's bounds, less each sample's place in its cell.")
	byRow := f.dwords(0x01000100, 0x01000100, 0x03020302, 0x03020302, 0x05040504, 0x05040504, 0x07060706, 0x07060706)
	for _, bound := range []vector{left, right} {
		VPSHUFB(byRow, bound, bound)
		VPSUBW(f.dwords(1<<16, 2|3<<16), bound, bound)
	}
	JMP(LabelRef("test"))
	Label("cell")
	x, upper, count, mask := YMM(), XMM(), copyOf(one), GP64()
	LEAQ(Mem{Base: column, Index: column, Scale: 1}, mask)
	ADDL(mask.As32(), mask.As32())
	VMOVD(mask.As32(), x.AsX())
	VPBROADCASTW(x.AsX(), x)
	covered := andNot(apply(VPCMPGTW, x, right), apply(VPCMPGTW, x, left))
	VEXTRACTI128(U8(1), covered, upper)
	VPACKSSWB(upper, covered.AsX(), upper)
	VPMOVMSKB(upper, mask.As32())
	CMPQ(column, started)
	CMOVQEQ(inside, count)
	for offset, field := range [4]integer{runColumn / 2: column, runRow / 2: row, runCount / 2: count, runMask / 2: mask} {
		MOVW(field.As16(), Mem{Base: out, Disp: 2 * offset})
	}
	Comment("Keep the run unless its mask is zero: a branch here would be a guess.")
	NEGQ(mask)
	SBBQ(mask, mask)
	ANDQ(U8(runBytes), mask)
	ADDQ(mask, out)
	ADDQ(count, column)
	Label("test")
	CMPQ(column, end)
	JLT(LabelRef("cell"))
	ADDQ(U8(16), down)
	INCQ(row)
	CMPQ(row, argument("endRow"))
	JLT(LabelRef("row"))

	SUBQ(base("runs"), out)
	SHRQ(U8(3), out)
	Store(out, ReturnIndex(0))
	f.end()
}
