package kernel

import "fmt"

const trialCells = 6

// edgy is any number, but often a power of two or next to one, where rounding and saturation turn.
func (d dice) edgy() uint32 {
	if d.IntN(2) == 0 {
		return d.number()
	}
	return uint32(1-2*d.IntN(2))<<d.IntN(33) + d.Uint32N(3) - 1
}

func (d dice) within(most int64) int32 { return int32(saturate(signed(d.edgy()), most)) }

func (d dice) cellsWithin(most int64) []Cell {
	return d.cells(trialCells, func() uint32 { return uint32(d.within(most)) })
}

func (d dice) cellsFrom(low, high int32) []Cell {
	return d.cells(trialCells, func() uint32 { return uint32(low + d.Int32N(high-low+1)) })
}

func (d dice) reciprocals() (mantissa, shift []Cell) {
	mantissa, shift = d.cells(trialCells, d.edgy), d.cells(trialCells, d.edgy)
	reciprocal(mantissa, shift)
	return mantissa, shift
}

// pyramid has levels of any sizes, each of which may repeat and have either grid.
func (d dice) pyramid() []Level {
	levels := make([]Level, 1+d.IntN(4))
	for i := range levels {
		l := &levels[i]
		l.Size = [2]int32{1 + d.Int32N(40), 1 + d.Int32N(9)}
		if d.IntN(40) == 0 {
			l.Size[d.IntN(2)] = 1 << 14
		}
		l.Texels = make([]byte, 4*l.Size[0]*l.Size[1])
		for i := range l.Texels {
			l.Texels[i] = byte(d.Uint32())
		}
		l.Span, l.After = l.Size, [2]int32{l.Size[0] - 1, l.Size[1] - 1}
		if d.IntN(2) == 0 {
			l.Span, l.Offset = l.After, 128
		}
		if d.IntN(2) == 0 {
			l.Before, l.After = l.After, l.Before
		}
	}
	return levels
}

func tryMipmap(d dice, k Set) string {
	pyramid := d.pyramid()
	coordinate := func() uint32 {
		if d.IntN(12) == 0 {
			return [3]uint32{0, 1<<24 - 1, 1 << 24}[d.IntN(3)]
		}
		return d.Uint32N(1 << 24)
	}
	last, noneOdds := int32(len(pyramid)-1)<<8, 1+d.IntN(8)
	levels := d.cells(trialCells, func() uint32 {
		if d.IntN(noneOdds) == 0 {
			return NoLevel & (1<<32 - 1)
		}
		return uint32(d.Int32N(last+1) &^ (255 * d.Int32N(2)))
	})
	u := d.cells(trialCells, coordinate)
	k.Mipmap(u, d.cells(trialCells, coordinate), levels, pyramid, d.IntN(3) > 0)
	return fmt.Sprint(u)
}

// perspectiveTrials are those of the kernels for rules 17 to 19.
func perspectiveTrials() map[string]func(d dice, k Set) string {
	return map[string]func(d dice, k Set) string{
		"Reciprocal": func(d dice, k Set) string {
			high, low := d.cells(trialCells, d.edgy), d.cells(trialCells, d.edgy)
			k.Reciprocal(high, low)
			return fmt.Sprint(high, low)
		},
		"Ratio": func(d dice, k Set) string {
			high := d.cells(trialCells, d.edgy)
			mantissa, shift := d.reciprocals()
			k.Ratio(high, d.cells(trialCells, d.edgy), mantissa, shift, 12*d.Int32N(2))
			return fmt.Sprint(high)
		},
		"Derivative": func(d dice, k Set) string {
			side := make([]Cell, trialCells)
			mantissa, shift := d.reciprocals()
			k.Derivative(side, d.cellsWithin(RatioOne), mantissa, shift, d.within(1<<29), d.within(1<<29), d.Int32N(100)-40)
			return fmt.Sprint(side)
		},
		"Measure": func(d dice, k Set) string {
			longer, shorter, most := make([]Cell, trialCells), make([]Cell, trialCells), int64(LongestSide)>>d.IntN(30)
			f := Footprint{d.cellsWithin(most), d.cellsWithin(most), d.cellsWithin(most), d.cellsWithin(most)}
			k.Measure(longer, shorter, &f)
			return fmt.Sprint(longer, shorter, f)
		},
		"ChooseLevel": func(d dice, k Set) string {
			levels := d.cellsFrom(-4000, 5000)
			k.ChooseLevel(levels, d.within(5000), d.Int32N(15)<<8, 1<<(8*d.IntN(2)))
			return fmt.Sprint(levels)
		},
		"Wrap": func(d dice, k Set) string {
			coordinates := make([]Cell, trialCells)
			fold := Fold{int32(d.edgy()), int32(d.edgy()), d.Int32N(7), int32(d.edgy()), int32(d.edgy())}
			k.Wrap(coordinates, d.cells(trialCells, d.edgy), &fold)
			return fmt.Sprint(coordinates)
		},
		"Mipmap": tryMipmap,
		"CountTaps": func(d dice, k Set) string {
			longer, shorter, logs := d.cellsFrom(-300, 1500), d.cellsFrom(-300, 600), make([]int32, 1+d.IntN(16))
			for i := range logs {
				logs[i] = Log2Root(uint32((i + 1) * (i + 1)))
			}
			k.CountTaps(longer, shorter, logs)
			return fmt.Sprint(longer, shorter)
		},
		"FirstTap": func(d dice, k Set) string {
			ratios, side := d.cellsWithin(RatioOne), d.cellsWithin(LongestSide)
			k.FirstTap(ratios, side, d.cellsFrom(1, 16), 1<<30/(1+d.Int32N(1<<14)>>d.IntN(15)), 18+d.Int32N(7))
			return fmt.Sprint(ratios, side)
		},
		"NextTap": func(d dice, k Set) string {
			u, v, levels := d.cellsWithin(RatioOne), d.cellsWithin(RatioOne), d.cellsFrom(0, 14<<8)
			k.NextTap(u, v, levels, d.cellsWithin(LongestSide), d.cellsWithin(LongestSide), d.cellsFrom(1, 16), 1+d.Int32N(15))
			return fmt.Sprint(u, v, levels)
		},
		"AddTap": func(d dice, k Set) string {
			even, odd := make([]Cell, trialCells), make([]Cell, trialCells)
			for range 1 + d.IntN(16) {
				k.AddTap(even, odd, d.cells(trialCells, d.color))
			}
			return fmt.Sprint(even, odd)
		},
		"MeanOfTaps": func(d dice, k Set) string {
			colors, count := make([]Cell, trialCells), 1+d.Int32N(16)
			sum := func() uint32 { return uint32(min(d.Int32N(260*count), 255*count)) }
			pair := func() uint32 { return sum() | sum()<<16 }
			k.MeanOfTaps(colors, d.cells(trialCells, pair), d.cells(trialCells, pair), d.cellsFrom(count, count))
			return fmt.Sprint(colors)
		},
	}
}
