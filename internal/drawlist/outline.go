package drawlist

import (
	"math"
	"slices"

	"glview/internal/geom"
	"glview/scene"
)

// An outline collects the closed contours of one shape as snapped edges (rule 2).
type outline struct {
	list       *List
	room       int // the most edges in the list
	firstEdge  int
	contours   int
	start, pen scene.Point
	snappedPen Point
	penInside  bool  // the pen is within the guard box
	overflowed bool  // a coordinate was not finite
	opacity    uint8 // below 255 for a stroke that was widened
}

func (o *outline) begin(l *List) {
	*o = outline{list: l, room: o.room, firstEdge: len(l.Edges), penInside: true, opacity: 255}
}

// full reports whether the edge limit is passed, so that tracing may as well stop.
func (o *outline) full() bool { return len(o.list.Edges) > o.room }

func (o *outline) moveTo(p scene.Point) {
	o.closeContour()
	o.contours++
	o.start, o.pen, o.snappedPen, o.penInside = p, p, snap(intoGuard(p)), insideGuard(p)
}

func (o *outline) closeContour() {
	if o.pen != o.start {
		o.lineTo(o.start)
	}
}

func (o *outline) lineTo(p scene.Point) {
	if inside := insideGuard(p); inside && o.penInside {
		o.edgeTo(snap(p))
	} else {
		o.clippedLineTo(p)
		o.penInside = inside
	}
	o.pen = p
}

func (o *outline) edgeTo(p Point) {
	if p != o.snappedPen && !o.full() {
		o.list.Edges = append(reserve(o.list.Edges, 1), Edge{o.snappedPen, p})
		o.snappedPen = p
	}
}

// clippedLineTo presses the parts of a line outside the guard box onto its sides.
// That keeps the contour closed, and changes no winding number inside.
func (o *outline) clippedLineTo(p scene.Point) {
	if !finite(p) || !finite(o.pen) {
		o.overflowed = true
		return
	}
	// Two shapes run along a shared edge in opposite directions, and must get the same cuts.
	from, to := o.pen, p
	backwards := to.X < from.X || to.X == from.X && to.Y < from.Y
	if backwards {
		from, to = to, from
	}
	var storage [4]scene.Point
	cuts := storage[:0]
	slope := to.Sub(from)
	for _, side := range [2]float64{-Guard, Guard} {
		if from.X < side != (to.X < side) {
			cuts = append(cuts, scene.Point{X: side, Y: from.Y + float64((side-from.X)*(slope.Y/slope.X))})
		}
		if from.Y < side != (to.Y < side) {
			cuts = append(cuts, scene.Point{X: from.X + float64((side-from.Y)*(slope.X/slope.Y)), Y: side})
		}
	}
	// Once pressed into the box, the cuts move one way in x and one way in y.
	down := math.Copysign(1, slope.Y)
	for i := range cuts {
		cuts[i] = intoGuard(cuts[i])
	}
	slices.SortFunc(cuts, func(p, q scene.Point) int {
		return int(round(p.X - q.X + float64(down*(p.Y-q.Y))))
	})
	if backwards {
		slices.Reverse(cuts)
	}
	for _, cut := range cuts {
		o.edgeTo(snap(cut))
	}
	o.edgeTo(snap(intoGuard(p)))
}

// finish returns an op that fills the outline, and the samples that it can cover.
func (o *outline) finish() (Op, Box) {
	o.closeContour()
	edges := o.list.Edges[o.firstEdge:]
	op := Op{Kind: FillPath, FirstEdge: int32(o.firstEdge), EdgeCount: int32(len(edges))}
	switch {
	case len(edges) < 3:
		return op, Box{}
	case len(edges) == 3 && o.contours == 1:
		op.Kind = FillTriangle
	case len(edges) == 4 && o.contours == 1 && uprightRectangle(edges):
		op.Kind = FillBox
	}
	low, high := edges[0].From, edges[0].From
	for _, e := range edges {
		low = Point{min(low.X, e.To.X), min(low.Y, e.To.Y)}
		high = Point{max(high.X, e.To.X), max(high.Y, e.To.Y)}
	}
	return op, Box{FirstSample(low.X), FirstSample(low.Y), FirstSample(high.X), FirstSample(high.Y)}
}

func uprightRectangle(edges []Edge) bool {
	a, b, c, d := edges[0].From, edges[1].From, edges[2].From, edges[3].From
	return a.Y == b.Y && b.X == c.X && c.Y == d.Y && d.X == a.X ||
		a.X == b.X && b.Y == c.Y && c.X == d.X && d.Y == a.Y
}

func insideGuard(p scene.Point) bool { return math.Abs(p.X) <= Guard && math.Abs(p.Y) <= Guard }

func intoGuard(p scene.Point) scene.Point {
	return scene.Point{X: clamp(p.X, -Guard, Guard), Y: clamp(p.Y, -Guard, Guard)}
}

// farthest keeps the product of two coordinates finite.
const farthest = 1e150

func finite(p scene.Point) bool { return math.Abs(p.X) < farthest && math.Abs(p.Y) < farthest }

func snap(p scene.Point) Point { return Point{round(p.X), round(p.Y)} }

// round takes halves upwards, so that moving a shape by whole samples does not change it.
func round(x float64) int32 { return int32(math.Floor(float64(x) + 0.5)) }

// area returns the part of the plane that belongs to a box of samples.
func (b Box) area() geom.Box {
	return geom.Box{
		Min: scene.Point{X: float64(b.X0 * Step), Y: float64(b.Y0 * Step)},
		Max: scene.Point{X: float64(b.X1 * Step), Y: float64(b.Y1 * Step)},
	}
}
