// Package scenetest reads scenes for tests. It is apart from testenv, which the reader's own tests use.
package scenetest

import (
	"bytes"
	"fmt"
	"image"
	"io/fs"
	"strings"
	"testing"

	"glview/examples"
	"glview/scene"
	"glview/scene/svg"
)

// Examples returns all the built-in examples.
func Examples(t testing.TB) []*scene.Scene {
	t.Helper()
	return matching(t, "*.svg")
}

// Example returns the built-in example of a name, such as "dusk".
func Example(t testing.TB, name string) *scene.Scene {
	t.Helper()
	return matching(t, "??-"+name+".*")[0]
}

func matching(t testing.TB, pattern string) (scenes []*scene.Scene) {
	t.Helper()
	names, err := fs.Glob(examples.Files(), pattern)
	if len(names) == 0 {
		t.Fatalf("no example matches %s: %v", pattern, err)
	}
	for _, name := range names {
		file, _ := fs.ReadFile(examples.Files(), name) // An embedded file cannot fail.
		doc, err := svg.Read(bytes.NewReader(file), name, svg.Options{Course: strings.HasSuffix(name, ".course.svg")})
		if err != nil {
			t.Fatal(err)
		}
		scenes = append(scenes, doc.Scene)
	}
	return scenes
}

// Read returns the scene of some elements on a canvas. They must be drawn without a warning.
func Read(t testing.TB, width, height int, elements string) *scene.Scene {
	t.Helper()
	text := fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d">%s</svg>`, width, height, elements)
	doc, err := svg.Read(strings.NewReader(text), "test.svg", svg.Options{Strict: true})
	if err != nil {
		t.Fatal(err)
	}
	return doc.Scene
}

// A Renderer is any of the rasterizers.
type Renderer interface {
	Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error
}

// Draw returns a scene's picture at its own size.
func Draw(t testing.TB, r Renderer, s *scene.Scene, o scene.Options) *image.RGBA {
	t.Helper()
	picture := image.NewRGBA(image.Rectangle{Max: s.Size()})
	if err := r.Render(picture, s, o); err != nil {
		t.Fatal(err)
	}
	return picture
}
