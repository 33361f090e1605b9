package drawlist

import "glview/scene"

// Optimisers join the thin lines of a grid or a ruler into one path. Its bars are drawn one by one, so that each
// is widened as a lone sliver would be (rule 2).

// mostBars keeps one path from using up the limit on primitives.
const mostBars = 1 << 16

// nextBar splits off a path's first contour, if that has four corners and straight sides.
func nextBar(path scene.Path) (bar, rest scene.Path, ok bool) {
	corners := 1
	for corners < min(len(path.Verbs), 5) && path.Verbs[corners] == scene.LineTo {
		corners++
	}
	verbs := corners
	if verbs < len(path.Verbs) && path.Verbs[verbs] == scene.Close {
		verbs++
	}
	if corners < 4 || verbs < len(path.Verbs) && path.Verbs[verbs] != scene.MoveTo {
		return bar, rest, false
	}
	bar = scene.Path{Verbs: path.Verbs[:verbs], Points: path.Points[:corners]}
	return bar, scene.Path{Verbs: path.Verbs[verbs:], Points: path.Points[corners:]}, true
}

// uprightBar returns a bar as it lies in the view. A fifth point must be the first again.
func uprightBar(points []scene.Point, m scene.Matrix) (r rectangle, ok bool) {
	var edges [5]Edge
	for i, p := range points {
		edges[i].From = snap(intoGuard(m.Apply(p)))
	}
	closes := len(points) == 4 || edges[4] == edges[0]
	return rectangleOf(edges[:]), closes && uprightRectangle(edges[:])
}

func (r rectangle) holds(inner rectangle) bool {
	return r[0].low <= inner[0].low && inner[0].high <= r[0].high && r[1].low <= inner[1].low && inner[1].high <= r[1].high
}

// isAllSlivers reports whether a fill has several contours, each a sliver. One within the next may be a hole, and is none.
func (b *Builder) isAllSlivers(s *scene.Shape, m scene.Matrix) bool {
	if len(s.Path.Points) < 8 || !b.mayWiden(s) {
		return false
	}
	g := b.list.grain(s.Crisp)
	var last rectangle
	for rest, count := s.Path, 0; len(rest.Verbs) > 0; count++ {
		bar, after, ok := nextBar(rest)
		if !ok || count == mostBars {
			return false
		}
		r, isUpright := uprightBar(bar.Points, m)
		_, isSliver := g.thinAxis(r)
		if !isUpright || !isSliver || count > 0 && (r.holds(last) || last.holds(r)) {
			return false
		}
		rest, last = after, r
	}
	return true
}

func (b *Builder) bars(s *scene.Shape, m scene.Matrix) {
	bar := *s
	for rest := s.Path; len(rest.Verbs) > 0 && b.withinLimits(); {
		bar.Path, rest, _ = nextBar(rest)
		b.counts.steps++
		b.paintShape(&bar, m)
	}
}
