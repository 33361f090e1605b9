package drawlist_test

import (
	"image"
	"testing"

	"glview/internal/drawlist"
	"glview/internal/testenv/scenetest"
	"glview/scene"
)

func BenchmarkBuild(b *testing.B) {
	for _, s := range scenetest.Examples(b) {
		b.Run(s.Name, func(b *testing.B) {
			var builder drawlist.Builder
			for b.Loop() {
				if _, err := builder.Build(s, image.Pt(1024, 1024), scene.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
