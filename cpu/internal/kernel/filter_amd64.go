//go:build !purego

package kernel

// The vector kernels of filters need a row of at least a block.
const block = 16

//go:noescape
func weighAVX2(row []uint32, pairs []Pair)

//go:noescape
func compositeAVX2(row, a, b []uint32, shares *[2]Share)

//go:noescape
func leastOfAVX2(row, a, b, c []uint32, flip uint32)

func weighAnyLength(row []uint32, pairs []Pair) {
	if len(row) < block {
		weigh(row, pairs)
	} else {
		weighAVX2(row, pairs)
	}
}

func compositeAnyLength(row, a, b []uint32, shares *[2]Share) {
	if len(row) < block {
		composite(row, a, b, shares)
	} else {
		compositeAVX2(row, a, b, shares)
	}
}

func leastOfAnyLength(row, a, b, c []uint32, flip uint32) {
	if len(row) < block {
		leastOf(row, a, b, c, flip)
	} else {
		leastOfAVX2(row, a, b, c, flip)
	}
}
