package main

import (
	"fmt"
	"image/color"
	"strings"
	"testing"

	"glview/internal/testenv"
)

func TestAMistypedCommandIsSuggested(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.Save(t, "s.svg", square)
	for line, want := range map[string]string{
		"rendr s.svg": "`glview render`?", "rendr s.svg -o s.png": "`glview render`?", "--course verfiy s.svg": "`glview verify`?",
		"Diff s.svg s.svg": "`glview diff`?", "sh s.svg": "`glview sheet`", "frobnicate s.svg": "no such file or command; see `glview --help`",
		"s.svg -o s.png": "unknown shorthand flag",
	} {
		expect(t, 2, line, want)
	}
	testenv.Save(t, "rendr/s.svg", square)
	expect(t, 0, "rendr --right cpu --snapshot panes.png", "identical")
}

func TestTroubleIsJSONToo(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.Save(t, "s.svg", square)
	expect(t, 0, "render s.svg -o s.png")
	for line, want := range map[string]string{
		"diff s.png s.svg --size 9x9": "the sizes differ", "diff s.png gone.png": "gone.png", "diff s.png": "usage",
		"render s.svg": "say where", "render s.svg --samples 8": "8 samples", "render example:no -o x.png": "no such example",
		"verify --only nothing": "no scene's name", "explain gone.svg 1 1": "gone.svg", "sheet gone.svg": "gone.svg",
		"bench example:no": "no such example", "shaders s.svg/x": "s.svg", "info more": "usage", "rendr s.svg": "did you mean",
	} {
		if got := decode[troubleReport](t, expect(t, 2, line+" --json")); !strings.Contains(got.Error, want) {
			t.Errorf("%s: %q, want %q", line, got.Error, want)
		}
		if got := expect(t, 2, line+" --json=false"); got.stdout != "" {
			t.Errorf("%s printed %q", line, got.stdout)
		}
	}
	if got := decode[diffResult](t, expect(t, 2, "diff s.png s.svg --size 9x9 --json")); got.Same || got.A != "s.png" {
		t.Errorf("%+v", got)
	}
	for _, line := range []string{"bench gone.svg --backend cpu", "verify gone.svg --backend cpu", "render gone.svg -o x.png"} {
		decode[troubleReport](t, expect(t, 2, line+" --json"))
	}
}

// nestedUses draws a shape 100,000 times.
func nestedUses(shape string) string {
	file := `<svg width="2000" height="2000"><defs><g id="0">` + shape + `</g>`
	for level := range 5 {
		file += fmt.Sprintf(`<g id="%d">%s</g>`, level+1, strings.Repeat(fmt.Sprintf(`<use href="#%d"/>`, level), 10))
	}
	return file + `</defs><use href="#5"/></svg>`
}

func TestEveryCommandRefusesEndlessWork(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.Save(t, "s.svg", nestedUses(`<rect width="2000" height="2000" fill-opacity=".01"/>`))
	for _, line := range []string{
		"render s.svg -o s.png", "s.svg --snapshot s.png", "diff s.svg s.svg", "verify s.svg --backend cpu",
		"explain s.svg 1 1", "sheet s.svg --size 2000x", "bench s.svg --backend cpu",
	} {
		expect(t, 2, line, "s.svg:1: over the limit", "--no-work-limit")
	}
}

func TestTheWorkLimitCanBeLifted(t *testing.T) {
	t.Chdir(t.TempDir())
	// The cpu back end skips what opaque boxes hide, so this is over the limit and yet quick.
	testenv.Save(t, "s.svg", `<svg width="1000" height="1000">`+strings.Repeat(`<rect width="1000" height="1000" fill="red"/>`, 4000)+`</svg>`)
	expect(t, 2, "render s.svg -o s.png --samples 64", "--no-work-limit")
	expect(t, 0, "render s.svg -o s.png --samples 64 --no-work-limit")
	if got := testenv.PNG(t, "s.png").RGBAAt(9, 9); got != (color.RGBA{255, 0, 0, 255}) {
		t.Errorf("drew %v", got)
	}
	expect(t, 0, "diff s.svg s.png --backend cpu --samples 64 --no-work-limit", "identical")
}

func TestATransformOfZerosDrawsNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, transform := range []string{"scale(0)", "matrix(0 0 0 0 0 0)", "scale(0 1) scale(1 0)", "scale(0) translate(1)"} {
		testenv.Save(t, "s.svg", strings.Replace(square, "<rect", `<rect transform="`+transform+`"`, 1))
		expect(t, 0, "render s.svg -o s.png")
		if got := testenv.PNG(t, "s.png"); count(got, color.RGBA{}) != 200 {
			t.Errorf("%s drew something", transform)
		}
	}
}
