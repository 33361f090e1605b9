//go:build !purego

package kernel

import "golang.org/x/sys/cpu"

// Available returns the sets that this processor can run, from the fastest to the portable one.
// GODEBUG=cpu.avx512f=off hides the first.
func Available() (sets []Set) {
	x := &cpu.X86
	hasAVX2 := x.HasAVX2 && x.HasBMI1
	// VBMI is not used. It rules out Intel's first processors with AVX-512, which slow down to run it.
	if hasAVX2 && x.HasBMI2 && x.HasAVX512F && x.HasAVX512BW && x.HasAVX512DQ && x.HasAVX512VL && x.HasAVX512VBMI {
		sets = append(sets, avx512())
	}
	if hasAVX2 {
		sets = append(sets, avx2())
	}
	return append(sets, Portable())
}
