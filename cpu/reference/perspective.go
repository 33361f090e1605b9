package reference

import (
	"image/color"
	"math"
	"math/bits"

	"glview/internal/drawlist"
)

// A perspective is rule 17: interpolation that is correct for a triangle seen in depth.
//
// Projection divides by w, so an attribute that changes evenly in space does not on the screen: the far half of a
// floor takes few rows. But the attribute over w does, and so does 1/w. Interpolate both, and divide.
type perspective struct {
	overW      drawlist.Plane
	attributes [3]drawlist.Plane // each over w
}

// PerspectivePlanes interpolates 1/w and the attributes over w. Unlike rule 5's, these planes are read with
// all their 64 bits, since the division magnifies their error by as much as w grows.
func PerspectivePlanes(list *drawlist.List, p *drawlist.Perspective) (overW drawlist.Plane, attributes [3]drawlist.Plane) {
	for i, values := range p.Attributes {
		attributes[i] = shadingPlane(list, widePlane(p.Vertices, values))
	}
	return shadingPlane(list, widePlane(p.Vertices, p.OverW)), attributes
}

func newPerspective(list *drawlist.List, p *drawlist.Perspective) perspective {
	overW, attributes := PerspectivePlanes(list, p)
	return perspective{overW, attributes}
}

// widePlane is the mean of three values by their barycentric weights. The weights sum to 1, so that is the
// first value, plus what each other one has more, times its weight. Each term is off by less than 1 in 2^60.
func widePlane(vertices [3]drawlist.Point, values [3]int64) drawlist.Plane {
	weights := barycentricWeights(vertices)
	plane := drawlist.Plane{Origin: values[0]}
	for i := 1; i < 3; i++ {
		rise := values[i] - values[0]
		plane.Origin += multiplyDivide(rise, edgeFunction(vertices[(i+1)%3], vertices[(i+2)%3], samplePosition(0, 0)), weights.area)
		plane.PerColumn += multiplyDivide(rise, weights.perX[i]*drawlist.Step, weights.area)
		plane.PerRow += multiplyDivide(rise, weights.perY[i]*drawlist.Step, weights.area)
	}
	return plane
}

// A reciprocal is w, ready to multiply by: dividing by 1/w once serves every attribute.
// Like a float it has a mantissa and an exponent, so that it is as precise far away as near.
type reciprocal struct {
	mantissa int64 // from 2^30 up to 2^31
	shift    int   // what was dropped of 1/w to leave it 31 bits
}

func (p *perspective) reciprocalAt(column, row int32) reciprocal {
	// Outside its triangle 1/w may reach 0, at the horizon. Inside, the front end keeps it above 2^36.
	const leastOverW = 1 << 33
	overW := max(p.overW.WideAt(column, row), leastOverW)
	shift := bits.Len64(uint64(overW)) - 31
	return reciprocal{(1<<61 - 1) / (overW >> shift), shift}
}

// ratioAt returns an attribute over w, divided by 1/w, in the scale of RatioOne. It is held within ±1.
func (p *perspective) ratioAt(attribute int, column, row int32, w reciprocal) int32 {
	numerator := saturate(p.attributes[attribute].WideAt(column, row)>>w.shift, math.MaxInt32)
	// The mantissa is 2^61 over the denominator. Dropping 31 bits leaves 2^30 times the quotient.
	return saturate(int64(numerator)*w.mantissa>>31, drawlist.RatioOne)
}

func saturate(x, most int64) int32 { return int32(min(max(x, -most), most)) }

// perspectiveColors is the paint of a triangle in depth with a colour at each corner.
type perspectiveColors struct{ perspective }

func (p *perspectiveColors) colorAt(column, row int32) color.RGBA {
	w := p.reciprocalAt(column, row)
	channel := func(attribute int) uint8 {
		const half = 1 << (drawlist.ColorShift - 1)
		rounded := (p.ratioAt(attribute, column, row, w) + half) >> drawlist.ColorShift
		return uint8(min(max(rounded, 0), 255))
	}
	return color.RGBA{channel(0), channel(1), channel(2), 255}
}
