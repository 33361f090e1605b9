package outline

import (
	"math"

	"glview/internal/trig"
	"glview/scene"
)

// A Vertex is a place for a marker.
type Vertex struct {
	At      scene.Point
	in, out scene.Point // the path's directions; zero where it starts or ends
}

// Vertices returns the ends of the segments that the author wrote.
func (o Outline) Vertices() []Vertex {
	vertices := make([]Vertex, 0, len(o.Verbs)-len(o.implied))
	implied, index, atVertex := o.implied, int32(0), false
	var heading scene.Point // A segment of no length keeps that of the one before.
	for verb, c := range o.segments() {
		if verb == scene.MoveTo {
			heading = scene.Point{}
		} else {
			if atVertex {
				vertices[len(vertices)-1].out = firstNonzero(c[1].Sub(c[0]), c[2].Sub(c[0]), c[3].Sub(c[0]), heading)
			}
			heading = firstNonzero(c[3].Sub(c[2]), c[3].Sub(c[1]), c[3].Sub(c[0]), heading)
		}
		if len(implied) > 0 && implied[0] == index {
			implied, atVertex = implied[1:], verb == scene.MoveTo
		} else {
			vertices, atVertex = append(vertices, Vertex{At: c[3], in: heading}), true
		}
		index++
	}
	return vertices
}

func firstNonzero(directions ...scene.Point) scene.Point {
	for _, direction := range directions {
		if direction != (scene.Point{}) {
			return direction
		}
	}
	return scene.Point{}
}

// Angle returns the direction midway between the path's arrival and its departure, in degrees.
func (v Vertex) Angle() float64 {
	degrees := func(p scene.Point) float64 { return math.Mod(trig.Atan2(p.Y, p.X)+360, 360) }
	in, out := degrees(firstNonzero(v.in, v.out)), degrees(firstNonzero(v.out, v.in))
	middle := float64((in + out) / 2)
	if math.Abs(out-in) > 180 {
		return middle + 180
	}
	return middle
}
