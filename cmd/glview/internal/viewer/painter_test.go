//go:build cgo

package viewer

import (
	"image"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/onefile"
	"glview/cmd/glview/internal/suite"
	"glview/internal/opengl"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
	"glview/scene"
)

func startPainter(t *testing.T, shaders string) *painter {
	t.Helper()
	context, err := opengl.Open()
	gltest.Opened(t, err)
	t.Cleanup(context.Close)
	p := newPainter(t.Context(), context, Config{Backends: backend.Config{Shaders: shaders}})
	t.Cleanup(func() { p.renderers.close(backend.GPU) })
	return p
}

func paintOnce(p *painter, r request) *frame {
	f := p.paint(r)
	p.canvases <- f.canvas
	return f
}

func usualRequest(source *input.Source) request {
	return request{source: source, sides: [2]Side{{Backend: backend.CPU}, {Backend: backend.GPU}}, size: image.Pt(40, 30), camera: camera{zoom: 1}}
}

// usage counts the GL objects that exist, and the bytes that Go holds.
func usage(t *testing.T, p *painter) (objects int, heap uint64) {
	err := p.context.Do(func() error {
		for name := range uint32(40_000) {
			for _, exists := range []func(uint32) bool{gl.IsTexture, gl.IsBuffer, gl.IsFramebuffer, gl.IsProgram, gl.IsShader, gl.IsVertexArray} {
				if exists(name) {
					objects++
				}
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return objects, stats.HeapAlloc
}

func TestAThousandReloadsAndResizesLeakNothing(t *testing.T) {
	textured := suite.BuiltIn()[slices.IndexFunc(suite.BuiltIn(), func(c suite.Case) bool { return c.Source.Relative == "level-boundaries" })]
	path := testenv.Save(t, filepath.Join(t.TempDir(), "scene.svg"), string(textured.Source.Content))
	p, r := startPainter(t, gltest.Shaders(t)), usualRequest(&input.Source{Name: path, Path: path})
	shaderEvery := 250 // Compiling takes most of the time.
	if testenv.Full() {
		shaderEvery = 10
	}
	run := func(times int) {
		for i := range times {
			r.fileEdits, r.size = r.fileEdits+1, image.Pt(20+i%50, 20+i%25)
			if i%shaderEvery == 0 {
				r.shaderEdits++
			}
			if f := paintOnce(p, r); f.verdict().text != "identical" {
				t.Fatalf("reload %d: %v, %v", i, f.verdict(), f.errors)
			}
		}
	}
	run(100)
	objectsBefore, heapBefore := usage(t, p)
	run(1000)
	// The texture alone is 21 KiB with its levels, so keeping each would show as 21 MiB.
	if objects, heap := usage(t, p); objects != objectsBefore || objects < 10 || heap > heapBefore+1<<20 {
		t.Errorf("GL objects went from %d to %d, and the heap from %d to %d bytes", objectsBefore, objects, heapBefore, heap)
	}
}

func TestABadFileKeepsTheLastPictureAndStopsNoOther(t *testing.T) {
	path := testenv.Save(t, filepath.Join(t.TempDir(), "scene.svg"), `<svg width="9" height="9"><rect width="5" height="5"/></svg>`)
	p, r := startPainter(t, ""), usualRequest(&input.Source{Name: path, Path: path})
	expect := func(verdict, failure string) {
		t.Helper()
		f := paintOnce(p, r)
		if all := strings.Join(f.errors, "\n"); f.verdict().text != verdict || !strings.HasPrefix(all, failure) || failure == "" && all != "" {
			t.Errorf("got %q with %q; want %q with %q", f.verdict().text, all, verdict, failure)
		}
	}
	expect("identical", "")
	testenv.Save(t, path, "<svg>\n<rect")
	r.fileEdits++
	expect("stale", path+":2:")
	r.source = &input.Source{Name: "gone.svg", Path: "gone.svg"}
	expect("not compared", "gone.svg")
	r.source = &input.Examples()[3]
	expect("identical", "")
}

func TestAHungShaderIsGivenUpUntilItIsSaved(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.comp")
	starter := string(onefile.Starter())
	testenv.Save(t, path, strings.Replace(starter, "s++", "s += 0", 1))
	p, r := startPainter(t, path), usualRequest(&input.Source{Content: []byte(`<svg width="4" height="3"><rect width="2" height="3"/></svg>`)})
	p.renderers.config.Timeout = 5 * time.Second
	if f := paintOnce(p, r); len(f.errors) != 1 || f.sides[rightSide].drawn || p.renderers.open[backend.GPU] != nil {
		t.Fatalf("got %v with %q", f.verdict(), f.errors)
	}
	testenv.Save(t, path, starter)
	r.shaderEdits++
	if f := paintOnce(p, r); f.verdict().text != "identical" {
		t.Errorf("got %v with %q", f.verdict(), f.errors)
	}
}

func TestDifferencesAreCountedAndGrouped(t *testing.T) {
	source := &input.Source{Content: []byte(`<svg width="100" height="20"><path d="M3.3 4h1v1h-1zM70.3 9h17v1h-17z"/></svg>`)}
	r := usualRequest(source)
	r.size, r.sides[leftSide].Options = image.Pt(100, 20), scene.Options{Samples: 1}
	f := paintOnce(startPainter(t, ""), r)
	if f.differing != 4 || !slices.Equal(f.regions, []image.Point{{3, 4}, {70, 9}}) {
		t.Errorf("%d pixels differ, in %v; %v", f.differing, f.regions, f.errors)
	}
}

func TestDroppedFilesBecomeScenesAndImages(t *testing.T) {
	dir := t.TempDir()
	first := testenv.Save(t, filepath.Join(dir, "2.svg"), "")
	testenv.Save(t, filepath.Join(dir, "10.SVG"), "")
	w := &window{state: newState(Config{Sources: input.Examples()[:1]})}
	w.dropped([]string{"mine.png", dir})
	if len(w.sources) != 3 || w.sources[w.current].Path != first || w.sides[rightSide].Image != "mine.png" {
		t.Errorf("scene %d of %v, and %+v", w.current, len(w.sources), w.sides[rightSide])
	}
}
