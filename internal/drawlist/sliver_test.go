package drawlist_test

import (
	"bytes"
	"image"
	"math"
	"testing"

	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/scene"
)

func everySampling() []scene.Options {
	var all []scene.Options
	for n := 1; n <= 8; n++ {
		all = append(all, scene.Options{Samples: n * n})
	}
	for _, samples := range []int{2, 4, 8} {
		all = append(all, scene.Options{Samples: samples, Pattern: scene.PatternStandard})
	}
	return all
}

const smallSide = 8

func smallScene(nodes ...scene.Node) *scene.Scene {
	return &scene.Scene{Width: smallSide, Height: smallSide, Children: nodes}
}

func drawWith(t *testing.T, s *scene.Scene, o scene.Options) *image.RGBA {
	t.Helper()
	list, err := new(drawlist.Builder).Build(s, s.Size(), o)
	if err != nil {
		t.Fatal(err)
	}
	picture := image.NewRGBA(image.Rectangle{Max: s.Size()})
	reference.Draw(picture, list)
	return picture
}

// inkAcross returns the thickness, in pixels, of all that crosses the middle column.
func inkAcross(picture *image.RGBA) (ink float64) {
	for y := range smallSide {
		ink += float64(picture.RGBAAt(smallSide/2, y).A) / 255
	}
	return ink
}

func stripe(top, thickness float64, crisp bool) *scene.Shape {
	shape := filled(scene.Color{A: 255}, 0, top, smallSide, top+thickness)
	shape.Crisp = crisp
	return shape
}

func TestThinLinesKeepTheirInkWhereverTheyLie(t *testing.T) {
	black := scene.Color{A: 255}
	gradient := &scene.LinearGradient{To: scene.Point{X: 8}}
	gradient.Stops = []scene.Stop{{Color: black}, {Offset: 1, Color: scene.Color{R: 255, A: 255}}}
	line := func(y, width float64, crisp bool) scene.Node {
		shape := stroked(polyline(0, y, smallSide, y), scene.Stroke{Width: width})
		shape.Crisp = crisp
		return shape
	}
	for name, draw := range map[string]func(y, width float64) scene.Node{
		"stroke":          func(y, w float64) scene.Node { return line(y, w, false) },
		"crisp stroke":    func(y, w float64) scene.Node { return line(y, w, true) },
		"rectangle":       func(y, w float64) scene.Node { return stripe(y, w, false) },
		"crisp rectangle": func(y, w float64) scene.Node { return stripe(y, w, true) },
		"gradient":        func(y, w float64) scene.Node { return filled(gradient, 0, y, smallSide, y+w) },
		"turned and shrunk": func(y, w float64) scene.Node {
			upright := filled(black, 10*y, -80, 10*(y+w), 0)
			return &scene.Group{Transform: scene.Rotate(90).Mul(scene.Scale(0.1, 0.1)), Children: []scene.Node{upright}}
		},
	} {
		for _, o := range everySampling() {
			if name == "stroke" && o.Samples != 16 && o.Samples != 64 { // Its ¼ pixel is whole rows only there.
				continue
			}
			for _, width := range []float64{0.05, 0.12, 0.23} {
				for y := 3.0; y < 4; y += 1.0 / 16 {
					if ink := inkAcross(drawWith(t, smallScene(draw(y, width)), o)); math.Abs(ink-width) > 0.01 {
						t.Fatalf("%s %g thick at %g, %d samples (%v): the ink is %.3f", name, width, y, o.Samples, o.Pattern, ink)
					}
				}
			}
		}
	}
}

func TestSliversThatTileAnAreaStayOpaque(t *testing.T) {
	for _, widths := range [][]float64{{0.03}, {0.1}, {0.2}, {0.24}, {0.6}, {0.07, 1.3, 0.11, 0.2, 0.4}} {
		for _, crisp := range []bool{false, true} {
			var stripes []scene.Node
			for top := -1.013; top < smallSide+1; {
				width := widths[len(stripes)%len(widths)]
				stripes = append(stripes, &scene.Group{Children: []scene.Node{stripe(top, width, crisp)}})
				top += width
			}
			for _, o := range everySampling() {
				if picture := drawWith(t, smallScene(stripes...), o); !picture.Opaque() {
					t.Errorf("widths %v, crisp %v, %d samples: the ink is %.3f", widths, crisp, o.Samples, inkAcross(picture))
				}
			}
		}
	}
}

func TestASliverOnABackgroundIsStillWidened(t *testing.T) {
	for y := 3.0; y < 4; y += 1.0 / 16 {
		s := smallScene(filled(scene.Color{R: 255, A: 255}, 0, 0, smallSide, smallSide), stripe(y, 0.1, false))
		picture := drawWith(t, s, scene.Options{})
		if lost := 510 - int(picture.RGBAAt(4, 3).R) - int(picture.RGBAAt(4, 4).R); lost < 24 || lost > 27 {
			t.Errorf("at %g, it hides %d/255 of a pixel, want a tenth", y, lost)
		}
	}
}

func TestClipsAndCourseScenesKeepTheirSlivers(t *testing.T) {
	between, o := stripe(3.15, 0.1, false), scene.Options{Samples: 16}
	for _, clip := range []scene.Node{between, &scene.Group{Children: []scene.Node{between, stripe(5.15, 0.1, false)}}} {
		clipped := &scene.Group{Clip: clip, Children: []scene.Node{stripe(0, smallSide, false)}}
		if ink := inkAcross(drawWith(t, smallScene(clipped), o)); ink != 0 {
			t.Errorf("a clip between the samples lets %.3f through", ink)
		}
	}
	with, without := smallScene(stripe(3.15, 0.01, false)), smallScene()
	with.Course, without.Course = true, true
	if !bytes.Equal(drawWith(t, with, o).Pix, drawWith(t, without, o).Pix) {
		t.Error("a sliver between the samples shows in a course scene")
	}
}

func joined(shapes ...*scene.Shape) *scene.Shape {
	all := &scene.Shape{Paint: shapes[0].Paint, Crisp: shapes[0].Crisp}
	for _, s := range shapes {
		all.Path.Verbs = append(all.Path.Verbs, s.Path.Verbs...)
		all.Path.Points = append(all.Path.Points, s.Path.Points...)
	}
	return all
}

func TestSliversInOnePathKeepTheirInk(t *testing.T) {
	for _, crisp := range []bool{false, true} {
		for _, o := range everySampling() {
			for y := 1.0; y < 2; y += 1.0 / 16 {
				path := joined(stripe(y, 0.1, crisp), stripe(y+2, 0.05, crisp), stripe(y+4.3, 0.2, crisp))
				if ink := inkAcross(drawWith(t, smallScene(path), o)); math.Abs(ink-0.35) > 0.02 {
					t.Fatalf("at %g, crisp %v, %d samples: the ink is %.3f", y, crisp, o.Samples, ink)
				}
			}
		}
	}
}

func TestASliverThatIsAHoleIsNotFilled(t *testing.T) {
	for _, outer := range []*scene.Shape{stripe(3.02, 0.22, false), stripe(3, 1, false)} {
		without := inkAcross(drawWith(t, smallScene(outer), scene.Options{}))
		frame := joined(outer, stripe(3.05, 0.15, false))
		frame.EvenOdd = true
		if ink := inkAcross(drawWith(t, smallScene(frame), scene.Options{})); ink >= without {
			t.Errorf("the ink is %.3f with the hole, and %.3f without", ink, without)
		}
	}
}
