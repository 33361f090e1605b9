package imagefile

import (
	"bytes"
	"image"
	"image/color"
	"testing"
)

// The standard decoder checks the checksums, which are joined from several strips here.
func TestEveryPremultipliedColourComesBack(t *testing.T) {
	whole := image.NewRGBA(image.Rect(0, 0, 260, 1300))
	for y := range 1300 {
		for x := range 260 {
			whole.SetRGBA(x, y, color.RGBA{min(uint8(x), uint8(y)), uint8(y) / 3, min(uint8(x*y), uint8(y)), uint8(y)})
		}
	}
	for _, area := range []image.Rectangle{whole.Rect, image.Rect(3, 7, 4, 8), image.Rect(1, 1, 258, 1290)} {
		var file bytes.Buffer
		if err := Encode(&file, whole.SubImage(area).(*image.RGBA)); err != nil {
			t.Fatal(err)
		}
		back, err := Decode(&file)
		if err != nil || back.Rect.Size() != area.Size() {
			t.Fatalf("%v: %v", area, err)
		}
		for i := range area.Dx() * area.Dy() {
			if x, y := i%area.Dx(), i/area.Dx(); back.RGBAAt(x, y) != whole.RGBAAt(area.Min.X+x, area.Min.Y+y) {
				t.Fatalf("%v: pixel %d,%d came back as %v", area, x, y, back.RGBAAt(x, y))
			}
		}
	}
}
