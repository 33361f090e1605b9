package drawlist

import (
	"glview/internal/geom"
	"glview/scene"
)

const (
	// chordsAtOnce is the most equal steps taken along a curve. One that needs more is halved first,
	// so that the parts out of sight can be skipped.
	chordsAtOnce = 32
	// maxHalvings ends the halving of a curve too large for float64 to resolve.
	maxHalvings = 40
)

// flatten traces the inside of a path.
func (b *Builder) flatten(path scene.Path, m scene.Matrix, visible geom.Box) {
	o, points := &b.outline, path.Points
	for _, verb := range path.Verbs {
		switch verb {
		case scene.MoveTo:
			o.moveTo(m.Apply(points[0]))
			points = points[1:]
		case scene.LineTo:
			o.lineTo(m.Apply(points[0]))
			points = points[1:]
		case scene.CubicTo:
			curve := geom.Cubic{o.pen, m.Apply(points[0]), m.Apply(points[1]), m.Apply(points[2])}
			o.curveTo(&curve, b.tolerance(), &visible, 0)
			points = points[3:]
		case scene.Close:
			o.closeContour()
		}
	}
}

func (o *outline) curveTo(curve *geom.Cubic, tolerance float64, visible *geom.Box, halvings int) {
	switch chords := curve.Chords(tolerance); {
	case !(chords > 1 && chords < farthest) || halvings == maxHalvings || o.full():
	case !geom.BoxAround(curve[:]...).Overlaps(*visible):
	case chords > chordsAtOnce:
		first, second := curve.Halves()
		o.curveTo(&first, tolerance, visible, halvings+1)
		o.curveTo(&second, tolerance, visible, halvings+1)
	default:
		for i := 1.0; i < chords; i++ {
			o.lineTo(curve.At(i / chords))
		}
	}
	o.lineTo(curve[3])
}
