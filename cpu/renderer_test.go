package cpu_test

import (
	"bytes"
	"image"
	"runtime"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

func TestASteadyFrameAllocatesNothing(t *testing.T) {
	for _, s := range scenetest.Examples(t) {
		if s.Name == "14-shadows.svg" { // The next test has it.
			continue
		}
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

// Filters are planned anew for each frame, but their pictures take no new memory.
func TestASteadyFrameAllocatesNoPictureForAFilter(t *testing.T) {
	s := scenetest.Read(t, 900, 900, `<circle cx="450" cy="450" r="400" fill="red" filter="blur(2px) drop-shadow(9px 9px 20px)"/>`)
	r, dst := &cpu.Renderer{Threads: 1}, image.NewRGBA(image.Rect(0, 0, 900, 900))
	var before, after runtime.MemStats
	for range 2 {
		runtime.ReadMemStats(&before)
		if err := r.Render(dst, s, scene.Options{}); err != nil {
			t.Fatal(err)
		}
		runtime.ReadMemStats(&after)
	}
	if bytes := after.TotalAlloc - before.TotalAlloc; bytes > uint64(len(dst.Pix))/10 {
		t.Errorf("%d bytes a frame", bytes)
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
