package studio

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
)

// A drawFunc is one back end.
type drawFunc func(*drawlist.List) (*image.RGBA, error)

// drawSamples has a back end draw the samples of some pixels. A list's coordinates count samples, so the same list
// at one sample to a pixel gives them unresolved. Only what is worked out for a whole pixel needs more care.
func drawSamples(list *drawlist.List, area image.Rectangle, draw drawFunc) (*image.RGBA, error) {
	part := list.CutOut(area)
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
		drawn, err := draw(part.WithPaintsMoved(2*i+1-list.N, 2*j+1-list.N))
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
