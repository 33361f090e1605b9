//go:build cgo

package gpu

import (
	"image"
	"testing"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/opengl"
	"glview/internal/testenv/gltest"
	"glview/scene"
	"glview/texture"
)

func TestAThousandTexturesAndSizesLeakNoObjects(t *testing.T) {
	r, err := New(Config{})
	gltest.Opened(t, err)
	defer r.Close()
	run := func(times int) int {
		for i := range times {
			texels, _ := texture.New(image.NewRGBA(image.Rect(0, 0, 64, 64)))
			whole := &scene.Image{Rect: scene.Rect{Max: scene.Point{X: 9, Y: 9}}, Texture: texels}
			s := &scene.Scene{Width: 9, Height: 9, Children: []scene.Node{whole}}
			if err := r.Render(image.NewRGBA(image.Rect(0, 0, 20+i%50, 20+i%25)), s, scene.Options{Samples: 1}); err != nil {
				t.Fatal(err)
			}
		}
		return countObjects(t, r.context)
	}
	if before, after := run(100), run(1000); after != before || before < 10 {
		t.Errorf("GL objects went from %d to %d", before, after)
	}
}

func countObjects(t *testing.T, context *opengl.Context) (objects int) {
	err := context.Do(func() error {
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
	return objects
}
