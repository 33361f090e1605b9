//go:build cgo

package viewer

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/go-gl/gl/v4.3-core/gl"
	"github.com/go-gl/glfw/v3.3/glfw"

	"glview/cmd/glview/internal/viewer/internal/screen"
	"glview/internal/opengl"
)

// macOS lets only the first thread open windows, and init is the one place that is sure to be on it.
func init() { runtime.LockOSThread() }

// A window shows a session on a display. All that it asks of OpenGL is to copy one image.
type window struct {
	*session
	glfw    *glfw.Window
	driver  opengl.Info
	texture opengl.Texture
	title   string
	cursors map[grip]*glfw.Cursor
	// windowed is where the window was before it took the full screen.
	windowed    image.Rectangle
	refreshedAt time.Time

	dirty  atomic.Bool // the display is out of date
	mutex  sync.Mutex
	closed bool // GLFW must be left alone
}

// Run opens the window, and returns when it is closed. Call it from the main goroutine.
func Run(c Config) error {
	w, err := openWindow(c)
	if err != nil {
		return err
	}
	defer w.close()
	for !w.glfw.ShouldClose() && !w.quitting {
		if err := w.refresh(); err != nil {
			return err
		}
		w.wait()
	}
	return nil
}

func openWindow(c Config) (w *window, err error) {
	if err := opengl.StartGLFW(); err != nil {
		return nil, fmt.Errorf("%w; `glview render` and `glview verify` need none", err)
	}
	w = new(window)
	if w.session, err = newSession(c, w.wake); err != nil {
		glfw.Terminate()
		return nil, err
	}
	if err := w.create(); err != nil {
		w.close()
		return nil, fmt.Errorf("cannot open a window with OpenGL 3.3 or later: %w; `glview render` needs none", err)
	}
	return w, nil
}

func (w *window) create() (err error) {
	if w.config.Size == (image.Point{}) {
		glfw.WindowHint(glfw.ScaleToMonitor, glfw.True)
	}
	glfw.WindowHint(glfw.DepthBits, 0)
	glfw.WindowHint(glfw.StencilBits, 0)
	glfw.WindowHint(glfw.AutoIconify, glfw.False) // The projector keeps its picture while the lecturer uses another screen.
	size := firstSize(w.config)
	if w.glfw, err = opengl.NewWindow(size.X, size.Y, 3, 3); err != nil {
		return err
	}
	if w.driver, err = opengl.Enter(w.glfw); err != nil {
		return err
	}
	glfw.SwapInterval(1)
	w.glfw.SetSizeLimits(240, 160, glfw.DontCare, glfw.DontCare)
	w.measure()
	w.update(time.Now())
	w.listen()
	w.glfw.Show()
	w.dirty.Store(true)
	return nil
}

func firstSize(c Config) image.Point {
	scaled := func(size image.Point) image.Point {
		scale := cmp.Or(c.UIScale, 1)
		return image.Pt(int(float64(size.X)*scale), int(float64(size.Y)*scale))
	}
	if c.Size != (image.Point{}) {
		return c.Size
	}
	if pane := c.PaneSize; pane != (image.Point{}) {
		side := max(pane.X, pane.Y)
		return screen.WindowFor(image.Pt(cmp.Or(pane.X, side), cmp.Or(pane.Y, side)), cmp.Or(c.UIScale, 1))
	}
	size := scaled(image.Pt(1600, 760))
	if monitor := glfw.GetPrimaryMonitor(); monitor != nil {
		scale, _ := monitor.GetContentScale()
		if runtime.GOOS == "darwin" { // It counts in points already.
			scale = 1
		}
		_, _, width, height := monitor.GetWorkarea()
		size = image.Pt(min(size.X, int(float32(width)/scale*0.95)), min(size.Y, int(float32(height)/scale*0.9)))
	}
	return size
}

// close waits for nothing, so quitting is quick whatever is being drawn.
func (w *window) close() {
	w.mutex.Lock()
	w.closed = true
	w.mutex.Unlock()
	w.session.close()
	glfw.Terminate()
}

// wake is for any goroutine.
func (w *window) wake() {
	w.dirty.Store(true)
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if !w.closed {
		glfw.PostEmptyEvent()
	}
}

// wait sleeps until there is an event, or for one frame while time itself changes something.
func (w *window) wait() {
	if w.moving() || w.classroom.player != nil {
		glfw.WaitEventsTimeout(1.0 / 60)
	} else {
		glfw.WaitEvents()
	}
}

// refresh shows a new frame, if anything has changed.
func (w *window) refresh() error {
	const longestStep = 100 * time.Millisecond // A lesson does not run on while the window is stalled.
	now, wasMoving := time.Now(), w.moving()
	animated := w.passTime(min(now.Sub(w.refreshedAt), longestStep))
	w.now, w.refreshedAt = now, now
	w.followFullScreen()
	if !w.dirty.Swap(false) && !animated && wasMoving == w.moving() || !w.measure() {
		return nil
	}
	w.update(now)
	err := w.present(w.compose())
	if w.driver.WasReset() || errors.Is(err, opengl.ErrReset) {
		return w.reopen()
	}
	if err != nil {
		return err
	}
	w.glfw.SetCursor(w.cursors[cmp.Or(w.pointer.grip, w.gripAtPointer())])
	if title := w.frame.Title(); title != w.title {
		w.title = title
		gl.Finish() // The title must not run ahead of the picture.
		w.glfw.SetTitle(title)
	}
	return nil
}

// reopen replaces the window after a reset of the GPU: with GLFW, only a new window has a new context.
func (w *window) reopen() error {
	const patience, pause = 10 * time.Second, 50 * time.Millisecond
	for start := time.Now(); w.driver.WasReset() && time.Since(start) < patience; { // It says so until the reset is over.
		time.Sleep(pause)
	}
	place := w.windowed
	if w.glfw.GetMonitor() == nil {
		place = image.Rectangle{Max: image.Pt(w.glfw.GetSize())}.Add(image.Pt(w.glfw.GetPos()))
	}
	w.glfw.Destroy()
	w.texture, w.title = opengl.Texture{}, ""
	if err := w.create(); err != nil {
		return fmt.Errorf("%w, and the window cannot be opened again: %w", opengl.ErrReset, err)
	}
	w.glfw.SetMonitor(nil, place.Min.X, place.Min.Y, place.Dx(), place.Dy(), glfw.DontCare)
	w.wake()
	return nil
}

// measure follows the window's size and scale, and reports whether it can be seen.
func (w *window) measure() bool {
	width, height := w.glfw.GetFramebufferSize()
	scale, _ := w.glfw.GetContentScale()
	size := image.Pt(max(width, 1), max(height, 1))
	if w.size != size && w.title != "" {
		w.movedAt = w.now
	}
	w.resize(size, float64(scale))
	return width > 0 && height > 0 && w.glfw.GetAttrib(glfw.Iconified) == glfw.False
}

func (w *window) present(picture *image.RGBA) error {
	if err := w.texture.Write(picture); err != nil {
		return err
	}
	w.texture.Target()
	gl.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	width, height := int32(w.size.X), int32(w.size.Y)
	gl.BlitFramebuffer(0, 0, width, height, 0, height, width, 0, gl.COLOR_BUFFER_BIT, gl.NEAREST) // OpenGL's y points up.
	w.glfw.SwapBuffers()
	return opengl.Check()
}

// followFullScreen takes the monitor that the window's middle is on, or gives it back.
func (w *window) followFullScreen() {
	if w.state.FullScreen == (w.glfw.GetMonitor() != nil) {
		return
	}
	if !w.state.FullScreen {
		w.glfw.SetMonitor(nil, w.windowed.Min.X, w.windowed.Min.Y, w.windowed.Dx(), w.windowed.Dy(), glfw.DontCare)
		return
	}
	w.windowed = image.Rectangle{Max: image.Pt(w.glfw.GetSize())}.Add(image.Pt(w.glfw.GetPos()))
	chosen := glfw.GetPrimaryMonitor()
	for _, monitor := range glfw.GetMonitors() {
		mode := monitor.GetVideoMode()
		if w.windowed.Min.Add(w.windowed.Max).Div(2).In(image.Rect(0, 0, mode.Width, mode.Height).Add(image.Pt(monitor.GetPos()))) {
			chosen = monitor
		}
	}
	if chosen == nil {
		w.state.FullScreen, w.state.Notice = false, "there is no monitor to fill"
		return
	}
	mode := chosen.GetVideoMode()
	w.glfw.SetMonitor(chosen, 0, 0, mode.Width, mode.Height, mode.RefreshRate)
}
