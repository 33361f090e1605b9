package kernel

import "fmt"

// pattern is the full grid, or has any sample in each of 2, 4 or 8 rows.
func (d dice) pattern() *Pattern {
	p := &Pattern{Shift: uint8(d.IntN(4))}
	for row := range p.Lead {
		p.Lead[row] = uint8(d.IntN(1 << p.Shift))
	}
	return p
}

func (d dice) slope() int64 { return int64(d.Uint64()) >> d.IntN(64) }

func tryBlendPixels(d dice, blend func(*Layer, []Run, []uint32, bool)) string {
	l, alpha := d.layer(), d.Uint32N(2)*255<<24
	runs, cells := d.runs()
	blend(l, runs, Flat(d.cells(cells+1, func() uint32 { return d.color() | alpha })), alpha != 0)
	return l.String()
}

// samplingTrials are those of the kernels for patterns, and for shading once a pixel.
func samplingTrials() map[string]func(d dice, k Set) string {
	return map[string]func(d dice, k Set) string{
		"InterpolatePattern": func(d dice, k Set) string {
			runs, cells := d.runs()
			values, skew := make([]Cell, cells), new([8]int64)
			for row := range skew {
				skew[row] = d.slope()
			}
			k.InterpolatePattern(values, runs, int64(d.Uint64()), d.slope(), d.slope(), skew)
			return fmt.Sprint(values)
		},
		"ResolvePattern": func(d dice, k Set) string {
			pixels := make([]byte, 2*16*testColumns)
			k.ResolvePattern(pixels, 16*testColumns, d.layer(), d.IntN(4), d.IntN(testColumns-4), 2<<d.IntN(3))
			return fmt.Sprintf("%x", pixels)
		},
		"InterpolatePixels": func(d dice, k Set) string {
			runs, cells := d.runs()
			perCell := 1 << (2 * d.IntN(3))
			values := make([]uint32, cells*perCell+Overhang+8)
			k.InterpolatePixels(values, runs, perCell, int64(d.Uint64()), d.slope(), d.slope())
			return fmt.Sprint(values[:cells*perCell], values[cells*perCell+Overhang:])
		},
		"Stretch": func(d dice, k Set) string {
			colors, times := Flat(d.cells(d.IntN(3), d.color)), 1+d.IntN(8)
			stretched := make([]uint32, len(colors)*times+Overhang+8)
			k.Stretch(stretched, colors, times)
			return fmt.Sprint(stretched[:len(colors)*times], stretched[len(colors)*times+Overhang:])
		},
		"BlendCells":   func(d dice, k Set) string { return tryBlendPixels(d, k.BlendCells) },
		"BlendColumns": func(d dice, k Set) string { return tryBlendPixels(d, k.BlendColumns) },
	}
}
