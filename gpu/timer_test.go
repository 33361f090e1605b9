//go:build cgo

package gpu

import (
	"image"
	"strings"
	"testing"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/scene"
)

func TestTimeShaders(t *testing.T) {
	r := open(t, Config{})
	list, err := new(drawlist.Builder).Build(star(5), image.Pt(24, 24), scene.Options{Samples: 1})
	if err != nil {
		t.Fatal(err)
	}
	timing, err := r.TimeShaders(list)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]bool{}
	for _, shader := range timing.Shaders {
		files[shader.File] = true
		// A query that missed its dispatch gives 1 ns.
		if shader.Dispatches == 0 || shader.Time.Nanoseconds() <= int64(shader.Dispatches) {
			t.Errorf("with the %s, nothing was measured: %+v", timing.Clock, shader)
		}
	}
	if !files["raster.comp"] || files["busy.comp"] || len(files) != len(timing.Shaders) {
		t.Errorf("got %+v, want each of the frame's shaders once", timing.Shaders)
	}
	if strings.HasPrefix(r.Driver(), "llvmpipe (LLVM 15") && timing.Clock != opengl.HostClock {
		t.Errorf("the clock is %q, which misses this driver's compute shaders", timing.Clock)
	}
}
