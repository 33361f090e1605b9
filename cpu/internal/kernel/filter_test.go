package kernel

import "fmt"

func (d dice) row(length int) []uint32 { return Flat(d.cells(4, d.color))[:length] }

// tryRow makes a row of any length, between two pixels that must stay as they are.
func tryRow(d dice, fill func(row []uint32)) string {
	pixels := make([]uint32, 3+d.IntN(60))
	fill(pixels[1 : len(pixels)-1])
	return fmt.Sprint(pixels)
}

func tryWeigh(d dice, k Set) string {
	return tryRow(d, func(row []uint32) {
		var pairs []Pair
		for left := uint32(128); left > 0; left -= pairs[len(pairs)-1].Weight {
			pairs = append(pairs, Pair{d.row(len(row)), d.row(len(row)), d.Uint32N(left + 1)})
		}
		k.Weigh(row, pairs)
	})
}

func tryComposite(d dice, k Set) string {
	share := func() Share { return Share{255 * d.Uint32N(2), 255 * d.Uint32N(2)} }
	return tryRow(d, func(row []uint32) { k.Composite(row, d.row(len(row)), d.row(len(row)), &[2]Share{share(), share()}) })
}

func tryLeastOf(d dice, k Set) string {
	return tryRow(d, func(row []uint32) { k.LeastOf(row, d.row(len(row)), d.row(len(row)), d.row(len(row)), -d.Uint32N(2)) })
}
