package main

import (
	"unsafe"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"glview/cpu/internal/kernel"
)

const runBytes = 8

// The fields of a Run.
const (
	runColumn = 2 * iota
	runRow
	runCount
	runMask
)

func readRun(run integer) (column, row, count integer) {
	column, row, count = GP64(), GP64(), GP64()
	MOVWQZX(Mem{Base: run, Disp: runColumn}, column)
	MOVWQZX(Mem{Base: run, Disp: runRow}, row)
	MOVWQZX(Mem{Base: run, Disp: runCount}, count)
	return column, row, count
}

// touchedOffset is where the bitmap lies within a Crossings.
const touchedOffset = int(unsafe.Offsetof(kernel.Crossings[int16]{}.Touched))

// cross has no vector work. It is here because the compiler turns the portable twin's clamps into branches.
func cross() {
	f := begin("cross", "func(crossings *byte, row, end int, column, step, low, high int64, direction int, pattern *byte)")
	shift := Mem{Base: argument("pattern"), Disp: int(unsafe.Offsetof(kernel.Pattern{}.Shift))}
	CMPB(shift, U8(0))
	f.either(func() { f.crossRows(func(_, _ integer) {}) }, func() {
		Comment("The leads of eight rows go round in a register, with the next one in its low byte.")
		leads := copyOf(Mem{Base: shift.Base})
		IMUL3Q(U32(8), argument("row"), reg.RCX)
		RORQ(reg.CL, leads)
		MOVBQZX(shift, reg.RCX)
		f.crossRows(func(x, spare integer) {
			MOVBQZX(leads.As8(), spare)
			RORQ(U8(8), leads)
			ADDQ(spare, x)
			SHRQ(reg.CL, x)
		})
	})
	RET()
}

// crossRows is the loop of cross. toStored turns a column of the grid into a stored one.
func (f *function) crossRows(toStored func(x, spare integer)) {
	deltas, row, count := argument("crossings"), argument("row"), argument("end")
	SUBQ(row, count)
	x, touched := copyOf(row), GP64()
	SHRQ(U8(2), x)
	IMUL3Q(U32(kernel.TouchedStride*8), x, touched)
	ADDQ(deltas, touched)
	IMUL3Q(U32(kernel.Stride*vectorBytes), x, x)
	ADDQ(x, deltas)
	ANDQ(U8(3), row)
	column, step, low, high, direction := argument("column"), argument("step"), argument("low"), argument("high"), argument("direction")
	// The four rows of a cell are written out, and the first time round the loop is entered part of the way down.
	rows, done := [4]LabelRef{f.label("row"), f.label("row"), f.label("row"), f.label("row")}, f.label("done")
	for i := 3; i > 0; i-- {
		CMPQ(row, U8(i))
		JEQ(rows[i])
	}
	for i, label := range rows {
		Label(string(label))
		cell, bit := GP64(), GP64()
		MOVQ(column, x)
		SARQ(U8(kernel.CrossingShift), x)
		CMPQ(x, low)
		CMOVQLT(low, x)
		CMPQ(x, high)
		CMOVQGT(high, x)
		toStored(x, cell)
		MOVQ(x, cell)
		SHRQ(U8(2), cell)
		Comment("2·x + 24·cell is 32·cell + 2·(x mod 4).")
		LEAQ(Mem{Base: cell, Index: cell, Scale: 2}, bit)
		LEAQ(Mem{Base: x, Index: bit, Scale: 4}, x)
		ADDW(direction.As16(), Mem{Base: deltas, Index: x, Scale: 2, Disp: 8 * i})
		XORL(bit.As32(), bit.As32())
		BTSQ(cell, bit)
		SHRQ(U8(6), cell)
		ORQ(bit, Mem{Base: touched, Index: cell, Scale: 8, Disp: touchedOffset})
		ADDQ(step, column)
		DECQ(count)
		JZ(done)
	}
	ADDQ(U32(kernel.Stride*vectorBytes), deltas)
	ADDQ(U32(kernel.TouchedStride*8), touched)
	JMP(rows[0])
	Label(string(done))
}

func sweep() {
	f := begin("sweep", "func(runs []byte, crossings *byte, firstRow, endRow, firstWord, endWord, rule int) int")
	out, row := base("runs"), argument("firstRow")
	rule, zero, windings := broadcast(argument("rule")), YMM(), YMM()
	VPBROADCASTW(rule.AsX(), rule)
	VPXOR(zero, zero, zero)
	deltas, touched := argument("crossings"), GP64()
	IMUL3Q(U32(kernel.TouchedStride*8), row, touched)
	LEAQ(Mem{Base: deltas, Index: touched, Scale: 1, Disp: touchedOffset}, touched)
	offset := GP64()
	IMUL3Q(U32(kernel.Stride*vectorBytes), row, offset)
	ADDQ(offset, deltas)

	// emit always writes a run, and keeps it unless count·mask is zero: a branch here would be a guess.
	emit := func(column, count, mask integer) {
		MOVW(column.As16(), Mem{Base: out, Disp: runColumn})
		MOVW(row.As16(), Mem{Base: out, Disp: runRow})
		MOVW(mask.As16(), Mem{Base: out, Disp: runMask})
		empty := copyOf(mask)
		if count == nil {
			MOVW(U16(1), Mem{Base: out, Disp: runCount})
		} else {
			MOVW(count.As16(), Mem{Base: out, Disp: runCount})
			IMULQ(count, empty)
		}
		NEGQ(empty)
		SBBQ(empty, empty)
		ANDQ(U8(runBytes), empty)
		ADDQ(empty, out)
	}

	Label("row")
	next, carried, word := GP64(), GP64(), argument("firstWord")
	VPXOR(windings, windings, windings)
	XORQ(next, next)
	XORQ(carried, carried)
	Label("word")
	bitmap := Mem{Base: touched, Index: word, Scale: 8}
	bits := copyOf(bitmap)
	f.unlessZero(bits, func() {
		MOVQ(U32(0), bitmap)
		Label("cell")
		column, gap := GP64(), copyOf(word)
		TZCNTQ(bits, column)
		SHLQ(U8(6), gap)
		ADDQ(gap, column)
		MOVQ(column, gap)
		SUBQ(next, gap)
		emit(next, gap, carried)

		Comment("A running sum along each row of four, on top of the windings so far.")
		MOVQ(column, gap)
		SHLQ(U8(5), gap)
		cell, shifted := Mem{Base: deltas, Index: gap, Scale: 1}, YMM()
		sums := load(cell)
		VMOVDQU(zero, cell)
		for _, distance := range []uint8{16, 32} {
			VPSLLQ(U8(distance), sums, shifted)
			VPADDW(shifted, sums, sums)
		}
		VPADDW(windings, sums, sums)
		VPSHUFB(f.shuffle([16]byte{6, 7, 6, 7, 6, 7, 6, 7, 14, 15, 14, 15, 14, 15, 14, 15}), sums, windings)
		VPAND(rule, sums, sums)
		VPCMPEQW(zero, sums, sums)
		VEXTRACTI128(U8(1), sums, shifted.AsX())
		VPACKSSWB(shifted.AsX(), sums.AsX(), sums.AsX())
		VPMOVMSKB(sums.AsX(), carried.As32())
		XORL(U32(kernel.Full), carried.As32())
		emit(column, nil, carried)

		SHRL(U8(3), carried.As32())
		ANDL(U32(0x1111), carried.As32())
		IMUL3L(U32(15), carried.As32(), carried.As32())
		LEAQ(Mem{Base: column, Disp: 1}, next)
		BLSRQ(bits, bits)
		JNZ(LabelRef("cell"))
	})
	INCQ(word)
	CMPQ(word, argument("endWord"))
	JLT(LabelRef("word"))
	ADDQ(U32(kernel.Stride*vectorBytes), deltas)
	ADDQ(U32(kernel.TouchedStride*8), touched)
	INCQ(row)
	CMPQ(row, argument("endRow"))
	JLT(LabelRef("row"))

	SUBQ(base("runs"), out)
	SHRQ(U8(3), out)
	Store(out, ReturnIndex(0))
	f.end()
}
