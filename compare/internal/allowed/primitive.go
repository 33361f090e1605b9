package allowed

import (
	"math"

	"glview/internal/geom"
	"glview/scene"
)

type kind uint8

const (
	polygon kind = iota
	line
	point
)

// A primitive is a polygon, a line or a point, in pixels.
type primitive struct {
	kind      kind
	index     int // in document order
	element   int // the same for the fill and the outline of one element
	source    *scene.Source
	isFrame   bool
	transform scene.Matrix

	corners []scene.Point
	edges   []edge
	box     geom.Box
	area    float64 // twice that of a polygon, positive if it runs clockwise
	evenOdd bool

	color   [3]float32 // of a flat paint, not premultiplied
	opacity float32
	mapping *mapping // nil for a flat paint
}

func (p *primitive) orientation() Orientations {
	if p.area > 0 {
		return Clockwise
	}
	return Counterclockwise
}

// floatError is how far float32 arithmetic may misplace something, as a share of its largest coordinate:
// the few roundings of a transform and an edge function, each of up to 2^−24.
const floatError = 1.0 / (1 << 21)

// slackAt returns how far something may move whose coordinates reach a magnitude.
func (r *Rules) slackAt(magnitude float64) float64 {
	if r.Slack == 0 {
		return 0
	}
	return r.Slack + magnitude*floatError
}

func magnitude(a, b scene.Point) float64 {
	return max(math.Abs(a.X), math.Abs(a.Y), math.Abs(b.X), math.Abs(b.Y))
}

func (p *primitive) slack(r *Rules) float64 { return r.slackAt(magnitude(p.box.Min, p.box.Max)) }

// An edge is a side of a polygon. It runs from its top, or from its left if it is level, whichever way the
// polygon goes. Two polygons that share an edge therefore get the same answers of it, to the last bit.
type edge struct {
	from, to scene.Point
	// direction is what the winding number gains on the edge's far side: its right, or below a level one.
	direction int
	magnitude float64
}

func newEdge(from, to scene.Point) edge {
	e := edge{from, to, -1, magnitude(from, to)} // A clockwise polygon runs down its right side,
	if from.Y == to.Y {
		e.direction = 1 // and rightwards along its top.
	}
	if to.Y < from.Y || to.Y == from.Y && to.X < from.X {
		e.from, e.to, e.direction = to, from, -e.direction
	}
	return e
}

func (e *edge) edgeFunction(p scene.Point) float64 {
	return geom.Cross(e.to.Sub(e.from), p.Sub(e.from))
}

// hasBeyond reports whether p is on the edge's far side. Ties go there, which is the top-left rule.
func (e *edge) hasBeyond(p scene.Point) bool {
	if e.from.Y == e.to.Y {
		return p.Y >= e.from.Y
	}
	return e.edgeFunction(p) <= 0
}

// windingAt returns the edge's part in the winding number at p.
func (e *edge) windingAt(p scene.Point) int {
	if e.from.Y <= p.Y && p.Y < e.to.Y && e.edgeFunction(p) <= 0 {
		return e.direction
	}
	return 0
}

// passesWithin reports whether the edge meets the square that reaches a distance from p along each axis.
// The edge function changes by |Δy| for a unit along x and by |Δx| for one along y.
func (e *edge) passesWithin(p scene.Point, distance float64) bool {
	if p.Y < e.from.Y-distance || p.Y > e.to.Y+distance {
		return false
	}
	left, right := e.from.X, e.to.X
	if left > right {
		left, right = right, left
	}
	return p.X >= left-distance && p.X <= right+distance &&
		math.Abs(e.edgeFunction(p)) <= distance*(right-left+e.to.Y-e.from.Y)
}

// spanBetween returns the least and the greatest x of the edge from one y to another.
func (e *edge) spanBetween(top, bottom float64) (left, right float64) {
	left, right = e.from.X, e.to.X
	if height := e.to.Y - e.from.Y; height > 0 {
		slope := (e.to.X - e.from.X) / height
		left = e.from.X + slope*min(max(top-e.from.Y, 0), height)
		right = e.from.X + slope*min(max(bottom-e.from.Y, 0), height)
	}
	return min(left, right), max(left, right)
}
