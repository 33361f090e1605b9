package conformance

import (
	"image"
	"math"
	"testing"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/scene"
)

// BenchmarkCourse draws the 24 course scenes at 1024×1024 and 16 samples, with the picture read back from the GPU.
// For each back end it reports the geometric mean of a frame's time, and how many times faster than the reference that is.
func BenchmarkCourse(b *testing.B) {
	var scenes []*scene.Scene
	for _, source := range courseScenes(b) {
		scenes = append(scenes, load(b, source))
	}
	dst, reference := image.NewRGBA(image.Rect(0, 0, 1024, 1024)), 0.0
	for _, name := range []backend.Name{backend.Reference, backend.CPU, backend.GPU} {
		b.Run(string(name), func(b *testing.B) {
			r := open(b, name, "")
			round := func() (logs float64) {
				for _, s := range scenes {
					start := time.Now()
					if err := r.Render(dst, s, scene.Options{Samples: 16}); err != nil {
						b.Fatal(err)
					}
					logs += math.Log(time.Since(start).Seconds() * 1000)
				}
				return logs / float64(len(scenes))
			}
			round() // Compiles shaders and fills buffers.
			logs := 0.0
			for b.Loop() {
				logs += round()
			}
			mean := math.Exp(logs / float64(b.N))
			if b.ReportMetric(mean, "ms/frame"); name == backend.Reference {
				reference = mean
			} else if reference > 0 {
				b.ReportMetric(reference/mean, "×reference")
			}
		})
	}
}
