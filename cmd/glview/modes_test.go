package main

import (
	"image"
	"slices"
	"testing"

	"glview/cmd/glview/internal/bench"
	"glview/internal/testenv"
)

func TestSamplesMustSuitThePatternBeforeAnyWork(t *testing.T) {
	for _, command := range []string{
		"gone.svg", "render gone.svg -o x.png", "verify gone.svg", "diff gone.svg x.png", "explain gone.svg 1 1",
		"check gone.svg x.png", "sheet gone.svg", "bench gone.svg",
	} {
		expect(t, exitTrouble, command+" --samples 9 --pattern standard", "9 samples: the standard pattern has 2, 4 or 8")
		expect(t, exitTrouble, command+" --samples 2", "or else the standard pattern")
	}
	expect(t, exitTrouble, "sheet gone.svg --pattern standard --samples 4,9", "9 samples")
	expect(t, exitTrouble, "bench gone.svg --pattern grid,standard --samples 1,16", "the standard pattern has")
}

func TestASheetShowsTheModesThatMatter(t *testing.T) {
	t.Chdir(t.TempDir())
	for arguments, want := range map[string]image.Point{
		"example:floor":                                    {3, 2},
		"example:floor --anisotropy 1,4,16":                {3, 1},
		"example:room --shading sample,pixel":              {2, 1},
		"example:star --pattern standard":                  {3, 1},
		"example:star --pattern grid,standard":             {4, 2},
		"example:star --pattern grid,standard --samples 4": {2, 1},
	} {
		expect(t, exitSame, "sheet --size 340x340 -o sheet.png "+arguments)
		if got := testenv.PNG(t, "sheet.png").Rect.Size().Div(340); got != want {
			t.Errorf("%s has %v cells, want %v", arguments, got, want)
		}
	}
}

func TestBenchReportsEachMode(t *testing.T) {
	t.Chdir(t.TempDir())
	const line = "bench example:floor --backend cpu --size 16x16 --frames 1 --time 0 --pattern grid,standard --samples 2,9 --shading pixel --anisotropy 1,4"
	expect(t, exitSame, line+" --plot plot.svg", "2, standard, shading pixel, anisotropy 4")
	expect(t, exitSame, "render plot.svg --strict -o plot.png")
	type mode struct {
		pattern, shading    string
		samples, anisotropy int
	}
	var got []mode
	for _, m := range decode[*bench.Report](t, expect(t, exitSame, line+" --json")).Means {
		got = append(got, mode{m.Pattern, m.Shading, m.Samples, m.Anisotropy})
	}
	if want := []mode{{"grid", "pixel", 9, 1}, {"grid", "pixel", 9, 4}, {"standard", "pixel", 2, 1}, {"standard", "pixel", 2, 4}}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
