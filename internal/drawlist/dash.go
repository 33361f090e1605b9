package drawlist

import (
	"math"

	"glview/internal/geom"
	"glview/scene"
)

// setDashes takes a dash pattern. One that SVG calls invalid draws a solid line.
func (s *stroker) setDashes(dashes []float64, offset float64) {
	s.dashes, s.dashOffset = s.dashes[:0], offset
	*s.steps += len(dashes) / 8
	period := 0.0
	for _, length := range dashes {
		if !(length >= 0) {
			return
		}
		period += length
	}
	if period > 0 && period < farthest && math.Abs(offset) < farthest {
		s.dashes = append(s.dashes, dashes...)
		if len(dashes)%2 == 1 {
			s.dashes = append(s.dashes, dashes...)
		}
	}
}

// A dashCursor is a place in the dash pattern.
type dashCursor struct {
	dashes []float64
	period float64
	index  int
	left   float64 // of dashes[index]
}

func (c *dashCursor) on() bool { return c.index%2 == 0 }

func (c *dashCursor) next() {
	c.index = (c.index + 1) % len(c.dashes)
	c.left = c.dashes[c.index]
}

// skip moves on by a distance, which may be negative, and returns how many entries it passed.
func (c *dashCursor) skip(distance float64) (passed int) {
	distance = math.Mod(distance, c.period)
	if distance < 0 {
		distance += c.period
	}
	for ; distance > 0 && distance >= c.left && passed <= len(c.dashes); passed++ {
		distance -= c.left
		c.next()
	}
	c.left = max(c.left-distance, 0)
	return passed
}

// traceDashes strokes the dashes of the contour in s.segments.
func (s *stroker) traceDashes(closed bool) {
	cursor := dashCursor{dashes: s.dashes, left: s.dashes[0]}
	for _, length := range s.dashes {
		cursor.period += length
	}
	*s.steps += len(s.dashes) / 8 // A very long pattern is work even where it draws nothing.
	cursor.skip(s.dashOffset)
	s.dash, s.firstDash = s.dash[:0], s.firstDash[:0]
	// A closed contour's last dash may run on into its first, so the first waits.
	holdFirst := closed && cursor.on()
	endDash := func() {
		if holdFirst {
			s.firstDash, holdFirst = append(s.firstDash, s.dash...), false
		} else if len(s.dash) > 0 {
			s.trace(s.dash, false)
		}
		s.dash = s.dash[:0]
	}
	for i := 0; i < len(s.segments) && !s.exhausted(); i++ {
		whole := &s.segments[i]
		done, end := s.partInSight(whole)
		if done > 0 {
			endDash()
			*s.steps += 2 + cursor.skip(done)/8
		}
		for done < end && !s.exhausted() {
			step := min(cursor.left, end-done)
			if cursor.on() {
				s.dash = append(s.dash, whole.part(done, done+step))
			}
			cursor.left -= step
			if cursor.left > 0 {
				break
			}
			done += step
			if cursor.on() {
				s.dashCount++
				endDash()
			}
			cursor.next()
		}
		if end < whole.length {
			endDash()
			*s.steps += 2 + cursor.skip(whole.length-end)/8
		}
	}
	s.dash = append(s.dash, s.firstDash...)
	if len(s.dash) > 0 {
		s.trace(s.dash, holdFirst)
	}
}

// partInSight returns the distances along a segment between which it can be seen.
func (s *stroker) partInSight(g *segment) (from, to float64) {
	if s.visible.Holds(g.from) && s.visible.Holds(g.to) {
		return 0, g.length
	}
	enter, leave := clipLine(g.from, g.to, s.visible)
	if enter >= leave {
		return 0, 0
	}
	return float64(enter * g.length), float64(leave * g.length)
}

// part returns the piece of a segment between two distances along it.
func (g *segment) part(from, to float64) segment {
	at := func(distance float64) (point, direction scene.Point) {
		switch distance {
		case 0:
			return g.from, g.in
		case g.length:
			return g.to, g.out
		}
		direction, _ = geom.Unit(geom.Lerp(g.in, g.out, distance/g.length))
		return geom.Lerp(g.from, g.to, distance/g.length), direction
	}
	piece := segment{length: to - from, corner: g.corner}
	piece.from, piece.in = at(from)
	piece.to, piece.out = at(to)
	return piece
}

// clipLine returns the fractions of the way from p to q at which the line enters and leaves a box.
// It misses the box if enter > leave.
func clipLine(p, q scene.Point, box geom.Box) (enter, leave float64) {
	enter, leave = 0, 1
	for _, axis := range [2]struct{ from, to, low, high float64 }{
		{p.X, q.X, box.Min.X, box.Max.X}, {p.Y, q.Y, box.Min.Y, box.Max.Y},
	} {
		if span := axis.to - axis.from; span != 0 {
			a, b := (axis.low-axis.from)/span, (axis.high-axis.from)/span
			enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
		} else if axis.from < axis.low || axis.from > axis.high {
			return 1, 0
		}
	}
	return enter, leave
}
