package kernel

// These kernels serve filters. They make a row of pixels of any length, which must not overlap what they read.

// A Pair is two rows that have one weight.
type Pair struct {
	Before, After []uint32
	Weight        uint32
}

// weigh sums rows whose weights come to 256, and takes the mean. A sum fits 16 bits, so a word holds all four channels'.
func weigh(row []uint32, pairs []Pair) {
	const halves = 0x0080_0080_0080_0080
	for i := range row {
		sum := uint64(halves)
		for j := range pairs {
			pair := &pairs[j]
			sum += (Widen(pair.Before[i]) + Widen(pair.After[i])) * uint64(pair.Weight)
		}
		row[i] = Narrow(sum >> 8)
	}
}

const lowBytes = 0x00FF_00FF_00FF_00FF

// Widen gives each channel 16 bits, in the order red, blue, green, alpha.
func Widen(color uint32) uint64 { return (uint64(color) | uint64(color)<<24) & lowBytes }

// Narrow undoes Widen, and drops each channel's high byte.
func Narrow(wide uint64) uint32 {
	wide &= lowBytes
	return uint32(wide | wide>>24)
}

// A Share says how much of one colour shows, from the other's alpha: that, and Keep, xor Flip.
type Share struct{ Keep, Flip uint32 }

// composite adds a share of a and one of b, up to 255.
func composite(row, a, b []uint32, shares *[2]Share) {
	for i := range row {
		ofA, ofB := b[i]>>24&shares[0].Keep^shares[0].Flip, a[i]>>24&shares[1].Keep^shares[1].Flip
		sum := Widen(Scale(a[i], ofA)) + Widen(Scale(b[i], ofB))
		row[i] = Narrow(sum | (sum>>8&lowBytes)*255)
	}
}

// leastOf takes each channel's least among three rows. A flip of all bits makes that the greatest.
func leastOf(row, a, b, c []uint32, flip uint32) {
	for i := range row {
		var least uint32
		for mask := uint32(255); mask != 0; mask <<= 8 {
			least |= min((a[i]^flip)&mask, (b[i]^flip)&mask, (c[i]^flip)&mask)
		}
		row[i] = least ^ flip
	}
}
