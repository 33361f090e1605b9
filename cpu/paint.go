package cpu

import (
	"image/color"

	"glview/internal/drawlist"
	"glview/internal/trace"
	"glview/texture"
)

// A paint is an op's colour, set up for asking about any sample.
type paint struct {
	kind    drawlist.Paint
	color   color.RGBA
	opacity uint8

	// planes holds red, green and blue; or u and v in the finer level, then in the coarser.
	planes  *[4]drawlist.Plane
	texture *texture.Texture
	filter  texture.Filter
	level   int32

	gradient *drawlist.Gradient
	stops    []drawlist.Stop
}

func setUpPaint(list *drawlist.List, op *drawlist.Op) paint {
	if op.Paint == drawlist.Colors || op.Paint == drawlist.Textured {
		return setUpTriangle(list, op, new([4]drawlist.Plane))
	}
	return setUpPlain(list, op)
}

// setUpPlain sets up a paint that needs no planes.
func setUpPlain(list *drawlist.List, op *drawlist.Op) paint {
	if op.Paint == drawlist.Flat {
		return paint{color: op.Color, opacity: 255}
	}
	g := &list.Gradients[op.PaintIndex]
	return paint{kind: op.Paint, opacity: op.Color.A, gradient: g, stops: list.Stops[g.FirstStop:][:g.StopCount]}
}

func setUpTriangle(list *drawlist.List, op *drawlist.Op, planes *[4]drawlist.Plane) paint {
	t := &list.Triangles[op.PaintIndex]
	p := paint{kind: op.Paint, opacity: op.Color.A, planes: planes}
	if op.Paint == drawlist.Colors {
		for channel, values := range t.Attributes {
			planes[channel] = newPlane(t.Vertices, values)
		}
		return p
	}
	p.texture, p.filter, p.level = list.Textures[t.Texture], t.Filter, chooseLevel(list, t)
	if list.ShowLevel {
		return paint{color: levelColor(p.level), opacity: 255}
	}
	for i := range p.levelCount() {
		size := p.texture.Level(int(p.level>>8) + i).Rect.Max
		for axis, values := range texelCoordinates(t, size, list.Grid) {
			planes[2*i+axis] = newPlane(t.Vertices, values)
		}
	}
	return p
}

// levelCount returns how many mip levels the paint reads.
func (p *paint) levelCount() int {
	if p.level&255 == 0 {
		return 1
	}
	return 2
}

// shade returns the paint's colour at a sample, and notes the values on the way in stages.
func (p *paint) shade(column, row int32, stages *trace.Sample) color.RGBA {
	switch p.kind {
	case drawlist.Colors:
		return interpolateColor(p.planes, column, row)
	case drawlist.Textured:
		var texels [2]color.RGBA
		for i := range p.levelCount() {
			x, y := p.planes[2*i].At(column, row), p.planes[2*i+1].At(column, row)
			texels[i] = p.texture.Sample(int(p.level>>8)+i, x, y, p.filter)
			stages.Level, stages.Texels[i] = p.level, [2]int32{x, y}
		}
		return mix(texels[0], texels[1], p.level&255)
	case drawlist.Graded:
		t, ok := gradientPosition(p.gradient, column, row)
		if !ok {
			return color.RGBA{}
		}
		stages.T = t
		return gradientColor(p.stops, spread(t, p.gradient.Spread))
	default:
		return p.color
	}
}
