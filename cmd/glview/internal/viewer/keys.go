package viewer

import (
	"fmt"
	"slices"
	"strings"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

// press handles a key, named as on its cap in the window. Buttons press keys too.
func (s *session) press(key string) {
	s.state.Notice = ""
	if s.windowKey(key) || s.lessonKey(key) {
		return
	}
	if s.sceneKey(key) || s.viewKey(key) || s.sideKey(key) || s.probeKey(key) {
		s.classroom.release()
	}
}

func (s *session) windowKey(key string) (handled bool) {
	now := &s.state
	switch key {
	case "Q":
		s.quitting = true
	case "H", "?", "F1":
		now.Helping = !now.Helping
	case "S":
		s.wantsScreenshot = true
	case "F11":
		now.FullScreen = !now.FullScreen
	case "K":
		now.Panel = state.PanelHidden
		if s.frame.Panel.Empty() {
			now.Panel = state.PanelShown
		}
	case "Esc":
		s.escape()
	default:
		return false
	}
	return true
}

// escape closes what lies on top, and with nothing open, leaves the lessons or the full screen.
func (s *session) escape() {
	switch now := &s.state; {
	case now.Helping || now.Menu != state.Menu{}:
		now.Helping, now.Menu = false, state.Menu{}
	case s.classroom.player != nil:
		s.leaveLessons()
	case now.Probing():
		now.Inspecting, now.Probe = false, state.Probe{}
	default:
		now.FullScreen = false
	}
}

func (s *session) sceneKey(key string) (handled bool) {
	now := &s.state
	switch key {
	case "1", "2", "3", "4", "5", "6", "7", "8", "9":
		now.Select(int(key[0] - '1'))
	case "→", "↓":
		now.Step(1)
	case "←", "↑":
		now.Step(-1)
	case "C":
		now.Course = !now.Course
		now.Unpin()
	case "R":
		s.studio.Reload()
	case "T":
		s.toggleCorners()
	case "U":
		s.sculpture = sculpture{}
	default:
		return false
	}
	return true
}

func (s *session) viewKey(key string) (handled bool) {
	now := &s.state
	switch key {
	case "Space":
		now.ResetView()
	case "[", "]":
		s.magnifyByKey(key == "]")
	case "Tab":
		now.StepLayout(1)
	case "Shift+Tab":
		now.StepLayout(-1)
	case "F":
		now.Flip()
	case "D":
		now.ToggleDifference()
	case ",", ".":
		now.StepGain(key == ".")
	case "J":
		now.RawErrors = !now.RawErrors
	default:
		return false
	}
	return true
}

func (s *session) sideKey(key string) (handled bool) {
	now, defaults := &s.state, s.frame.Document.Scene
	if defaults == nil {
		defaults = &scene.Scene{Course: now.Course}
	}
	switch key {
	case "E":
		now.Editing = state.After(now.Editing, state.Both, state.Left, state.Right)
	case "B":
		now.NextBackend()
	case "X": // With both sides frozen there would be nothing to watch, so that means the left one.
		which := now.Editing % state.Both
		now.Frozen[which] = !now.Frozen[which]
	case "-":
		now.StepSamples(-1, defaults)
	case "=", "+":
		now.StepSamples(1, defaults)
	default:
		i := slices.IndexFunc(state.Modes, func(m state.Mode) bool { return m.Key == key })
		if i < 0 {
			return false
		}
		mode := state.Modes[i]
		now.Cycle(mode, defaults)
		if !mode.MattersTo(s.frame.Document.Uses) {
			value := mode.Value(now.Sides[now.Editing%state.Both].Options.WithDefaults(defaults))
			now.Notice = fmt.Sprintf("%s is now %s, which changes nothing in this scene", strings.ToLower(mode.Name), value)
		}
	}
	return true
}

func (s *session) probeKey(key string) (handled bool) {
	const page = 6
	now := &s.state
	switch key {
	case "Z":
		now.Inspecting = !now.Inspecting || now.Probe.Pinned
		now.Unpin()
	case "N":
		s.nextRegion()
	case "PgDn":
		now.Probe.Scroll += page
	case "PgUp":
		now.Probe.Scroll -= page
	default:
		return false
	}
	return true
}

// nextRegion moves the probe and the lens, and not the camera: another view would have other differences.
func (s *session) nextRegion() {
	now, errors := &s.state, s.frame.ErrorMap()
	switch {
	case errors == nil:
		now.Notice = "the sides are not compared yet"
	case len(errors.Regions) > 0:
		next := now.Probe.Region % len(errors.Regions)
		now.Probe = state.Probe{Pixel: errors.Regions[next].First, Side: state.Right, Pinned: true, Stages: s.frame.Document.Scene != nil, Region: next + 1}
		now.Notice = fmt.Sprintf("region %d of %d", next+1, len(errors.Regions))
		s.reveal()
	case s.frame.Comparison != nil && !s.frame.Comparison.Difference.Same():
		now.Notice = "no pixel is wrong"
	default:
		now.Notice = "no pixel differs"
	}
}

// magnifyByKey keeps in place the pinned pixel, or the one under the pointer, or else the middle.
func (s *session) magnifyByKey(up bool) {
	pane, onPane := s.frame.PaneAt(s.pointer.pixel())
	at := ui.Middle(pane.Area)
	switch {
	case s.state.Probe.Pinned:
		at = s.frame.Placement(pane, s.state.Lens).Apply(ui.Middle(ui.Pixel(s.state.Probe.Pixel)))
	case onPane:
		at = s.pointer.at
	}
	s.magnify(pane, at, up)
}
