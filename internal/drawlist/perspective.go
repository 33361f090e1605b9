package drawlist

import (
	"math"

	"glview/internal/geom"
	"glview/scene"
	"glview/texture"
)

// Fixed-point scales of a Perspective.
const (
	// NearestOverW is 1/w at the nearest corner. The others' are in proportion.
	NearestOverW = 1 << 60
	// RatioOne is 1 in an attribute over w that has been divided by 1/w again. Attributes are
	// scaled down by a power of two, so that within the triangle this ratio is at most ½.
	RatioOne = 1 << 30
	// ColorShift is the number of fractional bits that this leaves a colour from 0 to 255.
	ColorShift = 20

	// deepest is the greatest ratio of two corners' w that is kept apart.
	deepest = 1 << 24
)

// A Perspective carries attributes to interpolate by rule 17. Each is divided by w at the corners, which
// makes it linear on the screen, and by the interpolated 1/w again at a sample.
//
// That leaves u and v as fractions of the texture, which can be wrapped and stepped along a footprint.
// So a triangle that wraps or takes several taps is a Perspective too, even if its three w are equal.
type Perspective struct {
	Vertices   [3]Point
	OverW      [3]int64
	Attributes [3][3]int64 // [attribute][vertex], times OverW

	Texture    int32 // into List.Textures
	Filter     texture.Filter
	Wrap       texture.Wrap
	Anisotropy uint8 // the most taps, from 1 to 16
	UVShift    uint8 // from 0 to 6: a ratio, shifted left by this, is u or v in the scale of UVOne

	NearestW float64 // only for telling w in the scene's units
}

// needsPerspective reports whether rules 5 to 8 alone cannot paint a surface.
func (b *Builder) needsPerspective(s *surface) bool {
	return s.alwaysNeedsPerspective() || s.texture != nil && s.anisotropy > 1 && b.isStretched(s)
}

// alwaysNeedsPerspective is the part of that which does not depend on the view.
func (s *surface) alwaysNeedsPerspective() bool {
	// Rule 6 keeps u·width, in 1/1024 texel, within 2^30 for the widest texture.
	const largestAffineUV = 60
	if s.ws[0] != s.ws[1] || s.ws[0] != s.ws[2] {
		return true
	}
	return s.texture != nil && (s.wrap != texture.WrapClamp || s.largestUV() > largestAffineUV)
}

func (s *surface) largestUV() (largest float64) {
	for _, corner := range s.corners[:s.count] {
		largest = max(largest, math.Abs(corner.attributes[0]), math.Abs(corner.attributes[1]))
	}
	return largest / UVOne
}

// isStretched reports whether an affine footprint may take more than one tap.
// One that does not is left to rules 5 to 8, so that anisotropy changes no byte of it.
func (b *Builder) isStretched(s *surface) bool {
	first, size := s.corners[0], s.texture.Size()
	toTexels := func(v vertex) scene.Point {
		return scene.Point{
			X: float64((v.attributes[0] - first.attributes[0]) / UVOne * float64(size.X)),
			Y: float64((v.attributes[1] - first.attributes[1]) / UVOne * float64(size.Y)),
		}
	}
	side1, side2 := s.corners[1].at.Sub(first.at), s.corners[2].at.Sub(first.at)
	rise1, rise2 := toTexels(s.corners[1]), toTexels(s.corners[2])
	// All three lengths are times the triangle's area, and per coordinate unit.
	alongX := geom.Length(rise1.Mul(side2.Y).Sub(rise2.Mul(side1.Y)))
	alongY := geom.Length(rise2.Mul(side1.X).Sub(rise1.Mul(side2.X)))
	oneTexel := math.Abs(geom.Cross(side1, side2)) / float64(b.list.FootprintStep)
	const tolerance = 1.005 // Within that of rule 19.
	return max(alongX, alongY) > tolerance*max(min(alongX, alongY), oneTexel)
}

// addPerspective appends a surface's Perspective, whose vertices are the carrier's, and makes op paint it.
func (b *Builder) addPerspective(op *Op, s *surface, carrier [3]vertex, clipped bool) {
	p := Perspective{Filter: s.filter, Wrap: s.wrap, Anisotropy: s.anisotropy}
	scale := 1.0 / (RatioOne >> ColorShift) / (ColorOne / 255)
	op.Paint = PaintPerspectiveColors
	if s.texture != nil {
		for s.largestUV() > float64(int(RatioOne/2/UVOne)<<p.UVShift) {
			p.UVShift++
		}
		op.Paint, p.Texture, scale = PaintPerspectiveTexture, b.indexOf(s.texture), 1/float64(int64(RatioOne)<<p.UVShift)
	}

	nearest := min(s.ws[0], s.ws[1], s.ws[2])
	var overW [3]float64
	var attributes [3][3]float64
	for i := range carrier {
		p.Vertices[i] = snap(intoGuard(carrier[i].at))
		weights := [3]float64{}
		weights[i] = 1
		if clipped {
			weights = s.weightsAt(p.Vertices[i].float())
		}
		for j, weight := range weights {
			share := float64(weight * max(nearest/s.ws[j], 1.0/deepest))
			overW[i] += share
			for a, value := range s.corners[j].attributes {
				attributes[a][i] += float64(share * float64(value*scale))
			}
		}
	}
	// Clipping may have cut the nearest corner off.
	largest := max(overW[0], overW[1], overW[2], 1.0/deepest)
	p.NearestW = nearest / largest
	for i := range overW {
		p.OverW[i] = int64(clamp(overW[i]/largest, 1.0/deepest, 1) * NearestOverW)
		for a := range attributes {
			p.Attributes[a][i] = int64(clamp(attributes[a][i]/largest, -0.5, 0.5) * NearestOverW)
		}
	}
	op.PaintIndex = int32(len(b.list.Perspectives))
	b.list.Perspectives = append(reserve(b.list.Perspectives, 1), p)
}

// weightsAt returns a point's barycentric weights among the first three corners.
func (s *surface) weightsAt(p scene.Point) [3]float64 {
	a, b, c := s.corners[0].at, s.corners[1].at, s.corners[2].at
	area := geom.Cross(b.Sub(a), c.Sub(a))
	if area == 0 {
		return [3]float64{1, 0, 0}
	}
	toB, toC := geom.Cross(p.Sub(a), c.Sub(a))/area, geom.Cross(b.Sub(a), p.Sub(a))/area
	return [3]float64{1 - toB - toC, toB, toC}
}
