package suite

import (
	"fmt"
	"image"
	"image/color"
	"math"

	"glview/internal/svgwriter"
	"glview/scene"
	"glview/texture"
)

func interpolationCases() []Case {
	white := scene.Options{Background: color.White}
	return []Case{
		newCase("blending", blending(), 64, 64, append(at(1), AtSamples(white, 1, 4)...)),
		newCase("vertex-colours", vertexColors(), 64, 64, at(1, 9, 16)),
	}
}

// blending crosses every eighth alpha with every other.
func blending() []byte {
	d, doc := newDice(7, 0), svgwriter.New(64, 64)
	for i := range 64 {
		at, fill := float64(2*(i%32)), fmt.Sprintf("%s%02x", d.opaque(), min(i%32*8+i/32*7+1, 255))
		if i < 32 {
			doc.Rect(fill, at, 0, 2, 64)
		} else {
			doc.Rect(fill, 0, at, 64, 2)
		}
	}
	return doc.Finish()
}

func vertexColors() []byte {
	d, doc := newDice(8, 0), svgwriter.New(64, 64)
	red, green, blue := [3]float64{1, 0, 0}, [3]float64{0, 1, 0}, [3]float64{0, 0, 1}
	doc.Colortri([6]float64{-1e6, -9e5, 1e6, -8e5, 30, 1e6}, red, green, blue)
	doc.Colortri([6]float64{2, 40, 20, 2, 40, 36}, red, green, blue)
	doc.Colortri([6]float64{62, 62, 60, 10, 24, 58}, red, green, blue)
	doc.Add(`<g fill-opacity="0.6">`)
	for i := range 24 {
		p, width := d.numbers(4, 0, 64), float64(i)/12
		doc.Colortri([6]float64{p[0], p[1], p[2], p[3], p[2] + width, p[3]}, d.rgb(), d.rgb(), d.rgb())
	}
	doc.Add("</g>")
	return doc.Finish()
}

func textureCases() []Case {
	corner, biased := scene.Options{Grid: texture.GridCorner}, scene.Options{LODBias: 1.25}
	shown := scene.Options{Samples: 1, Filter: texture.Nearest, Level: texture.LevelLinear, Show: scene.ShowLevel}
	boundaries := newCase("level-boundaries", levelBoundaries(), 96, 48, append(InTextureModes(at(1, 4)), biased))
	boundaries.OnTexelTies = true
	return []Case{
		newCase("texels", magnified(), 64, 48, InTextureModes(append(at(1), AtSamples(corner, 4)...))),
		boundaries,
		newCase("level-colours", levelBoundaries(), 96, 48, []scene.Options{shown}),
		newCase("odd-textures", oddTextures(), 96, 64, append(InTextureModes(at(1)), append(at(9), AtSamples(corner, 1)...)...)),
	}
}

// quad covers a parallelogram, given by a corner and two sides, with the part of a texture from uv low to high.
func quad(doc *svgwriter.Document, id string, at, across, down scene.Point, low, high float64) {
	b, c, d := at.Add(across), at.Add(across).Add(down), at.Add(down)
	doc.Textri(id, [6]float64{at.X, at.Y, b.X, b.Y, c.X, c.Y}, [6]float64{low, low, high, low, high, high})
	doc.Textri(id, [6]float64{at.X, at.Y, c.X, c.Y, d.X, d.Y}, [6]float64{low, low, high, high, low, high})
}

func magnified() []byte {
	d, doc := newDice(9, 0), svgwriter.New(64, 48)
	doc.Texture("opaque", d.noise(4, 4, false))
	doc.Texture("clear", d.noise(5, 3, true))
	quad(doc, "opaque", scene.Point{}, scene.Point{X: 32}, scene.Point{Y: 32}, 0, 1)
	quad(doc, "clear", scene.Point{X: 30, Y: 4}, scene.Point{X: 32, Y: 6}, scene.Point{X: -8, Y: 36}, -0.5, 1.5)
	doc.Add(`<image x="2" y="33" width="20" height="14" href="`, svgwriter.ImageURL(d.noise(3, 2, true)), `"/>`)
	return doc.Finish()
}

// levelBoundaries minifies by whole and half powers of two, and a hair to each side, upright, turned and squashed.
func levelBoundaries() []byte {
	d, doc := newDice(10, 0), svgwriter.New(96, 48)
	doc.Texture("noise", d.noise(64, 64, false))
	span := 8.0 / 64
	for step := range 12 {
		x := float64(8 * step)
		for row, hair := range []float64{0.99, 1, 1.01} {
			quad(doc, "noise", scene.Point{X: x, Y: float64(8 * row)}, scene.Point{X: 8}, scene.Point{Y: 8}, 0, float64(span*hair))
		}
		quad(doc, "noise", scene.Point{X: x + 4, Y: 24}, scene.Point{X: 4, Y: 3}, scene.Point{X: -4, Y: 5}, 0, span)
		quad(doc, "noise", scene.Point{X: x, Y: 33}, scene.Point{X: 8}, scene.Point{Y: 3}, 0, span)
		quad(doc, "noise", scene.Point{X: x, Y: 37}, scene.Point{X: 3}, scene.Point{Y: 10}, 0, span)
		span *= math.Sqrt2
	}
	return doc.Finish()
}

// oddTextures shows every level of pyramids whose sides do not halve evenly.
func oddTextures() []byte {
	d, doc := newDice(11, 0), svgwriter.New(96, 64)
	for i, size := range []image.Point{{1, 1}, {1, 37}, {45, 1}, {3, 5}, {47, 23}, {30, 63}} {
		id, y := fmt.Sprint("t", i), 0.0
		doc.Texture(id, d.noise(size.X, size.Y, i%2 == 1))
		for _, side := range []float64{16, 13, 9, 6.5, 4, 3, 2, 1.2} {
			quad(doc, id, scene.Point{X: float64(16 * i), Y: y}, scene.Point{X: side}, scene.Point{Y: side}, 0, 1)
			y += side + 1
		}
	}
	return doc.Finish()
}
