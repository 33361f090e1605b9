package compare

import (
	"image"
	"image/color"
)

// haloSide is the side of the squares that light up around differences, so that a single one is seen.
const haloSide = 16

// Picture shows where two pictures differ by more than the tolerance. Over a dim copy of a,
// such pixels are magenta, or yellow as the error grows, and the square around each is tinted red.
func Picture(a, b image.Image, tolerance int) (*image.RGBA, error) {
	if err := checkPair(a, b); err != nil {
		return nil, err
	}
	first := Premultiplied(a)
	picture := image.NewRGBA(image.Rectangle{Max: first.Rect.Size()})
	halos := map[image.Point]bool{}
	eachDifference(first, b, func(at image.Point, p, q color.RGBA) {
		if e := distance(p, q); e > tolerance {
			picture.SetRGBA(at.X, at.Y, color.RGBA{255, uint8(e), uint8(255 - e), 255})
			halos[at.Div(haloSide)] = true
		}
	})
	dimTheRest(picture, first, halos)
	return picture, nil
}

// dimTheRest fills the transparent pixels of picture with a dim copy of another, which is tinted red in the halos.
func dimTheRest(picture, original *image.RGBA, halos map[image.Point]bool) {
	for y := range picture.Rect.Max.Y {
		for x := range picture.Rect.Max.X {
			if picture.RGBAAt(x, y).A != 0 {
				continue
			}
			c := colorAt(original.Pix[y*original.Stride:], x)
			onWhite := (int(c.R)+2*int(c.G)+int(c.B))/4 + 255 - int(c.A)
			grey := uint8(12 + onWhite/8)
			dim := color.RGBA{grey, grey, grey, 255}
			if halos[image.Pt(x, y).Div(haloSide)] {
				dim.R += 110
			}
			picture.SetRGBA(x, y, dim)
		}
	}
}
