package drawlist

import (
	"image/color"
	"math"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
)

// maxTerm bounds each of a gradient's three terms, in gradient lengths, so that t fits 32 bits.
const maxTerm = 1 << 13

// A form is the function x·form.x + y·form.y + form.constant of a point.
type form struct {
	gradient scene.Point
	constant float64
}

func (f form) at(p scene.Point) float64 { return geom.Dot(f.gradient, p) + f.constant }

func (f form) times(k float64) form { return form{f.gradient.Mul(k), float64(f.constant * k)} }

// after returns the form that applies m and then f.
func (f form) after(m scene.Matrix) form {
	return form{
		scene.Point{
			X: geom.Dot(f.gradient, scene.Point{X: m[0], Y: m[3]}),
			Y: geom.Dot(f.gradient, scene.Point{X: m[1], Y: m[4]}),
		},
		f.at(scene.Point{X: m[2], Y: m[5]}),
	}
}

// plane converts a form of the list's coordinates to fixed point.
func (f form) plane() Plane {
	fixed := func(lengths float64) int64 {
		// Planes wrap at 2^16 lengths, so nothing is lost by reducing first.
		const wrap, largest = 1 << 16, 1<<15 - 1.0/256
		lengths = float64(lengths) - float64(wrap*math.Floor(float64(lengths/wrap)+0.5))
		return int64(clamp(lengths, -largest, largest) * (GradientOne << 32))
	}
	return Plane{fixed(f.at(scene.Point{X: Step / 2, Y: Step / 2})), fixed(f.gradient.X * Step), fixed(f.gradient.Y * Step)}
}

func (b *Builder) linearGradient(op *Op, bounds Box, g *scene.LinearGradient, m scene.Matrix) bool {
	span := g.To.Sub(g.From)
	if geom.Dot(span, span) == 0 {
		return lastStop(op, g.Stops)
	}
	along := form{span, -geom.Dot(span, g.From)}.times(1 / geom.Dot(span, span))
	return b.gradient(op, bounds, &g.Gradient, m, Gradient{}, [3]form{along})
}

// radialGradient solves |p − focus − t·span| = FocalRadius + t·growth for t.
// With x along span and y across it, t = Along ± √(P² ± Q²), where each term is linear in x and y.
func (b *Builder) radialGradient(op *Op, bounds Box, g *scene.RadialGradient, m scene.Matrix) bool {
	span, growth := g.Center.Sub(g.Focus), g.Radius-g.FocalRadius
	distance := geom.Length(span)
	if !(g.Radius > 0) || distance == 0 && growth == 0 {
		return lastStop(op, g.Stops)
	}
	// With the focus on the circle the quadratic has no square term. A hair's move brings it back.
	const hair, rounding = 1.0 / 256, 1e-9
	if gap := distance/math.Abs(growth) - 1; math.Abs(gap) < hair {
		distance = float64(math.Abs(growth) * (1 + math.Copysign(hair, gap+rounding)))
	}
	axis, ok := geom.Unit(span)
	if !ok {
		axis = scene.Point{X: 1}
	}
	across := scene.Point{X: -axis.Y, Y: axis.X}
	x, y := form{axis, -geom.Dot(axis, g.Focus)}, form{across, -geom.Dot(across, g.Focus)}
	a := float64(distance*distance) - float64(growth*growth)
	along, p := x.times(distance), x.times(growth)
	along.constant += float64(g.FocalRadius * growth)
	p.constant += float64(g.FocalRadius * distance)

	paint := Gradient{Radial: true, Cone: a > 0, MinT: math.MinInt32, MaxT: math.MaxInt32}
	const slack = 4 // Rounding must not reject the samples at the focus itself.
	if growth != 0 {
		vanishing := round(clamp(-g.FocalRadius/growth, -3*maxTerm, 3*maxTerm) * GradientOne)
		if growth > 0 {
			paint.MinT = vanishing - slack
		} else {
			paint.MaxT = vanishing + slack
		}
	}
	terms := [3]form{along.times(1 / a), p.times(1 / a), y.times(1 / math.Sqrt(math.Abs(a)))}
	return b.gradient(op, bounds, &g.Gradient, m, paint, terms)
}

func lastStop(op *Op, stops []scene.Stop) bool {
	if len(stops) > 0 {
		op.Color = premultiply(stops[len(stops)-1].Color)
	}
	return len(stops) > 0
}

// gradient makes op paint the gradient whose terms are given in its own coordinates.
func (b *Builder) gradient(op *Op, bounds Box, g *scene.Gradient, m scene.Matrix, paint Gradient, terms [3]form) bool {
	toGradient, ok := m.Mul(g.Transform).Invert()
	if !ok || len(g.Stops) < 2 {
		return ok && lastStop(op, g.Stops)
	}
	b.counts.steps += 20
	largest := 0.0
	for i := range terms {
		terms[i] = terms[i].after(toGradient)
		for _, corner := range bounds.Intersect(b.scissor).area().Corners() {
			largest = max(largest, math.Abs(terms[i].at(corner)))
		}
	}
	if !(largest < farthest) {
		return lastStop(op, g.Stops)
	}
	// A gradient under 1/8192 of its shape is lengthened to that. Repeating lines may simply wrap.
	shrink := 1.0
	if largest > maxTerm && (paint.Radial || g.Spread == scene.SpreadPad) {
		shrink = maxTerm / largest
	}
	paint.Along, paint.P, paint.Q = terms[0].times(shrink).plane(), terms[1].times(shrink).plane(), terms[2].times(shrink).plane()
	paint.Spread = g.Spread
	paint.FirstStop, paint.StopCount = b.stops(g.Stops)
	if b.isPart {
		b.stopsOfGradients = append(b.stopsOfGradients, g.Stops)
	}
	op.Paint, op.PaintIndex = PaintGradient, int32(len(b.list.Gradients))
	b.list.Gradients = append(reserve(b.list.Gradients, 1), paint)
	return true
}

// A stopsKey identifies a slice of stops, which many shapes may share.
type stopsKey struct {
	first *scene.Stop
	count int
}

// inThirds cuts in three the spans that run through a channel's whole range, where that is exact. Rule 11 takes such a span
// in 256 steps, of which one changes nothing. No eye sees that, but a filter that lights its slope would show a crease.
func inThirds(stops []scene.Stop) []scene.Stop {
	cut := []scene.Stop{stops[0]}
	for i, to := range stops[1:] {
		from := stops[i]
		a, b := [4]uint8{from.Color.R, from.Color.G, from.Color.B, from.Color.A}, [4]uint8{to.Color.R, to.Color.G, to.Color.B, to.Color.A}
		var thirds [4]int
		exact, whole := 0 <= from.Offset && from.Offset < to.Offset && to.Offset <= 1, false
		for c := range thirds {
			rise := int(b[c]) - int(a[c])
			thirds[c], exact, whole = rise/3, exact && rise%3 == 0, whole || rise*rise == 255*255
		}
		for n := 1; exact && whole && n < 3; n++ {
			at := func(c int) uint8 { return uint8(int(a[c]) + n*thirds[c]) }
			cut = append(cut, scene.Stop{Offset: from.Offset + (to.Offset-from.Offset)*float64(n)/3, Color: scene.Color{R: at(0), G: at(1), B: at(2), A: at(3)}})
		}
		cut = append(cut, to)
	}
	return cut
}

// stops puts a gradient's stops into the list, with one more at each end, and says where they are.
func (b *Builder) stops(stops []scene.Stop) (first, count int32) {
	key, l := stopsKey{&stops[0], len(stops)}, &b.list
	if known, ok := b.stopRanges[key]; ok {
		return known[0], known[1]
	}
	if b.outer != nil {
		stops = inThirds(stops)
	}
	if len(l.Stops)+len(stops)+2 > limit.GradientStops {
		b.overLimit(limit.GradientStops, "gradient stops")
		return 0, 0
	}
	first, count = int32(len(l.Stops)), int32(len(stops)+2)
	stop := Stop{-1, color.NRGBA(stops[0].Color)}
	l.Stops = append(l.Stops, stop)
	for _, s := range stops {
		stop = Stop{max(stop.Offset, round(clamp(s.Offset, 0, 1)*GradientOne)), color.NRGBA(s.Color)}
		l.Stops = append(l.Stops, stop)
	}
	l.Stops = append(l.Stops, Stop{GradientOne + 1, stop.Color})
	if b.stopRanges == nil {
		b.stopRanges = map[stopsKey][2]int32{}
	}
	b.stopRanges[key] = [2]int32{first, count}
	return first, count
}
