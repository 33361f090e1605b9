package outline

import (
	"math"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/internal/trig"
)

// An arc is a part of an ellipse, as path data gives it.
type arc struct {
	radii            scene.Point
	rotation         float64
	large, clockwise bool
}

// arcTo works where the ellipse is a unit circle, and maps the curves back.
func (b *Builder) arcTo(a arc, to scene.Point) {
	if to == b.pen {
		return
	}
	fromCircle := scene.Rotate(a.rotation).Mul(scene.Scale(math.Abs(a.radii.X), math.Abs(a.radii.Y)))
	toCircle, _ := fromCircle.Invert()
	halfChord := toCircle.Apply(to.Sub(b.pen)).Mul(0.5)
	along, ok := geom.Unit(halfChord)
	if !ok {
		b.LineTo(to)
		return
	}
	// Radii too small to span the chord grow until they do.
	reach := geom.Length(halfChord)
	if reach > 1 {
		fromCircle, reach = fromCircle.Mul(scene.Scale(reach, reach)), 1
	}
	toCenter := math.Sqrt(1 - float64(reach*reach))
	sweep := float64(2 * trig.Atan2(reach, toCenter))
	if a.large {
		sweep, toCenter = 360-sweep, -toCenter
	}
	if !a.clockwise {
		sweep, toCenter = -sweep, -toCenter
	}
	radius := along.Mul(-reach).Sub(turned(along).Mul(toCenter))
	b.sweep(fromCircle, radius, sweep, to)
}

// sweep turns a radius of the unit circle by an angle, and draws its tip's image from the pen to an end point.
func (b *Builder) sweep(fromCircle scene.Matrix, radius scene.Point, degrees float64, end scene.Point) {
	// A curve of 45° strays from its circle by 4 millionths of the radius; one of 90° by 270.
	const widest, slack = 45, 1e-9
	parts := max(math.Ceil(math.Abs(degrees)/widest-slack), 1)
	step := scene.Rotate(degrees / parts)
	sin, cos := trig.SinCos(float64(degrees / parts / 4))
	handle := func(radius scene.Point) scene.Point {
		return fromCircle.Apply(turned(radius)).Mul(4.0 / 3 * sin / cos)
	}
	for remaining := int(parts); remaining > 0; remaining-- {
		next, to := step.Apply(radius), end
		if remaining > 1 {
			to = b.pen.Add(fromCircle.Apply(next.Sub(radius)))
		}
		b.CubicTo(b.pen.Add(handle(radius)), to.Sub(handle(next)), to)
		if remaining > 1 {
			b.imply()
		}
		radius = next
	}
}

// turned returns p turned clockwise by a right angle.
func turned(p scene.Point) scene.Point { return point(-p.Y, p.X) }
