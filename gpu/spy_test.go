//go:build cgo

package gpu

import (
	"image"
	"testing"

	"glview/internal/opengl"
	"glview/scene"
	"glview/texture"
)

// A tally is what some frames asked of the driver.
type tally struct {
	calls  map[opengl.Call]int
	events []opengl.Event
}

func tallyOf(frames func()) tally {
	seen := tally{calls: map[opengl.Call]int{}}
	defer opengl.Observe(func(e opengl.Event) bool {
		seen.calls[e.Call]++
		seen.events = append(seen.events, e)
		return false
	})()
	frames()
	return seen
}

// dispatchesOf returns the work groups of each of a stage's dispatches.
func (t tally) dispatchesOf(stage string) (groups [][3]int) {
	for _, e := range t.events {
		if e.Call == opengl.DispatchCall && e.Shader == stage {
			groups = append(groups, e.Groups)
		}
	}
	return groups
}

func render(r *Renderer, s *scene.Scene, size image.Point, o scene.Options) error {
	return r.Render(image.NewRGBA(image.Rectangle{Max: size}), s, o)
}

func mustRender(t *testing.T, r *Renderer, s *scene.Scene, size image.Point, o scene.Options) {
	t.Helper()
	if err := render(r, s, size, o); err != nil {
		t.Fatal(err)
	}
}

func rectangle(x0, y0, x1, y1 float64) scene.Rect {
	return scene.Rect{Min: scene.Point{X: x0, Y: y0}, Max: scene.Point{X: x1, Y: y1}}
}

// veil returns a translucent image.
func veil(t *testing.T, place scene.Rect) *scene.Image {
	t.Helper()
	texels := image.NewRGBA(image.Rect(0, 0, 37, 50))
	for i := range texels.Pix {
		texels.Pix[i] = uint8(i % 4 * (i/4%7 + 1))
	}
	tex, err := texture.New(texels)
	if err != nil {
		t.Fatal(err)
	}
	return &scene.Image{Rect: place, Texture: tex}
}

func repeated(node scene.Node, times int, size image.Point) *scene.Scene {
	s := &scene.Scene{Name: "copies", Width: float64(size.X), Height: float64(size.Y)}
	for range times {
		s.Children = append(s.Children, node)
	}
	return s
}
