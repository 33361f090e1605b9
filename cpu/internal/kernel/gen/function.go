package main

import (
	"encoding/binary"
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const (
	vectorBytes = 32 // in AVX2; an AVX-512 vector is a whole cell
	cellBytes   = 64
)

type (
	vector  = reg.VecVirtual
	integer = reg.GPVirtual
)

// A function is a kernel being written. It keeps one copy of each constant that the kernel reads.
type function struct {
	name      string
	constants map[[16]uint32]Mem
	labels    int
}

// begin starts a kernel. Any slice or pointer type will do in the signature: only the layout counts.
func begin(name, signature string) *function {
	TEXT(name+target.name, NOSPLIT, signature)
	return &function{name: name, constants: map[[16]uint32]Mem{}}
}

func (*function) end() {
	VZEROUPPER()
	RET()
}

// dwords returns a vector constant in memory, made by repeating the values.
func (f *function) dwords(values ...uint32) Mem {
	var key [16]uint32
	for i := range key {
		key[i] = values[i%len(values)]
	}
	if _, ok := f.constants[key]; !ok {
		f.constants[key] = GLOBL(fmt.Sprintf("%s%d", f.name, len(f.constants)), RODATA|NOPTR)
		for i := 0; i < target.bytes/4; i += 2 {
			DATA(4*i, U64(uint64(key[i])|uint64(key[i+1])<<32))
		}
	}
	return f.constants[key]
}

func (f *function) words(value uint16) Mem { return f.dwords(uint32(value) * 0x10001) }

// shuffle returns the control of a VPSHUFB. An index of 128 gives a zero.
func (f *function) shuffle(indices [16]byte) Mem {
	order := binary.LittleEndian
	return f.dwords(order.Uint32(indices[:]), order.Uint32(indices[4:]), order.Uint32(indices[8:]), order.Uint32(indices[12:]))
}

func (f *function) label(name string) LabelRef {
	f.labels++
	return LabelRef(fmt.Sprintf("%s%d", name, f.labels))
}

// repeat runs body count times, at least once, and uses count up.
func (f *function) repeat(count integer, body func()) {
	loop := f.label("loop")
	Label(string(loop))
	body()
	DECQ(count)
	JNZ(loop)
}

// unlessZero skips body if a register is zero.
func (f *function) unlessZero(value reg.Register, body func()) {
	skip := f.label("skip")
	TESTQ(value, value)
	JZ(skip)
	body()
	Label(string(skip))
}

// times runs body count times, which may be none, and uses count up.
func (f *function) times(count integer, body func()) {
	f.unlessZero(count, func() { f.repeat(count, body) })
}

// while runs body as long as a register is at least a given value.
func (f *function) while(value integer, atLeast uint8, body func()) {
	loop, test := f.label("loop"), f.label("test")
	JMP(test)
	Label(string(loop))
	body()
	Label(string(test))
	CMPQ(value, U8(atLeast))
	JGE(loop)
}

// either runs ifEqual or otherwise, by the flags of the last comparison.
func (f *function) either(ifEqual, otherwise func()) {
	other, done := f.label("else"), f.label("done")
	JNE(other)
	ifEqual()
	JMP(done)
	Label(string(other))
	otherwise()
	Label(string(done))
}

// eachVector runs body on each vector of the named slices, as long as the first lasts.
func (f *function) eachVector(slices []string, body func(at []Mem)) {
	var lists []integer
	for _, slice := range slices {
		lists = append(lists, base(slice))
	}
	f.eachVectorOf(lists, length(slices[0]), body)
}

// eachVectorOf is eachVector for lists of count cells.
func (f *function) eachVectorOf(lists []integer, count integer, body func(at []Mem)) {
	offset := GP64()
	var at []Mem
	for _, list := range lists {
		at = append(at, Mem{Base: list, Index: offset, Scale: 1})
	}
	XORQ(offset, offset)
	if target.bytes < cellBytes {
		ADDQ(count, count)
	}
	f.times(count, func() {
		body(at)
		ADDQ(U8(target.bytes), offset)
	})
}

func base(slice string) integer {
	r := GP64()
	Load(Param(slice).Base(), r)
	return r
}

func length(slice string) integer {
	r := GP64()
	Load(Param(slice).Len(), r)
	return r
}

func argument(name string) integer {
	r := GP64()
	Load(Param(name), r)
	return r
}

func copyOf(value Op) integer {
	r := GP64()
	MOVQ(value, r)
	return r
}

func load(from Op) vector {
	v := target.vector()
	target.move(from, v)
	return v
}

// broadcast fills a vector with the low 32 bits of a register.
func broadcast(value integer) vector {
	v := target.vector()
	VMOVD(value.As32(), v.AsX())
	VPBROADCASTD(v.AsX(), v)
	return v
}
