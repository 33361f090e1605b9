//go:build cgo

package worker

import (
	"errors"
	"image"
	"os"
	"path/filepath"
	"testing"

	"glview/cmd/glview/internal/onefile"
	"glview/gpu"
	"glview/internal/opengl"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
	"glview/scene"
)

// A child's GPU drops all work while this variable names a file that exists.
const resetVariable = "GLVIEW_TEST_RESET"

// Variables are set before init, in which a child starts to serve.
var _ = opengl.Observe(func(e opengl.Event) bool {
	_, err := os.Stat(os.Getenv(resetVariable))
	return e.Call == opengl.DispatchCall && err == nil
})

func TestAResetIsAnErrorAndTheNextPictureIsDrawn(t *testing.T) {
	dir := t.TempDir()
	reset, shader := filepath.Join(dir, "reset"), filepath.Join(dir, "mine.comp")
	t.Setenv(resetVariable, reset)
	testenv.Save(t, shader, string(onefile.Starter()))
	r, err := Start(t.Context(), gpu.Config{Shaders: shader}, 0)
	gltest.Opened(t, err)
	defer r.Close()
	render := func() error {
		return r.Render(image.NewRGBA(image.Rect(0, 0, 8, 8)), &scene.Scene{Width: 8, Height: 8}, scene.Options{Samples: 1})
	}
	testenv.Save(t, reset, "")
	if err := render(); !errors.Is(err, opengl.ErrReset) {
		t.Errorf("a reset gave %v", err)
	}
	if err := errors.Join(os.Remove(reset), render()); err != nil {
		t.Errorf("after it: %v", err)
	}
}
