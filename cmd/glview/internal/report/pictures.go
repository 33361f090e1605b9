package report

import (
	"bytes"
	"image"
	"image/color"

	"glview/cmd/glview/internal/figure"
	"glview/cmd/glview/internal/imagefile"
	"glview/compare"
)

// Pictures are what a Failure shows. They are kept as PNG, so that a long run can keep many.
type Pictures struct {
	Reference, Tested []byte
	Errors            []byte // see errorSizes
	Classes           []byte // nil unless check has judged
	compare.Difference
}

// NewPictures packs two pictures of one size. Errors beyond the tolerance are pointed out. Classes may be nil.
func NewPictures(reference, tested, classes *image.RGBA, tolerance int) Pictures {
	pack := func(picture *image.RGBA) []byte {
		var file bytes.Buffer
		_ = imagefile.Encode(&file, picture) // A Buffer cannot fail.
		return file.Bytes()
	}
	p := Pictures{Reference: pack(reference), Tested: pack(tested), Errors: pack(errorSizes(reference, tested, tolerance))}
	p.Difference, _ = compare.Images(reference, tested, 0) // They have one size.
	if classes != nil {
		p.Classes = pack(classes)
	}
	return p
}

// errorSizes returns what the page colours by its gain; a browser's canvas would round translucent pixels if it compared them itself.
// Red is the error, and green the reference's brightness. Blue marks the squares that hold few errors, so that one bit is found.
func errorSizes(reference, tested *image.RGBA, tolerance int) *image.RGBA {
	const square, few = 16, 32
	sizes, errorsIn := image.NewRGBA(reference.Rect), map[image.Point]int{}
	for y := range sizes.Rect.Max.Y {
		for x := range sizes.Rect.Max.X {
			a, b := reference.RGBAAt(x, y), tested.RGBAAt(x, y)
			size := figure.ErrorSize(a, b)
			onWhite := (int(a.R)+2*int(a.G)+int(a.B))/4 + 255 - int(a.A)
			sizes.SetRGBA(x, y, color.RGBA{R: size, G: uint8(onWhite), A: 255})
			if int(size) > tolerance {
				errorsIn[image.Pt(x, y).Div(square)]++
			}
		}
	}
	for at, count := range errorsIn {
		area := image.Rect(0, 0, square, square).Add(at.Mul(square)).Intersect(sizes.Rect)
		for y := area.Min.Y; y < area.Max.Y && count <= few; y++ {
			for x := area.Min.X; x < area.Max.X; x++ {
				sizes.Pix[sizes.PixOffset(x, y)+2] = 255
			}
		}
	}
	return sizes
}
