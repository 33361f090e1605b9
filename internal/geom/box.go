package geom

import (
	"math"

	"glview/scene"
)

// A Box is an upright bounding box.
type Box scene.Rect

// BoxAround returns the smallest box that holds the points. With none, it overlaps nothing.
func BoxAround(points ...scene.Point) Box {
	inf := math.Inf(1)
	b := Box{Min: scene.Point{X: inf, Y: inf}, Max: scene.Point{X: -inf, Y: -inf}}
	for _, p := range points {
		// Plain comparisons are several times faster than min and max, which must order NaNs.
		if p.X < b.Min.X {
			b.Min.X = p.X
		}
		if p.X > b.Max.X {
			b.Max.X = p.X
		}
		if p.Y < b.Min.Y {
			b.Min.Y = p.Y
		}
		if p.Y > b.Max.Y {
			b.Max.Y = p.Y
		}
	}
	return b
}

// Corners returns the corners, clockwise from the top left.
func (b Box) Corners() [4]scene.Point {
	return [4]scene.Point{b.Min, {X: b.Max.X, Y: b.Min.Y}, b.Max, {X: b.Min.X, Y: b.Max.Y}}
}

// Transform returns the box around b's image under m.
func (b Box) Transform(m scene.Matrix) Box {
	c := b.Corners()
	return BoxAround(m.Apply(c[0]), m.Apply(c[1]), m.Apply(c[2]), m.Apply(c[3]))
}

// Grow moves each side outwards by margin.
func (b Box) Grow(margin float64) Box {
	by := scene.Point{X: margin, Y: margin}
	return Box{Min: b.Min.Sub(by), Max: b.Max.Add(by)}
}

// Overlaps reports whether the boxes share a point.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X <= c.Max.X && c.Min.X <= b.Max.X && b.Min.Y <= c.Max.Y && c.Min.Y <= b.Max.Y
}

// Holds reports whether p lies in b.
func (b Box) Holds(p scene.Point) bool {
	return b.Min.X <= p.X && p.X <= b.Max.X && b.Min.Y <= p.Y && p.Y <= b.Max.Y
}
