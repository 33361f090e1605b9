// Package outline makes the paths of SVG's shapes, and measures them.
package outline

import (
	"math"
	"slices"

	"glview/internal/limit"
	"glview/scene"
)

// An Outline is a path as its author wrote it.
type Outline struct {
	scene.Path
	implied []int32 // the verbs that end at no vertex of the author's, such as the first parts of an arc
}

// A Builder makes one outline after another. The zero Builder is ready for use.
type Builder struct {
	draft      Outline
	start, pen scene.Point
	closed     bool
	finished   int // points in earlier outlines
}

// Full reports whether the outlines have passed limit.PathPoints together. A full Builder stops reading.
func (b *Builder) Full() bool { return b.finished+len(b.draft.Points) > limit.PathPoints }

// Finish returns the outline, and starts the next.
func (b *Builder) Finish() Outline {
	// Small outlines are copied, to reuse the draft's memory. For a large one that would double the peak.
	const large = 1 << 16
	done := b.draft
	b.finished += len(done.Points)
	b.draft, b.start, b.pen, b.closed = Outline{}, scene.Point{}, scene.Point{}, false
	if len(done.Verbs) < large {
		b.draft.Path = scene.Path{Verbs: done.Verbs[:0], Points: done.Points[:0]}
		done.Path = scene.Path{Verbs: slices.Clone(done.Verbs), Points: slices.Clone(done.Points)}
	}
	return done
}

// MoveTo starts a contour.
func (b *Builder) MoveTo(to scene.Point) {
	b.draft.MoveTo(to)
	b.start, b.pen, b.closed = to, to, false
}

// LineTo adds a straight line.
func (b *Builder) LineTo(to scene.Point) {
	b.prepare()
	b.draft.LineTo(to)
	b.pen = to
}

// QuadTo adds a quadratic Bézier curve.
func (b *Builder) QuadTo(control, to scene.Point) {
	twoThirds := func(from scene.Point) scene.Point { return from.Add(control.Sub(from).Mul(2.0 / 3)) }
	b.CubicTo(twoThirds(b.pen), twoThirds(to), to)
}

// CubicTo adds a cubic Bézier curve.
func (b *Builder) CubicTo(control1, control2, to scene.Point) {
	b.prepare()
	b.draft.CubicTo(control1, control2, to)
	b.pen = to
}

// Close joins the contour, if one is open, back to its start.
func (b *Builder) Close() {
	if !b.closed && len(b.draft.Verbs) > 0 {
		b.draft.Close()
		b.pen, b.closed = b.start, true
	}
}

// prepare makes ready for a segment, which after Close starts a contour of its own.
func (b *Builder) prepare() {
	// Doubling leaves less garbage behind a huge path than append's small steps do.
	if points := b.draft.Points; cap(points)-len(points) < 4 {
		b.draft.Points = slices.Grow(points, max(min(len(points), limit.PathPoints-len(points)), 64))
	}
	if b.closed {
		b.MoveTo(b.start)
		b.imply()
	}
}

func (b *Builder) imply() { b.draft.implied = append(b.draft.implied, int32(len(b.draft.Verbs)-1)) }

// Polygon adds a closed contour through some corners.
func (b *Builder) Polygon(corners []scene.Point) {
	b.MoveTo(corners[0])
	for _, corner := range corners[1:] {
		b.LineTo(corner)
	}
	b.Close()
}

// Ellipse adds an ellipse, clockwise from its rightmost point.
func (b *Builder) Ellipse(center, radii scene.Point) {
	left, top, right, bottom := center.X-radii.X, center.Y-radii.Y, center.X+radii.X, center.Y+radii.Y
	b.MoveTo(point(right, center.Y))
	b.quarter(point(right, bottom), point(center.X, bottom))
	b.quarter(point(left, bottom), point(left, center.Y))
	b.quarter(point(left, top), point(center.X, top))
	b.quarter(point(right, top), point(right, center.Y))
	b.Close()
}

// Rect adds a rectangle, clockwise from its top left. Its corners are round if both radii are positive.
func (b *Builder) Rect(r scene.Rect, radii scene.Point) {
	topRight, bottomLeft := point(r.Max.X, r.Min.Y), point(r.Min.X, r.Max.Y)
	if radii.X <= 0 || radii.Y <= 0 {
		b.MoveTo(r.Min)
		b.LineTo(topRight)
		b.LineTo(r.Max)
		b.LineTo(bottomLeft)
		b.Close()
		return
	}
	half := r.Max.Sub(r.Min).Mul(0.5)
	across, down := point(min(radii.X, half.X), 0), point(0, min(radii.Y, half.Y))
	b.MoveTo(r.Min.Add(across))
	b.LineTo(topRight.Sub(across))
	b.quarter(topRight, topRight.Add(down))
	b.LineTo(r.Max.Sub(down))
	b.quarter(r.Max, r.Max.Sub(across))
	b.LineTo(bottomLeft.Add(across))
	b.quarter(bottomLeft, bottomLeft.Sub(down))
	b.LineTo(r.Min.Add(down))
	b.quarter(r.Min, r.Min.Add(across))
	b.Close()
}

// quarter adds the quarter of an ellipse that rounds off a corner, in two curves as ArcTo would.
func (b *Builder) quarter(corner, to scene.Point) {
	const handle = 0.265216489839544 // 4/3 · tan(45°/4)
	from, ahead, inward := b.pen, corner.Sub(b.pen), to.Sub(corner)
	middle := from.Add(ahead.Mul(math.Sqrt2 / 2)).Add(inward.Mul(1 - math.Sqrt2/2))
	tangent := ahead.Add(inward).Mul(handle * math.Sqrt2 / 2)
	b.CubicTo(from.Add(ahead.Mul(handle)), middle.Sub(tangent), middle)
	b.imply()
	b.CubicTo(middle.Add(tangent), to.Sub(inward.Mul(handle)), to)
}

func point(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }
