package conformance

import (
	"bytes"
	"image"
	"slices"
	"testing"

	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/suite"
	"glview/compare"
	"glview/internal/drawlist"
	"glview/internal/testenv"
	"glview/scene"
	"glview/texture"
)

func usualModes() []scene.Options { return suite.AtSamples(scene.Options{}, 1, 4, 9, 16) }

func TestRealScenesAreIdenticalInEveryMode(t *testing.T) {
	t.Parallel()
	t.Run("examples", func(t *testing.T) { expectIdenticalOnANewGPU(t, inEveryMode(input.Examples())...) })
	t.Run("course", func(t *testing.T) { expectIdenticalOnANewGPU(t, inEveryMode(courseScenes(t))...) })
	for _, folder := range []string{"alpha", "art", "exports"} {
		t.Run(folder, func(t *testing.T) { expectIdentical(t, inEveryMode(outside(t, folder))...) })
	}
}

func inEveryMode(sources []input.Source) []suite.Case {
	size := image.Pt(83, 71)
	if testenv.Full() {
		size = image.Pt(509, 487)
	}
	var cases []suite.Case
	for _, source := range sources {
		c := suite.Case{Source: source, Size: size, Modes: append(usualModes(), suite.GPUModes()[1])}
		if text, _ := source.Bytes(); bytes.Contains(text, []byte("<textri")) || bytes.Contains(text, []byte("<image")) {
			c.Modes = suite.InTextureModes(c.Modes)
		}
		if !testenv.Full() {
			c.Modes = everyOther(c.Modes, len(cases)%2)
		}
		cases = append(cases, c)
	}
	return cases
}

// everySampling returns each pattern and count, shaded at each sample and once a pixel.
func everySampling() []scene.Options {
	var modes []scene.Options
	for _, shading := range []scene.Shading{scene.ShadingSample, scene.ShadingPixel} {
		modes = append(modes, suite.AtSamples(scene.Options{Shading: shading}, suite.AllSamples()...)...)
		modes = append(modes, suite.AtSamples(scene.Options{Shading: shading, Pattern: scene.PatternStandard}, suite.StandardSamples()...)...)
	}
	return modes
}

// everyCombination returns every sampling in every texture mode, on both grids, with and without taps and perspective.
func everyCombination() (modes []scene.Options) {
	for _, o := range suite.InTextureModes(everySampling()) {
		for _, o.Grid = range []texture.Grid{texture.GridCenter, texture.GridCorner} {
			for _, o.Anisotropy = range []int{1, 3, 16} {
				for _, o.Affine = range []bool{false, true} {
					modes = append(modes, o)
				}
			}
		}
	}
	return modes
}

// The quick run takes every 29th. A sampling has 72, so each still comes up at least twice.
func TestEveryCombinationOfModesIsIdentical(t *testing.T) {
	t.Parallel()
	stride, size := 29, image.Pt(19, 17)
	if testenv.Full() {
		stride, size = 1, image.Pt(37, 35)
	}
	var cases []suite.Case
	for first, name := range []string{"perspective", "wraps", "anisotropy", "perspective-colours", "odd-textures"} {
		c := suite.Case{Source: caseNamed(t, name).Source, Size: size}
		for i, o := range everyCombination() {
			if i%stride == first%stride {
				c.Modes = append(c.Modes, o)
			}
		}
		cases = append(cases, c)
	}
	for _, name := range []string{"fill-rules", "hairlines", "gradients", "clips-and-masks", "blend-modes"} {
		cases = append(cases, suite.Case{Source: caseNamed(t, name).Source, Size: size, Modes: everySampling()})
	}
	expectIdentical(t, cases...)
}

func TestTheSVGSuiteIsIdentical(t *testing.T) {
	t.Parallel()
	expectIdentical(t, featureCases(t, "svg-suite/tests", 5)...)
}

func TestTheFilterAndTextCasesAreIdentical(t *testing.T) {
	t.Parallel()
	expectIdentical(t, featureCases(t, "svg-effects/tests", 6)...)
}

// featureCases returns a folder's files, of which the quick run takes one in stride, small and in one mode.
func featureCases(t *testing.T, folder string, stride int) (cases []suite.Case) {
	for i, source := range outside(t, folder) {
		if testenv.Full() {
			cases = append(cases, suite.Case{Source: source, Size: image.Pt(300, 300), Modes: usualModes()})
		} else if i%stride == 0 {
			cases = append(cases, suite.Case{Source: source, Size: image.Pt(75, 75), Modes: usualModes()[3:]})
		}
	}
	return cases
}

func TestRandomFiltersAreIdentical(t *testing.T) {
	t.Parallel()
	expectIdentical(t, randomCases(suite.RandomWithFilters, 3, 30, 2000)...)
}

func TestRandomScenesAreIdentical(t *testing.T) {
	t.Parallel()
	expectIdentical(t, randomCases(suite.Random, 2, 40, 5000)...)
}

func randomCases(random func(seed uint64, index int) suite.Case, seed uint64, quick, full int) (cases []suite.Case) {
	count := quick
	if testenv.Full() {
		count = full
	}
	for i := range count {
		cases = append(cases, random(seed, i))
	}
	return cases
}

func TestEveryViewIsIdenticalAndNotThePicture(t *testing.T) {
	t.Parallel()
	c := suite.Case{Source: input.Examples()[6], Size: image.Pt(120, 120)}
	var seen []*image.RGBA
	for _, show := range drawlist.Shows() {
		c.Modes = append(c.Modes, scene.Options{Samples: 4, Show: show})
		picture := draw(t, open(t, "cpu", ""), load(t, c.Source), c.Size, c.Modes[len(c.Modes)-1])
		if slices.ContainsFunc(seen, func(other *image.RGBA) bool { return bytes.Equal(other.Pix, picture.Pix) }) {
			t.Errorf("%q looks like another view", show)
		}
		seen = append(seen, picture)
	}
	expectIdentical(t, c)
}

func stress(name string, svg []byte, side int, modes ...scene.Options) suite.Case {
	return suite.Case{Source: input.Source{Name: name, Content: svg}, Size: image.Pt(side, side), Modes: modes}
}

func TestAHundredThousandTrianglesOnOneTile(t *testing.T) {
	t.Parallel()
	expectIdentical(t, stress("overdraw", suite.Overdraw(100_000), 16, scene.Options{Samples: 1}, scene.Options{Samples: 16}))
}

func TestAPolygonOfTwoHundredThousandEdges(t *testing.T) {
	t.Parallel()
	expectIdentical(t, stress("edges", suite.ManyEdges(200_001), 24, scene.Options{Samples: 1}, scene.Options{Samples: 16}))
}

// A winding number kept in 16 bits would come back to zero.
func TestAPathThatWinds65536Times(t *testing.T) {
	t.Parallel()
	loop := []scene.Point{{X: 1, Y: 1}, {X: 7, Y: 1}, {X: 4, Y: 7}}
	s := &scene.Scene{Width: 8, Height: 8, Children: []scene.Node{
		&scene.Shape{Path: scene.Polygon(slices.Repeat(loop, 1<<16)...), Paint: scene.Color{A: 255}},
	}}
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		if picture := draw(t, r, s, s.Size(), scene.Options{Samples: 1}); picture.RGBAAt(4, 3).A != 255 || picture.RGBAAt(1, 6).A != 0 {
			t.Errorf("inside %v, outside %v", picture.RGBAAt(4, 3), picture.RGBAAt(1, 6))
		}
	})
}

// Items that loop the longest, in several passes: a driver that ends loops early would drop some.
func TestCostlyItemsInOneTile(t *testing.T) {
	t.Parallel()
	stops := make([]scene.Stop, 300)
	for i := range stops {
		stops[i] = scene.Stop{Offset: float64(i) / 300, Color: scene.Color{R: uint8(i * 37), G: uint8(i * 7), A: 90}}
	}
	s := &scene.Scene{Width: 6, Height: 6}
	for i := range 1500 {
		side := 6 - 5*float64(i)/1500
		shape := &scene.Shape{
			Path:  scene.Rect{Max: scene.Point{X: side, Y: side}}.Path(),
			Paint: &scene.RadialGradient{Gradient: scene.Gradient{Stops: stops}, Radius: 2 + float64(i%9)},
		}
		s.Children = append(s.Children, &scene.Group{Blend: scene.BlendSoftLight, Children: []scene.Node{shape}})
	}
	expectAllThreeAgree(t, s, scene.Options{})
}

// Each sample takes 16 taps from the two last levels of a tall pyramid, and the last triangle hides all others.
func TestSixteenTapsInOneTile(t *testing.T) {
	t.Parallel()
	s := &scene.Scene{Width: 1, Height: 1}
	for i := range 200 {
		texels := image.NewGray(image.Rect(0, 0, 16384, 1))
		copy(texels.Pix, bytes.Repeat([]byte{uint8(i)}, len(texels.Pix)))
		tex, err := texture.New(texels)
		if err != nil {
			t.Fatal(err)
		}
		s.Children = append(s.Children, &scene.Triangle{
			Points: [3]scene.Point{{}, {X: 3}, {Y: 3}}, UVs: [3]scene.Point{{}, {X: 150}, {Y: 1}}, Texture: tex, Wrap: texture.WrapRepeat,
		})
	}
	expectAllThreeAgree(t, s, scene.Options{Anisotropy: 16})
}

func expectAllThreeAgree(t *testing.T, s *scene.Scene, o scene.Options) {
	want := draw(t, open(t, "reference", ""), s, s.Size(), o)
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		if d, _ := compare.Images(want, draw(t, r, s, s.Size(), o), 0); !d.Same() {
			t.Error(d)
		}
	})
}

func TestTheDeepestLayersAndTheWidestImage(t *testing.T) {
	t.Parallel()
	text := `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="200">`
	for range 60 {
		text += `<g opacity=".99" transform="rotate(3 100 100)"><circle cx="150" cy="100" r="40" fill="#c04a"/><path d="M90 90h20v9z"/>`
	}
	deep := stress("deep", append([]byte(text), append(bytes.Repeat([]byte("</g>"), 60), "</svg>"...)...), 260, scene.Options{})
	wide := suite.Case{Source: input.Examples()[0], Size: image.Pt(16384, 3), Modes: []scene.Options{{Samples: 64, Zoom: 5461}, {Samples: 8, Pattern: scene.PatternStandard, Zoom: 5461}}}
	tall := suite.Case{Source: input.Examples()[1], Size: image.Pt(3, 16384), Modes: []scene.Options{{Samples: 49, Zoom: 5461}, {Samples: 8, Pattern: scene.PatternStandard, Zoom: 5461}}}
	expectIdentical(t, deep, wide, tall)
}

// everyOther lets the scenes of the short form take the modes in turns.
func everyOther(modes []scene.Options, first int) (some []scene.Options) {
	for i := first; i < len(modes); i += 2 {
		some = append(some, modes[i])
	}
	return some
}
