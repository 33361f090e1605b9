package studio

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/internal/testenv/gltest"
	"glview/scene"
	"glview/scene/svg"
)

// checkSamples holds each sample that an engine draws to the reference's trace of it.
func checkSamples(t *testing.T, e *engine, example input.Source, o scene.Options) {
	t.Helper()
	document, err := example.Load(svg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	list, err := new(drawlist.Builder).Build(document.Scene, image.Pt(48, 48), o)
	if err != nil {
		t.Fatal(err)
	}
	c := &Closeup{Area: image.Rect(5, 21, 42, 25), Sampling: list.Sampling}
	c.Samples, err = drawSamples(list, c.Area, func(part *drawlist.List) (*image.RGBA, error) {
		pixels, _, err := e.draw(part, 0)
		return pixels, err
	})
	if err != nil {
		t.Fatal(err)
	}
	for x := c.Area.Min.X; x < c.Area.Max.X; x += 3 {
		pixel := image.Pt(x, c.Area.Min.Y+x%c.Area.Dy())
		want, depth := map[image.Point]color.RGBA{}, layerDepths(list)
		for _, s := range reference.Trace(list, pixel).Samples {
			if depth[s.Op] == 0 {
				want[image.Pt(int(s.Column), int(s.Row))] = s.Result
			}
		}
		c.EachSample(pixel, func(at scene.Point, got color.RGBA) {
			wanted, touched := want[image.Pt(int(at.X*float64(list.N)), int(at.Y*float64(list.N)))]
			if !touched {
				wanted = list.Background
			}
			if got != wanted {
				t.Fatalf("%s on %s with %+v: the sample at %v is %v, want %v", example.Name, e.backend, o, at, got, wanted)
			}
		})
	}
}

// layerDepths returns how many layers are open after each op.
func layerDepths(list *drawlist.List) (depths []int) {
	depth := 0
	for _, op := range list.Ops {
		if op.Kind == drawlist.PushLayer {
			depth++
		} else if !op.Kind.Draws() {
			depth--
		}
		depths = append(depths, depth)
	}
	return depths
}

var msaa = scene.Options{Samples: 4, Pattern: scene.PatternStandard, Shading: scene.ShadingPixel, Anisotropy: 4}

func TestTheCPUsSamplesAreTheTracedOnes(t *testing.T) {
	e := newEngine(t.Context(), engineKey{backend: backend.CPU}, backend.Config{})
	e.open()
	for _, example := range input.Examples() {
		for _, o := range []scene.Options{{Samples: 1}, {Samples: 9}, {Samples: 8, Pattern: scene.PatternStandard}, {Samples: 4, Shading: scene.ShadingPixel}, msaa} {
			checkSamples(t, e, example, o)
		}
	}
}

func TestTheGPUsSamplesAreTheTracedOnes(t *testing.T) {
	e := newEngine(t.Context(), engineKey{backend: backend.GPU}, backend.Config{})
	e.open()
	defer e.close()
	gltest.Opened(t, e.broken)
	for _, example := range input.Examples() {
		if example.Relative == "room" || example.Relative == "lines" {
			checkSamples(t, e, example, msaa)
		}
	}
}

func TestDifferencesAreCountedAndGrouped(t *testing.T) {
	left, right := image.NewRGBA(image.Rect(0, 0, 100, 20)), image.NewRGBA(image.Rect(0, 0, 100, 20))
	for _, at := range []image.Point{{3, 4}, {70, 9}, {87, 17}} {
		right.SetRGBA(at.X, at.Y, color.RGBA{A: 1})
	}
	request := Request{Item: new(state.Item)}
	c := compareSides(comparing{&Picture{Request: request, Pixels: left}, &Picture{Request: request, Pixels: right}, 1})
	want := []Region{{image.Rect(3, 4, 4, 5), image.Pt(3, 4)}, {image.Rect(70, 9, 88, 18), image.Pt(70, 9)}}
	if c.Difference.Pixels != 3 || !slices.Equal(c.Regions, want) {
		t.Errorf("%v, in %v", c.Difference, c.Regions)
	}
}
