package drawlist_test

import (
	"image"
	"slices"
	"testing"

	"glview/internal/drawlist"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

func TestAnInventoryHoldsWhatAnyViewShows(t *testing.T) {
	build := func(s *scene.Scene, o scene.Options) *drawlist.List {
		list, err := new(drawlist.Builder).Build(s, image.Pt(90, 90), o)
		if err != nil {
			t.Fatal(err)
		}
		return list
	}
	for _, s := range scenetest.Examples(t) {
		for _, o := range []scene.Options{{}, {Anisotropy: 4}, {Affine: true}, {Show: scene.ShowUV}, {Show: scene.ShowWireframe}} {
			whole := build(s, o)
			o.Zoom, o.Center = 50, &scene.Point{X: -s.Width, Y: -s.Height}
			aside := build(s, o)
			aside.TakeInventory(s, o)
			holds := aside.Inventory
			for _, op := range whole.Ops {
				if op.Paint != drawlist.PaintFlat && !holds.Paints[op.Paint] || op.Kind == drawlist.Hairline && !holds.Hairlines ||
					!op.Kind.Draws() && !holds.Layers || op.Blend != scene.BlendNormal && !holds.BlendModes {
					t.Fatalf("%s: %+v lacks %+v", s.Name, holds, op)
				}
			}
			for i, tex := range whole.Textures {
				if !slices.Contains(aside.Textures, tex) {
					t.Errorf("%s: texture %d is missing", s.Name, i)
				}
			}
		}
	}
}
