package suite

import (
	"fmt"
	"image"
	"slices"

	"glview/internal/svgwriter"
	"glview/scene"
	"glview/texture"
)

func depthCases() []Case {
	corner, affine := scene.Options{Samples: 1, Grid: texture.GridCorner}, scene.Options{Samples: 1, Affine: true}
	var views, taps []scene.Options
	for _, show := range []scene.Show{scene.ShowLevel, scene.ShowTaps, scene.ShowUV, scene.ShowBarycentric} {
		views = append(views, scene.Options{Samples: 1, Anisotropy: 16, Show: show, Filter: texture.Nearest, Level: texture.LevelLinear})
	}
	for _, most := range []int{2, 5, 16} {
		taps = append(taps, scene.Options{Samples: 1, Anisotropy: most, Filter: texture.Bilinear, Level: texture.LevelLinear})
	}
	taps = append(taps, scene.Options{Samples: 4, Anisotropy: 16}, scene.Options{Samples: 1, Anisotropy: 8, Grid: texture.GridCorner, LODBias: -0.5})
	return []Case{
		newCase("perspective-colours", colorsInDepth(), 64, 64, append(at(1, 9, 16), affine)),
		newCase("perspective", texturesInDepth(), 64, 64, append(InTextureModes(at(1)), append(at(4), corner, affine)...)),
		newCase("wraps", wraps(), 96, 64, append(InTextureModes(at(1)), corner)),
		newCase("anisotropy", stretched(), 64, 64, taps),
		newCase("depth-views", texturesInDepth(), 64, 64, views),
	}
}

func colorsInDepth() []byte {
	d, doc := newDice(14, 0), svgwriter.New(64, 64)
	red, green, blue := [3]float64{1, 0, 0}, [3]float64{0, 1, 0}, [3]float64{0, 0, 1}
	doc.ColortriInDepth([6]float64{-1e6, -9e5, 1e6, -8e5, 30, 1e6}, red, green, blue, [3]float64{1, 4, 9})
	doc.ColortriInDepth([6]float64{2, 40, 20, 2, 40, 36}, red, green, blue, [3]float64{1, 3, 0.5})
	doc.ColortriInDepth([6]float64{62, 62, 60, 10, 24, 58}, red, green, blue, [3]float64{1000, 1, 30})
	doc.Add(`<g fill-opacity="0.6">`)
	for i := range 16 {
		p, width := d.numbers(4, 0, 64), float64(i)/8
		doc.ColortriInDepth([6]float64{p[0], p[1], p[2], p[3], p[2] + width, p[3]}, d.rgb(), d.rgb(), d.rgb(), d.ws())
	}
	doc.Add("</g>")
	return doc.Finish()
}

// texturesInDepth has a floor whose levels run through the whole pyramid, two walls, and slivers.
func texturesInDepth() []byte {
	d, doc := newDice(15, 0), svgwriter.New(64, 64)
	doc.WrappedTexture("floor", d.noise(32, 32, false), "repeat")
	doc.Texture("wall", d.noise(45, 22, true))
	doc.TextriInDepth("floor", [6]float64{0, 64, 0, 20, 64, 20}, [6]float64{-0.3, 0.5, -30, 50, 30, 50}, [3]float64{1, 100, 100})
	doc.TextriInDepth("floor", [6]float64{0, 64, 64, 20, 64, 64}, [6]float64{-0.3, 0.5, 30, 50, 0.3, 0.5}, [3]float64{1, 100, 1})
	doc.TextriInDepth("wall", [6]float64{1, 1, 62, 12, 3, 34}, [6]float64{-0.1, -0.1, 1.2, 0.4, 0, 1.1}, [3]float64{1, 6, 1.5})
	// So far from uv 0, the last bit of a division shows.
	doc.TextriInDepth("floor", [6]float64{20, 1, 63, 1, 63, 40}, [6]float64{2000, 2000, 2000.7, 2000, 2000.7, 2000.6}, [3]float64{1, 2, 3})
	for i := range 6 {
		p, width := d.numbers(4, 0, 64), float64(i)/4
		doc.TextriInDepth("wall", [6]float64{p[0], p[1], p[2], p[3], p[2] + width, p[3]}, [6]float64(d.numbers(6, 0, 1)), d.ws())
	}
	return doc.Finish()
}

// wraps shows each wrap across its borders, magnified and minified, near uv 0 and far from it.
func wraps() []byte {
	d, doc := newDice(16, 0), svgwriter.New(96, 64)
	for i, wrap := range []string{"repeat", "mirror", "clamp"} {
		for j, size := range []image.Point{{4, 4}, {13, 7}, {1, 9}, {40, 27}} {
			id, at := fmt.Sprint(wrap, j), scene.Point{X: float64(32 * i), Y: float64(16 * j)}
			doc.WrappedTexture(id, d.noise(size.X, size.Y, j == 1), wrap)
			quad(doc, id, at, scene.Point{X: 16}, scene.Point{Y: 16}, -1.23, 1.41)
			quad(doc, id, at.Add(scene.Point{X: 16}), scene.Point{X: 15, Y: 1}, scene.Point{Y: 15}, float64(997*(1-j%2*2)), float64(1000*(1-j%2*2)))
		}
	}
	return doc.Finish()
}

// stretched has footprints that are long along x, along y and askew, by ratios around whole numbers.
func stretched() []byte {
	d, doc := newDice(17, 0), svgwriter.New(64, 64)
	doc.Texture("clamped", d.noise(64, 64, false))
	doc.WrappedTexture("tiled", d.noise(23, 31, true), "mirror")
	y := 0.0
	for _, height := range []float64{11, 8.1, 5.3, 4, 2.5, 1.4} {
		quad(doc, "clamped", scene.Point{Y: y}, scene.Point{X: 16}, scene.Point{Y: height}, 0, 1)
		quad(doc, "tiled", scene.Point{X: 17 + y}, scene.Point{X: height}, scene.Point{X: 3, Y: 20}, -1, 1)
		y += height + 1
	}
	doc.Add(`<image x="20" y="23" width="40" height="6" preserveAspectRatio="none" href="`, svgwriter.ImageURL(d.noise(30, 30, false)), `"/>`)
	doc.TextriInDepth("tiled", [6]float64{0, 64, 30, 32, 64, 64}, [6]float64{0, 0, 1, 40, 2, 0}, [3]float64{1, 40, 1})
	return doc.Finish()
}

// samplingCases draws scenes of the other rules with the standard patterns, and shaded once a pixel.
// They avoid sides that are powers of two, for which llvmpipe would compile each shader once more.
func samplingCases() []Case {
	standard := AtSamples(scene.Options{Pattern: scene.PatternStandard}, StandardSamples()...)
	multisampled := scene.Options{Pattern: scene.PatternStandard, Shading: scene.ShadingPixel}
	perPixel := slices.Concat(AtSamples(scene.Options{Shading: scene.ShadingPixel}, 4, 9, 16), AtSamples(multisampled, StandardSamples()...))
	trilinear := func(modes ...scene.Options) []scene.Options {
		modes = slices.Clone(modes)
		for i := range modes {
			modes[i].Filter, modes[i].Level, modes[i].Anisotropy = texture.Bilinear, texture.LevelLinear, 1+i%2*7
		}
		return modes
	}
	var cases []Case
	for _, mode := range standard {
		cases = append(cases, newCase(fmt.Sprint("standard-ties-", mode.Samples), ties(mode.Samples), 72, 48, []scene.Options{mode}))
	}
	return append(cases,
		newCase("standard-borders", tileBorders(), 132, 132, standard),
		newCase("standard-overdraw", Overdraw(2500), 18, 18, standard[1:2]), // Its samples wait in memory between passes.
		newCase("standard-paths", fillRules(), 96, 72, standard),
		newCase("standard-far", farCoordinates(), 96, 72, standard),
		asCourse(newCase("standard-hairlines", hairlines(), 96, 96, standard)),
		newCase("standard-textures", oddTextures(), 96, 72, trilinear(standard...)),
		newCase("standard-layers", clipsAndMasks(), 96, 72, standard),
		newCase("pixel-colours", vertexColors(), 96, 72, perPixel),
		newCase("pixel-textures", oddTextures(), 96, 72, trilinear(perPixel...)),
		newCase("pixel-perspective", texturesInDepth(), 96, 72, trilinear(perPixel...)),
		newCase("pixel-gradients", gradients(), 96, 72, perPixel),
	)
}
