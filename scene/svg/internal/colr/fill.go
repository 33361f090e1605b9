package colr

import (
	"cmp"
	"slices"

	"glview/internal/geom"
	"glview/scene"
)

// fill returns a colour or gradient under any number of transforms, and nil for any other paint.
func (p *Painter) fill(paint table, m scene.Matrix, depth int) scene.Paint {
	if !p.enter(depth) {
		return nil
	}
	format := formatOf(paint)
	if format == solid {
		return p.color(paint.unsigned(1, 2), paint.fraction(3))
	}
	if format == linear || format == radial || format == sweep {
		return p.gradient(paint, m)
	}
	if inner, ok := transformOf(paint); ok {
		return p.fill(paint.follow(1, 3), m.Mul(inner), depth+1)
	}
	return nil
}

func (p *Painter) gradient(paint table, m scene.Matrix) scene.Paint {
	line := paint.follow(1, 3)
	stops := p.stops(line, paint.unsigned(0, 1)%2 == 1)
	if len(stops) == 0 {
		return scene.Color{}
	}
	// A font's stops may lie anywhere, and repeat from the first to the last. Ours run from 0 to 1,
	// so the gradient's ends are moved to those two stops.
	first, last := stops[0].Offset, stops[len(stops)-1].Offset
	if first == last {
		last += 1.0 / (1 << 14)
	}
	for i := range stops {
		stops[i].Offset = (stops[i].Offset - first) / (last - first)
	}
	g := scene.Gradient{Stops: stops, Transform: m}
	if extend := line.unsigned(0, 1); extend < 3 {
		g.Spread = [...]scene.Spread{scene.SpreadPad, scene.SpreadRepeat, scene.SpreadReflect}[extend]
	}
	start := paint.point(4)
	switch formatOf(paint) {
	case linear:
		// The colour is constant along the line from the first point to the third.
		way, level := paint.point(8).Sub(start), paint.point(12).Sub(start)
		if level == (scene.Point{}) {
			return scene.Color{}
		}
		way = way.Sub(level.Mul(geom.Dot(way, level) / geom.Dot(level, level)))
		return &scene.LinearGradient{Gradient: g, From: start.Add(way.Mul(first)), To: start.Add(way.Mul(last))}
	case radial:
		way, inner, outer := paint.point(10).Sub(start), float64(paint.unsigned(8, 2)), float64(paint.unsigned(14, 2))
		radius := func(t float64) float64 { return max(inner+float64(t*(outer-inner)), 0) }
		return &scene.RadialGradient{
			Gradient: g, Focus: start.Add(way.Mul(first)), FocalRadius: radius(first),
			Center: start.Add(way.Mul(last)), Radius: radius(last),
		}
	}
	p.Lacking = "a sweep gradient"
	return stops[0].Color
}

func (p *Painter) stops(line table, variable bool) []scene.Stop {
	size := 6
	if variable {
		size = 10
	}
	var stops []scene.Stop
	for i := 0; i < line.unsigned(1, 2) && p.enter(0); i++ {
		stop := line.from(3 + i*size)
		stops = append(stops, scene.Stop{Offset: stop.fraction(0), Color: p.color(stop.unsigned(2, 2), stop.fraction(4))})
	}
	slices.SortStableFunc(stops, func(a, b scene.Stop) int { return cmp.Compare(a.Offset, b.Offset) })
	return stops
}
