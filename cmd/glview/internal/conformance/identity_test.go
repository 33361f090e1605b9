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
)

func usualModes() []scene.Options { return suite.AtSamples(scene.Options{}, 1, 4, 9, 16) }

func TestRealScenesAreIdenticalInEveryMode(t *testing.T) {
	t.Parallel()
	t.Run("examples", func(t *testing.T) { expectIdentical(t, inEveryMode(input.Examples())...) })
	t.Run("course", func(t *testing.T) { expectIdentical(t, inEveryMode(courseScenes(t))...) })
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
		c := suite.Case{Source: source, Size: size, Modes: usualModes()}
		if text, _ := source.Bytes(); bytes.Contains(text, []byte("<textri")) || bytes.Contains(text, []byte("<image")) {
			c.Modes = suite.InTextureModes(c.Modes)
		}
		cases = append(cases, c)
	}
	return cases
}

func TestTheSVGSuiteIsIdentical(t *testing.T) {
	t.Parallel()
	var cases []suite.Case
	for i, source := range outside(t, "svg-suite/tests") {
		if testenv.Full() {
			cases = append(cases, suite.Case{Source: source, Size: image.Pt(300, 300), Modes: usualModes()})
		} else if i%5 == 0 {
			cases = append(cases, suite.Case{Source: source, Size: image.Pt(75, 75), Modes: usualModes()[3:]})
		}
	}
	expectIdentical(t, cases...)
}

func TestRandomScenesAreIdentical(t *testing.T) {
	t.Parallel()
	count := 120
	if testenv.Full() {
		count = 5000
	}
	cases := make([]suite.Case, count)
	for i := range cases {
		cases[i] = suite.Random(2, i)
	}
	expectIdentical(t, cases...)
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
	want := draw(t, open(t, "reference", ""), s, s.Size(), scene.Options{})
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		if d, _ := compare.Images(want, draw(t, r, s, s.Size(), scene.Options{}), 0); !d.Same() {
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
	wide := suite.Case{Source: input.Examples()[0], Size: image.Pt(16384, 3), Modes: []scene.Options{{Samples: 64, Zoom: 5461}}}
	tall := suite.Case{Source: input.Examples()[1], Size: image.Pt(3, 16384), Modes: []scene.Options{{Samples: 49, Zoom: 5461}}}
	expectIdentical(t, deep, wide, tall)
}
