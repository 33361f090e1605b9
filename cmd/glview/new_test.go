package main

import (
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/onefile"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
	"glview/scene"
)

// starterWith saves the starter shader, with each text replaced by the one after it.
func starterWith(t *testing.T, edits ...string) string {
	t.Helper()
	needGL(t)
	edited := strings.NewReplacer(edits...).Replace(string(onefile.Starter()))
	if len(edits) > 0 && edited == string(onefile.Starter()) {
		t.Fatalf("the starter does not hold %q", edits[0])
	}
	return testenv.Save(t, filepath.Join(t.TempDir(), "mine.comp"), edited)
}

func TestNewWritesAShaderThatWorksInEveryCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	expect(t, exitSame, "new a/raster.comp", "wrote a/raster.comp")
	testenv.Save(t, "taken.comp", "mine")
	expect(t, exitTrouble, "new taken.comp", "there already")
	if kept, _ := os.ReadFile("taken.comp"); string(kept) != "mine" {
		t.Errorf("the file now holds %q", kept)
	}
	needGL(t)
	const flags = " --shader a/raster.comp --size 40x40 --samples 4"
	expect(t, exitSame, "check --shaders a/raster.comp", "Passed")
	expect(t, exitSame, "render example:triangle -o out.png"+flags)
	expect(t, exitSame, "diff example:triangle out.png"+flags)
	expect(t, exitSame, "sheet example:triangle"+flags)
	expect(t, exitSame, "--snapshot panes.png"+flags) // It must open on an example that the shader can draw.
	expect(t, exitSame, "bench example:triangle example:dusk --backend gpu --frames 1 --time 0"+flags, "shader", "left out")
	expect(t, exitTrouble, "render example:dusk -o out.png"+flags, "example:dusk:", "cannot draw gradients")
	expect(t, exitTrouble, "verify"+flags, "glview check --shader")
	expect(t, exitTrouble, "explain example:triangle 1 1"+flags, "glview check --shader")
}

func TestAShaderThatCannotRunIsRefused(t *testing.T) {
	for _, c := range [][3]string{
		{"// A rasterizer in", "nonsense here; //", "mine.comp:2:"},
		{"local_size_y = 8", "local_size_z = 2", "local_size_z is 2"},
		{`#include "glview.glsl"`, "", "`glview new` writes one"},
		{"void main() {", "layout(std430) buffer Mine { int x; };\nvoid main() { x = 1;", "the block Mine"},
	} {
		expect(t, exitTrouble, "info --shader "+starterWith(t, c[0], c[1]), c[2])
	}
	expect(t, exitTrouble, "info --shader gone.comp", "glview new gone.comp")
}

// pile is a scene of translucent triangles, each at a place of its own.
func pile(t *testing.T, count int, place func(i int) (x, y int)) string {
	var text strings.Builder
	for i := range count {
		x, y := place(i)
		fmt.Fprintf(&text, `<path d="M%d.1 %d.2l7 1-5 6z" fill="#%03x8"/>`, x, y, i*37%4096)
	}
	return testenv.Save(t, filepath.Join(t.TempDir(), "pile.svg"), `<svg width="400" height="400">`+text.String()+"</svg>")
}

func TestAnyWorkGroupDrawsAPictureOfManyPieces(t *testing.T) {
	shader := starterWith(t, "local_size_x = 8, local_size_y = 8", "local_size_x = 24, local_size_y = 3")
	many := pile(t, 10_000, func(i int) (int, int) { return i % 100 * 4, i / 100 * 4 })
	expect(t, exitSame, "check --samples 36 --shader "+shader+" "+many)
}

func TestACrowdedPixelIsNeverSilentlyWrong(t *testing.T) {
	crowded := pile(t, 1100, func(int) (int, int) { return 0, 0 })
	got := glviewWith("", "check", "--failures", "", "--samples", "64", "--shader", starterWith(t), crowded)
	if got.status != exitSame && !strings.Contains(got.stdout+got.stderr, "has 1100 triangles at pixel") {
		t.Error(got)
	}
}

func TestAShaderThatNeverEndsIsStopped(t *testing.T) {
	// It hangs only in wide pictures, and in enough invocations that llvmpipe's limit on loops is no help.
	shader := starterWith(t, "s++", "s += frame.size.x > 100 ? 0 : 1")
	b, err := backend.Open(backend.GPU, backend.Config{Shaders: shader, Timeout: 2 * time.Second})
	gltest.Opened(t, err)
	defer b.Close()
	empty := &scene.Scene{Name: "empty", Width: 1, Height: 1}
	if _, err := backend.Draw(b, empty, image.Pt(1000, 1000), scene.Options{}); !errors.Is(err, backend.ErrTimeout) {
		t.Errorf("got %v", err)
	}
	if _, err := backend.Draw(b, empty, image.Pt(10, 10), scene.Options{}); err != nil && !errors.Is(err, backend.ErrTimeout) {
		t.Errorf("the next picture: %v", err) // A busy machine may need longer to compile, but it must get that far.
	}
	expect(t, exitTrouble, "bench example:triangle --backend gpu --timeout 200ms --shader "+shader, "timed out after 200ms")
}

func TestOneEditedFileStandsAlone(t *testing.T) {
	needGL(t)
	dir := gltest.Shaders(t)
	gltest.EditShader(t, dir, "resolve.glsl", " + count / 2u", "")
	gltest.EditShader(t, dir, "coverage.glsl", "ownsTies ? 0 : -1", "it does not compile")
	expect(t, exitDifferent, "verify example:triangle --size 20x20 --samples 4 --failures= --shader "+filepath.Join(dir, "resolve.glsl"), "See resolve.glsl.")
}
