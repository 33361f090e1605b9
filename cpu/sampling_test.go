package cpu_test

import (
	"image"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

// everySampling returns each count of each pattern, shaded at each sample and once a pixel.
func everySampling() (all []scene.Options) {
	for _, shading := range []scene.Shading{scene.ShadingSample, scene.ShadingPixel} {
		for n := 1; n <= 8; n++ {
			all = append(all, scene.Options{Samples: n * n, Shading: shading})
		}
		for _, samples := range []int{2, 4, 8} {
			all = append(all, scene.Options{Samples: samples, Pattern: scene.PatternStandard, Shading: shading})
		}
	}
	return all
}

func expectTheReference(t *testing.T, s *scene.Scene, size image.Point, o scene.Options) {
	t.Helper()
	if d, err := compare.Renderers(cpu.Reference{}, cpu.New(), s, size, o); err != nil || !d.Same() {
		t.Errorf("%s with %+v: %v, %v", s.Name, o, d, err)
	}
}

func TestEverySamplingMatchesTheReference(t *testing.T) {
	for _, name := range []string{"effects", "room"} {
		s := scenetest.Example(t, name)
		for _, o := range everySampling() {
			expectTheReference(t, s, image.Pt(43, 37), o)
		}
	}
}

func TestTheViewsOfTexturesMatchTheReference(t *testing.T) {
	for _, name := range []string{"floor", "room", "warp"} {
		s := scenetest.Example(t, name)
		for _, show := range []scene.Show{scene.ShowLevel, scene.ShowTaps, scene.ShowUV} {
			expectTheReference(t, s, image.Pt(43, 37), scene.Options{Show: show, Samples: 1})
			expectTheReference(t, s, image.Pt(43, 37), scene.Options{Show: show, Samples: 4, Shading: scene.ShadingPixel, Anisotropy: 11})
		}
	}
}

func TestNoSamplingAllocatesInASteadyFrame(t *testing.T) {
	r, dst := &cpu.Renderer{Threads: 1}, image.NewRGBA(image.Rect(0, 0, 43, 37))
	for _, name := range []string{"effects", "room"} {
		s := scenetest.Example(t, name)
		for _, o := range everySampling() {
			o.Anisotropy = 4
			allocations := testing.AllocsPerRun(3, func() {
				if err := r.Render(dst, s, o); err != nil {
					t.Fatal(err)
				}
			})
			if allocations != 0 {
				t.Errorf("%s with %+v: %g allocations a frame", s.Name, o, allocations)
			}
		}
	}
}
