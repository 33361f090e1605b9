package tessellate

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"glview/internal/drawlist"
)

type point = drawlist.Point

// inSweepOrder orders points from the top down, and then from left to right.
// That is a sweep line tilted by a hair, to which no edge is parallel.
func inSweepOrder(p, q point) int { return cmp.Or(cmp.Compare(p.Y, q.Y), cmp.Compare(p.X, q.X)) }

// A segment is an edge that runs in sweep order.
type segment struct {
	top, bottom point
	winding     int // what crossing it from left to right adds to the winding number
}

func newSegment(from, to point, winding int) segment {
	if inSweepOrder(from, to) > 0 {
		return segment{to, from, -winding}
	}
	return segment{from, to, winding}
}

// side is 1 for a point to the right of the segment's line on the screen, -1 to its left, and 0 on it.
func (s segment) side(p point) int {
	return cmp.Compare(0, drawlist.Edge{From: s.top, To: s.bottom}.Side(p))
}

// passesThrough reports whether p lies on the segment, and is not one of its ends.
func (s segment) passesThrough(p point) bool {
	return s.side(p) == 0 && inSweepOrder(s.top, p) < 0 && inSweepOrder(p, s.bottom) < 0
}

// crossing returns the whole coordinates nearest to where two segments cross, if they do.
func crossing(a, b segment) (at point, crosses bool) {
	if a.side(b.top)*a.side(b.bottom) >= 0 || b.side(a.top)*b.side(a.bottom) >= 0 {
		return point{}, false
	}
	line := drawlist.Edge{From: b.top, To: b.bottom}
	before, after := float64(line.Side(a.top)), float64(line.Side(a.bottom))
	along := func(from, to int32) int32 { return from + int32(math.Round(float64(to-from)*before/(before-after))) }
	return point{X: along(a.top.X, a.bottom.X), Y: along(a.top.Y, a.bottom.Y)}, true
}

var errTangled = errors.New("a shape that crosses itself this often")

// planar cuts edges until they meet only at their ends, and returns them sorted by their tops, from left to right.
// Rounding a crossing bends two edges a little, which may make new crossings, so it goes on until there are none.
func planar(edges []drawlist.Edge) ([]segment, error) {
	const mostRounds = 100
	segments := make([]segment, 0, len(edges))
	for _, e := range edges {
		segments = append(segments, newSegment(e.From, e.To, 1))
	}
	for range mostRounds {
		segments = sortAndMerge(segments)
		cuts, ok := findCuts(segments)
		if !ok {
			break
		}
		if len(cuts) == 0 {
			slices.SortFunc(segments, func(a, b segment) int { return cmp.Or(inSweepOrder(a.top, b.top), b.side(a.bottom)) })
			return segments, nil
		}
		for i := range len(segments) {
			if cuts[i] != nil {
				segments = append(segments, segments[i].cutAt(cuts[i])...)
				segments[i].winding = 0
			}
		}
	}
	return nil, errTangled
}

// sortAndMerge adds up segments that coincide, and drops those that change no winding number.
func sortAndMerge(segments []segment) []segment {
	slices.SortFunc(segments, func(a, b segment) int {
		return cmp.Or(inSweepOrder(a.top, b.top), inSweepOrder(a.bottom, b.bottom))
	})
	merged := segments[:0]
	for _, s := range segments {
		if last := len(merged) - 1; last >= 0 && merged[last].top == s.top && merged[last].bottom == s.bottom {
			merged[last].winding += s.winding
		} else {
			merged = append(merged, s)
		}
	}
	return slices.DeleteFunc(merged, func(s segment) bool { return s.winding == 0 || s.top == s.bottom })
}

// findCuts returns, by index, where sorted segments are crossed or touched. It gives up if that is too many places.
func findCuts(segments []segment) (cuts map[int][]point, ok bool) {
	const mostCuts = 1 << 21
	cuts, count := map[int][]point{}, 0
	cut := func(i int, at point) {
		if at != segments[i].top && at != segments[i].bottom {
			cuts[i] = append(cuts[i], at)
			count++
		}
	}
	cutAtEnds := func(i int, other segment) {
		for _, end := range [2]point{other.top, other.bottom} {
			if segments[i].passesThrough(end) {
				cut(i, end)
			}
		}
	}
	for i, a := range segments {
		left, right := min(a.top.X, a.bottom.X), max(a.top.X, a.bottom.X)
		for j := i + 1; j < len(segments) && inSweepOrder(segments[j].top, a.bottom) < 0; j++ {
			b := segments[j]
			if max(b.top.X, b.bottom.X) < left || min(b.top.X, b.bottom.X) > right {
				continue
			}
			if at, crosses := crossing(a, b); crosses {
				cut(i, at)
				cut(j, at)
			}
			cutAtEnds(i, b)
			cutAtEnds(j, a)
		}
		if count > mostCuts {
			return nil, false
		}
	}
	return cuts, true
}

// cutAt returns the pieces of a path from the segment's top to its bottom, by way of some points on it or close by.
func (s segment) cutAt(cuts []point) []segment {
	progress := func(p point) int64 {
		return int64(p.X)*int64(s.bottom.X-s.top.X) + int64(p.Y)*int64(s.bottom.Y-s.top.Y)
	}
	slices.SortFunc(cuts, func(p, q point) int { return cmp.Or(cmp.Compare(progress(p), progress(q)), inSweepOrder(p, q)) })
	pieces, from := make([]segment, 0, len(cuts)+1), s.top
	for _, to := range append(cuts, s.bottom) {
		pieces = append(pieces, newSegment(from, to, s.winding))
		from = to
	}
	return pieces
}
