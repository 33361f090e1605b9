package conformance

import (
	"errors"
	"image"
	"path/filepath"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/suite"
	"glview/compare"
	"glview/gpu"
	"glview/internal/drawlist"
	"glview/internal/testenv"
	"glview/scene"
	"glview/texture"
)

// expectRight holds the two rasterizers that use floats to what compare.Check allows.
// Each must draw at least some number of the cases, and may refuse the rest.
func expectRight(t *testing.T, least int, cases ...suite.Case) {
	t.Run("starter", func(t *testing.T) {
		path := testenv.Save(t, filepath.Join(t.TempDir(), "mine.comp"), string(onefile.Starter()))
		expectRightOn(t, open(t, backend.GPU, path), least, cases)
	})
	t.Run("hw", func(t *testing.T) { expectRightOn(t, open(t, backend.Hardware, ""), least, cases) })
}

func expectRightOn(t *testing.T, b *backend.Backend, least int, cases []suite.Case) {
	drawn := len(cases)
	for _, c := range cases {
		s := load(t, c.Source)
		for _, o := range inAllTextureModes(t, s, c) {
			picture, err := backend.Draw(b, s, c.Size, o)
			if errors.Is(err, gpu.ErrUnsupported) {
				drawn--
				break
			}
			if err != nil {
				t.Fatal(err)
			}
			if j, err := compare.Check(s, picture, compare.CheckOptions{Options: o}); err != nil || !j.Passed() {
				t.Errorf("%s: %v, %v", c.Source.Name, j, err)
			}
		}
	}
	if drawn < least {
		t.Errorf("it drew %d of %d scenes, want at least %d", drawn, len(cases), least)
	}
}

// inAllTextureModes completes a case's modes in every way that matters to its scene.
func inAllTextureModes(t *testing.T, s *scene.Scene, c suite.Case) (all []scene.Options) {
	list, err := new(drawlist.Builder).Build(s, c.Size, c.Modes[0])
	if err != nil {
		t.Fatal(err)
	}
	modes := c.Modes
	if len(list.Textures) > 0 {
		modes = nil
		for _, grid := range []texture.Grid{texture.GridCenter, texture.GridCorner} {
			modes = append(modes, suite.InTextureModes(c.With(scene.Options{Grid: grid}, c.Size).Modes)...)
		}
	}
	for _, o := range modes {
		if o.Show == scene.ShowPicture {
			all = append(all, o.WithDefaults(s))
		}
	}
	return all
}

func casesAt(sources []input.Source, side int, samples ...int) (cases []suite.Case) {
	for _, source := range sources {
		cases = append(cases, suite.Case{Source: source, Size: image.Pt(side, side), Modes: suite.AtSamples(scene.Options{}, samples...)})
	}
	return cases
}

func TestFloatRasterizersAreRightOnTheSuite(t *testing.T) {
	t.Parallel()
	cases := suite.BuiltIn()
	if !testenv.Full() {
		for i := range cases {
			cases[i].Modes = cases[i].Modes[:1]
		}
	}
	expectRight(t, 15, cases...)
}

func TestFloatRasterizersAreRightOnTheExamples(t *testing.T) {
	t.Parallel()
	cases := casesAt(input.Examples(), 100, 4)
	if testenv.Full() {
		cases = casesAt(input.Examples(), 300, 1, 9, 16)
	}
	expectRight(t, 7, cases...)
}

func TestFloatRasterizersAreRightOnTheCourse(t *testing.T) {
	t.Parallel()
	cases := casesAt(courseScenes(t), 100, 1)
	if testenv.Full() {
		cases = casesAt(courseScenes(t), 250, 1, 9, 16)
	}
	expectRight(t, len(cases), cases...)
}
