package compare_test

import (
	"image"
	"image/color"
	"math"
	"strings"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/scene"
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

func TestAnErrorNeverComesWithSame(t *testing.T) {
	failed := func(want string) func(compare.Difference, error) {
		return func(d compare.Difference, err error) {
			t.Helper()
			if err == nil || !strings.Contains(err.Error(), want) || d.Same() || d.String() != "not compared" {
				t.Errorf("got %v and %v, want %q", d, err, want)
			}
		}
	}
	picture := image.NewRGBA(image.Rect(0, 0, 4, 4))
	for want, pair := range map[string][2]image.Image{
		"sizes differ": {picture, image.NewGray(image.Rect(0, 0, 4, 5))},
		"is nil":       {picture, nil},
		"picture is":   {(*image.RGBA)(nil), picture},
		"too large":    {image.White, image.Black},
	} {
		failed(want)(compare.Images(pair[0], pair[1], 0))
		if _, err := compare.Picture(pair[0], pair[1], 0); err == nil {
			t.Errorf("%s: Picture gave no error", want)
		}
	}
	r, s, size := cpu.New(), &scene.Scene{Width: 4, Height: 4}, image.Pt(4, 4)
	failed("8 samples")(compare.Renderers(r, r, s, size, scene.Options{Samples: 8}))
	failed("each side")(compare.Renderers(r, r, s, image.Point{}, scene.Options{}))
	failed("scene is nil")(compare.Renderers(r, r, nil, size, scene.Options{}))
	failed("renderer is nil")(compare.Renderers(r, nil, s, size, scene.Options{}))
	failed("renderer is nil")(compare.Renderers((*cpu.Renderer)(nil), r, s, size, scene.Options{}))
}
