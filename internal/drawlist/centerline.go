package drawlist

import (
	"glview/internal/geom"
	"glview/scene"
)

// A segment is a piece of a stroke's centre line, short enough to be taken for straight.
// It keeps the curve's true directions at its ends, so that the stroke's sides stay smooth.
type segment struct {
	from, to scene.Point
	in, out  scene.Point // unit directions at from and at to
	length   float64
	corner   bool // the path has a vertex at from, so the pen's join applies
}

// walk cuts a path into segments, and strokes each contour.
func (s *stroker) walk(path scene.Path, m scene.Matrix) {
	var start, pen scene.Point
	points, drawn := path.Points, false
	endContour := func(closed bool) {
		if drawn {
			s.strokeContour(start, closed)
		}
		s.segments, drawn = s.segments[:0], false
	}
	s.segments = s.segments[:0]
	for _, verb := range path.Verbs {
		switch verb {
		case scene.MoveTo:
			endContour(false)
			start = m.Apply(points[0])
			pen, points = start, points[1:]
		case scene.LineTo:
			to := m.Apply(points[0])
			s.addLine(pen, to, true)
			pen, points, drawn = to, points[1:], true
		case scene.CubicTo:
			curve := geom.Cubic{pen, m.Apply(points[0]), m.Apply(points[1]), m.Apply(points[2])}
			first := len(s.segments)
			s.addCurve(&curve, 0)
			if first < len(s.segments) {
				s.segments[first].corner = true
			}
			pen, points, drawn = curve[3], points[3:], true
		case scene.Close:
			s.addLine(pen, start, true)
			pen, drawn = start, true
			endContour(true)
		}
	}
	endContour(false)
}

func (s *stroker) addLine(from, to scene.Point, corner bool) {
	// Rounding leaves specks where a curve was meant to end on a contour's start. They point nowhere.
	const speck = 1e-6
	*s.steps += 2
	switch length := geom.Length(to.Sub(from)); {
	case !finite(from) || !finite(to):
		s.outline.overflowed = true
	case length > speck*s.tolerance:
		direction := to.Sub(from).Mul(1 / length)
		s.segments = append(s.segments, segment{from, to, direction, direction, length, corner})
	}
}

func (s *stroker) addCurve(curve *geom.Cubic, halvings int) {
	switch chords := curve.Chords(s.tolerance); {
	case !(chords < farthest) || halvings == maxHalvings || s.exhausted() ||
		!geom.BoxAround(curve[:]...).Overlaps(s.visible):
		first := len(s.segments)
		s.addLine(curve[0], curve[3], false)
		if len(s.dashes) > 0 { // The dashes in sight depend on the length of all that came before.
			*s.steps += 8
			s.segments = append(s.segments[:first], segment{from: curve[0], to: curve[3], length: curve.Length()})
			s.segments[first].in, _ = geom.Unit(curve[3].Sub(curve[0]))
			s.segments[first].out = s.segments[first].in
		}
	case chords > chordsAtOnce:
		first, second := curve.Halves()
		s.addCurve(&first, halvings+1)
		s.addCurve(&second, halvings+1)
	default:
		from := stationAt(curve, 0)
		for i := 1.0; i <= chords; i++ {
			to := stationAt(curve, i/chords)
			s.addPiece(curve, &from, &to, 0)
			from = to
		}
	}
}

// A station is a place on a curve.
type station struct {
	t             float64
	at, direction scene.Point
}

func stationAt(curve *geom.Cubic, t float64) station {
	direction, ok := geom.Unit(curve.Direction(t))
	if !ok { // A control point lies on an end point; the direction is the limit from within.
		const nudge = 1e-6
		direction, _ = geom.Unit(curve.Direction(t + float64(nudge*(0.5-t))))
	}
	return station{t, curve.At(t), direction}
}

// addPiece adds the curve between two stations. A wide pen needs more pieces than the centre line does.
func (s *stroker) addPiece(curve *geom.Cubic, from, to *station, halvings int) {
	const maxPieceHalvings = 6 // Only a cusp gets this far, and round joins then close it.
	if !s.straightEnough(from.direction, to.direction) && halvings < maxPieceHalvings && !s.exhausted() {
		middle := stationAt(curve, float64((from.t+to.t)/2))
		s.addPiece(curve, from, &middle, halvings+1)
		s.addPiece(curve, &middle, to, halvings+1)
		return
	}
	first := len(s.segments)
	s.addLine(from.at, to.at, false)
	if first == len(s.segments) {
		return
	}
	piece := &s.segments[first]
	// Where the curve turns tighter than the pen, its inner side would run backwards and cancel.
	// Such a piece stays a plain line.
	sway := geom.Cross(from.direction, piece.in) + geom.Cross(piece.in, to.direction)
	if s.radius*max(sway, -sway) < piece.length &&
		geom.Dot(from.direction, piece.in) > 0 && geom.Dot(to.direction, piece.in) > 0 {
		piece.in, piece.out = from.direction, to.direction
	}
	piece.length *= 1 + float64(sway*sway/24) // An arc is this much longer than its chord.
}
