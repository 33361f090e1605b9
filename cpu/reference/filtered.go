package reference

import (
	"image"
	"image/color"

	"glview/cpu/reference/filters"
	"glview/internal/drawlist"
	"glview/scene"
)

// filterPaint is rule 20: the result of a filter, each of whose pixels gives one colour to the samples under it.
type filterPaint struct {
	drawlist.Placement
	pictures []*image.RGBA // of each step
	spacing  int32         // of the shading points, in samples
}

func newFilterPaint(list *drawlist.List, placement drawlist.Placement) *filterPaint {
	f := &list.Filters[placement.Filter]
	p := &filterPaint{Placement: placement, spacing: 1}
	if list.PerPixel {
		p.spacing = list.N
	}
	p.pictures = filters.Run(&f.Plan, filters.Rasterizer{
		Draw: func(dst *image.RGBA, drawing int) { Draw(dst, list.ListOf(&f.Drawings[drawing])) },
		Blend: func(mode uint8, source, backdrop color.RGBA) color.RGBA {
			return blendWithMode(scene.BlendMode(mode), source, backdrop)
		},
	})
	return p
}

func (p *filterPaint) colorAt(column, row int32) color.RGBA {
	x, y := (column*p.spacing-p.Corner.X)/p.PixelSide, (row*p.spacing-p.Corner.Y)/p.PixelSide
	return p.pictures[len(p.pictures)-1].RGBAAt(int(x), int(y))
}
