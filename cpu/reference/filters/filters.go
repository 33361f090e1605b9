// Package filters is SVG's filters as plain loops: rules 20 to 26 of docs/rules.md. A filter has become a run of steps,
// and each operation here is a function that gives one pixel of a step's picture, just as its shader does.
//
//	filters.go     the loops over steps and pixels, and how an input is read     rule 20
//	color.go       tables, matrices and compositing                              rule 21
//	blur.go        blurring, shrinking and enlarging                             rule 22
//	neighbors.go   morphology and convolution                                    rule 23
//	move.go        displacing and tiling                                         rule 24
//	turbulence.go  Perlin's noise                                                rule 25
//	lighting.go    diffuse and specular light                                    rule 26
//
// What is exported takes glview's internal types, and so serves glview's own packages only.
package filters

import (
	"image"
	"image/color"

	"glview/internal/filter/steps"
)

// A Rasterizer has the rules that filters share with shapes.
type Rasterizer struct {
	Draw  func(dst *image.RGBA, drawing int)
	Blend func(mode uint8, source, backdrop color.RGBA) color.RGBA
}

// Run returns the picture of each step.
func Run(plan *steps.Plan, r Rasterizer) (pictures []*image.RGBA) {
	for _, step := range plan.Steps {
		picture := image.NewRGBA(image.Rectangle{Max: step.Size})
		if draw, ok := step.Operation.(steps.Draw); ok {
			r.Draw(picture, draw.Drawing)
		} else {
			in, in2 := input{step.In, pictures}, input{step.In2, pictures}
			for y := range step.Size.Y {
				for x := range step.Size.X {
					picture.SetRGBA(x, y, r.pixelAt(step.Operation, &in, &in2, image.Pt(x, y)).rgba())
				}
			}
		}
		pictures = append(pictures, picture)
	}
	return pictures
}

func (r Rasterizer) pixelAt(operation steps.Operation, in, in2 *input, p image.Point) pixel {
	switch o := operation.(type) {
	case steps.Transfer:
		return transfer(o, in.at(p))
	case steps.ColorMatrix:
		return colorMatrix(&o, in.at(p))
	case steps.Composite:
		return composite(o.Operator, in.at(p), in2.at(p))
	case steps.Arithmetic:
		return arithmetic(o.K, in.at(p), in2.at(p))
	case steps.Blend:
		return pixelOf(r.Blend(o.Mode, in.at(p).rgba(), in2.at(p).rgba()))
	case steps.Blur:
		return blur(o, in, p)
	case steps.Shrink:
		return shrink(o.Block, in, p)
	case steps.Resample:
		return resample(o, in, p)
	case steps.Morphology:
		return morphology(o, in, p)
	case steps.Convolve:
		return convolve(&o, in, p)
	case steps.Displace:
		return displace(o, in, in2, p)
	case steps.Tile:
		return tile(o, in, p)
	case steps.Turbulence:
		return turbulence(&o, p)
	case steps.Lighting:
		return lighting(&o, in, p)
	}
	return in.at(p) // a copy
}

// A pixel is red, green, blue and alpha, from 0 to 255. Unless a name says otherwise, it is premultiplied.
type pixel [4]int32

const alpha = 3

func pixelOf(c color.RGBA) pixel { return pixel{int32(c.R), int32(c.G), int32(c.B), int32(c.A)} }

func (c pixel) rgba() color.RGBA {
	return color.RGBA{uint8(c[0]), uint8(c[1]), uint8(c[2]), uint8(c[3])}
}

type input struct {
	steps.Input
	pictures []*image.RGBA
}

// at reads an input. It is transparent outside its box, so no operation needs a case for the border.
func (in *input) at(p image.Point) pixel {
	switch {
	case !p.In(in.Box):
		return pixel{}
	case in.Step == steps.Flood:
		return pixelOf(in.Color)
	}
	c := in.pictures[in.Step].RGBAAt(p.X+in.Shift.X, p.Y+in.Shift.Y)
	if in.AlphaOnly {
		return pixel{alpha: int32(c.A)}
	}
	return pixelOf(c)
}
