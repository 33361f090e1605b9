package studio

import (
	"image"
	"image/color"
	"slices"

	"glview/internal/drawlist"
)

// A drawFunc is one back end.
type drawFunc func(*drawlist.List) (*image.RGBA, error)

// drawSamples has a back end draw the samples of some pixels. A list's coordinates count samples, so the same list
// at one sample to a pixel gives them unresolved. Only what is worked out for a whole pixel needs more care.
func drawSamples(list *drawlist.List, area image.Rectangle, draw drawFunc) (*image.RGBA, error) {
	part := cutOut(list, area)
	if err := boxHairlines(part, draw); err != nil {
		return nil, err
	}
	n := int(list.N)
	part.Size, part.Sampling = area.Size().Mul(n), drawlist.Sampling{N: 1, FootprintStep: list.FootprintStep}
	if !list.PerPixel || len(part.Triangles)+len(part.Perspectives)+len(part.Gradients) == 0 {
		return draw(part)
	}
	// Each place in the pixel gets its own drawing, with the paints moved so that it reads them at the pixel's centre.
	samples := image.NewRGBA(image.Rectangle{Max: part.Size})
	for place := range list.N * list.N {
		i, j := place%list.N, place/list.N
		if !list.HasSample(i, j) {
			continue
		}
		drawn, err := draw(withPaintsMoved(*part, 2*i+1-list.N, 2*j+1-list.N))
		if err != nil {
			return nil, err
		}
		for y := int(j); y < part.Size.Y; y += n {
			for x := int(i); x < part.Size.X; x += n {
				samples.SetRGBA(x, y, drawn.RGBAAt(x, y))
			}
		}
	}
	return samples, nil
}

// cutOut returns the list for some of a list's pixels, moved to the origin.
func cutOut(list *drawlist.List, area image.Rectangle) *drawlist.List {
	box, part := list.SamplesOf(area), *list
	part.Size, part.Ops, part.Edges = area.Size(), nil, nil
	part.Triangles, part.Perspectives, part.Gradients = nil, nil, nil
	for _, op := range list.Ops {
		b := op.Bounds.Intersect(box)
		if b.Empty() { // A layer's opening and closing have the same bounds, and so go together.
			continue
		}
		shift := drawlist.Point{X: -box.X0 * drawlist.Step, Y: -box.Y0 * drawlist.Step}
		if op.Kind == drawlist.Hairline {
			shift = drawlist.Point{X: shift.X / list.N, Y: shift.Y / list.N}
		}
		edges := list.EdgesOf(&op)
		op.Bounds, op.FirstEdge = drawlist.Box{X0: b.X0 - box.X0, Y0: b.Y0 - box.Y0, X1: b.X1 - box.X0, Y1: b.Y1 - box.Y0}, int32(len(part.Edges))
		for _, e := range edges {
			part.Edges = append(part.Edges, drawlist.Edge{From: moved(e.From, shift), To: moved(e.To, shift)})
		}
		switch {
		case op.Paint.HasPerspective():
			op.PaintIndex = keep(&part.Perspectives, list.Perspectives[op.PaintIndex])
		case op.Paint == drawlist.PaintGradient:
			op.PaintIndex = keep(&part.Gradients, list.Gradients[op.PaintIndex])
		case op.Paint != drawlist.PaintFlat:
			op.PaintIndex = keep(&part.Triangles, list.Triangles[op.PaintIndex])
		}
		part.Ops = append(part.Ops, op)
	}
	return withPaintsMoved(part, -2*box.X0, -2*box.Y0)
}

// keep appends a paint, and returns its index.
func keep[Paint drawlist.Triangle | drawlist.Perspective | drawlist.Gradient](paints *[]Paint, paint Paint) int32 {
	*paints = append(*paints, paint)
	return int32(len(*paints) - 1)
}

func moved(p, by drawlist.Point) drawlist.Point { return drawlist.Point{X: p.X + by.X, Y: p.Y + by.Y} }

// withPaintsMoved moves the paints, and not the shapes, by some half steps.
func withPaintsMoved(list drawlist.List, x, y int32) *drawlist.List {
	moveVertices := func(vertices *[3]drawlist.Point) {
		for i := range vertices {
			vertices[i] = moved(vertices[i], drawlist.Point{X: x * drawlist.Step / 2, Y: y * drawlist.Step / 2})
		}
	}
	list.Triangles, list.Perspectives, list.Gradients = slices.Clone(list.Triangles), slices.Clone(list.Perspectives), slices.Clone(list.Gradients)
	for i := range list.Triangles {
		moveVertices(&list.Triangles[i].Vertices)
	}
	for i := range list.Perspectives {
		moveVertices(&list.Perspectives[i].Vertices)
	}
	halves := func(perStep int64, count int32) int64 { return perStep*int64(count>>1) + perStep>>1*int64(count&1) }
	for i := range list.Gradients {
		g := &list.Gradients[i]
		for _, plane := range []*drawlist.Plane{&g.Along, &g.P, &g.Q} {
			plane.Origin -= halves(plane.PerColumn, x) + halves(plane.PerRow, y)
		}
	}
	return &list
}

// boxHairlines replaces each hairline by boxes over the pixels that the back end gives it.
func boxHairlines(list *drawlist.List, draw drawFunc) error {
	var ops []drawlist.Op
	for _, op := range list.Ops {
		if op.Kind != drawlist.Hairline {
			ops = append(ops, op)
			continue
		}
		alone := op
		alone.Color, alone.FirstEdge = color.RGBA{255, 255, 255, 255}, 0
		pixels, err := draw(&drawlist.List{Name: list.Name, Size: list.Size, Sampling: list.Sampling, Ops: []drawlist.Op{alone}, Edges: list.EdgesOf(&op)})
		if err != nil {
			return err
		}
		for i := range list.Size.X * list.Size.Y {
			if at := image.Pt(i%list.Size.X, i/list.Size.X); pixels.RGBAAt(at.X, at.Y).A != 0 {
				bounds := list.SamplesOf(image.Rect(0, 0, 1, 1).Add(at)).Intersect(op.Bounds)
				ops = append(ops, drawlist.Op{Kind: drawlist.FillBox, Color: op.Color, Bounds: bounds, Source: op.Source})
			}
		}
	}
	list.Ops = ops
	return nil
}
