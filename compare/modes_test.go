package compare_test

import (
	"image"
	"testing"

	"glview/compare"
	"glview/cpu"
	"glview/internal/testenv/scenetest"
	"glview/scene"
	"glview/texture"
)

func TestTheModesOfGPUsAreInferred(t *testing.T) {
	standard, perPixel := scene.PatternStandard, scene.ShadingPixel
	for _, c := range []struct {
		example string
		drawnIn scene.Options
	}{
		{"star", scene.Options{Pattern: standard, Samples: 2}},
		{"star", scene.Options{Pattern: standard, Samples: 8}},
		{"room", scene.Options{Pattern: standard, Samples: 4, Shading: perPixel}},
		{"room", scene.Options{Samples: 4, Shading: perPixel, Filter: texture.Nearest}},
		{"floor", scene.Options{Samples: 1, Anisotropy: 16}},
	} {
		t.Run(c.example, func(t *testing.T) {
			t.Parallel()
			s, picture := scenetest.Example(t, c.example), image.NewRGBA(image.Rect(0, 0, 96, 96))
			if err := (cpu.Reference{}).Render(picture, s, c.drawnIn); err != nil {
				t.Fatal(err)
			}
			j, err := compare.Check(s, picture, compare.CheckOptions{})
			if err != nil || j.Verdict != compare.Identical {
				t.Errorf("drawn with %+v: %v, %v", c.drawnIn, j, err)
			}
		})
	}
}
