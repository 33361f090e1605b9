package viewer

import (
	"image"

	"glview/cmd/glview/internal/viewer/internal/screen"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

// inPicture converts from the window's pixels to those of the pictures, through one pane.
func (s *session) inPicture(pane screen.Pane, at scene.Point) scene.Point {
	back, _ := s.frame.Placement(pane, s.state.Lens).Invert()
	return back.Apply(at)
}

// moveCamera takes one point of the pictures to another, and zooms by a factor.
func (s *session) moveCamera(from, to scene.Point, factor float64) {
	if d := s.frame.Document; d.Scene != nil && d.Item == s.state.Item() {
		s.state.Camera, s.movedAt = s.state.Camera.Moved(d.Scene, s.frame.Mount.Picture, from, to, factor), s.now
		s.state.Unpin()
	}
}

func (s *session) zoomAtMiddle(factor float64) {
	pane := s.frame.Panes[0]
	at := s.inPicture(pane, ui.Middle(pane.Area))
	s.moveCamera(at, at, factor)
}

// pan moves the lens over magnified pixels, which keeps them as they are, and otherwise the camera.
func (s *session) pan(pane screen.Pane, from, to scene.Point) {
	mount, lens := s.frame.Mount, s.state.Lens
	if lens.ScaleIn(mount) == mount.Fit && !s.state.HoldsImage() {
		s.moveCamera(s.inPicture(pane, from), s.inPicture(pane, to), 1)
		return
	}
	lens = lens.Within(mount)
	lens.Offset = lens.Offset.Sub(to.Sub(from).Mul(1 / lens.ScaleIn(mount)))
	s.state.Lens = lens.Within(mount)
}

// magnify goes to the next scale up or down, and keeps what is at a point of the window there.
func (s *session) magnify(pane screen.Pane, at scene.Point, up bool) {
	mount := s.frame.Mount
	scale := state.StepScale(s.state.Lens.ScaleIn(mount), up)
	s.state.Lens = state.Showing(mount, scale, s.inPicture(pane, at), at.Sub(ui.Exact(pane.Area.Min)))
}

// reveal moves the lens, if the probe's pixel is out of sight now that the inspector takes its room.
func (s *session) reveal() {
	now := &s.state
	mount := screen.Arrange(s.screen.Kit, s.size, now, &s.frame.Document, s.classroom.player != nil).Mount
	pixel := ui.Pixel(now.Probe.Pixel)
	if !ui.Snap(pixel, now.Lens.Placement(mount)).In(image.Rectangle{Max: mount.Pane}) {
		now.Lens = state.Centering(mount, now.Lens.Scale, ui.Middle(pixel))
	}
}
