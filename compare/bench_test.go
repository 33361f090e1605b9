package compare_test

import (
	"runtime/debug"
	"runtime/metrics"
	"testing"
	"time"

	"glview/internal/testenv"
	"glview/internal/testenv/textbook"
	"glview/internal/testenv/textbook/exam"
)

// BenchmarkCheck judges the textbook rasterizer's pictures of course scenes, at 1024×1024 and 16 samples.
// Its habits are those that leave the most pixels unlike ours.
func BenchmarkCheck(b *testing.B) {
	for _, c := range []struct {
		name, scene string
		fault       textbook.Fault
	}{
		{"flat", "basic/test3.svg", textbook.SampleCornerNear},
		{"colors", "basic/test7.svg", textbook.SwappedWeightsRotated},
		{"textured", "texmap/test1.svg", textbook.TexelOffsetForward},
		{"lines", "illustration/05_lion.svg", textbook.ShortBoundsPixels},
	} {
		for verdict, faults := range map[string][]textbook.Fault{"right": nil, "wrong": {c.fault}} {
			b.Run(c.name+"/"+verdict, func(b *testing.B) {
				q := load(b, c.scene, exam.Question{Path: testenv.Data(b, "course/svg/"+c.scene), Options: textbook.Options{
					Width: 1024, Height: 1024,
					Modes:  textbook.Modes{Samples: 16, Pixel: "bilinear", Level: "linear", Grid: "center"},
					Habits: textbook.Habits{SnapBits: 4, Truncate: true, ByteBuffer: true, Lines: textbook.Bresenham, MaxNorm: true},
				}})
				picture := q.draw(faults...)
				peak := watchMemory()
				for b.Loop() {
					j := q.check(picture, q.modes())
					if j.Passed() != (faults == nil) || faults != nil && len(j.Causes) == 0 {
						b.Fatal(j)
					}
				}
				b.ReportMetric(float64(peak())/(1<<20), "peak-MiB")
			})
		}
	}
}

// watchMemory returns a function that stops it, and tells the most bytes that the process held meanwhile.
func watchMemory() (peak func() uint64) {
	debug.FreeOSMemory()
	result := make(chan uint64)
	go func() {
		samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
		var most uint64
		for {
			metrics.Read(samples)
			most = max(most, samples[0].Value.Uint64()-samples[1].Value.Uint64())
			select {
			case result <- most:
				return
			case <-time.After(5 * time.Millisecond):
			}
		}
	}()
	return func() uint64 { return <-result }
}
