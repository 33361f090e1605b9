// Package corners finds and moves the corners of a scene's triangles and polygons. It never changes a scene, but copies it.
package corners

import (
	"slices"

	"glview/internal/geom"
	"glview/scene"
)

// mostNodes bounds a walk: a group can appear many times, and so stand for billions of nodes.
const mostNodes = 100_000

// Of returns a scene's corners, in the canvas's units. One that several shapes share comes once.
func Of(s *scene.Scene) (all []scene.Point) {
	seen := map[scene.Point]bool{}
	w := walk{move: func(p scene.Point) scene.Point {
		if !seen[p] {
			seen[p], all = true, append(all, p)
		}
		return p
	}}
	w.nodes(s.Children, scene.Identity())
	return all
}

// Moved returns a scene in which every corner at one point lies at another, so that a mesh stays whole.
func Moved(s *scene.Scene, from, to scene.Point) *scene.Scene {
	near := 1e-6 * max(s.Width, s.Height)
	w := walk{move: func(p scene.Point) scene.Point {
		if geom.Length(p.Sub(from)) <= near {
			return to
		}
		return p
	}}
	moved := *s
	moved.Children = w.nodes(s.Children, scene.Identity())
	return &moved
}

// A walk copies a tree, with each corner where move puts it.
type walk struct {
	move   func(scene.Point) scene.Point
	visits int
}

func (w *walk) nodes(nodes []scene.Node, toCanvas scene.Matrix) []scene.Node {
	nodes = slices.Clone(nodes)
	for i := 0; i < len(nodes) && w.visits < mostNodes; i++ {
		w.visits++
		switch n := nodes[i].(type) {
		case *scene.Group:
			group := *n
			group.Children = w.nodes(n.Children, toCanvas.Mul(n.Transform))
			nodes[i] = &group
		case *scene.Triangle:
			triangle := *n
			triangle.Points = [3]scene.Point(w.points(n.Points[:], toCanvas))
			nodes[i] = &triangle
		case *scene.Hairline:
			line := *n
			line.Points = w.points(n.Points, toCanvas)
			nodes[i] = &line
		case *scene.Shape:
			if !slices.Contains(n.Path.Verbs, scene.CubicTo) {
				polygon := *n
				polygon.Path.Points = w.points(n.Path.Points, toCanvas)
				nodes[i] = &polygon
			}
		}
	}
	return nodes
}

func (w *walk) points(points []scene.Point, toCanvas scene.Matrix) []scene.Point {
	points = slices.Clone(points)
	back, _ := toCanvas.Invert()
	for i, p := range points {
		from := toCanvas.Apply(p)
		if to := w.move(from); to != from {
			points[i] = back.Apply(to)
		}
	}
	return points
}
