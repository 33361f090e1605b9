package compare_test

import (
	"image"
	"image/color"
	"math"
	"testing"

	"glview/compare"
)

func TestImagesAndPicture(t *testing.T) {
	a, b := image.NewRGBA(image.Rect(0, 0, 40, 20)), image.NewNRGBA(image.Rect(5, 5, 45, 25))
	b.SetNRGBA(5+3, 5+2, color.NRGBA{A: 1})
	b.SetNRGBA(5+9, 5+7, color.NRGBA{R: 255, A: 10})
	for tolerance, want := range map[int]compare.Difference{
		0:  {Pixels: 2, Bounds: image.Rect(3, 2, 10, 8)},
		1:  {Pixels: 1, Bounds: image.Rect(9, 7, 10, 8)},
		10: {},
	} {
		want.Worst, want.Largest, want.PSNR = image.Pt(9, 7), 10, 10*math.Log10(255*255*3200/201.0)
		got, err := compare.Images(a, b, tolerance)
		if math.Abs(got.PSNR-want.PSNR) < 1e-9 {
			got.PSNR = want.PSNR
		}
		if err != nil || got != want {
			t.Errorf("tolerance %d: %#v, %v; want %#v", tolerance, got, err, want)
		}
	}
	picture, err := compare.Picture(a, b, 0)
	if one, halo, far := picture.RGBAAt(3, 2), picture.RGBAAt(15, 15), picture.RGBAAt(30, 2); err != nil ||
		one != (color.RGBA{255, 1, 254, 255}) || halo.R < halo.G+100 || far.R != far.G {
		t.Errorf("one bit shows as %v, around it %v, elsewhere %v; %v", one, halo, far, err)
	}
	if _, err := compare.Images(a, image.NewRGBA(image.Rect(0, 0, 20, 40)), 0); err == nil {
		t.Error("pictures of different sizes were compared")
	}
}
