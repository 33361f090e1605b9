package cpu_test

import (
	"bytes"
	"image"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/internal/input"
	"glview/internal/suite"
	"glview/scene"
	"glview/scene/svg"
)

func load(t *testing.T, source input.Source) *scene.Scene {
	t.Helper()
	doc, err := source.Load(svg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return doc.Scene
}

func TestMatchesTheReferenceOnRandomScenes(t *testing.T) {
	renderers := []*cpu.Renderer{cpu.New(), {Portable: true, Threads: 1}, {Threads: 7}}
	for i := range 600 {
		c := suite.Random(11, i)
		d, err := compare.Renderers(cpu.Reference{}, renderers[i%3], load(t, c.Source), c.Size, c.Modes[0])
		if err != nil || !d.Same() {
			t.Errorf("%s: %v, %v", c.Source.Name, d, err)
		}
	}
}

// The random scenes fit one column of tiles.
func TestMatchesTheReferenceAcrossTileColumns(t *testing.T) {
	r := cpu.New()
	for i := range 60 {
		c := suite.Random(12, i)
		o, size := c.Modes[0], image.Pt(4500, 2+i%20)
		o.Zoom = 4500 / float64(size.Y) * float64(c.Size.Y) / float64(c.Size.X)
		if d, err := compare.Renderers(cpu.Reference{}, r, load(t, c.Source), size, o); err != nil || !d.Same() {
			t.Errorf("%s: %v, %v", c.Source.Name, d, err)
		}
	}
}

func TestASteadyFrameAllocatesNothing(t *testing.T) {
	for _, source := range input.Examples() {
		s, r, dst := load(t, source), &cpu.Renderer{Threads: 2}, image.NewRGBA(image.Rect(0, 0, 150, 150))
		frame := func() {
			if err := r.Render(dst, s, scene.Options{}); err != nil {
				t.Fatal(err)
			}
		}
		frame()
		if allocations := testing.AllocsPerRun(20, frame); allocations != 0 {
			t.Errorf("%s: %g allocations a frame", source.Name, allocations)
		}
	}
}

func TestDrawsIntoPartOfAnImage(t *testing.T) {
	s, part := load(t, input.Examples()[0]), image.Rect(3, 5, 36, 38)
	for _, r := range []compare.Renderer{cpu.Reference{}, cpu.New()} {
		for _, samples := range suite.AllSamples() {
			whole, alone := image.NewRGBA(image.Rect(0, 0, 40, 40)), image.NewRGBA(image.Rectangle{Max: part.Size()})
			for _, dst := range []*image.RGBA{whole.SubImage(part).(*image.RGBA), alone} {
				if err := r.Render(dst, s, scene.Options{Samples: samples}); err != nil {
					t.Fatal(err)
				}
			}
			d, _ := compare.Images(whole.SubImage(part), alone, 0)
			zeros := func(img *image.RGBA) int { return bytes.Count(img.Pix, []byte{0}) }
			if !d.Same() || zeros(whole)-zeros(alone) != len(whole.Pix)-len(alone.Pix) {
				t.Errorf("%T at %d samples: %v, or it drew outside", r, samples, d)
			}
		}
	}
}
