package tessellate

import (
	"slices"

	"glview/internal/drawlist"
	"glview/internal/geom"
	"glview/scene"
)

// Clip keeps what lies within a box, of the triangles that fill some edges. It cuts only at the sides that the edges
// pass by a sample or more. The others follow the shape, and its neighbour would not be cut there too.
func Clip(triangles []Triangle, edges []drawlist.Edge, box drawlist.Box) []Triangle {
	for _, side := range [4]halfPlane{
		{scene.Point{X: -1}, -float64(box.X0) * drawlist.Step}, {scene.Point{X: 1}, float64(box.X1) * drawlist.Step},
		{scene.Point{Y: -1}, -float64(box.Y0) * drawlist.Step}, {scene.Point{Y: 1}, float64(box.Y1) * drawlist.Step},
	} {
		reachesSample := func(e drawlist.Edge) bool { return side.depth(Position(e.From)) <= -drawlist.Step/2 }
		if !slices.ContainsFunc(edges, reachesSample) {
			continue
		}
		var kept []Triangle
		for _, t := range triangles {
			corners := side.keep(t)
			for i := 2; i < len(corners); i++ {
				kept = append(kept, Triangle{corners[0], corners[i-1], corners[i]})
			}
		}
		triangles = kept
	}
	return triangles
}

// A halfPlane is the points that lie no further than some distance in one direction.
type halfPlane struct {
	outwards scene.Point
	distance float64
}

func (h halfPlane) depth(p scene.Point) float64 { return h.distance - geom.Dot(p, h.outwards) }

// keep is a step of Sutherland and Hodgman's clipping.
func (h halfPlane) keep(t Triangle) (corners []scene.Point) {
	for i, from := range t {
		if h.depth(from) >= 0 {
			corners = append(corners, from)
		}
		// Measuring from the inner end gives both triangles that share an edge the same point.
		inner, outer := from, t[(i+1)%3]
		if h.depth(inner) < h.depth(outer) {
			inner, outer = outer, inner
		}
		if h.depth(inner) > 0 && h.depth(outer) < 0 {
			corners = append(corners, geom.Lerp(inner, outer, h.depth(inner)/(h.depth(inner)-h.depth(outer))))
		}
	}
	return corners
}
