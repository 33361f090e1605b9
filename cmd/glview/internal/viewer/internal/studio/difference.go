package studio

import (
	"image"
	"image/color"

	"glview/cmd/glview/internal/figure"
	"glview/compare"
)

// An ErrorMap is a picture of where two pictures differ, over a dim copy of one.
type ErrorMap struct {
	Picture
	Regions []Region // of the pixels that matter, in reading order
}

// A Region is some marked pixels that lie close together.
type Region struct {
	Bounds image.Rectangle
	First  image.Point
}

// A Comparison is of the two sides' pictures.
type Comparison struct {
	ErrorMap
	Difference compare.Difference
	Gain       int
	Err        error
}

type comparing struct {
	left, right *Picture
	gain        int
}

func compareSides(q comparing) *Comparison {
	c := &Comparison{Gain: q.gain}
	left, right := q.left.Pixels, q.right.Pixels
	c.Picture = *q.left
	if c.Difference, c.Err = compare.Images(left, right, 0); c.Err != nil {
		return c
	}
	var colors [256]color.RGBA
	for size := range colors {
		colors[size] = figure.ErrorColor(float64(size*q.gain) / 255)
	}
	c.ErrorMap = newErrorMap(q.left, c.Difference.Bounds, func(x, y int) (color.RGBA, bool) {
		a, b := left.RGBAAt(x, y), right.RGBAAt(x, y)
		if a == b {
			return color.RGBA{}, false
		}
		return colors[figure.ErrorSize(a, b)], true
	})
	return c
}

// A Judgement is check's, of someone's picture.
type Judgement struct {
	ErrorMap
	compare.Judgement
	Err error
}

func judge(picture *Picture) *Judgement {
	j, options := new(Judgement), picture.Side.Options
	if picture.Image == nil { // An image's modes are inferred; a shader was told its own.
		options = picture.Options()
	}
	j.Judgement, j.Err = compare.Check(picture.Scene, picture.Pixels, compare.CheckOptions{Options: picture.Camera.ApplyTo(options)})
	if j.Err != nil {
		return j
	}
	var colors [compare.ClassIgnored + 1]color.RGBA
	for class := range colors {
		colors[class] = compare.Class(class).Color()
	}
	j.ErrorMap = newErrorMap(picture, picture.Pixels.Rect, func(x, y int) (color.RGBA, bool) {
		class := j.ClassAt(x, y)
		return colors[class], class == compare.ClassWrong
	})
	return j
}

// newErrorMap asks mark about each pixel within some bounds. Where that gives no colour, the dim picture stays.
func newErrorMap(under *Picture, bounds image.Rectangle, mark func(x, y int) (c color.RGBA, matters bool)) ErrorMap {
	m := ErrorMap{Picture: *under}
	m.Pixels = dimmed(under.Pixels)
	squares := newSquares(under.Pixels.Rect.Size())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c, matters := mark(x, y)
			if c.A != 0 {
				m.Pixels.SetRGBA(x, y, c)
			}
			if matters {
				squares.add(image.Pt(x, y))
			}
		}
	}
	m.Regions = squares.regions()
	return m
}

func dimmed(picture *image.RGBA) *image.RGBA {
	dim := image.NewRGBA(picture.Rect)
	for i := 0; i < len(dim.Pix); i += 4 {
		from, to := picture.Pix[i:i+4], dim.Pix[i:i+4]
		luma := uint8((int(from[0]) + 2*int(from[1]) + int(from[2])) / 4 / 7)
		to[0], to[1], to[2], to[3] = 14+luma, 16+luma, 20+luma, 255
	}
	return dim
}

const squareSide = 16

// squares gathers marked pixels by the square that they lie in.
type squares struct {
	grid  image.Rectangle
	marks []Region
}

func newSquares(size image.Point) squares {
	count := size.Div(squareSide).Add(image.Pt(1, 1))
	return squares{image.Rectangle{Max: count}, make([]Region, count.X*count.Y)}
}

func (s squares) at(square image.Point) *Region { return &s.marks[square.Y*s.grid.Max.X+square.X] }

func (s squares) add(pixel image.Point) {
	r := s.at(pixel.Div(squareSide))
	if r.Bounds.Empty() {
		r.First = pixel
	}
	r.Bounds = r.Bounds.Union(image.Rect(0, 0, 1, 1).Add(pixel))
}

// regions joins the squares that touch, and empties them as it goes.
func (s squares) regions() (regions []Region) {
	for i := range s.marks {
		region := s.marks[i]
		if region.Bounds.Empty() {
			continue
		}
		for pending := []image.Point{region.First.Div(squareSide)}; len(pending) > 0; pending = pending[1:] {
			for neighbour := range 9 {
				next := pending[0].Add(image.Pt(neighbour%3-1, neighbour/3-1))
				if next.In(s.grid) && !s.at(next).Bounds.Empty() {
					region.Bounds = region.Bounds.Union(s.at(next).Bounds)
					*s.at(next) = Region{}
					pending = append(pending, next)
				}
			}
		}
		regions = append(regions, region)
	}
	return regions
}
