//go:build cgo && linux

package viewer

import (
	"image"
	"math"
	"runtime"
	"testing"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/testenv"
	"glview/scene"
)

// BenchmarkPanning drags dusk round in a window of 1920×1080, with the GPU's side at work too. It reports the frames
// that reach the display each second, and how many of them have a new picture from the CPU.
func BenchmarkPanning(b *testing.B) {
	needGL(b)
	runtime.LockOSThread() // The context is current on one thread.
	defer runtime.UnlockOSThread()
	b.Setenv("DISPLAY", testenv.Display(b, image.Pt(1920, 1080), b.TempDir()))
	w, err := openWindow(quiet(Config{
		Items: Scenes(input.Examples()), Sides: [2]Side{{Backend: backend.CPU}, {Backend: backend.GPU}}, Size: image.Pt(1920, 1080),
	}))
	if err != nil {
		b.Fatal(err)
	}
	defer w.close()
	refresh := func() {
		glfw.PollEvents()
		if err := w.refresh(); err != nil {
			b.Fatal(err)
		}
	}
	for refresh(); !w.frame.Settled; refresh() {
		w.wait()
	}

	middle, pictures := ui.Middle(w.frame.Panes[0].Area), 0
	w.pointerMoved(middle)
	w.buttonPressed()
	for start := time.Now(); b.Loop(); {
		sin, cos := math.Sincos(3 * time.Since(start).Seconds())
		before := w.frame.Sides[state.Left].Picture
		w.stir()
		w.pointerMoved(middle.Add(scene.Point{X: cos, Y: sin}.Mul(100)))
		refresh()
		if w.frame.Sides[state.Left].Picture != before {
			pictures++
		}
	}
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "frames/s")
	b.ReportMetric(float64(pictures)/b.Elapsed().Seconds(), "cpu-pictures/s")
}
