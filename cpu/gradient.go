package cpu

import (
	"image/color"
	"math"

	"glview/internal/drawlist"
	"glview/scene"
)

// gradientPosition is rule 11: where a sample lies along a gradient, and false if no circle passes through it.
func gradientPosition(g *drawlist.Gradient, column, row int32) (t int32, ok bool) {
	along := g.Along.At(column, row)
	if !g.Radial {
		return along, true
	}
	p, q := int64(g.P.At(column, row)), int64(g.Q.At(column, row))
	square := uint64(p*p) + uint64(q*q)
	if g.Cone {
		if q*q > p*p {
			return 0, false
		}
		square = uint64(p*p - q*q)
	}
	root := int32(squareRoot(square))
	if t = along + root; t > g.MaxT {
		t = along - root
	}
	return t, g.MinT <= t && t <= g.MaxT
}

// squareRoot rounds down. The float is only a first guess: the result is exact.
func squareRoot(x uint64) uint32 {
	root := uint64(math.Sqrt(float64(x)))
	for root*root > x {
		root--
	}
	for (root+1)*(root+1) <= x {
		root++
	}
	return uint32(root)
}

// spread folds a position into the range of the stops.
func spread(t int32, mode scene.Spread) int32 {
	const one = drawlist.GradientOne
	switch mode {
	case scene.SpreadRepeat:
		return t & (one - 1)
	case scene.SpreadReflect:
		return one - abs(t&(2*one-1)-one)
	default:
		return min(max(t, -1), one)
	}
}

// findStop returns the index of the last stop at or before t.
func findStop(stops []drawlist.Stop, t int32) int {
	low, high := 0, len(stops)-1
	for high-low > 1 {
		if middle := (low + high) / 2; stops[middle].Offset <= t {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// stopWeight returns how far t lies from one stop to the next, in 1/256.
func stopWeight(from, to drawlist.Stop, t int32) int32 {
	width := to.Offset - from.Offset
	return ((t-from.Offset)*256 + width/2) / width
}

// mixStops mixes the colours before premultiplying, as SVG asks.
func mixStops(from, to drawlist.Stop, weight int32) color.RGBA {
	c := mix(color.RGBA(from.Color), color.RGBA(to.Color), weight)
	return fade(color.RGBA{c.R, c.G, c.B, 255}, c.A)
}

func gradientColor(stops []drawlist.Stop, t int32) color.RGBA {
	i := findStop(stops, t)
	return mixStops(stops[i], stops[i+1], stopWeight(stops[i], stops[i+1], t))
}
