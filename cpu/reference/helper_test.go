package reference

// The tests of this package take their values from geometry and from the standards. Comparing back ends cannot
// replace them: the fast CPU path borrows some of these rules, and a rule may be wrong in the same way everywhere.

import (
	"image"
	"image/color"
	"math"
	"testing"

	"glview/internal/drawlist"
	"glview/scene"
)

// build puts nodes on a canvas whose units are pixels, with one sample in each unless the options say otherwise.
func build(t *testing.T, width, height int, o scene.Options, nodes ...scene.Node) *drawlist.List {
	t.Helper()
	o.Samples = max(o.Samples, 1)
	s := &scene.Scene{Width: float64(width), Height: float64(height), Children: nodes}
	list, err := new(drawlist.Builder).Build(s, s.Size(), o)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func draw(t *testing.T, width, height int, o scene.Options, nodes ...scene.Node) *image.RGBA {
	t.Helper()
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	Draw(picture, build(t, width, height, o, nodes...))
	return picture
}

func rectangle(width, height float64, p scene.Paint) *scene.Shape {
	return &scene.Shape{Path: scene.Rect{Max: scene.Point{X: width, Y: height}}.Path(), Paint: p}
}

// exact is a premultiplied colour as the standards work it out: from 0 to 1, and not rounded.
type exact [4]float64

// levelsFrom returns by how many of the 255 levels a colour is off, in its worst channel.
func (want exact) levelsFrom(got color.RGBA) float64 {
	worst := 0.0
	for i, channel := range [4]uint8{got.R, got.G, got.B, got.A} {
		worst = max(worst, math.Abs(float64(channel)-255*want[i]))
	}
	return worst
}

// expectColor allows one level for rounding.
func expectColor(t *testing.T, got color.RGBA, want exact) {
	t.Helper()
	if want.levelsFrom(got) > 1 {
		t.Errorf("got %v, want 255 × %.3f", got, want)
	}
}
