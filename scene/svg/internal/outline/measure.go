package outline

import (
	"iter"
	"math"

	"glview/internal/geom"
	"glview/scene"
)

// segments yields each verb with its points. A line is a curve whose control points lie at its ends.
func (o Outline) segments() iter.Seq2[scene.Verb, geom.Cubic] {
	return func(yield func(scene.Verb, geom.Cubic) bool) {
		var start, pen scene.Point
		points := o.Points
		for _, verb := range o.Verbs {
			var c geom.Cubic
			switch verb {
			case scene.MoveTo:
				start, points = points[0], points[1:]
				c = geom.Cubic{start, start, start, start}
			case scene.LineTo:
				c, points = geom.Cubic{pen, pen, points[0], points[0]}, points[1:]
			case scene.CubicTo:
				c, points = geom.Cubic{pen, points[0], points[1], points[2]}, points[3:]
			case scene.Close:
				c = geom.Cubic{pen, pen, start, start}
			}
			pen = c[3]
			if !yield(verb, c) {
				return
			}
		}
	}
}

// Length returns the distance along the outline.
func (o Outline) Length() float64 {
	length := 0.0
	for verb, c := range o.segments() {
		if verb == scene.CubicTo {
			length += c.Length()
		} else {
			length += geom.Length(c[3].Sub(c[0]))
		}
	}
	return length
}

// Bounds returns the tight box around the outline.
func (o Outline) Bounds() geom.Box {
	box, curved := geom.BoxAround(), false
	for verb, c := range o.segments() {
		if verb != scene.MoveTo {
			box, curved = including(including(box, c[0]), c[3]), curved || verb == scene.CubicTo
		}
	}
	if !curved {
		return box
	}
	// Few curves reach past the ends of all the others.
	for verb, c := range o.segments() {
		if verb == scene.CubicTo && (!box.Holds(c[1]) || !box.Holds(c[2])) {
			left, right := turns(c[0].X, c[1].X, c[2].X, c[3].X)
			top, bottom := turns(c[0].Y, c[1].Y, c[2].Y, c[3].Y)
			box = geom.BoxAround(box.Min, box.Max, c.At(left), c.At(right), c.At(top), c.At(bottom))
		}
	}
	return box
}

func including(box geom.Box, p scene.Point) geom.Box {
	return geom.Box{Min: point(min(box.Min.X, p.X), min(box.Min.Y, p.Y)), Max: point(max(box.Max.X, p.X), max(box.Max.Y, p.Y))}
}

// turns returns the two parameters at which one coordinate of a curve turns back, or 0 for one that it lacks.
func turns(p0, p1, p2, p3 float64) (float64, float64) {
	// The derivative is 3·(a·t² + 2·b·t + c).
	c := p1 - p0
	b := p2 - p1 - c
	a := p3 - p2 - (p2 - p1) - b
	q := -b - math.Copysign(math.Sqrt(float64(b*b)-float64(a*c)), b)
	onCurve := func(t float64) float64 {
		if t > 0 && t < 1 {
			return t
		}
		return 0
	}
	return onCurve(q / a), onCurve(c / q)
}
