package reference

import (
	"image/color"

	"glview/internal/drawlist"
)

// resolve is rule 10, a box filter: pixel x is the mean of its samples, which lie in N rows.
func resolve(list *drawlist.List, rows [][]color.RGBA, x int32) color.RGBA {
	var sum colorSum
	for row := range list.N {
		for column := x * list.N; column < (x+1)*list.N; column++ {
			if list.HasSample(column, row) {
				sum.add(rows[row][column])
			}
		}
	}
	return sum.mean()
}

type colorSum struct{ red, green, blue, alpha, count int }

func (s *colorSum) add(c color.RGBA) {
	*s = colorSum{s.red + int(c.R), s.green + int(c.G), s.blue + int(c.B), s.alpha + int(c.A), s.count + 1}
}

// mean rounds to the nearest, and halves up.
func (s *colorSum) mean() color.RGBA {
	channel := func(sum int) uint8 { return uint8((sum + s.count/2) / s.count) }
	return color.RGBA{channel(s.red), channel(s.green), channel(s.blue), channel(s.alpha)}
}
