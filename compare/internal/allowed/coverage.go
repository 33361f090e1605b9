package allowed

import (
	"math"

	"glview/scene"
)

// An answer says whether something holds in all the pictures that are allowed, in none, or in some.
type answer uint8

const (
	no answer = iota
	maybe
	yes
)

func answerOf(holds bool) answer {
	if holds {
		return yes
	}
	return no
}

// A cover is a primitive that may cover one sample.
type cover struct {
	*primitive
	layer   int // its place at the site
	covers  answer
	winding int
	paint   colorRange

	// Only faults make these other than no.
	vanishes, doubles answer

	seam int // see seam.go
}

// A crossing is an edge so near a sample that it may pass on the other side.
type crossing struct {
	*edge
	cover  int
	change int // of the polygon's winding number, if it does
}

func (p *primitive) fills(winding int) bool {
	if p.evenOdd {
		return winding%2 != 0
	}
	return winding != 0
}

// coverPolygon says whether a polygon covers a sample, and if maybe, notes the crossings that decide it.
func (c *Checker) coverPolygon(l *layer, at scene.Point) (covers answer, winding int) {
	if l.edges == nil {
		return yes, 0
	}
	first, down, up := len(c.crossings), 0, 0
	for _, e := range l.edges {
		winding += e.windingAt(at)
		if c.rules.Slack == 0 || !e.passesWithin(at, c.rules.slackAt(e.magnitude)) {
			continue
		}
		change := e.direction
		if e.hasBeyond(at) {
			change = -change
		}
		down, up = down+min(change, 0), up+max(change, 0)
		c.crossings = append(c.crossings, crossing{e, len(c.covers), change})
	}
	staysNonzero := winding+down > 0 || winding+up < 0
	if down == up || staysNonzero && !l.evenOdd {
		c.crossings = c.crossings[:first]
		return answerOf(l.fills(winding)), winding
	}
	return maybe, winding
}

// plantFaults applies the departures that concern a polygon's coverage of a sample.
func (v *cover) plantFaults(r *Rules, at scene.Point) {
	if v.isDropped(r) {
		v.vanishes = yes
	}
	if r.ShortBounds.Column {
		v.vanishes = max(v.vanishes, v.pastShortBounds(r, at, func(p scene.Point) float64 { return p.X }))
	}
	if r.ShortBounds.Row {
		v.vanishes = max(v.vanishes, v.pastShortBounds(r, at, func(p scene.Point) float64 { return p.Y }))
	}
	if (r.Gaps || r.Overlaps) && v.onDiagonal(at, v.slack(r)) {
		if r.Gaps {
			v.vanishes = max(v.vanishes, maybe)
		}
		if r.Overlaps {
			v.doubles = maybe
		}
	}
}

func (p *primitive) isDropped(r *Rules) bool {
	switch {
	case p.mapping != nil:
		return r.DropTriangles&p.orientation() != 0
	case r.TurnPolygons == 0:
		return r.DropPolygons&p.orientation() != 0
	}
	m := p.transform
	if mirrors := m[0]*m[4] < m[1]*m[3]; mirrors {
		return r.DropPolygons&^r.TurnPolygons != 0
	}
	return r.DropPolygons&r.TurnPolygons != 0
}

// pastShortBounds says whether a sample is in the column or row that a bounding box has lost.
// A polygon may have been cut into triangles, whose boxes can end at any of its corners.
func (p *primitive) pastShortBounds(r *Rules, at scene.Point, axis func(scene.Point) float64) answer {
	scale, shift := 1.0, 0.0
	if r.ShortBounds.OfSamples {
		scale = float64(r.N)
	}
	if r.ShortBounds.Tight {
		shift = 0.5
	}
	own, slack := math.Floor(axis(at)*scale), p.slack(r)
	lost := func(end float64) (earliest, latest float64) {
		return math.Floor((end-slack)*scale - shift), math.Floor((end+slack)*scale - shift)
	}
	earliest, latest := lost(axis(p.box.Max))
	if own >= latest {
		return yes
	}
	if own >= earliest {
		return maybe
	}
	if len(p.corners) > 3 {
		for _, corner := range p.corners {
			if earliest, latest := lost(axis(corner)); earliest <= own && own <= latest {
				return maybe
			}
		}
	}
	return no
}

// onDiagonal reports whether a sample may be on an edge between the triangles that a polygon is cut into.
// With many corners nearly every sample could be, which would explain anything.
func (p *primitive) onDiagonal(at scene.Point, slack float64) bool {
	const mostCorners = 16
	if len(p.corners) > mostCorners {
		return false
	}
	for i, from := range p.corners {
		for j := i + 2; j < len(p.corners) && j-i < len(p.corners)-1; j++ {
			if diagonal := newEdge(from, p.corners[j]); diagonal.passesWithin(at, slack) {
				return true
			}
		}
	}
	return false
}
