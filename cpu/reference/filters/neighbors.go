package filters

import (
	"image"

	"glview/internal/filter/steps"
)

func morphology(o steps.Morphology, in *input, p image.Point) (result pixel) {
	before, own, after := in.at(p.Sub(o.Reach)), in.at(p), in.at(p.Add(o.Reach))
	for i := range result {
		if o.Dilate {
			result[i] = max(before[i], own[i], after[i])
		} else {
			result[i] = min(before[i], own[i], after[i])
		}
	}
	return result
}

func convolve(o *steps.Convolve, in *input, p image.Point) (result pixel) {
	var sum pixel
	for i, weight := range o.Weights {
		at := p.Add(o.Window.Min).Add(image.Pt(i%o.Window.Dx(), i/o.Window.Dx()))
		c := in.at(withinFrame(at, o.Frame, o.Edge))
		if o.PreserveAlpha {
			c = unpremultiply(c)
		}
		sum.add(c, weight)
	}
	if o.PreserveAlpha {
		for i := range alpha {
			result[i] = rounded(sum[i]+o.Bias*255, o.Bits)
		}
		result[alpha] = in.at(p)[alpha]
		return premultiply(result)
	}
	// The bias is a colour that is not premultiplied, so it is scaled by the alpha that comes out.
	result[alpha] = rounded(sum[alpha]+o.Bias*255, o.Bits)
	for i := range alpha {
		result[i] = rounded(sum[i]+o.Bias*result[alpha], o.Bits)
	}
	return withinAlpha(result)
}

// withinFrame returns the pixel that stands in for one outside a frame.
func withinFrame(p image.Point, frame image.Rectangle, edge steps.Edge) image.Point {
	switch edge {
	case steps.Duplicate:
		return clampTo(p, frame)
	case steps.Wrap:
		return p.Mod(frame)
	}
	return p
}

func clampTo(p image.Point, frame image.Rectangle) image.Point {
	return image.Pt(min(max(p.X, frame.Min.X), frame.Max.X-1), min(max(p.Y, frame.Min.Y), frame.Max.Y-1))
}
