package reference

import (
	"image/color"
	"math"
	"sort"

	"glview/internal/drawlist"
	"glview/scene"
)

type gradientPaint struct {
	list     *drawlist.List
	gradient *drawlist.Gradient
}

func (p gradientPaint) colorAt(column, row int32) color.RGBA {
	return GradientColor(p.list, p.gradient, column, row)
}

// ShadingGradient returns a gradient with its planes over shading points.
func ShadingGradient(list *drawlist.List, g *drawlist.Gradient) drawlist.Gradient {
	moved := *g
	moved.Along, moved.P, moved.Q = shadingPlane(list, g.Along), shadingPlane(list, g.P), shadingPlane(list, g.Q)
	return moved
}

// GradientColor is rule 11: find how far along the gradient a sample lies, and mix the two stops around that.
func GradientColor(list *drawlist.List, g *drawlist.Gradient, column, row int32) color.RGBA {
	t, ok := gradientPosition(g, column, row)
	if !ok {
		return color.RGBA{}
	}
	t = spread(t, g.Spread)
	// The first stop lies before every t and the last one after, so there always are two.
	stops := list.StopsOf(g)
	next := sort.Search(len(stops), func(i int) bool { return stops[i].Offset > t })
	return mixStops(stops[next-1], stops[next], t)
}

// gradientPosition returns t, which runs from 0 to GradientOne between the gradient's ends.
//
// A radial gradient is a circle that moves and grows with t. Asking which passes through a sample gives a
// quadratic, whose solutions the front end has brought to the form Along ± √(P² ± Q²). The larger one counts,
// unless its circle would have a negative radius. If no circle passes through the sample, ok is false.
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
	t = along + root
	if t > g.MaxT {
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

// spread folds a position into the range of the stops. GradientOne is a power of two,
// so masking gives the remainder, and unlike % it is never negative.
func spread(t int32, mode scene.Spread) int32 {
	const one = drawlist.GradientOne
	switch mode {
	case scene.SpreadRepeat:
		return t & (one - 1)
	case scene.SpreadReflect:
		thereAndBack := t & (2*one - 1)
		return one - abs(thereAndBack-one)
	default:
		return min(max(t, -1), one) // −1 keeps what lies before the gradient apart from its very start.
	}
}

// mixStops mixes two stops' colours before premultiplying, as SVG asks.
func mixStops(from, to drawlist.Stop, t int32) color.RGBA {
	width := to.Offset - from.Offset
	weight := ((t-from.Offset)*256 + width/2) / width // In 1/256, to the nearest.
	c := mix(color.RGBA(from.Color), color.RGBA(to.Color), weight)
	return fade(color.RGBA{c.R, c.G, c.B, 255}, c.A)
}
