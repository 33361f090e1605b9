package studio

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
	"glview/internal/geom"
	"glview/scene"
)

// A Closeup is what lies beneath some pixels of a picture: their samples, and the edges that cross them.
type Closeup struct {
	Area     image.Rectangle
	Sampling drawlist.Sampling
	Samples  *image.RGBA      // N×N to a pixel, from the area's corner; nil for someone's image
	Edges    [][2]scene.Point // in the picture's pixels
	of       *Picture
}

func (c *Closeup) covers(picture *Picture, area image.Rectangle) bool {
	return c != nil && c.of == picture && area.In(c.Area)
}

// EachSample visits a pixel's samples, with their places in the picture.
func (c *Closeup) EachSample(pixel image.Point, visit func(at scene.Point, value color.RGBA)) {
	if c.Samples == nil || !pixel.In(c.Area) {
		return
	}
	n := int(c.Sampling.N)
	first := pixel.Sub(c.Area.Min).Mul(n)
	for j := range n {
		for i := range n {
			if c.Sampling.HasSample(int32(i), int32(j)) {
				at := scene.Point{X: float64(pixel.X) + (float64(i)+0.5)/float64(n), Y: float64(pixel.Y) + (float64(j)+0.5)/float64(n)}
				visit(at, c.Samples.RGBAAt(first.X+i, first.Y+j))
			}
		}
	}
}

func (p *painter) drawCloseup(picture *Picture, area image.Rectangle) (*Closeup, error) {
	list, err := p.build(picture.Request)
	if err != nil {
		return nil, err
	}
	c := &Closeup{Area: area, Sampling: list.Sampling, Edges: edgesIn(list, area), of: picture}
	if picture.Image == nil {
		c.Samples, err = drawSamples(list, area, func(part *drawlist.List) (*image.RGBA, error) {
			pixels, _, err := p.engine.draw(part, p.engine.compileLimit())
			return pixels, err
		})
	}
	return c, err
}

func edgesIn(list *drawlist.List, area image.Rectangle) (edges [][2]scene.Point) {
	const most = 20_000
	box := list.SamplesOf(area)
	view := geom.Box{
		Min: scene.Point{X: float64(area.Min.X), Y: float64(area.Min.Y)}, Max: scene.Point{X: float64(area.Max.X), Y: float64(area.Max.Y)},
	}
	for i := range list.Ops {
		op := &list.Ops[i]
		if op.Bounds.Intersect(box).Empty() {
			continue
		}
		unitsPerPixel := float64(list.N * drawlist.Step)
		if op.Kind == drawlist.Hairline {
			unitsPerPixel = drawlist.Step
		}
		for _, e := range list.EdgesOf(op) {
			from, to := inUnits(e.From).Mul(1/unitsPerPixel), inUnits(e.To).Mul(1/unitsPerPixel)
			if len(edges) < most && geom.BoxAround(from, to).Overlaps(view) {
				edges = append(edges, [2]scene.Point{from, to})
			}
		}
	}
	return edges
}

func inUnits(p drawlist.Point) scene.Point { return scene.Point{X: float64(p.X), Y: float64(p.Y)} }
