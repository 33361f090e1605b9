package drawlist

import (
	"image"
	"slices"
)

// CutOut returns a new list for some of a list's pixels, moved to the origin.
func (l *List) CutOut(area image.Rectangle) *List {
	box, part := l.SamplesOf(area), *l
	part.Size, part.Ops, part.Edges = area.Size(), nil, nil
	part.Triangles, part.Perspectives, part.Gradients, part.Placements = nil, nil, nil, nil
	for _, op := range l.Ops {
		b := op.Bounds.Intersect(box)
		if b.Empty() { // A layer's opening and closing have the same bounds, and so go together.
			continue
		}
		shift := Point{X: -box.X0 * Step, Y: -box.Y0 * Step}
		if op.Kind == Hairline {
			shift = Point{X: shift.X / l.N, Y: shift.Y / l.N}
		}
		edges := l.EdgesOf(&op)
		op.Bounds, op.FirstEdge = Box{X0: b.X0 - box.X0, Y0: b.Y0 - box.Y0, X1: b.X1 - box.X0, Y1: b.Y1 - box.Y0}, int32(len(part.Edges))
		for _, e := range edges {
			part.Edges = append(part.Edges, Edge{From: moved(e.From, shift), To: moved(e.To, shift)})
		}
		switch {
		case op.Paint.HasPerspective():
			op.PaintIndex = keep(&part.Perspectives, l.Perspectives[op.PaintIndex])
		case op.Paint == PaintGradient:
			op.PaintIndex = keep(&part.Gradients, l.Gradients[op.PaintIndex])
		case op.Paint == PaintFiltered:
			placement := l.Placements[op.PaintIndex]
			placement.Corner = moved(placement.Corner, Point{-box.X0, -box.Y0})
			op.PaintIndex = keep(&part.Placements, placement)
		case op.Paint != PaintFlat:
			op.PaintIndex = keep(&part.Triangles, l.Triangles[op.PaintIndex])
		}
		part.Ops = append(part.Ops, op)
	}
	part.movePaints(-2*box.X0, -2*box.Y0)
	return &part
}

// keep appends a paint, and returns its index.
func keep[T Triangle | Perspective | Gradient | Placement](paints *[]T, paint T) int32 {
	*paints = append(*paints, paint)
	return int32(len(*paints) - 1)
}

func moved(p, by Point) Point { return Point{X: p.X + by.X, Y: p.Y + by.Y} }

// WithPaintsMoved returns a copy in which the paints, and not the shapes, have moved by some half steps.
// The results of filters stay, since each of their pixels has one colour.
func (l *List) WithPaintsMoved(x, y int32) *List {
	list := *l
	list.Triangles, list.Perspectives, list.Gradients = slices.Clone(l.Triangles), slices.Clone(l.Perspectives), slices.Clone(l.Gradients)
	list.movePaints(x, y)
	return &list
}

func (l *List) movePaints(x, y int32) {
	moveVertices := func(vertices *[3]Point) {
		for i := range vertices {
			vertices[i] = moved(vertices[i], Point{X: x * Step / 2, Y: y * Step / 2})
		}
	}
	for i := range l.Triangles {
		moveVertices(&l.Triangles[i].Vertices)
	}
	for i := range l.Perspectives {
		moveVertices(&l.Perspectives[i].Vertices)
	}
	halves := func(perStep int64, count int32) int64 { return perStep*int64(count>>1) + perStep>>1*int64(count&1) }
	for i := range l.Gradients {
		g := &l.Gradients[i]
		for _, plane := range []*Plane{&g.Along, &g.P, &g.Q} {
			plane.Origin -= halves(plane.PerColumn, x) + halves(plane.PerRow, y)
		}
	}
}
