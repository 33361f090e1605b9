package compare_test

import (
	"fmt"
	"image"
	"log"
	"strings"

	"glview/compare"
	"glview/cpu"
	"glview/scene"
	"glview/scene/svg"
)

// Any two back ends can be compared: a *gpu.Renderer would do in place of either.
func ExampleRenderers() {
	const file = `<svg width="40" height="40"><circle cx="20" cy="20" r="15" fill="teal" stroke="gold"/></svg>`
	doc, err := svg.Read(strings.NewReader(file), "circle.svg", svg.Options{})
	if err != nil {
		log.Fatal(err)
	}
	difference, err := compare.Renderers(cpu.Reference{}, cpu.New(), doc.Scene, image.Pt(200, 200), scene.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(difference)
	// Output: identical
}
