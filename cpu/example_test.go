package cpu_test

import (
	"fmt"
	"image"
	"log"

	"glview/cpu"
	"glview/scene"
)

// Build a scene, and draw it. A pixel on the triangle's long edge has 6 of its 16 samples inside.
func Example() {
	triangle := &scene.Shape{
		Path:  scene.Polygon(scene.Point{X: 0, Y: 0}, scene.Point{X: 8, Y: 0}, scene.Point{X: 0, Y: 8}),
		Paint: scene.Color{R: 255, A: 255},
	}
	s := &scene.Scene{Width: 8, Height: 8, Children: []scene.Node{triangle}}
	picture := image.NewRGBA(image.Rect(0, 0, 8, 8))
	if err := cpu.New().Render(picture, s, scene.Options{Samples: 16}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.At(1, 1), picture.At(3, 4), picture.At(7, 7))
	// Output: {255 0 0 255} {96 0 0 96} {0 0 0 0}
}
