//go:build cgo

package gpu

import (
	"errors"
	"image"
	"testing"

	"glview/internal/opengl"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

func TestFiltersAreRunOnTheGPUAndNeverReadBack(t *testing.T) {
	r, size := open(t, Config{}), image.Pt(120, 120)
	plain := tallyOf(func() { mustRender(t, r, star(5), size, scene.Options{}) })
	seen := tallyOf(func() { expectSame(t, r, scenetest.Example(t, "shadows"), size, scene.Options{}) })
	if len(seen.dispatchesOf("fe_blur.comp")) < 50 || seen.calls[opengl.ReadBackCall] != plain.calls[opengl.ReadBackCall] || seen.calls[opengl.TexelUploadCall] > 0 {
		t.Errorf("with filters: %v and %d blurs; without: %v", seen.calls, len(seen.dispatchesOf("fe_blur.comp")), plain.calls)
	}
}

// The second view needs a larger atlas, into which the texture is copied.
func TestAFilterThatGrowsUploadsNoTextureAgain(t *testing.T) {
	s := scenetest.Read(t, 96, 96, `<circle cx="48" cy="48" r="9" filter="blur(1px) invert(.2)"/>`)
	s.Children = append(s.Children, veil(t, rectangle(44, 44, 50, 50)))
	r, size := open(t, Config{}), image.Pt(260, 260)
	expectSame(t, r, s, size, scene.Options{Zoom: 0.5})
	before := r.engine.(*compute).atlas.texture.Size
	expectNothingPrepared(t, tallyOf(func() { expectSame(t, r, s, size, scene.Options{Zoom: 2}) }))
	if after := r.engine.(*compute).atlas.texture.Size; after == before {
		t.Errorf("the atlas stayed at %v", after)
	}
}

func TestAStepIsCutToTheBudgetAndAFilterMayCrossBands(t *testing.T) {
	r := open(t, Config{})
	r.engine.(*compute).budget.work = 1 << 9
	s := scenetest.Read(t, 4100, 1100, `<circle cx="2040" cy="1020" r="70" fill="#08f" filter="drop-shadow(5px 9px 4px)"/>`)
	blurs := tallyOf(func() { expectSame(t, r, s, s.Size(), scene.Options{Samples: 1}) }).dispatchesOf("fe_blur.comp")
	if whole := 2 * 2 * 2; len(blurs) <= whole { // for each axis, patch and band
		t.Errorf("the blurs were not cut: %v", blurs)
	}
}

func TestHardwareRefusesFilters(t *testing.T) {
	err := render(open(t, Config{Hardware: true}), scenetest.Example(t, "shadows"), image.Pt(48, 48), scene.Options{})
	if !errors.Is(err, ErrUnsupported) || err.Error() != "14-shadows.svg:5: the hw back end cannot draw filters" {
		t.Errorf("got %v", err)
	}
}
