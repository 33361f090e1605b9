package outline

import (
	"iter"
	"math"

	"glview/scene"
	"glview/scene/internal/trig"
)

// A Vertex is a place for a marker.
type Vertex struct {
	At      scene.Point
	in, out scene.Point // the path's directions; zero where it starts or ends
}

// The positions of a vertex in its outline.
const (
	Start = iota
	Middle
	End
)

// Vertices yields the ends of the segments that the author wrote, each with its position.
func (o Outline) Vertices() iter.Seq2[int, Vertex] {
	return func(yield func(int, Vertex) bool) {
		var vertex Vertex
		var heading scene.Point // A segment of no length keeps that of the one before.
		implied, index, position, leavesVertex := o.implied, int32(0), Start, false
		for verb, c := range o.segments() {
			if verb == scene.MoveTo {
				heading = scene.Point{}
			} else {
				if leavesVertex {
					vertex.out = firstNonzero(c[1].Sub(c[0]), c[2].Sub(c[0]), c[3].Sub(c[0]), heading)
				}
				heading = firstNonzero(c[3].Sub(c[2]), c[3].Sub(c[1]), c[3].Sub(c[0]), heading)
			}
			switch {
			case len(implied) > 0 && implied[0] == index:
				implied, leavesVertex = implied[1:], verb == scene.MoveTo
			case index > 0 && !yield(position, vertex):
				return
			default:
				vertex, position, leavesVertex = Vertex{At: c[3], in: heading}, min(int(index), Middle), true
			}
			index++
		}
		if position == Middle {
			yield(End, vertex)
		}
	}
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
