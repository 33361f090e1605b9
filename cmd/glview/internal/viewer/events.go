//go:build cgo

package viewer

import (
	"cmp"
	"image"
	"math"
	"slices"
	"unicode"

	"github.com/go-gl/glfw/v3.3/glfw"

	"glview/cmd/glview/internal/imagefile"
	"glview/cmd/glview/internal/input"
	"glview/scene"
)

// keyHelp is what H shows.
func keyHelp() [][2]string {
	return [][2]string{
		{"Tab", "next layout"}, {"F", "flip one pane between the sides"}, {"D", "difference on or off"},
		{"- =", "fewer or more samples"}, {"P", "texel filter"}, {"L", "level mode"}, {"G", "texel grid"},
		{"V", "show a rule: level, barycentric, uv, overdraw, tiles, wireframe"},
		{"E", "the keys above change both sides, the left, or the right"}, {"B", "that side's back end"},
		{"Z", "pixel inspector"}, {"click", "explain a pixel; Page Up and Page Down scroll"}, {"N", "next differing region"},
		{"drag, wheel", "pan, zoom"}, {"Space", "reset the view"}, {"1-9, arrows", "choose a scene"},
		{"C", "course mode"}, {"drop", "open scenes, or hold an image in the right pane"}, {"S", "screenshot"},
		{"H", "this list"}, {"Esc", "close panels"}, {"Q", "quit"},
	}
}

// A pointer is the mouse, in the window's pixels.
type pointer struct {
	at, pressedAt scene.Point
	pressed       bool
	dragged       bool // since it was pressed, so that letting go is no click
	onDivide      bool
}

// A probe is the pixel being looked into.
type probe struct {
	pixel      image.Point
	explaining bool
	pinned     bool // the inspector stays on it until the mouse moves
	region     int  // the next that N goes to
	scroll     int
}

func (w *window) listen() {
	w.glfw.SetRefreshCallback(func(*glfw.Window) { w.dirty = true })
	w.glfw.SetCharCallback(func(_ *glfw.Window, letter rune) { w.typed(unicode.ToLower(letter)) })
	w.glfw.SetKeyCallback(func(_ *glfw.Window, key glfw.Key, _ int, action glfw.Action, modifiers glfw.ModifierKey) {
		if action != glfw.Release && modifiers&(glfw.ModAlt|glfw.ModSuper) == 0 {
			w.keyPressed(key, modifiers&glfw.ModShift != 0)
		}
	})
	w.glfw.SetCursorPosCallback(func(_ *glfw.Window, x, y float64) {
		width, _ := w.glfw.GetSize()
		w.pointerMoved(scene.Point{X: x, Y: y}.Mul(float64(w.geometry.size.X) / float64(max(width, 1))))
	})
	w.glfw.SetMouseButtonCallback(func(_ *glfw.Window, button glfw.MouseButton, action glfw.Action, _ glfw.ModifierKey) {
		if button == glfw.MouseButtonLeft {
			w.buttonChanged(action == glfw.Press)
		}
	})
	w.glfw.SetScrollCallback(func(_ *glfw.Window, _, notches float64) {
		const notchesToDouble = 3
		at := w.inPane(w.pointer.at)
		w.moveCamera(at, at, math.Exp2(notches/notchesToDouble))
	})
	w.glfw.SetDropCallback(func(_ *glfw.Window, paths []string) { w.dropped(paths) })
}

func (w *window) typed(letter rune) {
	w.dirty, w.notice = true, ""
	switch letter {
	case ' ':
		w.camera, w.tour = camera{zoom: 1}, nil
	case '1', '2', '3', '4', '5', '6', '7', '8', '9':
		w.tour = nil
		w.selectScene(int(letter - '1'))
	case 'f':
		w.flip()
	case 'd':
		w.toggleDifference()
	case 'e':
		w.editing = after(w.editing, bothSides, leftSide, rightSide)
	case 'b':
		w.nextBackend()
	case 'c':
		w.course = !w.course
	case 'z':
		w.inspecting = !w.inspecting
	case 'n':
		w.nextRegion()
	case 's':
		w.wantScreenshot = true
	case 'h', '?':
		w.helping = !w.helping
	case 'q':
		w.glfw.SetShouldClose(true)
	default:
		w.changeMode(letter, cmp.Or(w.shown.scene, &scene.Scene{Course: w.course}))
	}
}

func (w *window) keyPressed(key glfw.Key, shift bool) {
	const page = 10
	switch key {
	case glfw.KeyTab:
		step := layout(1)
		if shift {
			step = layoutCount - 1
		}
		w.layout = (w.layout + step) % layoutCount
	case glfw.KeyRight, glfw.KeyDown:
		w.tour = nil
		w.stepScene(1)
	case glfw.KeyLeft, glfw.KeyUp:
		w.tour = nil
		w.stepScene(-1)
	case glfw.KeyPageDown:
		w.probe.scroll += page
	case glfw.KeyPageUp:
		w.probe.scroll = max(w.probe.scroll-page, 0)
	case glfw.KeyEscape:
		w.helping, w.inspecting, w.probe = false, false, probe{}
	default:
		return
	}
	w.dirty, w.notice = true, ""
}

func wholePixel(p scene.Point) image.Point {
	return image.Pt(int(math.Floor(p.X)), int(math.Floor(p.Y)))
}

// inPane converts from the window's pixels to those of the pane there.
func (w *window) inPane(at scene.Point) scene.Point {
	corner := paneAt(w.panes(), wholePixel(at)).area.Min
	return at.Sub(scene.Point{X: float64(corner.X), Y: float64(corner.Y)})
}

// pixelUnderPointer returns a pixel of the frame shown.
func (w *window) pixelUnderPointer() image.Point {
	at := wholePixel(w.inPane(w.pointer.at))
	return wholePixel(w.toPicture().Apply(scene.Point{X: float64(at.X) + 0.5, Y: float64(at.Y) + 0.5}))
}

func (w *window) moveCamera(from, to scene.Point, factor float64) {
	if s := w.shownScene(); s != nil {
		w.camera, w.tour, w.dirty = w.camera.moved(s, w.paneSize(), from, to, factor), nil, true
	}
}

func (w *window) pointerMoved(to scene.Point) {
	p, from := &w.pointer, w.pointer.at
	p.at, w.probe.pinned, w.dirty = to, false, w.dirty || w.inspecting
	if !p.pressed {
		return
	}
	if !p.dragged {
		const tremble = 3
		if moved := to.Sub(p.pressedAt); math.Hypot(moved.X, moved.Y) < tremble*w.geometry.scale {
			return
		}
		p.dragged, from = true, p.pressedAt
	}
	if p.onDivide {
		w.divide, w.dirty = min(max(to.X/float64(w.paneSize().X), 0), 1), true
	} else {
		w.moveCamera(from, to, 1)
	}
}

func (w *window) buttonChanged(pressed bool) {
	const grip = 14
	p := &w.pointer
	if pressed {
		nearDivide := math.Abs(p.at.X-w.divide*float64(w.paneSize().X)) < grip*w.geometry.scale
		*p = pointer{at: p.at, pressedAt: p.at, pressed: true, onDivide: w.layout == wipe && nearDivide}
		return
	}
	if p.pressed && !p.dragged && wholePixel(p.at).In(w.geometry.stage()) {
		w.probe, w.tour = probe{pixel: w.pixelUnderPointer(), explaining: true}, nil
	}
	p.pressed = false
}

// nextRegion moves the probe, not the view: another view would have other differences.
func (w *window) nextRegion() {
	regions := w.shown.regions
	if len(regions) == 0 {
		w.notice = "no pixel differs"
		return
	}
	next := w.probe.region % len(regions)
	w.probe, w.inspecting, w.tour = probe{pixel: regions[next], explaining: true, pinned: true, region: next + 1}, true, nil
}

func (w *window) dropped(paths []string) {
	w.dirty, w.tour = true, nil
	paths = slices.DeleteFunc(paths, func(path string) bool {
		if imagefile.IsImageName(path) {
			w.sides[rightSide].Image = path
		}
		return imagefile.IsImageName(path)
	})
	added, err := input.Find(paths, nil)
	if err != nil {
		w.notice = err.Error()
	}
	if len(added) > 0 {
		w.sources = slices.Concat(w.sources, added)
		w.selectScene(len(w.sources) - len(added))
	}
}
