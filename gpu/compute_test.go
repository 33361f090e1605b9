//go:build cgo

package gpu

import (
	"errors"
	"image"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/compare"
	"glview/cpu"
	"glview/internal/input"
	"glview/internal/opengl"
	"glview/internal/suite"
	"glview/internal/testenv/gltest"
	"glview/scene"
	"glview/scene/svg"
)

func open(t *testing.T, config Config) *Renderer {
	t.Helper()
	r, err := New(config)
	gltest.Opened(t, err)
	t.Cleanup(r.Close)
	return r
}

func expectSame(t *testing.T, r *Renderer, source input.Source, size image.Point, o scene.Options) {
	t.Helper()
	doc, err := source.Load(svg.Options{})
	if err != nil {
		t.Error(err)
		return
	}
	if d, err := compare.Renderers(cpu.New(), r, doc.Scene, size, o); err != nil || !d.Same() {
		t.Errorf("%s at %d samples: %v, %v", source.Name, o.Samples, d, err)
	}
}

// With the least that OpenGL allows, and less, everything is cut into many regions, batches and passes.
func TestSmallLimitsDropNothing(t *testing.T) {
	for _, small := range []budget{budgetFor(opengl.Info{StorageBlockBytes: 16 << 20, BufferTexels: 65536}), {blockWords: 4000, texels: 1000, slabBins: 14}} {
		r := open(t, Config{})
		r.engine.(*compute).budget = small
		for _, source := range []input.Source{input.Examples()[0], input.Examples()[9], {Name: "edges", Content: suite.ManyEdges(7001)}} {
			expectSame(t, r, source, image.Pt(150, 140), scene.Options{Samples: 16})
			expectSame(t, r, source, image.Pt(150, 140), scene.Options{Samples: 9})
		}
	}
}

func TestALargeImageIsDrawnInBands(t *testing.T) {
	expectSame(t, open(t, Config{}), input.Examples()[1], image.Pt(2500, 2400), scene.Options{Samples: 1})
}

func TestAnyGoroutineMayCall(t *testing.T) {
	r := open(t, Config{})
	var group sync.WaitGroup
	for i := range 8 {
		group.Go(func() { expectSame(t, r, input.Examples()[1+i%4], image.Pt(40+i, 50), scene.Options{}) })
	}
	group.Wait()
}

func TestFailuresAreErrors(t *testing.T) {
	r, dst := open(t, Config{}), image.NewRGBA(image.Rect(0, 0, 8, 8))
	s := &scene.Scene{Width: 8, Height: 8}
	if err := r.context.Do(func() error { gl.UseProgram(12345); return nil }); err == nil || !strings.Contains(err.Error(), "invalid value") {
		t.Errorf("a GL error gave %v", err)
	}
	if err := r.context.Do(func() error { return new(opengl.Texture).Resize(image.Pt(1<<20, 1<<20), gl.RGBA8) }); err == nil {
		t.Error("an impossible allocation gave no error")
	}
	if err := r.Render(dst, s, scene.Options{}); err != nil {
		t.Errorf("it did not recover: %v", err)
	}
	r.Close()
	if err := r.Render(dst, s, scene.Options{}); err == nil || !strings.Contains(err.Error(), "closed") {
		t.Errorf("a closed renderer gave %v", err)
	}
}

func TestACompileErrorNamesTheTrueFileAndLine(t *testing.T) {
	open(t, Config{})
	dir := gltest.Shaders(t)
	gltest.EditShader(t, dir, "wide.glsl", "#define wide uvec2\n\n", "#define wide uvec2\nint broken = nothing;\n")
	_, err := New(Config{Shaders: dir})
	if want := filepath.Join(dir, "wide.glsl") + ":4: "; err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestHardwareRefusesByName(t *testing.T) {
	doc, err := input.Examples()[0].Load(svg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	err = open(t, Config{Hardware: true}).Render(image.NewRGBA(image.Rect(0, 0, 8, 8)), doc.Scene, scene.Options{})
	if !errors.Is(err, ErrUnsupported) || err.Error() != "example:dusk:7: the hw back end cannot draw gradients" {
		t.Errorf("got %v", err)
	}
}
