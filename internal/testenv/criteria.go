package testenv

import (
	"image"
	"image/color"
)

// SuitePasses is the criterion for resvg's test suite: at most 0.2% of pixels are off by over 80,
// and at most 0.2% lie in a flat part of want and are off by over 8.
func SuitePasses(got, want image.Image) bool {
	a, b := premultiplied(got), premultiplied(want)
	if a.Rect != b.Rect {
		return false
	}
	gross, flat := 0, 0
	for y := range b.Rect.Max.Y {
		for x := range b.Rect.Max.X {
			off := distance(a.RGBAAt(x, y), b.RGBAAt(x, y))
			if off > 80 {
				gross++
			}
			if off > 8 && isFlat(b, x, y) {
				flat++
			}
		}
	}
	return max(gross, flat)*500 <= b.Rect.Dx()*b.Rect.Dy()
}

func isFlat(img *image.RGBA, x, y int) bool {
	around := image.Rect(x-1, y-1, x+2, y+2).Intersect(img.Rect)
	for j := around.Min.Y; j < around.Max.Y; j++ {
		for i := around.Min.X; i < around.Max.X; i++ {
			if distance(img.RGBAAt(i, j), img.RGBAAt(x, y)) > 16 {
				return false
			}
		}
	}
	return true
}

func distance(a, b color.RGBA) uint8 {
	apart := func(a, b uint8) uint8 { return max(a, b) - min(a, b) }
	return max(apart(a.R, b.R), apart(a.G, b.G), apart(a.B, b.B), apart(a.A, b.A))
}
