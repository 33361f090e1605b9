// Gen writes the vector kernels. Each file here is the twin of the portable file of the same name,
// but for function.go, color.go and wide.go, which they share. Those that begin with avx512 hold
// what differs there; the other kernels of that set come from the same code as AVX2's.
package main

import (
	"flag"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// An instructionSet holds what the shared code must know of the set that it is written in.
type instructionSet struct {
	name         string
	bytes        int // in a vector
	vector       func() vector
	move         func(from, to Op)
	and, or, xor func(a, b, result Op)
	kernels      []func()
}

// target is global, as the builder of package avo is.
var target instructionSet

func avx2() instructionSet {
	return instructionSet{
		name: "AVX2", bytes: vectorBytes, vector: YMM, move: VMOVDQU, and: VPAND, or: VPOR, xor: VPXOR,
		kernels: []func(){
			cross, sweep, trace, between,
			clearColors, fill, blend, fade, mask,
			interpolate, packColors, nearest, bilinear, mix,
			addRadius, extremes, spread, ramp,
			resolve1, resolve2, resolve4, resolveBlocks,
			interpolatePattern, resolvePattern,
			interpolatePixels, stretch, blendCells, blendColumns,
			reciprocal, ratio, derivative, measure, chooseLevel,
			wrap, mipmap,
			countTaps, firstTap, nextTap, addTap, meanOfTaps,
			weigh, composite, leastOf,
		},
	}
}

func avx512() instructionSet {
	unmasked := func(instruction func(...Op)) func(a, b, result Op) {
		return func(a, b, result Op) { instruction(a, b, result) }
	}
	return instructionSet{
		name: "AVX512", bytes: cellBytes, vector: ZMM, move: func(from, to Op) { VMOVDQU32(from, to) },
		and: unmasked(VPANDD), or: unmasked(VPORD), xor: unmasked(VPXORD),
		kernels: []func(){
			clear512, fill512, blend512, fade, mask,
			interpolate512, packColors, vertexColors512, nearest512, bilinear512, mix,
			addRadius512, extremes, spread, ramp512,
			resolve512,
		},
	}
}

func main() {
	wide := flag.Bool("avx512", false, "write the AVX-512 kernels")
	flag.Parse()
	if target = avx2(); *wide {
		target = avx512()
	}
	ConstraintExpr("!purego")
	for _, generate := range target.kernels {
		generate()
	}
	Generate()
}
