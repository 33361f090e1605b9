package allowed

import (
	"math"

	"glview/texture"
)

// levelPrecision is how finely a mip level must be worked out: to 4 fractional bits.
const levelPrecision = 1.0 / 16

// A levelRange is the mip levels that may be read. With texture.LevelNearest, both ends are whole.
type levelRange struct{ finest, coarsest float64 }

// allowedLevels bounds the level by the footprint. OpenGL lets its length be anything from the largest of
// the four derivatives to the sum of u's larger one and v's. The true length lies between the two.
func allowedLevels(r *Rules, tex *texture.Texture, u, v *plane, distortion float64) levelRange {
	lastLevel := float64(tex.Levels() - 1)
	if r.Level == texture.LevelZero {
		return levelRange{min(r.LevelShift, lastLevel), min(r.LevelShift, lastLevel)}
	}
	// Texels for each unit of u and v, over samples for each pixel.
	width, height := float64(tex.Size().X)/float64(r.N), float64(tex.Size().Y)/float64(r.N)
	gridWidth, gridHeight := width, height
	if r.Grid == texture.GridCorner {
		gridWidth, gridHeight = width-1/float64(r.N), height-1/float64(r.N)
	}
	shortest := max(math.Hypot(u.perX*gridWidth, v.perX*gridHeight), math.Hypot(u.perY*gridWidth, v.perY*gridHeight))
	longest, precision := shortest, 0.0
	if r.FreeLevel {
		alongU, alongV := max(math.Abs(u.perX), math.Abs(u.perY)), max(math.Abs(v.perX), math.Abs(v.perY))
		shortest = max(alongU*gridWidth, alongV*gridHeight) / (1 + distortion)
		longest, precision = math.Inf(1), levelPrecision
		if distortion < 1 {
			longest = (alongU*width + alongV*height) / (1 - distortion)
		}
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
	return levelRange{level(shortest, -precision), level(longest, precision)}
}
