package planner

import (
	"image"
	"image/color"

	"glview/internal/filter"
	"glview/internal/filter/steps"
)

// A colorSpace says what a picture's values stand for.
type colorSpace uint8

const (
	eitherSpace colorSpace = iota // Black is the same in both.
	sRGB
	linearRGB
)

// A picture is a step's, or a flood, as it lies on a grid. The zero picture is transparent.
type picture struct {
	box       image.Rectangle // it is transparent outside
	step      int
	corner    image.Point // where the step's first pixel lies
	alphaOnly bool
	color     color.NRGBA // of a flood
	space     colorSpace
}

func flood(c color.NRGBA, box image.Rectangle) picture {
	if c.A == 0 {
		return picture{}
	}
	p := picture{box: box, step: steps.Flood, color: c, space: sRGB}
	if c == (color.NRGBA{A: c.A}) {
		p.space = eitherSpace
	}
	return p
}

func (p picture) cropped(box image.Rectangle) picture {
	p.box = p.box.Intersect(box)
	return p
}

func (p picture) moved(by image.Point) picture {
	p.box, p.corner = p.box.Add(by), p.corner.Add(by)
	return p
}

func (p picture) inBlack() picture {
	p.alphaOnly, p.color, p.space = true, color.NRGBA{A: p.color.A}, eitherSpace
	return p
}

// seenFrom returns the picture as the input of a step whose first pixel is at corner.
func (p picture) seenFrom(corner image.Point) steps.Input {
	if p.box.Empty() {
		return steps.Input{}
	}
	in := steps.Input{Box: p.box.Sub(corner), Step: p.step}
	if p.step == steps.Flood {
		times := func(value uint8) uint8 { return uint8((int(value)*int(p.color.A) + 127) / 255) }
		in.Color = color.RGBA{times(p.color.R), times(p.color.G), times(p.color.B), p.color.A}
	} else {
		in.Shift, in.AlphaOnly = corner.Sub(p.corner), p.alphaOnly
	}
	return in
}

// add appends a step that makes some pixels, unless there are none.
func (p *planner) add(operation steps.Operation, box image.Rectangle, space colorSpace, in, in2 steps.Input) picture {
	if box.Empty() || !p.host.Count() {
		return picture{}
	}
	p.steps = append(p.steps, steps.Step{Operation: operation, Size: box.Size(), In: in, In2: in2, Primitive: p.origin})
	return picture{box: box, step: len(p.steps) - 1, corner: box.Min, space: space}
}

// apply is add for an operation that reads one picture on its own grid, and keeps its colour space.
func (p *planner) apply(operation steps.Operation, box image.Rectangle, in picture) picture {
	if in.box.Empty() {
		return picture{}
	}
	return p.add(operation, box, in.space, in.seenFrom(box.Min), steps.Input{})
}

func (p *planner) convert(in picture, to colorSpace) picture {
	in.space = to
	if in.step == steps.Flood {
		in.color = convertColor(in.color, to)
		return in
	}
	return p.apply(filter.Conversion(to == linearRGB), in.box, in)
}

func convertColor(c color.NRGBA, to colorSpace) color.NRGBA {
	table := &filter.Conversion(to == linearRGB).Tables[0]
	return color.NRGBA{table[c.R], table[c.G], table[c.B], c.A}
}
