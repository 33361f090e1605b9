// Package compare measures and shows how two pictures differ.
package compare

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"math"
	"reflect"

	"glview/internal/drawlist"
	"glview/scene"
)

// A Renderer draws a scene over the whole of dst. Every back end is one.
type Renderer interface {
	Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error
}

// A Difference sums up how two pictures differ, on their premultiplied 8-bit channels.
// The one that comes with an error has −1 Pixels, and is not Same.
type Difference struct {
	Pixels  int             // how many differ in some channel by more than the tolerance
	Bounds  image.Rectangle // around those, counted from the pictures' corner
	Worst   image.Point     // the first pixel with the largest error
	Largest int             // the largest error in any channel, within the tolerance or not
	PSNR    float64         // in decibels, over all four channels; +Inf for equal pictures
}

// notCompared goes with every error, so that a caller who overlooks the error is not told "identical".
var notCompared = Difference{Pixels: -1}

// Same reports whether the pictures were compared, and no pixel differs by more than the tolerance.
func (d Difference) Same() bool { return d.Pixels == 0 }

// String describes the difference in one line.
func (d Difference) String() string {
	switch {
	case d.Pixels < 0:
		return "not compared"
	case d.Largest == 0:
		return "identical"
	case d.Same():
		return fmt.Sprintf("within the tolerance; largest error %d; PSNR %.1f dB", d.Largest, d.PSNR)
	}
	count := fmt.Sprintf("%d pixels differ", d.Pixels)
	if d.Pixels == 1 {
		count = "1 pixel differs"
	}
	return fmt.Sprintf("%s within %d,%d to %d,%d; largest error %d at %d,%d; PSNR %.1f dB", count,
		d.Bounds.Min.X, d.Bounds.Min.Y, d.Bounds.Max.X-1, d.Bounds.Max.Y-1, d.Largest, d.Worst.X, d.Worst.Y, d.PSNR)
}

// Renderers draws a scene with both renderers, and compares the pictures with no tolerance.
func Renderers(a, b Renderer, s *scene.Scene, size image.Point, o scene.Options) (Difference, error) {
	if isNil(a) || isNil(b) {
		return notCompared, errors.New("a renderer is nil")
	}
	if s == nil {
		return notCompared, errors.New("the scene is nil")
	}
	if err := drawlist.CheckSize(size); err != nil {
		return notCompared, err
	}
	var pictures [2]*image.RGBA
	for i, r := range [2]Renderer{a, b} {
		pictures[i] = image.NewRGBA(image.Rectangle{Max: size})
		if err := r.Render(pictures[i], s, o); err != nil {
			return notCompared, err
		}
	}
	return Images(pictures[0], pictures[1], 0)
}

// Images compares two pictures of one size.
func Images(a, b image.Image, tolerance int) (Difference, error) {
	if err := checkPair(a, b); err != nil {
		return notCompared, err
	}
	var d Difference
	squares := 0
	eachDifference(a, b, func(at image.Point, p, q color.RGBA) {
		largest := distance(p, q)
		if largest > d.Largest {
			d.Largest, d.Worst = largest, at
		}
		if largest > tolerance {
			d.Pixels++
			d.Bounds = d.Bounds.Union(image.Rectangle{Min: at, Max: at.Add(image.Pt(1, 1))})
		}
		for _, e := range errorsOf(p, q) {
			squares += e * e
		}
	})
	d.PSNR = math.Inf(1)
	if squares > 0 {
		d.PSNR = 10 * math.Log10(255*255*4*float64(a.Bounds().Dx())*float64(a.Bounds().Dy())/float64(squares))
	}
	return d, nil
}

// checkPair refuses two pictures that cannot be compared pixel by pixel.
func checkPair(a, b image.Image) error {
	if isNil(a) || isNil(b) {
		return errors.New("a picture is nil")
	}
	size := a.Bounds().Size()
	if other := b.Bounds().Size(); other != size {
		return fmt.Errorf("the sizes differ: %d×%d and %d×%d", size.X, size.Y, other.X, other.Y)
	}
	const mostPixels = 1 << 32 // 16 GiB. An image.Uniform claims to have 2^62.
	if float64(size.X)*float64(size.Y) > mostPixels {
		return fmt.Errorf("pictures of %d×%d are too large to compare", size.X, size.Y)
	}
	return nil
}

// isNil also sees a nil pointer within an interface, such as the renderer of a failed gpu.New.
func isNil[T any](value T) bool {
	v := reflect.ValueOf(value)
	return !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil()
}

// eachDifference visits the pixels that differ in two pictures of one size.
func eachDifference(a, b image.Image, visit func(at image.Point, p, q color.RGBA)) {
	size := a.Bounds().Size()
	first, second := Premultiplied(a), Premultiplied(b)
	for y := range size.Y {
		p, q := first.Pix[y*first.Stride:][:4*size.X], second.Pix[y*second.Stride:][:4*size.X]
		if string(p) == string(q) {
			continue
		}
		for x := range size.X {
			if c, d := colorAt(p, x), colorAt(q, x); c != d {
				visit(image.Pt(x, y), c, d)
			}
		}
	}
}

func colorAt(row []byte, x int) color.RGBA {
	return color.RGBA{row[4*x], row[4*x+1], row[4*x+2], row[4*x+3]}
}

func errorsOf(p, q color.RGBA) [4]int {
	apart := func(a, b uint8) int { return int(max(a, b) - min(a, b)) }
	return [4]int{apart(p.R, q.R), apart(p.G, q.G), apart(p.B, q.B), apart(p.A, q.A)}
}

func distance(p, q color.RGBA) int {
	e := errorsOf(p, q)
	return max(e[0], e[1], e[2], e[3])
}

// Premultiplied returns img itself if it is an *image.RGBA, and otherwise a copy. Unlike image/draw
// it rounds to the nearest, so a picture that glview saved as PNG comes back with the same bytes.
func Premultiplied(img image.Image) *image.RGBA {
	if rgba, ok := img.(*image.RGBA); ok {
		return rgba
	}
	bounds := img.Bounds()
	rgba := image.NewRGBA(image.Rectangle{Max: bounds.Size()})
	narrow := func(channel uint32) uint8 { return uint8((channel + 128) / 257) }
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			r, g, b, a := img.At(bounds.Min.X+x, bounds.Min.Y+y).RGBA()
			rgba.SetRGBA(x, y, color.RGBA{narrow(r), narrow(g), narrow(b), narrow(a)})
		}
	}
	return rgba
}
