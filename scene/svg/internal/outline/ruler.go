package outline

import (
	"sort"

	"glview/internal/geom"
	"glview/scene"
)

// A Ruler finds the points at given distances along an outline. A move between contours adds no distance.
type Ruler struct {
	Length float64
	Closed bool // it is one closed contour

	pieces []piece
}

// A piece is a segment that has a length.
type piece struct {
	geom.Cubic
	straight   bool
	start, end float64 // distances along the outline
}

// Ruler measures the outline under a transform.
func (o Outline) Ruler(m scene.Matrix) Ruler {
	var r Ruler
	contours := 0
	for verb, c := range o.segments() {
		for i := range c {
			c[i] = m.Apply(c[i])
		}
		length := geom.Length(c[3].Sub(c[0]))
		switch verb {
		case scene.MoveTo:
			contours++
		case scene.CubicTo:
			length = c.Length()
		}
		r.Closed = verb == scene.Close && contours == 1
		if end := r.Length + length; end > r.Length {
			r.pieces = append(r.pieces, piece{c, verb != scene.CubicTo, r.Length, end})
			r.Length = end
		}
	}
	return r
}

// At returns the point at a distance from 0 to Length, and the direction there as a unit vector.
// The outline must have a length.
func (r Ruler) At(distance float64) (at, direction scene.Point) {
	p := &r.pieces[sort.Search(len(r.pieces)-1, func(i int) bool { return r.pieces[i].end >= distance })]
	share := (distance - p.start) / (p.end - p.start)
	chord := p.Cubic[3].Sub(p.Cubic[0])
	at, direction = p.Cubic[0].Add(chord.Mul(share)), chord
	if !p.straight {
		// Where a control point lies on an end, the derivative vanishes there, but not just beside it.
		const beside = 1e-6
		t := p.parameter(share)
		at, direction = p.At(t), p.Direction(min(max(t, beside), 1-beside))
	}
	if length := geom.Length(direction); length > 0 {
		return at, direction.Mul(1 / length)
	}
	return at, point(1, 0)
}

// parameter returns the t at which a curve has covered a share of its length, as measured by chords.
func (p *piece) parameter(share float64) float64 {
	const chords = 128
	var covered [chords + 1]float64
	previous := p.Cubic[0]
	for i := 1; i <= chords; i++ {
		next := p.At(float64(float64(i) / chords))
		covered[i], previous = covered[i-1]+geom.Length(next.Sub(previous)), next
	}
	goal := float64(share * covered[chords])
	i := sort.SearchFloat64s(covered[1:chords], goal)
	within := 0.0
	if covered[i+1] > covered[i] {
		within = (goal - covered[i]) / (covered[i+1] - covered[i])
	}
	return float64((float64(i) + within) / chords)
}
