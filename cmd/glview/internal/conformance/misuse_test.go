package conformance

import (
	"image"
	"testing"

	"glview/compare"
	"glview/scene"
)

func TestAMissingImageOrSceneIsAnError(t *testing.T) {
	t.Parallel()
	onAllThree(t, func(t *testing.T, r compare.Renderer) {
		s, bounds := &scene.Scene{Width: 4, Height: 4}, image.Rect(0, 0, 4, 4)
		for name, err := range map[string]error{
			"no image":  r.Render(nil, s, scene.Options{}),
			"no pixels": r.Render(&image.RGBA{Rect: bounds, Stride: 16}, s, scene.Options{}),
			"no scene":  r.Render(image.NewRGBA(bounds), nil, scene.Options{}),
		} {
			if err == nil {
				t.Errorf("%s: no error", name)
			}
		}
	})
}
