package cpu_test

import (
	"bytes"
	"image"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

func TestASteadyFrameAllocatesNothing(t *testing.T) {
	for _, s := range scenetest.Examples(t) {
		r, dst := &cpu.Renderer{Threads: 2}, image.NewRGBA(image.Rect(0, 0, 150, 150))
		frame := func() {
			if err := r.Render(dst, s, scene.Options{}); err != nil {
				t.Fatal(err)
			}
		}
		frame()
		if allocations := testing.AllocsPerRun(20, frame); allocations != 0 {
			t.Errorf("%s: %g allocations a frame", s.Name, allocations)
		}
	}
}

func TestDrawsIntoPartOfAnImage(t *testing.T) {
	s, part := scenetest.Example(t, "dusk"), image.Rect(3, 5, 36, 38)
	for _, r := range []compare.Renderer{cpu.Reference{}, cpu.New()} {
		for _, samples := range []int{1, 4, 9, 16, 25, 36, 49, 64} {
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
