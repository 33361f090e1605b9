package drawlist

import (
	"image"
	"slices"
	"strings"
	"testing"

	"glview/internal/limit"
	"glview/scene"
	"glview/texture"
)

// polygon takes x and y in turn.
func polygon(coordinates ...float64) *scene.Shape {
	var points []scene.Point
	for pair := range slices.Chunk(coordinates, 2) {
		points = append(points, scene.Point{X: pair[0], Y: pair[1]})
	}
	return &scene.Shape{Source: scene.Source{Line: 7}, Path: scene.Polygon(points...), Paint: scene.Color{A: 9}}
}

// At 2000×2000 and 16 samples, the limit is 3,906 flat coats.
func TestWorkIsWhatIsPaintedNotItsBounds(t *testing.T) {
	whole, sliver := square(0, 100), polygon(0, 0, 100, 100, 100, 99.9)
	ring, shaded, twice := square(1, 99), square(0, 100), polygon(0, 0, 100, 0, 0, 100, 0, 0, 100, 0, 0, 100)
	ring.Stroke, twice.EvenOdd = &scene.Stroke{Width: 0.1}, true
	shaded.Paint = &scene.LinearGradient{Gradient: scene.Gradient{Stops: make([]scene.Stop, 2)}, To: scene.Point{X: 1}}
	corners := []scene.Node{square(0, 1), square(99, 100)}
	layer := func(blend scene.BlendMode) scene.Node {
		return &scene.Group{Source: whole.Source, Children: corners, Transparency: 0.5, Blend: blend}
	}
	for name, c := range map[string]struct {
		node            scene.Node
		passes, refused int // copies
	}{
		"opaque boxes":   {whole, 3900, 3910},
		"half triangles": {polygon(0, 0, 100, 0, 0, 100), 7000, 8500},
		"bow ties":       {polygon(0, 0, 100, 100, 100, 0, 0, 100), 7000, 8500}, // Their signed area is zero.
		"mostly outside": {polygon(-1e4, -1e4, 3e4, -1e4, -1e4, 3e4), 3800, 4000},
		"gradients":      {shaded, 480, 500},
		"layers":         {layer(scene.BlendNormal), 950, 1000},
		"blended layers": {layer(scene.BlendHue), 380, 400},
		"zigzags":        {polygon(slices.Repeat([]float64{0, 0, 100, 100}, 500)...), 1900, 2000},
		"slivers":        {node: sliver, passes: 50_000},
		"thin rings":     {node: ring, passes: 20_000},
		"even-odd holes": {node: twice, passes: 20_000},
		"hairlines":      {node: &scene.Hairline{Points: sliver.Path.Points[:2], Color: scene.Color{A: 255}}, passes: 50_000},
	} {
		var builder Builder
		try := func(copies int, o scene.Options) error {
			_, err := builder.Build(sceneOf(slices.Repeat([]scene.Node{c.node}, copies)...), image.Pt(2000, 2000), o)
			return err
		}
		if err := try(c.passes, scene.Options{}); err != nil {
			t.Errorf("%d %s: %v", c.passes, name, err)
		}
		if c.refused == 0 {
			continue
		}
		if err := try(c.refused, scene.Options{}); err == nil || !strings.Contains(err.Error(), "test.svg:7: over the limit of 250000000000 samples") {
			t.Errorf("%d %s: %v", c.refused, name, err)
		}
		if err := try(c.refused, scene.Options{NoWorkLimit: true}); err != nil {
			t.Errorf("%s with no limit: %v", name, err)
		}
	}
}

func TestTheLargestPictureMayBePaintedOverManyTimes(t *testing.T) {
	for coats, refused := range map[int]bool{limit.Coats: false, limit.Coats + 1: true} {
		s := sceneOf(slices.Repeat([]scene.Node{square(0, 100)}, coats)...)
		if _, err := new(Builder).Build(s, image.Pt(limit.ImageSide, limit.ImageSide), scene.Options{Samples: 64}); (err != nil) != refused {
			t.Errorf("%d coats: %v", coats, err)
		}
	}
}

func TestViewsCountTheirOwnWork(t *testing.T) {
	s := sceneOf(slices.Repeat([]scene.Node{square(0, 100)}, 5000)...)
	for show, refused := range map[scene.Show]bool{scene.ShowOverdraw: true, scene.ShowTiles: true, scene.ShowWireframe: false} {
		if _, err := new(Builder).Build(s, image.Pt(2000, 2000), scene.Options{Show: show}); (err != nil) != refused {
			t.Errorf("%s: %v", show, err)
		}
	}
}

func TestEstimatingWorkAllocatesNothing(t *testing.T) {
	s := sceneOf(slices.Repeat([]scene.Node{polygon(0, 0, 100, 100, 100, 99.9)}, 5000)...)
	var builder Builder
	allocations := testing.AllocsPerRun(3, func() {
		if list, err := builder.Build(s, image.Pt(2000, 2000), scene.Options{}); err != nil || list.mostWork() < limit.Work {
			t.Fatalf("the estimate was not needed, or failed: %v", err)
		}
	})
	if allocations > 0 {
		t.Errorf("%g allocations", allocations)
	}
}

func TestEachTapCountsAsWork(t *testing.T) {
	tex, err := texture.New(image.NewRGBA(image.Rect(0, 0, 2, 2)))
	if err != nil {
		t.Fatal(err)
	}
	corners := [3]scene.Point{{}, {X: 200}, {Y: 200}}
	floor := &scene.Triangle{Points: corners, UVs: corners, Ws: [3]float64{1, 2, 3}, Texture: tex}
	s := sceneOf(slices.Repeat([]scene.Node{floor}, 100)...)
	for taps, refused := range map[int]bool{1: false, 16: true} {
		if _, err := new(Builder).Build(s, image.Pt(2000, 2000), scene.Options{Anisotropy: taps}); (err != nil) != refused {
			t.Errorf("with %d taps: %v", taps, err)
		}
	}
}
