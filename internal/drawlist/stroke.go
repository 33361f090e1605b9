package drawlist

import (
	"cmp"
	"math"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
)

// thinnestStroke is one sample step at 16 samples, in pixels. A crisp stroke is at least a whole pixel.
const thinnestStroke = 0.25

// A stroker traces the outline of a stroke. Every part of it winds the same way,
// so the nonzero rule paints a sample once however often the stroke crosses it.
type stroker struct {
	outline   *outline
	toOutline scene.Matrix
	penIsDown bool

	radius, miterLimit float64
	cap                scene.Cap
	join               scene.Join
	tolerance          float64
	image              geom.Box // what can be seen, in the pen's coordinates
	visible            geom.Box // a centre line outside it leaves no trace in the image

	dashes     []float64
	dashOffset float64
	dashCount  int
	steps      *int // towards limit.TracingSteps

	segments, dash, firstDash []segment
}

func (b *Builder) stroke(shape *scene.Shape, m scene.Matrix, visible geom.Box) {
	pen, s := shape.Stroke, &b.stroker
	toPen := scene.Identity()
	if pen.NonScaling {
		fromCanvas, _ := b.canvas.Invert()
		toPen, m = fromCanvas.Mul(m), b.canvas
	}
	fromOutline, ok := m.Invert()
	if !ok || !(pen.Width > 0) {
		return
	}
	s.outline, s.toOutline, s.steps = &b.outline, m, &b.counts.steps
	s.radius, s.cap, s.join = float64(pen.Width/2), pen.Cap, pen.Join
	s.miterLimit = max(cmp.Or(pen.MiterLimit, 4), 1)
	s.tolerance = b.tolerance() / geom.Stretch(m)
	// Samples would break a very thin stroke into dots, or miss it. As in browsers, it is drawn wider and fainter.
	thinnest := s.tolerance / flatness * thinnestStroke
	if shape.Crisp {
		thinnest = s.tolerance / flatness
	}
	if pen.Width < thinnest {
		s.radius, b.outline.opacity = float64(thinnest/2), whiteWith(1-pen.Width/thinnest).A
	}
	reach := math.Sqrt2
	if s.join == scene.JoinMiter || s.join == scene.JoinMiterClip {
		reach = s.miterLimit + 1
	}
	s.image = visible.Transform(fromOutline)
	s.visible = s.image.Grow(float64(s.radius * reach))
	if !geom.BoxAround(shape.Path.Points...).Transform(toPen).Overlaps(s.visible) {
		return
	}
	s.setDashes(pen.Dashes, pen.DashOffset)
	s.walk(shape.Path, toPen)
	switch {
	case s.dashCount > limit.Dashes:
		b.overLimit(limit.Dashes, "dashes")
	case b.withinLimits() && s.exhausted():
		b.overLimit(limit.Edges, "edges")
	}
}

// exhausted reports whether a limit is passed. A segment takes five edges' memory, and makes about four.
func (s *stroker) exhausted() bool {
	return s.outline.full() || len(s.segments) > s.outline.room/4 || s.dashCount > limit.Dashes || *s.steps > limit.TracingSteps
}

func (s *stroker) strokeContour(start scene.Point, closed bool) {
	switch {
	case s.exhausted():
	case len(s.segments) == 0: // A contour of no length shows as its two caps.
		right := scene.Point{X: 1}
		s.trace([]segment{{from: start, to: start, in: right, out: right}}, false)
	case len(s.dashes) > 0:
		s.traceDashes(closed)
	default:
		s.trace(s.segments, closed)
	}
}

// trace goes up one side of the segments and back down the other. It leaves them reversed.
func (s *stroker) trace(segments []segment, closed bool) {
	s.penIsDown = false
	for range 2 {
		first, last := &segments[0], &segments[len(segments)-1]
		s.lineTo(s.beside(first.from, first.in))
		for i := 1; i < len(segments); i++ {
			s.joinTo(&segments[i-1], &segments[i], segments[i].corner)
		}
		if closed {
			s.joinTo(last, first, true)
			s.penIsDown = false
		} else {
			s.capAt(last.to, last.out)
		}
		reverse(segments)
	}
}

func reverse(segments []segment) {
	for i := 1; i < len(segments); i++ {
		segments[i-1].corner = segments[i].corner
	}
	flipped := func(g *segment) segment {
		return segment{g.to, g.from, g.out.Mul(-1), g.in.Mul(-1), g.length, g.corner}
	}
	for i, j := 0, len(segments)-1; i <= j; i, j = i+1, j-1 {
		segments[i], segments[j] = flipped(&segments[j]), flipped(&segments[i])
	}
}

func (s *stroker) lineTo(p scene.Point) {
	if s.penIsDown {
		s.outline.lineTo(s.toOutline.Apply(p))
	} else {
		s.outline.moveTo(s.toOutline.Apply(p))
		s.penIsDown = true
	}
}

// beside returns the pen's left end when it stands at p and heads in a direction.
func (s *stroker) beside(p, direction scene.Point) scene.Point {
	return p.Add(scene.Point{X: direction.Y, Y: -direction.X}.Mul(s.radius))
}

// straightEnough reports whether one chord can stand for the pen's turn between two directions.
// The chord of a turn by θ strays radius·θ²/8, and θ² is close to 2(1 − cos θ).
func (s *stroker) straightEnough(from, to scene.Point) bool {
	return s.radius*(1-geom.Dot(from, to)) <= 4*s.tolerance
}

// joinTo finishes the side of segment a and leads it round to the start of b.
func (s *stroker) joinTo(a, b *segment, corner bool) {
	pivot, from, to := a.to, a.out, b.in
	s.lineTo(s.beside(pivot, from))
	turn, cosine := geom.Cross(from, to), geom.Dot(from, to)
	switch {
	case cosine > 0 && s.radius*math.Abs(turn) < s.tolerance/4: // No gap to speak of.
		return
	case turn < 0: // The inner side passes through the pivot, and stays within the stroke.
		s.lineTo(pivot)
	case !corner || s.join == scene.JoinRound:
		s.turn(pivot, from, to, 0)
	case s.join == scene.JoinBevel:
	case s.miterLimit*s.miterLimit*(1+cosine) >= 2:
		s.lineTo(s.beside(pivot, from.Add(to).Mul(1/(1+cosine))))
	case s.join == scene.JoinMiterClip:
		sinHalf, cosHalf := math.Sqrt(max(1-cosine, 0)/2), math.Sqrt(max(1+cosine, 0)/2)
		reach := s.radius * (s.miterLimit - cosHalf) / sinHalf
		s.lineTo(s.beside(pivot, from).Add(from.Mul(reach)))
		s.lineTo(s.beside(pivot, to).Sub(to.Mul(reach)))
	}
	s.lineTo(s.beside(pivot, to))
}

// turn adds the points strictly within the arc that the pen's left end draws as it turns clockwise.
func (s *stroker) turn(pivot, from, to scene.Point, halvings int) {
	if s.straightEnough(from, to) || halvings == maxHalvings || s.exhausted() {
		return
	}
	*s.steps += 2
	bulge := float64(s.radius * (1 - geom.Dot(from, to))) // At least what the arc strays from its chord.
	if !geom.BoxAround(s.beside(pivot, from), s.beside(pivot, to)).Grow(bulge).Overlaps(s.image) {
		return
	}
	chord := to.Sub(from)
	middle, ok := geom.Unit(scene.Point{X: chord.Y, Y: -chord.X})
	if !ok {
		return
	}
	s.turn(pivot, from, middle, halvings+1)
	s.lineTo(s.beside(pivot, middle))
	s.turn(pivot, middle, to, halvings+1)
}

// capAt ends the side at p and leads it round the end of the stroke.
func (s *stroker) capAt(p, direction scene.Point) {
	back := direction.Mul(-1)
	s.lineTo(s.beside(p, direction))
	switch s.cap {
	case scene.CapRound:
		s.turn(p, direction, back, 0)
	case scene.CapSquare:
		beyond := p.Add(direction.Mul(s.radius))
		s.lineTo(s.beside(beyond, direction))
		s.lineTo(s.beside(beyond, back))
	}
}
