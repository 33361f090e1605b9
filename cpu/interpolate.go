package cpu

import (
	"image"
	"image/color"
	"math/bits"

	"glview/internal/drawlist"
	"glview/texture"
)

// planeShift takes a vertex value's 10 fractional bits to a plane's 40, so that its top word has 8.
const planeShift = 30

// slopes returns how fast a value changes along x and y, each as a fraction over area.
func slopes(v [3]drawlist.Point, values [3]int32) (alongX, alongY, area int64) {
	x1, y1 := int64(v[1].X-v[0].X), int64(v[1].Y-v[0].Y)
	x2, y2 := int64(v[2].X-v[0].X), int64(v[2].Y-v[0].Y)
	rise1, rise2 := int64(values[1]-values[0]), int64(values[2]-values[0])
	return rise1*y2 - rise2*y1, rise2*x1 - rise1*x2, x1*y2 - x2*y1
}

// newPlane is rule 5: the plane through three vertex values, which weighs them barycentrically.
// A sliver's slopes may overflow, but the sum wraps back into range wherever the triangle covers.
func newPlane(v [3]drawlist.Point, values [3]int32) drawlist.Plane {
	const half = 1 << 31 // Makes the top word round to the nearest.
	alongX, alongY, area := slopes(v, values)
	perX, perY := fixedQuotient(alongX, area), fixedQuotient(alongY, area)
	toFirstSample := perX*(samplePosition(0)-int64(v[0].X)) + perY*(samplePosition(0)-int64(v[0].Y))
	return drawlist.Plane{
		Origin:    int64(values[0])<<planeShift + toFirstSample + half,
		PerColumn: perX * drawlist.Step,
		PerRow:    perY * drawlist.Step,
	}
}

// fixedQuotient returns the low 64 bits of a·2^planeShift / b, rounded towards zero, and 0 if b is 0.
func fixedQuotient(a, b int64) int64 {
	if b == 0 {
		return 0
	}
	dividend, divisor := uint64(abs(a)), uint64(abs(b))
	high := dividend >> (64 - planeShift)
	if high >= divisor {
		high %= divisor
	}
	quotient, _ := bits.Div64(high, dividend<<planeShift, divisor)
	if a < 0 != (b < 0) {
		return -int64(quotient)
	}
	return int64(quotient)
}

// interpolateColor reads three planes as red, green and blue.
func interpolateColor(planes *[4]drawlist.Plane, column, row int32) color.RGBA {
	channel := func(p drawlist.Plane) uint8 { return uint8(min(max((p.At(column, row)+128)>>8, 0), 255)) }
	return color.RGBA{channel(planes[0]), channel(planes[1]), channel(planes[2]), 255}
}

// texelCoordinates is rule 6: the vertices' u and v in a level of the given size, in 1/1024 texel.
func texelCoordinates(t *drawlist.Triangle, size image.Point, grid texture.Grid) (coordinates [2][3]int32) {
	for axis, texels := range [2]int{size.X, size.Y} {
		offset := int32(0)
		if grid == texture.GridCorner {
			texels, offset = texels-1, 512
		}
		for i, uv := range t.Attributes[axis] {
			coordinates[axis][i] = int32((int64(uv)*int64(texels)+1<<13)>>14) + offset
		}
	}
	return coordinates
}
