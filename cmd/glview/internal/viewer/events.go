//go:build cgo

package viewer

import (
	"strings"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"glview/cmd/glview/internal/viewer/internal/screen"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

// keyNames has the keys that type no letter. The others come as letters, and so follow the keyboard's layout.
var keyNames = map[glfw.Key]string{
	glfw.KeyTab: "Tab", glfw.KeyEscape: "Esc", glfw.KeyPageUp: "PgUp", glfw.KeyPageDown: "PgDn",
	glfw.KeyLeft: "←", glfw.KeyRight: "→", glfw.KeyUp: "↑", glfw.KeyDown: "↓", glfw.KeyF1: "F1", glfw.KeyF5: "F5", glfw.KeyF11: "F11",
}

// listen passes GLFW's events to the session.
func (w *window) listen() {
	w.cursors = map[grip]*glfw.Cursor{
		control: glfw.CreateStandardCursor(glfw.HandCursor), corner: glfw.CreateStandardCursor(glfw.HandCursor),
		divider: glfw.CreateStandardCursor(glfw.HResizeCursor), picture: glfw.CreateStandardCursor(glfw.CrosshairCursor),
	}
	w.glfw.SetRefreshCallback(func(*glfw.Window) { w.stir() })
	w.glfw.SetFramebufferSizeCallback(func(*glfw.Window, int, int) { w.stir() })
	w.glfw.SetContentScaleCallback(func(*glfw.Window, float32, float32) { w.stir() })
	w.glfw.SetCharCallback(func(_ *glfw.Window, letter rune) {
		w.key(strings.Replace(strings.ToUpper(string(letter)), " ", "Space", 1))
	})
	w.glfw.SetKeyCallback(func(_ *glfw.Window, key glfw.Key, _ int, action glfw.Action, modifiers glfw.ModifierKey) {
		switch name := keyNames[key]; {
		case name == "" || action == glfw.Release || modifiers&(glfw.ModAlt|glfw.ModSuper) != 0:
		case name == "Tab" && modifiers&glfw.ModShift != 0:
			w.key("Shift+Tab")
		default:
			w.key(name)
		}
	})
	w.glfw.SetCursorPosCallback(func(_ *glfw.Window, x, y float64) {
		w.stir()
		width, _ := w.glfw.GetSize()
		w.pointerMoved(scene.Point{X: x, Y: y}.Mul(float64(w.size.X) / float64(max(width, 1))))
	})
	w.glfw.SetCursorEnterCallback(func(_ *glfw.Window, entered bool) {
		w.stir()
		if !entered && w.pointer.grip == nothing {
			w.pointerMoved(ui.Exact(screen.Nowhere))
		}
	})
	w.glfw.SetMouseButtonCallback(func(_ *glfw.Window, button glfw.MouseButton, action glfw.Action, _ glfw.ModifierKey) {
		switch {
		case button != glfw.MouseButtonLeft:
		case action == glfw.Press:
			w.catchUp()
			w.buttonPressed()
		default:
			w.stir()
			w.buttonReleased()
		}
	})
	w.glfw.SetScrollCallback(func(_ *glfw.Window, _, notches float64) {
		w.stir()
		w.scrolled(notches, w.holds(glfw.KeyLeftControl, glfw.KeyRightControl, glfw.KeyLeftShift, glfw.KeyRightShift))
	})
	w.glfw.SetDropCallback(func(_ *glfw.Window, paths []string) {
		w.stir()
		w.dropped(paths)
	})
}

// stir notes that an event has come.
func (w *window) stir() {
	w.now = time.Now()
	w.dirty.Store(true)
}

// catchUp makes a click meet the controls as the events before it left them, even if no frame has shown that yet.
func (w *window) catchUp() {
	w.stir()
	w.update(time.Now())
	w.compose()
}

func (w *window) key(name string) {
	w.stir()
	w.press(name)
	w.update(time.Now())
}

func (w *window) holds(keys ...glfw.Key) bool {
	for _, key := range keys {
		if w.glfw.GetKey(key) == glfw.Press {
			return true
		}
	}
	return false
}
