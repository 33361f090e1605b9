package cpu

import (
	"image/color"
	"math/bits"

	"glview/internal/drawlist"
	"glview/texture"
)

// chooseLevel is rule 8. It returns a mip level in 1/256, the same all over a triangle.
func chooseLevel(list *drawlist.List, t *drawlist.Triangle) int32 {
	if list.Level == texture.LevelZero {
		return 0
	}
	tex := list.Textures[t.Texture]
	coordinates := texelCoordinates(t, tex.Size(), list.Grid)
	uAlongX, uAlongY, area := slopes(t.Vertices, coordinates[0])
	vAlongX, vAlongY, _ := slopes(t.Vertices, coordinates[1])
	const units = 2 * 256 // The slopes are in 1/1024 texel for 1/256 step: 2 levels too high.
	footprint := max(log2Length(uAlongX, vAlongX), log2Length(uAlongY, vAlongY)) - log2Length(area, 0) - units
	level := min(max(footprint+list.LODBias, 0), int32(tex.Levels()-1)*256)
	if list.Level == texture.LevelNearest {
		return (level + 128) &^ 255
	}
	return level
}

// log2Length returns 256·log2 of a vector's length, rounded down.
func log2Length(x, y int64) int32 {
	a, b := uint64(abs(x)), uint64(abs(y))
	if a|b == 0 {
		return -1 << 20 // Below any level, whatever the bias.
	}
	// With the longer side cut to 15 bits, the square fits 31.
	width := bits.Len64(a | b)
	shortA, shortB := uint32(a<<(64-width)>>49), uint32(b<<(64-width)>>49)
	square := shortA*shortA + shortB*shortB
	whole := bits.Len32(square) - 1
	// Each squaring of the mantissa yields one more bit. Seven bits of the square's log are eight of the length's.
	log, mantissa := int32(whole+2*(width-15)), square>>(whole-15)
	for range 7 {
		mantissa = mantissa * mantissa >> 15
		carry := mantissa >> 16
		log, mantissa = 2*log+int32(carry), mantissa>>carry
	}
	return log
}

// levelColor shows a level: red for 0, then orange, yellow, green, cyan, blue, violet, pink, and round again.
func levelColor(level int32) color.RGBA {
	hues := [8]color.RGBA{
		{230, 50, 50, 255}, {245, 150, 40, 255}, {240, 225, 60, 255}, {70, 190, 80, 255},
		{60, 205, 215, 255}, {60, 100, 230, 255}, {150, 80, 220, 255}, {240, 140, 200, 255},
	}
	return mix(hues[level>>8&7], hues[(level>>8+1)&7], level&255)
}
