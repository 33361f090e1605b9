package allowed

import (
	"image"
	"math"

	"glview/scene"
)

// Points and lines are stamps: they take whole pixels. A point takes one, and a line one in each column along its
// major axis. OpenGL lets that be a neighbour of the ideal one, so no single pixel has to be taken. To tell a line
// that runs a pixel aside from one that is missing or twice as thick, a pixel is judged together with its rivals.

// A course is a line with x as its major axis, from left to right.
type course struct {
	from, to   scene.Point
	transposed bool
	backwards  bool // rule 4 starts at to
}

func (p *primitive) course() course {
	from, to := p.corners[0], p.corners[1]
	if to.X < from.X {
		from, to = to, from
	}
	if math.Abs(to.Y-from.Y) <= to.X-from.X {
		return course{from: from, to: to}
	}
	from, to = scene.Point{X: from.Y, Y: from.X}, scene.Point{X: to.Y, Y: to.X}
	if to.X < from.X {
		return course{from: to, to: from, transposed: true, backwards: true}
	}
	return course{from: from, to: to, transposed: true}
}

// local takes a pixel to the course's axes, and back.
func (k *course) local(at image.Point) image.Point {
	if k.transposed {
		return image.Pt(at.Y, at.X)
	}
	return at
}

func (k *course) heightAt(x float64) float64 {
	if k.to.X == k.from.X {
		return k.from.Y
	}
	return k.from.Y + (k.to.Y-k.from.Y)*min(max((x-k.from.X)/(k.to.X-k.from.X), 0), 1)
}

func between(pixel int, low, high float64) bool {
	return math.Floor(low) <= float64(pixel) && float64(pixel) <= math.Floor(high)
}

// mayStamp reports whether a correct rasterizer may give a point or a line this pixel.
func (p *primitive) mayStamp(at image.Point, r *Rules) bool {
	slack := p.slack(r)
	if p.kind == point {
		c := p.corners[0]
		return between(at.X, c.X-slack, c.X+slack) && between(at.Y, c.Y-slack, c.Y+slack)
	}
	k := p.course()
	at = k.local(at)
	ideal := k.heightAt(float64(at.X) + 0.5)
	return between(at.X, k.from.X-slack-1, k.to.X+slack+1) && between(at.Y, ideal-2*slack-1, ideal+2*slack+1)
}

// stamps reports whether rule 4 gives a point or a line this pixel.
func (p *primitive) stamps(at image.Point) bool {
	if p.kind == point {
		return p.mayStamp(at, &Rules{})
	}
	k := p.course()
	at = k.local(at)
	start := k.from.X
	if k.backwards {
		start = k.to.X
	}
	x := start + (float64(at.X) - math.Floor(start)) // Where the step into this column lands.
	return k.from.X <= x && x <= k.to.X && math.Floor(k.heightAt(x)) == float64(at.Y)
}

// rivals returns the other pixels that a stamp may take in place of this one.
// needed says that it must take one of them all, and single that it must not take two.
func (p *primitive) rivals(at image.Point, r *Rules) (rivals []image.Point, needed, single bool) {
	around := image.Rect(-1, -1, 2, 2)
	needed, single = true, true
	if p.kind == line {
		k := p.course()
		column := float64(k.local(at).X)
		slack := p.slack(r)
		fromEnd := min(column-math.Floor(k.from.X+slack), math.Floor(k.to.X-slack)-column)
		// Near 45°, rounding the ends can make the other axis the major one.
		nearlyDiagonal := k.to.X-k.from.X-math.Abs(k.to.Y-k.from.Y) <= 2
		needed, single = fromEnd >= 1, fromEnd >= 2 && !nearlyDiagonal
		reach := image.Pt(0, 3)
		if fromEnd < 2 { // An end may fall a pixel short.
			reach.X = 1
		}
		reach = k.local(reach)
		around = image.Rectangle{Min: reach.Mul(-1), Max: reach.Add(image.Pt(1, 1))}
	}
	for y := around.Min.Y; y < around.Max.Y; y++ {
		for x := around.Min.X; x < around.Max.X; x++ {
			if rival := at.Add(image.Pt(x, y)); rival != at && p.mayStamp(rival, r) {
				rivals = append(rivals, rival)
			}
		}
	}
	// Far enough out, float32 cannot place a line to the pixel at all.
	precise := p.slack(r) < 0.5
	return rivals, needed && precise, single && precise
}

// pins settles, for one try at a site, whether stamps take the pixel. Those that it lacks may or may not.
type pins struct {
	byRule  bool // each does as rule 4 says
	decided map[*primitive]answer
}

func (c *Checker) coverStamp(p *primitive, at image.Point, pinned pins) answer {
	switch {
	case p.isFrame && c.rules.NoFrame:
		return no
	case pinned.byRule:
		return answerOf(p.stamps(at))
	case !p.mayStamp(at, c.rules):
		return no
	}
	if decided, ok := pinned.decided[p]; ok {
		return decided
	}
	return maybe
}

// consultRivals settles each stamp at a site that the picture's other pixels leave no choice.
func (c *Checker) consultRivals(s *site) pins {
	fitsWith := func(at image.Point, p *primitive, taken answer) bool {
		return !c.sees(at) || c.fits(c.rememberedSite(at), pins{decided: map[*primitive]answer{p: taken}})
	}
	pinned := pins{decided: map[*primitive]answer{}}
	for _, l := range s.layers {
		if l.kind == polygon || c.coverStamp(l.primitive, s.at, pins{}) == no {
			continue
		}
		rivals, needed, single := l.rivals(s.at, c.rules)
		own := l.stamps(s.at)
		mayBeElsewhere, isElsewhere := false, false
		for _, rival := range rivals {
			if (own && needed || !own && single) && fitsWith(rival, l.primitive, yes) {
				mayBeElsewhere = true
				isElsewhere = isElsewhere || !own && !fitsWith(rival, l.primitive, no)
			}
		}
		if own && needed && !mayBeElsewhere {
			pinned.decided[l.primitive] = yes
		}
		if isElsewhere {
			pinned.decided[l.primitive] = no
		}
	}
	return pinned
}
