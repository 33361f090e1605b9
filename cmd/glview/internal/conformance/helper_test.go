package conformance

import (
	"image"
	"path/filepath"
	"sync"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/suite"
	"glview/compare"
	"glview/internal/testenv"
	"glview/internal/testenv/gltest"
	"glview/scene"
	"glview/scene/svg"
)

func open(t testing.TB, name backend.Name, shaders string) *backend.Backend {
	t.Helper()
	b, err := backend.Open(name, backend.Config{Shaders: shaders})
	gltest.Opened(t, err)
	t.Cleanup(b.Close)
	return b
}

// openIfPresent lets a test go on without a back end. A subtest skips in its place, or fails if all are required.
func openIfPresent(t *testing.T, name backend.Name) (b *backend.Backend, ok bool) {
	t.Helper()
	b, err := backend.Open(name, backend.Config{})
	if err != nil {
		t.Run(string(name), func(t *testing.T) { gltest.Opened(t, err) })
		return nil, false
	}
	t.Cleanup(b.Close)
	return b, true
}

// onAllThree runs a test on each back end that must be exact.
func onAllThree(t *testing.T, test func(t *testing.T, r compare.Renderer)) {
	for _, name := range []backend.Name{backend.Reference, backend.CPU, backend.GPU} {
		t.Run(string(name), func(t *testing.T) { test(t, open(t, name, "")) })
	}
}

func draw(t testing.TB, r compare.Renderer, s *scene.Scene, size image.Point, o scene.Options) *image.RGBA {
	t.Helper()
	picture, err := backend.Draw(r, s, size, o)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func load(t testing.TB, source input.Source) *scene.Scene {
	t.Helper()
	doc, err := source.Load(svg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return doc.Scene
}

func parse(t testing.TB, text string) *scene.Scene {
	t.Helper()
	return load(t, input.Source{Name: t.Name(), Content: []byte(text)})
}

// outside returns the scenes in a folder of the outside test data.
func outside(t testing.TB, folder string) []input.Source {
	t.Helper()
	sources, err := input.Find([]string{testenv.Data(t, folder)}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return sources
}

func courseScenes(t testing.TB) []input.Source {
	t.Helper()
	sources := outside(t, filepath.Join("course", "svg"))
	if len(sources) != 24 {
		t.Fatalf("%d course scenes, want 24", len(sources))
	}
	for i := range sources {
		sources[i].Course = true
	}
	return sources
}

// sharedGPU stays open until the tests end. Each new context would compile the largest shader variants again.
var sharedGPU = sync.OnceValues(func() (*backend.Backend, error) { return backend.Open(backend.GPU, backend.Config{}) })

// expectIdentical holds cpu and gpu to the reference, with no tolerance. Without a GPU it still checks cpu.
func expectIdentical(t *testing.T, cases ...suite.Case) {
	t.Helper()
	if gpu, err := sharedGPU(); err == nil && !testenv.Full() {
		expectLikeTheReference(t, cases, open(t, backend.CPU, ""), gpu)
		return
	}
	expectIdenticalOnANewGPU(t, cases...)
}

// expectIdenticalOnANewGPU tries the special variants too, which a renderer compiles only for its first small scenes.
func expectIdenticalOnANewGPU(t *testing.T, cases ...suite.Case) {
	t.Helper()
	others := []*backend.Backend{open(t, backend.CPU, "")}
	if gpu, ok := openIfPresent(t, backend.GPU); ok {
		others = append(others, gpu)
	}
	expectLikeTheReference(t, cases, others...)
}

func expectLikeTheReference(t *testing.T, cases []suite.Case, others ...*backend.Backend) {
	t.Helper()
	reference := open(t, backend.Reference, "")
	for _, c := range cases {
		s := load(t, c.Source)
		for _, o := range c.Modes {
			want := draw(t, reference, s, c.Size, o)
			for _, b := range others {
				if d, err := compare.Images(want, draw(t, b, s, c.Size, o), 0); err != nil || !d.Same() {
					t.Errorf("%s on %s with %+v: %v, %v", c.Source.Name, b.Name, o, d, err)
				}
			}
		}
	}
}
