package reference

import "image/color"

// resolve is rule 10, a box filter: pixel x is the mean of its N×N samples, which lie in N rows.
func resolve(rows [][]color.RGBA, x int) color.RGBA {
	n := len(rows)
	var red, green, blue, alpha int
	for _, row := range rows {
		for _, sample := range row[x*n : (x+1)*n] {
			red += int(sample.R)
			green += int(sample.G)
			blue += int(sample.B)
			alpha += int(sample.A)
		}
	}
	count := n * n
	mean := func(sum int) uint8 { return uint8((sum + count/2) / count) } // To the nearest, halves up.
	return color.RGBA{mean(red), mean(green), mean(blue), mean(alpha)}
}
