//go:build cgo && linux

package viewer

import (
	"image"
	"math"
	"runtime"
	"sync/atomic"
	"testing"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/opengl"
	"glview/internal/testenv"
	"glview/scene"
)

func TestTheWindowOutlivesAReset(t *testing.T) {
	needGL(t)
	runtime.LockOSThread() // The context is current on one thread.
	defer runtime.UnlockOSThread()
	t.Setenv("DISPLAY", testenv.Display(t, image.Pt(640, 480), t.TempDir()))
	w, err := openWindow(quiet(Config{
		Items: Scenes(input.Examples()), Sides: [2]Side{{Backend: backend.CPU}, {Backend: backend.CPU}}, Size: image.Pt(400, 300),
	}))
	if err != nil {
		t.Fatal(err)
	}
	defer w.close()
	w.glfw.SetSize(420, 310)
	first := w.glfw
	var told atomic.Bool
	defer opengl.Observe(func(e opengl.Event) bool { return e.Call == opengl.ResetStatusCall && !told.Swap(true) })()
	for range 2 {
		if err := w.refresh(); err != nil {
			t.Fatal(err)
		}
	}
	if size := image.Pt(w.glfw.GetSize()); w.glfw == first || size != image.Pt(420, 310) || w.texture.ID == 0 || w.title == "" {
		t.Errorf("the window is new: %v; its size is %v, its texture %d and its title %q", w.glfw != first, size, w.texture.ID, w.title)
	}
}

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
