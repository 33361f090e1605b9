package reference

import (
	"image/color"
	"math/bits"

	"glview/internal/drawlist"
)

// barycentric holds a triangle's three barycentric weights as functions of position.
//
// A vertex's weight at a point is the edge function of the opposite edge there, over the same at the vertex:
//
//	    a
//	   /|\          weight of a = edgeFunction(b, c, p) / edgeFunction(b, c, a)
//	  / p \                     = area of p, b, c / area of a, b, c
//	 / / \ \
//	c-------b       It is 1 at a and 0 along the far edge, and the three sum to 1.
//
// An edge function is linear, so each weight changes by a fixed amount for a unit along x or y.
// Those amounts are kept as exact fractions over one denominator.
type barycentric struct {
	first      drawlist.Point // where the weights are 1, 0, 0
	perX, perY [3]int64       // numerators, for each vertex's weight
	area       int64          // the denominator: twice the triangle's signed area
}

func barycentricWeights(vertices [3]drawlist.Point) barycentric {
	a, b, c := vertices[0], vertices[1], vertices[2]
	return barycentric{
		first: a,
		perX:  [3]int64{int64(b.Y - c.Y), int64(c.Y - a.Y), int64(a.Y - b.Y)},
		perY:  [3]int64{int64(c.X - b.X), int64(a.X - c.X), int64(b.X - a.X)},
		area:  edgeFunction(a, b, c),
	}
}

// derivatives returns how fast the weighted mean of three vertex values changes along x and y,
// as numerators over w.area. Values within ±2^30 keep them within ±2^59.
func (w *barycentric) derivatives(values [3]int32) (perX, perY int64) {
	for i, value := range values {
		perX += int64(value) * w.perX[i]
		perY += int64(value) * w.perY[i]
	}
	return perX, perY
}

// planeShift takes a vertex value's 10 fractional bits to a plane's 40. The top 32 of its 64 bits then have 8.
const planeShift = 30

// interpolate is rule 5: the mean of three vertex values by their barycentric weights, at every sample.
//
// The weights are linear, so the mean is a plane. Its two slopes cost a division each, once for the triangle,
// and a sample then needs only multiplications. A sliver's slope may overflow 64 bits. But at a sample that it
// covers the true sum is in range, and arithmetic that wraps gets such a sum right.
func (w *barycentric) interpolate(values [3]int32) drawlist.Plane {
	numeratorX, numeratorY := w.derivatives(values)
	perX, perY := fixedQuotient(numeratorX, w.area), fixedQuotient(numeratorY, w.area)

	origin := samplePosition(0, 0)
	atFirstVertex := int64(values[0]) << planeShift
	atOrigin := atFirstVertex + perX*int64(origin.X-w.first.X) + perY*int64(origin.Y-w.first.Y)
	const half = 1 << 31 // Plane.At drops the low 32 bits; with this it rounds to the nearest.
	return drawlist.Plane{Origin: atOrigin + half, PerColumn: perX * drawlist.Step, PerRow: perY * drawlist.Step}
}

// fixedQuotient returns a/b with planeShift fractional bits.
func fixedQuotient(a, b int64) int64 { return multiplyDivide(a, 1<<planeShift, b) }

// multiplyDivide returns the low 64 bits of a·b / c, rounded towards zero, and 0 if c is 0.
func multiplyDivide(a, b, c int64) int64 {
	if c == 0 {
		return 0
	}
	// The product takes two words. Whole divisors in the high one would only add to bits 64 and up.
	high, low := bits.Mul64(uint64(abs(a)), uint64(abs(b)))
	divisor := uint64(abs(c))
	if high >= divisor {
		high %= divisor
	}
	quotient, _ := bits.Div64(high, low, divisor)
	if negative := (a ^ b ^ c) < 0; negative { // An odd number of the three are.
		return -int64(quotient)
	}
	return int64(quotient)
}

// ColorPlanes interpolates a triangle's red, green and blue, which come out with 8 fractional bits.
func ColorPlanes(list *drawlist.List, t *drawlist.Triangle) (planes [3]drawlist.Plane) {
	weights := barycentricWeights(t.Vertices)
	for channel, values := range t.Attributes {
		planes[channel] = shadingPlane(list, weights.interpolate(values))
	}
	return planes
}

// vertexColors is the paint of a triangle with a colour at each corner.
type vertexColors [3]drawlist.Plane

func (planes *vertexColors) colorAt(column, row int32) color.RGBA {
	channel := func(p drawlist.Plane) uint8 {
		rounded := (p.At(column, row) + 128) >> 8
		return uint8(min(max(rounded, 0), 255))
	}
	return color.RGBA{channel(planes[0]), channel(planes[1]), channel(planes[2]), 255}
}
