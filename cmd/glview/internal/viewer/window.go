//go:build cgo

package viewer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/go-gl/gl/v4.3-core/gl"
	"github.com/go-gl/glfw/v3.3/glfw"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/figure"
	"glview/internal/opengl"
	"glview/scene"
	"glview/shaders"
)

// macOS lets only the first thread open windows, and init is the one place that is sure to be on it.
func init() { runtime.LockOSThread() }

// A window belongs to the main thread.
type window struct {
	state
	config  Config
	glfw    *glfw.Window
	driver  opengl.Info
	screen  screen
	painter *painter
	watcher *watcher

	geometry  geometry
	pen, bold *figure.Pen

	requests  chan request // holds the latest only
	frames    chan *frame  // likewise
	requested request
	shown     *frame
	dirty     bool // the screen is out of date
	title     string
	notice    string // for the status bar, until the next key

	pointer        pointer
	probe          probe
	tour           *tour
	wantScreenshot bool
}

// Run opens the window, and returns when it is closed. Call it from the main goroutine.
func Run(c Config) error {
	if err := opengl.StartGLFW(); err != nil {
		return fmt.Errorf("%w; `glview render` and `glview verify` need none", err)
	}
	defer glfw.Terminate()
	w := &window{
		state: newState(c), config: c, screen: screen{programs: opengl.Programs{Files: shaders.BuiltIn()}},
		requests: make(chan request, 1), frames: make(chan *frame, 1), shown: &frame{},
	}
	shared, err := w.open()
	if err != nil {
		return err
	}
	defer shared.Close()
	if w.watcher, err = newWatcher(c.Backends.Shaders, glfw.PostEmptyEvent); err != nil {
		w.tell("files will not be reloaded, since they cannot be watched: " + err.Error())
	}
	defer w.watcher.close()
	life, stopShaders := context.WithCancel(context.Background())
	w.painter = newPainter(life, shared, c)
	defer w.painter.renderers.close(backend.GPU)
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		w.paintRequests()
	}()
	err = w.loop()
	w.glfw.Hide() // The last frame may take a while.
	stopShaders()
	takeBack(w.requests)
	close(w.requests)
	<-stopped
	return err
}

// open makes the window, and a second context for the painter.
func (w *window) open() (*opengl.Context, error) {
	size := w.firstSize()
	glfw.WindowHint(glfw.ScaleToMonitor, glfw.True)
	glfw.WindowHint(glfw.DepthBits, 0)
	glfw.WindowHint(glfw.StencilBits, 0)
	major := 4
	main, err := opengl.NewWindow(size.X, size.Y, major, 3, nil)
	if err != nil {
		major = 3
		main, err = opengl.NewWindow(size.X, size.Y, major, 3, nil)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot open a window with OpenGL 3.3 or later: %w; `glview render` needs none", err)
	}
	hidden, err := opengl.NewWindow(1, 1, major, 3, main)
	if err != nil {
		return nil, fmt.Errorf("cannot make a second OpenGL context: %w", err)
	}
	w.glfw = main
	if w.driver, err = opengl.Enter(main); err != nil {
		return nil, err
	}
	if !w.driver.Compute && w.sides[rightSide].Image == "" && w.sides[rightSide].Backend.UsesGL() {
		w.layout = onePane
	}
	if w.config.Demo {
		w.tour = &tour{began: time.Now()}
	}
	glfw.SwapInterval(1)
	w.listen()
	main.SetSizeLimits(240, 160, glfw.DontCare, glfw.DontCare)
	main.Show()
	return opengl.OpenIn(hidden)
}

func (w *window) firstSize() image.Point {
	const barsHeight = 70
	if pane := w.config.PaneSize; pane != (image.Point{}) {
		side := max(pane.X, pane.Y)
		return image.Pt(3*cmp.Or(pane.X, side)+2*paneGap, cmp.Or(pane.Y, side)+barsHeight)
	}
	width := 1500
	if monitor := glfw.GetPrimaryMonitor(); monitor != nil {
		scale, _ := monitor.GetContentScale()
		if runtime.GOOS == "darwin" { // It counts in points already.
			scale = 1
		}
		width = min(width, int(float32(monitor.GetVideoMode().Width)/scale*0.95))
	}
	return image.Pt(width, width/3+barsHeight)
}

// takeBack empties a channel that holds one value.
func takeBack[T request | *frame](channel chan T) (value T, ok bool) {
	select {
	case value, ok = <-channel:
	default:
	}
	return value, ok
}

func (w *window) paintRequests() {
	for r := range w.requests {
		f := w.painter.paint(r)
		if unseen, ok := takeBack(w.frames); ok {
			w.painter.canvases <- unseen.canvas
		}
		w.frames <- f
		glfw.PostEmptyEvent()
	}
}

func (w *window) loop() error {
	for !w.glfw.ShouldClose() {
		if f, ok := takeBack(w.frames); ok {
			w.accept(f)
		}
		visible := w.measure()
		if visible {
			w.tour.advance(w)
			w.sendRequest()
		}
		if visible && w.dirty {
			w.dirty = false
			if err := errors.Join(w.present(), opengl.Check()); err != nil {
				return err
			}
		}
		if visible && w.tour != nil {
			glfw.WaitEventsTimeout(1.0 / 60)
		} else {
			glfw.WaitEvents()
		}
	}
	return nil
}

// measure follows the window's size and scale, and reports whether it can be seen.
func (w *window) measure() bool {
	width, height := w.glfw.GetFramebufferSize()
	scale, _ := w.glfw.GetContentScale()
	if float64(scale) != w.geometry.scale {
		const textSize = 13
		w.pen, w.bold = figure.NewPen(textSize*float64(scale), false), figure.NewPen(textSize*float64(scale), true)
	}
	now := geometry{image.Pt(width, height), float64(scale), w.pen.Cell.Y}
	w.dirty, w.geometry = w.dirty || now != w.geometry, now
	return width > 0 && height > 0 && w.glfw.GetAttrib(glfw.Iconified) == glfw.False
}

func (w *window) panes() []pane { return w.geometry.panes(&w.state) }

func (w *window) paneSize() image.Point { return w.panes()[0].area.Size() }

func (w *window) sendRequest() {
	r := request{source: &w.sources[w.current], course: w.course, sides: w.sides, size: w.paneSize(), camera: w.camera}
	if w.sides[leftSide].Image+w.sides[rightSide].Image != "" && w.shown.size != w.shown.request.size {
		r.size, r.camera = w.requested.size, w.requested.camera // The pictures do not depend on them.
	}
	if before := w.requested; r.source != before.source || r.course != before.course || r.size != before.size || r.camera != before.camera {
		w.probe = probe{} // Its pixel is another now.
	}
	r.fileEdits, r.shaderEdits = w.watcher.edits()
	r.explaining, r.explainAt = w.probe.explaining, w.probe.pixel
	if r != w.requested {
		takeBack(w.requests)
		w.requests <- r
		w.requested, w.dirty = r, true
	}
}

// accept makes a frame the one shown, and repeats on the terminal what is new in it.
func (w *window) accept(f *frame) {
	old := w.shown
	if old.canvas != nil {
		gl.Finish() // The painter may now change the old textures.
		w.painter.canvases <- old.canvas
	}
	w.shown, w.dirty = f, true
	w.watcher.watch(f.files)
	for _, message := range slices.Concat(f.errors, f.warnings) {
		if !slices.Contains(old.errors, message) && !slices.Contains(old.warnings, message) {
			w.tell(message)
		}
	}
	if f.explanation != nil {
		_, _ = fmt.Fprintln(w.config.Output, strings.Join(f.explanation, "\n"))
	}
}

// tell writes a line on the terminal, if there is one.
func (w *window) tell(message string) { _, _ = fmt.Fprintln(w.config.Messages, "glview:", message) }

// shownScene returns the scene on the screen, if it is the one that is selected.
func (w *window) shownScene() *scene.Scene {
	if w.shown.request.source != &w.sources[w.current] {
		return nil
	}
	return w.shown.scene
}

// toPicture returns the transform from a pane's pixels to those of the frame shown. While the view moves
// faster than frames come, the last frame moves with it.
func (w *window) toPicture() scene.Matrix {
	f := w.shown
	if w.shownScene() == nil {
		return scene.Identity()
	}
	view := w.camera.view(f.scene, w.paneSize())
	if toScene, ok := view.Invert(); ok && view != f.view {
		return f.view.Mul(toScene)
	}
	return scene.Identity()
}
