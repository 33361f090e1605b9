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
	"glview/internal/geom"
	"glview/internal/opengl"
	"glview/internal/testenv/gltest"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

func open(t *testing.T, config Config) *Renderer {
	t.Helper()
	r, err := New(config)
	gltest.Opened(t, err)
	t.Cleanup(r.Close)
	return r
}

func expectSame(t *testing.T, r *Renderer, s *scene.Scene, size image.Point, o scene.Options) {
	t.Helper()
	if d, err := compare.Renderers(cpu.New(), r, s, size, o); err != nil || !d.Same() {
		t.Errorf("%s at %d samples: %v, %v", s.Name, o.Samples, d, err)
	}
}

// star is one polygon that crosses itself all over.
func star(edges int) *scene.Scene {
	corners := make([]scene.Point, edges)
	for i := range corners {
		sin, cos := geom.SinCos(float64(360*i*(edges/4|1)) / float64(edges))
		corners[i] = scene.Point{X: 12 + 11.5*sin, Y: 12 - 11.5*cos}
	}
	shape := &scene.Shape{Path: scene.Polygon(corners...), Paint: scene.Color{B: 128, A: 192}, EvenOdd: true}
	return &scene.Scene{Name: "star", Width: 24, Height: 24, Children: []scene.Node{shape}}
}

// With the least that OpenGL allows, and less, everything is cut into many regions, batches and passes.
func TestSmallLimitsDropNothing(t *testing.T) {
	for _, small := range []budget{budgetFor(opengl.Info{Renderer: "llvmpipe", StorageBlockBytes: 16 << 20, BufferTexels: 65536}), {blockWords: 4000, texels: 1000, slabBins: 14, work: 1 << 12, cutsLoops: true}} {
		r := open(t, Config{})
		r.engine.(*compute).budget = small
		for _, s := range []*scene.Scene{scenetest.Example(t, "dusk"), scenetest.Example(t, "effects"), star(7001)} {
			expectSame(t, r, s, image.Pt(150, 140), scene.Options{Samples: 16})
			expectSame(t, r, s, image.Pt(150, 140), scene.Options{Samples: 9})
			expectSame(t, r, s, image.Pt(150, 140), scene.Options{Samples: 8, Pattern: scene.PatternStandard, Shading: scene.ShadingPixel})
		}
		expectSame(t, r, scenetest.Example(t, "room"), image.Pt(150, 140), scene.Options{Pattern: scene.PatternStandard, Anisotropy: 16})
	}
}

func TestALargeImageIsDrawnInBands(t *testing.T) {
	expectSame(t, open(t, Config{}), scenetest.Example(t, "aliasing"), image.Pt(2500, 2400), scene.Options{Samples: 1})
}

func TestAnyGoroutineMayCall(t *testing.T) {
	r, examples := open(t, Config{}), scenetest.Examples(t)
	var group sync.WaitGroup
	for i := range 8 {
		group.Go(func() { expectSame(t, r, examples[1+i%4], image.Pt(40+i, 50), scene.Options{}) })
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
	err := open(t, Config{Hardware: true}).Render(image.NewRGBA(image.Rect(0, 0, 8, 8)), scenetest.Example(t, "dusk"), scene.Options{})
	if !errors.Is(err, ErrUnsupported) || err.Error() != "01-dusk.svg:7: the hw back end cannot draw gradients" {
		t.Errorf("got %v", err)
	}
}
