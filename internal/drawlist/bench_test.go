package drawlist_test

import (
	"image"
	"testing"

	"glview/internal/drawlist"
	"glview/internal/input"
	"glview/scene"
	"glview/scene/svg"
)

func BenchmarkBuild(b *testing.B) {
	for _, source := range input.Examples() {
		doc, err := source.Load(svg.Options{})
		if err != nil {
			b.Fatal(err)
		}
		b.Run(source.Relative, func(b *testing.B) {
			var builder drawlist.Builder
			for b.Loop() {
				if _, err := builder.Build(doc.Scene, image.Pt(1024, 1024), scene.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
