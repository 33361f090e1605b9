package cpu_test

import (
	"image"
	"testing"

	"glview/cpu"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

// BenchmarkSampling draws 1024×1024 pixels on one thread, with each way to place and to shade samples.
func BenchmarkSampling(b *testing.B) {
	const standard, pixel = scene.PatternStandard, scene.ShadingPixel
	modes := []struct {
		name    string
		options scene.Options
	}{
		{"1", scene.Options{Samples: 1}},
		{"1-anisotropic", scene.Options{Samples: 1, Anisotropy: 16}},
		{"4", scene.Options{Samples: 4}},
		{"4-pixel", scene.Options{Samples: 4, Shading: pixel}},
		{"4-msaa", scene.Options{Samples: 4, Pattern: standard, Shading: pixel}},
		{"8", scene.Options{Samples: 8, Pattern: standard}},
		{"8-msaa", scene.Options{Samples: 8, Pattern: standard, Shading: pixel}},
		{"9", scene.Options{Samples: 9}},
		{"9-pixel", scene.Options{Samples: 9, Shading: pixel}},
		{"16", scene.Options{Samples: 16}},
		{"16-pixel", scene.Options{Samples: 16, Shading: pixel}},
	}
	r, dst := &cpu.Renderer{Threads: 1}, image.NewRGBA(image.Rect(0, 0, 1024, 1024))
	for _, name := range []string{"dusk", "floor", "effects"} {
		s := scenetest.Example(b, name)
		for _, mode := range modes {
			b.Run(name+"/"+mode.name, func(b *testing.B) {
				for b.Loop() {
					if err := r.Render(dst, s, mode.options); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
