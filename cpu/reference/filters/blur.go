package filters

import (
	"image"

	"glview/internal/filter/steps"
)

// Each of these is a mean with weights that are not negative, which keeps a colour within its alpha.

// add adds a pixel, times a weight, to a sum.
func (c *pixel) add(other pixel, weight int32) {
	for i := range c {
		c[i] += other[i] * weight
	}
}

// dividedBy turns a sum into a mean, to the nearest.
func (c pixel) dividedBy(total int32) pixel {
	for i := range c {
		c[i] = (c[i] + total/2) / total
	}
	return c
}

// blur is one half of a Gaussian blur: the bell in two dimensions is the product of one along x and one along y.
func blur(o steps.Blur, in *input, p image.Point) pixel {
	var sum pixel
	for distance, weight := range o.Weights {
		sum.add(in.at(p.Add(o.Along.Mul(distance))), weight)
		if distance > 0 {
			sum.add(in.at(p.Sub(o.Along.Mul(distance))), weight)
		}
	}
	return sum.dividedBy(steps.BlurOne)
}

func shrink(block image.Point, in *input, p image.Point) pixel {
	var sum pixel
	for y := range block.Y {
		for x := range block.X {
			sum.add(in.at(image.Pt(p.X*block.X+x, p.Y*block.Y+y)), 1)
		}
	}
	return sum.dividedBy(int32(block.X * block.Y))
}

// resample is rule 6's bilinear filter, with transparent pixels past the border.
func resample(o steps.Resample, in *input, p image.Point) pixel {
	x, y := int32(o.X.At(p.X, p.Y)>>32), int32(o.Y.At(p.X, p.Y)>>32)
	left, top := int(x>>8), int(y>>8)
	upper := mix(in.at(image.Pt(left, top)), in.at(image.Pt(left+1, top)), x&255)
	lower := mix(in.at(image.Pt(left, top+1)), in.at(image.Pt(left+1, top+1)), x&255)
	return mix(upper, lower, y&255)
}

func mix(a, b pixel, weight int32) pixel {
	var sum pixel
	sum.add(a, 256-weight)
	sum.add(b, weight)
	return sum.dividedBy(256)
}
