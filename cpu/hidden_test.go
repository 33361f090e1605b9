package cpu_test

import (
	"image"
	"math/rand/v2"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/scene"
)

// The suite's scenes are too narrow for a shape to count as a backdrop.
func TestWhatLiesUnderOpaqueShapesIsSkippedAndNoMore(t *testing.T) {
	random, r := rand.New(rand.NewPCG(1, 2)), cpu.New()
	color := func() scene.Color {
		return scene.Color{R: uint8(random.Uint32()), G: uint8(random.Uint32()), A: [3]uint8{255, 255, 140}[random.IntN(3)]}
	}
	point := func() scene.Point { return scene.Point{X: 400 * random.Float64(), Y: 60*random.Float64() - 20} }
	shape := func() scene.Node {
		gradient := scene.Gradient{Stops: []scene.Stop{{Color: color()}, {Offset: 1, Color: color()}}}
		cone := &scene.RadialGradient{Gradient: gradient, Center: point(), Focus: point(), Radius: 30}
		paints := []scene.Paint{color(), &scene.LinearGradient{Gradient: gradient, To: point()}, cone}
		return &scene.Shape{Path: scene.Polygon(point(), point(), point(), point(), point()), Paint: paints[random.IntN(3)]}
	}
	for i := range 24 {
		s := &scene.Scene{Width: 400, Height: 20}
		for range 3 + i {
			node := shape()
			if random.IntN(4) == 0 {
				node = &scene.Group{Children: []scene.Node{node, shape()}, Transparency: 0.3}
			}
			s.Children = append(s.Children, node)
		}
		o := [4]scene.Options{{}, {Samples: 25}, {Pattern: scene.PatternStandard}, {Samples: 9, Shading: scene.ShadingPixel}}[i%4]
		if d, err := compare.Renderers(cpu.Reference{}, r, s, image.Pt(400, 20), o); err != nil || !d.Same() {
			t.Errorf("scene %d: %v, %v", i, d, err)
		}
	}
}
