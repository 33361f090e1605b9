package studio

import (
	"errors"
	"image"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/onefile"
	"glview/internal/drawlist"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
	"glview/scene"
)

func TestAHungShaderIsGivenUpAtTheLimitAndNotTriedAgain(t *testing.T) {
	t.Setenv("LIBGL_ALWAYS_SOFTWARE", "1") // A real GPU would have to be reset.
	path := testenv.Save(t, filepath.Join(t.TempDir(), "mine.comp"), strings.Replace(string(onefile.Starter()), "s++", "s += 0", 1))
	e := newEngine(t.Context(), engineKey{backend: backend.GPU, shaders: path}, backend.Config{})
	e.open()
	defer e.close()
	gltest.Opened(t, e.broken)
	// In so many pixels, llvmpipe's own limit on loops would take minutes.
	list, err := new(drawlist.Builder).Build(&scene.Scene{Width: 1, Height: 1}, image.Pt(2000, 2000), scene.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, limit := range []time.Duration{100 * time.Millisecond, time.Hour} {
		if _, _, err := e.draw(list, limit); !errors.Is(err, backend.ErrTimeout) || !strings.Contains(err.Error(), "was stopped") {
			t.Fatalf("with a limit of %v: %v", limit, err)
		}
	}
}
