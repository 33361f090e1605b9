package ui

import (
	"image"
	"math"

	"glview/scene"
)

// Layout is done by cutting strips off a rectangle. A strip is never larger than what is left.

// CutTop takes a strip off the top of an area, and returns it.
func CutTop(area *image.Rectangle, height int) image.Rectangle {
	strip := *area
	area.Min.Y = min(area.Min.Y+height, area.Max.Y)
	strip.Max.Y = area.Min.Y
	return strip
}

// CutBottom takes a strip off the bottom of an area, and returns it.
func CutBottom(area *image.Rectangle, height int) image.Rectangle {
	strip := *area
	area.Max.Y = max(area.Max.Y-height, area.Min.Y)
	strip.Min.Y = area.Max.Y
	return strip
}

// CutLeft takes a strip off the left of an area, and returns it.
func CutLeft(area *image.Rectangle, width int) image.Rectangle {
	strip := *area
	area.Min.X = min(area.Min.X+width, area.Max.X)
	strip.Max.X = area.Min.X
	return strip
}

// CutRight takes a strip off the right of an area, and returns it.
func CutRight(area *image.Rectangle, width int) image.Rectangle {
	strip := *area
	area.Max.X = max(area.Max.X-width, area.Min.X)
	strip.Min.X = area.Max.X
	return strip
}

// Columns divides an area into columns of one width, with gaps between them.
func Columns(area image.Rectangle, count, gap int) []image.Rectangle {
	width := max((area.Dx()+gap)/count-gap, 0)
	columns := make([]image.Rectangle, count)
	for i := range columns {
		columns[i] = CutLeft(&area, width)
		CutLeft(&area, gap)
	}
	return columns
}

// Centered returns a rectangle of a size in the middle of an area.
func Centered(area image.Rectangle, width, height int) image.Rectangle {
	corner := area.Min.Add(area.Size().Sub(image.Pt(width, height)).Div(2))
	return image.Rect(0, 0, width, height).Add(corner)
}

// Pad shrinks an area by margins in points.
func (k *Kit) Pad(area image.Rectangle, across, down float64) image.Rectangle {
	return Centered(area, max(area.Dx()-2*k.Pt(across), 0), max(area.Dy()-2*k.Pt(down), 0))
}

// Exact converts a pixel's corner to a point.
func Exact(p image.Point) scene.Point { return scene.Point{X: float64(p.X), Y: float64(p.Y)} }

// Middle returns the centre of an area.
func Middle(area image.Rectangle) scene.Point { return Exact(area.Min.Add(area.Max)).Mul(0.5) }

// Floor returns the pixel that holds a point.
func Floor(p scene.Point) image.Point {
	const farthest = 1 << 30
	floor := func(x float64) int { return int(math.Floor(min(max(x, -farthest), farthest))) }
	return image.Pt(floor(p.X), floor(p.Y))
}

// Snap returns the pixels whose centres lie in a rectangle after a transform.
func Snap(area image.Rectangle, m scene.Matrix) image.Rectangle {
	almostHalf := scene.Point{X: 0.499, Y: 0.499}
	return image.Rectangle{Min: Floor(m.Apply(Exact(area.Min)).Add(almostHalf)), Max: Floor(m.Apply(Exact(area.Max)).Add(almostHalf))}
}

// Pixel returns the rectangle that holds one pixel.
func Pixel(at image.Point) image.Rectangle { return image.Rect(0, 0, 1, 1).Add(at) }
