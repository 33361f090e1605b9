package tessellate

import (
	"slices"

	"glview/internal/drawlist"
)

// Polygon cuts what some closed contours fill into triangles that do not overlap. Each runs the way that the
// contours wind around it. Their corners are the contours' own vertices and crossings, and no others: a vertex in the
// middle of an edge would, once rounded, open a crack between this shape and its neighbour.
//
// A line sweeps down the shape. Each vertex is joined to the nearest edge on its left and on its right, if what lies
// between is filled. An edge and the vertices that join it from one side make a monotone mountain (Fournier and
// Montuno, 1984), and the mountains tile the shape.
func Polygon(edges []drawlist.Edge, evenOdd bool) ([][3]drawlist.Point, error) {
	segments, err := planar(edges)
	if err != nil {
		return nil, err
	}
	vertices := make([]point, 0, 2*len(segments))
	for _, s := range segments {
		vertices = append(vertices, s.top, s.bottom)
	}
	slices.SortFunc(vertices, inSweepOrder)

	s := sweep{evenOdd: evenOdd, waiting: segments}
	for _, vertex := range slices.Compact(vertices) {
		s.pass(vertex)
	}
	return s.triangles, nil
}

type sweep struct {
	evenOdd   bool
	waiting   []segment // below the line
	active    []*base   // those that the line crosses, from left to right
	triangles [][3]point
}

// A base is a segment with a mountain on each side.
type base struct {
	segment
	left, right mountain
}

// A mountain is a polygon with one long edge, and a chain of vertices from that edge's top to its bottom.
type mountain struct {
	side    int // of its base, as segment.side counts
	winding int
	chain   []point // the vertices so far that are not yet cut off
}

func (s *sweep) pass(vertex point) {
	first, _ := slices.BinarySearchFunc(s.active, vertex, func(b *base, p point) int { return -b.side(p) })
	end := first
	for ; end < len(s.active) && s.active[end].bottom == vertex; end++ {
		s.extend(&s.active[end].left, vertex)
		s.extend(&s.active[end].right, vertex)
	}
	winding := 0
	if first > 0 {
		s.extend(&s.active[first-1].right, vertex)
		winding = s.active[first-1].right.winding
	}
	if end < len(s.active) {
		s.extend(&s.active[end].left, vertex)
	}

	var starting []*base
	for ; len(s.waiting) > 0 && s.waiting[0].top == vertex; s.waiting = s.waiting[1:] {
		b := &base{segment: s.waiting[0]}
		b.left = mountain{side: -1, winding: winding, chain: []point{vertex}}
		winding += b.winding
		b.right = mountain{side: 1, winding: winding, chain: []point{vertex}}
		starting = append(starting, b)
	}
	s.active = slices.Replace(s.active, first, end, starting...)
}

// extend adds a vertex to a mountain, and cuts off each peak that it completes.
func (s *sweep) extend(m *mountain, vertex point) {
	if m.winding == 0 || s.evenOdd && m.winding%2 == 0 {
		return
	}
	for len(m.chain) >= 2 {
		before, peak := m.chain[len(m.chain)-2], m.chain[len(m.chain)-1]
		if (segment{top: before, bottom: vertex}).side(peak) != m.side {
			break
		}
		triangle := [3]point{before, vertex, peak}
		if m.side*m.winding < 0 { // Its first edge runs down, and so adds 1 to the winding number on its right.
			triangle = [3]point{before, peak, vertex}
		}
		s.triangles = append(s.triangles, triangle)
		m.chain = m.chain[:len(m.chain)-1]
	}
	m.chain = append(m.chain, vertex)
}
