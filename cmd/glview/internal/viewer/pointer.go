package viewer

import (
	"image"
	"math"

	"glview/cmd/glview/internal/viewer/internal/screen"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/geom"
	"glview/scene"
)

// A pointer is the mouse, in the window's pixels.
type pointer struct {
	at, pressedAt scene.Point
	grip          grip
	pane          screen.Pane // where it was pressed
	dragged       bool        // since it was pressed, so that letting go is no click
	notches       float64     // of the wheel, towards the next step of magnification
}

func (p *pointer) pixel() image.Point { return ui.Floor(p.at) }

// A grip is what the pointer would take hold of.
type grip int

const (
	nothing grip = iota
	control
	picture
	divider
	corner
)

// gripAtPointer looks at the last frame, from the top down.
func (s *session) gripAtPointer() grip {
	const reach = 14 // points
	pane, onPane := s.frame.PaneAt(s.pointer.pixel())
	_, grabbed := s.handles()
	switch under := s.screen.Under(s.pointer.pixel()); {
	case len(under) > 0 && under[0].Click != nil:
		return control
	case len(under) > 0 || !onPane:
		return nothing
	case grabbed >= 0:
		return corner
	case pane.Content == state.Both && math.Abs(s.pointer.at.X-float64(pane.Divide(&s.state))) < reach*s.screen.Scale():
		return divider
	}
	return picture
}

func (s *session) buttonPressed() {
	p := &s.pointer
	p.pane, _ = s.frame.PaneAt(p.pixel())
	p.grip, p.pressedAt, p.dragged = s.gripAtPointer(), p.at, false
	switch p.grip {
	case control:
		s.state.Notice = ""
		s.screen.Under(p.pixel())[0].Click()
	case corner:
		s.grabCorner()
	}
}

func (s *session) buttonReleased() {
	if p := &s.pointer; p.grip == picture && !p.dragged && s.probeAtPointer() {
		probe := &s.state.Probe
		probe.Pinned, probe.Scroll = true, 0
		probe.Stages = s.frame.Document.Scene != nil && (probe.Stages || !s.state.Inspecting)
		s.classroom.release()
		s.reveal()
	}
	s.pointer.grip = nothing
}

func (s *session) pointerMoved(to scene.Point) {
	const tremble = 3 // points
	p, from := &s.pointer, s.pointer.at
	p.at = to
	if p.grip == nothing || p.grip == control {
		if !s.state.Probe.Pinned && len(s.screen.Under(p.pixel())) == 0 {
			s.probeAtPointer()
		}
		return
	}
	if !p.dragged {
		if geom.Length(to.Sub(p.pressedAt)) < tremble*s.screen.Scale() {
			return
		}
		p.dragged, from = true, p.pressedAt
	}
	s.classroom.release()
	switch p.grip {
	case divider:
		s.state.Divide = min(max((to.X-float64(p.pane.Area.Min.X))/float64(p.pane.Area.Dx()), 0), 1)
	case corner:
		s.dragCorner()
	default:
		s.pan(p.pane, from, to)
	}
}

// probeAtPointer moves the probe to the pixel under the pointer, and reports whether there is one.
func (s *session) probeAtPointer() bool {
	pane, onPane := s.frame.PaneAt(s.pointer.pixel())
	pixel := ui.Floor(s.inPicture(pane, ui.Middle(ui.Pixel(s.pointer.pixel()))))
	if !onPane || !pixel.In(image.Rectangle{Max: s.frame.Mount.Picture}) {
		return false
	}
	s.state.Probe.Pixel, s.state.Probe.Side = pixel, state.Right
	if pane.Content == state.Left || pane.Content == state.Both && s.pointer.pixel().X < pane.Divide(&s.state) {
		s.state.Probe.Side = state.Left
	}
	return true
}

// scrolled turns the wheel. Over a pane it zooms; with a modifier, or where the view is an image's, it magnifies.
func (s *session) scrolled(notches float64, modified bool) {
	const notchesToDouble = 3
	p := &s.pointer
	for _, hotspot := range s.screen.Under(p.pixel()) {
		if hotspot.Scroll != nil {
			hotspot.Scroll(notches)
			return
		}
	}
	pane, onPane := s.frame.PaneAt(p.pixel())
	if !onPane {
		return
	}
	s.classroom.release()
	if !modified && !s.state.HoldsImage() {
		at := s.inPicture(pane, p.at)
		s.moveCamera(at, at, math.Exp2(notches/notchesToDouble))
		return
	}
	for p.notches += notches; math.Abs(p.notches) >= 1; p.notches -= math.Copysign(1, p.notches) {
		s.magnify(pane, p.at, p.notches > 0)
	}
}

// dropped opens files. A lone image is held in the right pane.
func (s *session) dropped(paths []string) {
	items, held, _, err := state.Gather(paths, nil)
	if err != nil {
		s.state.Notice = err.Error()
		return
	}
	s.leaveLessons()
	now := &s.state
	if len(items) > 0 {
		now.Items = append(now.Items[:len(now.Items):len(now.Items)], items...)
		now.Select(len(now.Items) - len(items))
	}
	if held != "" || items[0].Images[state.Right] != "" {
		now.Sides[state.Right].Image = held
		now.ResetView()
	}
}
