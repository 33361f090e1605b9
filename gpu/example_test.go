package gpu_test

import (
	"fmt"
	"image"
	"log"

	"glview/compare"
	"glview/cpu"
	"glview/gpu"
	"glview/scene"
	"glview/scene/svg"
)

// Load a scene, draw it on both back ends, and compare the two. It needs OpenGL 4.3.
func Example() {
	doc, err := svg.Load("../examples/03-robot.svg", svg.Options{})
	if err != nil {
		log.Fatal(err)
	}
	shaders, err := gpu.New(gpu.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer shaders.Close()
	fmt.Println(compare.Renderers(cpu.New(), shaders, doc.Scene, image.Pt(512, 512), scene.Options{Samples: 16}))
}
