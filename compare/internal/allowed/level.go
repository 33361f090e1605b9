package allowed

import (
	"math"

	"glview/scene"
	"glview/texture"
)

// levelPrecision is how finely a mip level must be worked out: to 4 fractional bits.
const levelPrecision = 1.0 / 16

// A footprint is how far one step along x, and one along y, move in u and v.
type footprint struct{ alongX, alongY scene.Point }

// A lengths is the least and the most that something may measure, in texels of level 0.
type lengths struct{ shortest, longest float64 }

func (l lengths) with(other lengths) lengths {
	return lengths{min(l.shortest, other.shortest), max(l.longest, other.longest)}
}

// gridSize returns how many texels lie between a u or v of 0 and one of 1.
func (r *Rules) gridSize(tex *texture.Texture) scene.Point {
	size := scene.Point{X: float64(tex.Size().X), Y: float64(tex.Size().Y)}
	if r.Grid == texture.GridCorner {
		return size.Sub(scene.Point{X: 1, Y: 1})
	}
	return size
}

// sides returns the true lengths of a footprint's sides, in texels.
func (f footprint) sides(r *Rules, tex *texture.Texture) (alongX, alongY float64) {
	size := r.gridSize(tex)
	length := func(side scene.Point) float64 {
		u, v := side.X*size.X, side.Y*size.Y
		return math.Sqrt(u*u + v*v)
	}
	return length(f.alongX), length(f.alongY)
}

// measure bounds a footprint's length. OpenGL lets it be anything from the largest of the four derivatives
// to the sum of u's larger one and v's. The true length of the longer side lies between the two.
func (f footprint) measure(r *Rules, tex *texture.Texture, distortion float64) lengths {
	if !r.FreeLevel {
		longer := max(f.sides(r, tex))
		return lengths{longer, longer}
	}
	alongU, alongV := max(math.Abs(f.alongX.X), math.Abs(f.alongY.X)), max(math.Abs(f.alongX.Y), math.Abs(f.alongY.Y))
	size := r.gridSize(tex)
	l := lengths{max(alongU*size.X, alongV*size.Y) / (1 + distortion), math.Inf(1)}
	if distortion < 1 {
		l.longest = (alongU*float64(tex.Size().X) + alongV*float64(tex.Size().Y)) / (1 - distortion)
	}
	return l
}

// measureAt bounds the length of a sample's footprint. In depth it differs from place to place,
// and a rasterizer may take it from any two neighbours in the sample's quad of 2×2.
func (s *shader) measureAt(r *Rules, tex *texture.Texture, at scene.Point) lengths {
	own := s.footprintAt(r, at)
	l := own.measure(r, tex, s.distortion)
	if !s.inDepth || !r.FreeLevel {
		return l
	}
	for _, side := range [4]scene.Point{{X: -1, Y: -1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: 1, Y: 1}} {
		// The quad lies to this side. Its differences along x are those in the sample's row or the other, and so for y.
		toOther := side.Mul(r.step())
		alongX, alongY := scene.Point{X: toOther.X}, scene.Point{Y: toOther.Y}
		for _, row := range [2]scene.Point{at, at.Add(alongY)} {
			for _, column := range [2]scene.Point{at, at.Add(alongX)} {
				x, xInFront := s.difference(row, alongX)
				y, yInFront := s.difference(column, alongY)
				l = l.with(footprint{x, y}.measure(r, tex, s.distortion))
				if !xInFront || !yInFront {
					l.longest = math.Inf(1) // The quad straddles the horizon.
				}
			}
		}
	}
	return l
}

// A levelRange is the mip levels that may be read. With texture.LevelNearest, both ends are whole.
type levelRange struct{ finest, coarsest float64 }

func (r *Rules) levelsFor(tex *texture.Texture, l lengths) levelRange {
	lastLevel := float64(tex.Levels() - 1)
	if r.Level == texture.LevelZero {
		return levelRange{min(r.LevelShift, lastLevel), min(r.LevelShift, lastLevel)}
	}
	level := func(length, off float64) float64 {
		level := math.Log2(length) + r.LODBias + off
		if r.LevelDoubled {
			level *= 2
		}
		level = min(max(level, 0)+r.LevelShift, lastLevel)
		if r.Level == texture.LevelNearest {
			return math.Floor(level + 0.5)
		}
		return level
	}
	if r.FreeLevel {
		return levelRange{level(l.shortest, -levelPrecision), level(l.longest, levelPrecision)}
	}
	only := level(l.shortest, 0)
	return levelRange{only, only}
}

// hasOneLevel reports whether all of a pixel's samples must pick the same nearest level.
// They need not if it changes over the triangle, or is so near a tie that the floats' noise decides.
func (s *shader) hasOneLevel(r *Rules, tex *texture.Texture) bool {
	if s.inDepth || r.Anisotropy > 1 {
		return false
	}
	f := s.footprintAt(r, s.origin)
	_, fraction := math.Modf(math.Log2(max(f.sides(r, tex))) + r.LODBias)
	return !(math.Abs(fraction-0.5) < levelPrecision/4)
}
