package reference

import (
	"image/color"
	"math/bits"

	"glview/internal/drawlist"
	"glview/texture"
)

// oneLevel is the unit of levels and logarithms here: they have 8 fractional bits.
const oneLevel = 256

// ChooseLevel is rule 8. Each mip level halves the texture, so the level whose texels are as large
// as a sample's footprint is log2 of that footprint. It is the same all over a triangle.
func ChooseLevel(list *drawlist.List, t *drawlist.Triangle) int32 {
	if list.Level == texture.LevelZero {
		return 0
	}
	tex := list.Textures[t.Texture]
	u, v := texelCoordinates(t, tex.Size(), list.Grid)
	footprint := log2Footprint(t.Vertices, u, v)
	if list.FootprintStep != drawlist.Step { // It grows with the distance between shading points.
		footprint += log2Length(int64(list.FootprintStep), 0) - log2Length(drawlist.Step, 0)
	}
	return levelFor(list, tex, footprint)
}

// levelFor applies the bias, the ends of the pyramid and the level mode.
func levelFor(list *drawlist.List, tex *texture.Texture, log2Footprint int32) int32 {
	if list.Level == texture.LevelZero {
		return 0
	}
	lastLevel := int32(tex.Levels()-1) * oneLevel
	level := min(max(log2Footprint+list.LODBias, 0), lastLevel)
	if list.Level == texture.LevelNearest {
		return (level + oneLevel/2) / oneLevel * oneLevel
	}
	return level
}

// log2Footprint measures the footprint: what one sample covers of the texture. A step to the next sample
// along x, and one along y, each move some way through the texels. Those two moves are the sides of a
// parallelogram, and the longer one counts, so that the texture blurs rather than aliases.
func log2Footprint(vertices [3]drawlist.Point, u, v [3]int32) int32 {
	weights := barycentricWeights(vertices)
	dudx, dudy := weights.derivatives(u)
	dvdx, dvdy := weights.derivatives(v)
	longerSide := max(log2Length(dudx, dvdx), log2Length(dudy, dvdy))

	// The derivatives are still to be divided by the area; with logarithms that is a subtraction.
	// They count 1/1024 texel for 1/256 step, which is 4 times, or 2 levels, too much.
	const units = 2 * oneLevel
	return longerSide - log2Length(weights.area, 0) - units
}

// log2Length returns log2 √(x² + y²) with 8 fractional bits, rounded down.
func log2Length(x, y int64) int32 {
	a, b := uint64(abs(x)), uint64(abs(y))
	if a == 0 && b == 0 {
		return -1 << 20 // Below any level, whatever the bias.
	}
	// Scale both so that the larger has exactly 15 bits: shift it to the top of the word, and back down.
	// The sum of squares then fits 31 bits.
	width := bits.Len64(max(a, b))
	shortA, shortB := uint32(a<<(64-width)>>(64-15)), uint32(b<<(64-width)>>(64-15))
	return log2Root(shortA*shortA+shortB*shortB) + int32(width-15)*oneLevel // The scaling took width − 15 bits.
}

// log2Root returns log2 √square with 8 fractional bits, rounded down. The square is at least 1.
func log2Root(square uint32) int32 {
	// The whole part of a logarithm is the place of the top bit.
	topBit := bits.Len32(square) - 1
	log := int32(topBit)

	// What is left is a mantissa from 1 to 2, here with 15 fractional bits. Squaring it doubles its
	// logarithm, so whether it then reaches 2 is the next bit.
	mantissa := square << (31 - topBit) >> 16
	for range 7 {
		mantissa = mantissa * mantissa >> 15
		log *= 2
		if mantissa >= 2<<15 {
			log++
			mantissa /= 2
		}
	}
	// A root has half the logarithm, so the square's with 7 fractional bits is the root's with 8.
	return log
}

// LevelColor shows a triangle's level as a colour.
func LevelColor(list *drawlist.List, t *drawlist.Triangle) color.RGBA {
	return levelHue(ChooseLevel(list, t))
}

func levelHue(level int32) color.RGBA {
	hues, whole := drawlist.LevelHues(), level/oneLevel
	return mix(hues[whole%8], hues[(whole+1)%8], level%oneLevel)
}
