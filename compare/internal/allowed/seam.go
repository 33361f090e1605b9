package allowed

import (
	"cmp"
	"math"
	"slices"
)

// A seam is the polygons that share edges near one sample. Each may or may not cover it, but not on its own:
// when a shared edge moves past the sample, one polygon loses what the other gains. So only the edges that
// are not shared can change how many cover it. Within a mesh there are none, and that number is exactly 1.
type seam struct {
	least, most int // of its polygons cover the sample
	used, left  int // while choices are tried: those that do, and those still to be decided
}

const unlimited = math.MaxInt32

// findSeams gives each cover a seam, which for most is one of its own with no bounds.
func (c *Checker) findSeams() {
	c.seams = c.seams[:0]
	for i := range c.covers {
		c.covers[i].seam = i
		c.seams = append(c.seams, seam{most: unlimited, left: 1})
	}
	c.countCrossings()
	if !c.joinSharedEdges() {
		return
	}
	for i := range c.seams {
		c.seams[i] = seam{}
	}
	for i := range c.covers {
		v := &c.covers[i]
		v.seam = c.seamOf(i)
		s := &c.seams[v.seam]
		s.left++
		if v.fills(v.winding) {
			s.least, s.most = s.least+1, s.most+1
		}
		if v.mayTurnOver(c.rules) {
			s.most += 2 // It then lies on both its neighbours.
		}
	}
	for first, end := 0, 0; first < len(c.crossings); first = end {
		change := 0
		for end = first; end < len(c.crossings) && c.isShared(first, end); end++ {
			change += c.crossings[end].change
		}
		s := &c.seams[c.covers[c.crossings[first].cover].seam]
		s.least, s.most = s.least+min(change, 0), s.most+max(change, 0)
	}
	for i := range c.seams {
		s := &c.seams[i]
		if s.left == 1 || c.rules.Gaps {
			s.least = 0
		}
		if s.left == 1 || c.rules.Overlaps {
			s.most = unlimited
		}
	}
}

// countCrossings turns each crossing's change of winding number into one of the number of covers.
// It drops those of a polygon that crosses itself near the sample, for which there is no such number.
func (c *Checker) countCrossings() {
	count := func(v *cover, winding int) int {
		if v.fills(winding) {
			return 1
		}
		return 0
	}
	kept := c.crossings[:0]
	for first, end := 0, 0; first < len(c.crossings); first = end {
		for end = first; end < len(c.crossings) && c.crossings[end].cover == c.crossings[first].cover; {
			end++
		}
		v, inside := &c.covers[c.crossings[first].cover], 1
		if v.area < 0 {
			inside = -1
		}
		for _, x := range c.crossings[first:end] {
			switch {
			case end-first == 1 && len(v.corners) > 3:
				x.change = count(v, v.winding+x.change) - count(v, v.winding)
			case v.winding == 0 || v.winding == inside:
				x.change *= inside
			default:
				continue
			}
			kept = append(kept, x)
		}
	}
	c.crossings = kept
}

// joinSharedEdges sorts the crossings by edge, and merges the seams of polygons that share one (union-find).
func (c *Checker) joinSharedEdges() (joined bool) {
	slices.SortFunc(c.crossings, func(a, b crossing) int {
		return cmp.Or(cmp.Compare(a.from.X, b.from.X), cmp.Compare(a.from.Y, b.from.Y), cmp.Compare(a.to.X, b.to.X), cmp.Compare(a.to.Y, b.to.Y))
	})
	for i := 1; i < len(c.crossings); i++ {
		if c.isShared(i-1, i) {
			c.covers[c.seamOf(c.crossings[i].cover)].seam = c.seamOf(c.crossings[i-1].cover)
			joined = true
		}
	}
	return joined
}

func (c *Checker) seamOf(cover int) int {
	for c.covers[cover].seam != cover {
		c.covers[cover].seam = c.covers[c.covers[cover].seam].seam
		cover = c.covers[cover].seam
	}
	return cover
}

// isShared reports whether two crossings are of one edge in any arithmetic: the same ends, by the same transform.
func (c *Checker) isShared(i, j int) bool {
	a, b := &c.crossings[i], &c.crossings[j]
	return a.from == b.from && a.to == b.to && c.covers[a.cover].transform == c.covers[b.cover].transform
}

// mayTurnOver reports whether a polygon is so thin that moving its corners can reverse its orientation.
func (p *primitive) mayTurnOver(r *Rules) bool {
	size := p.box.Max.Sub(p.box.Min)
	return math.Abs(p.area) <= 4*p.slack(r)*(size.X+size.Y)
}
