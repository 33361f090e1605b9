package viewer

import (
	"glview/cmd/glview/internal/viewer/internal/corners"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/internal/geom"
	"glview/scene"
)

// A sculpture is a scene whose corners have been dragged. It lasts until the file is read again, and is never saved.
type sculpture struct {
	original, edited *scene.Scene

	cornersOf *scene.Scene
	corners   []scene.Point

	// During a drag: the scene before it, and where the corner was and is.
	before   *scene.Scene
	from, to scene.Point
}

// shape returns a document with the edited scene in place of its own.
func (c *sculpture) shape(d studio.Document) studio.Document {
	if d.Scene != c.original {
		*c = sculpture{original: d.Scene}
	}
	if c.edited != nil {
		d.Scene = c.edited
	}
	return d
}

func (s *session) toggleCorners() {
	s.state.Corners = !s.state.Corners
	if all, _ := s.handles(); s.state.Corners && len(all) == 0 {
		s.state.Notice = "there are no corners to drag here"
	}
}

// handles returns the corners that can be dragged, and the index of the one at the pointer, or −1.
func (s *session) handles() (all []scene.Point, grabbed int) {
	const reach = 10 // points
	c, drawn := &s.sculpture, s.frame.Document.Scene
	if !s.state.Corners || drawn == nil || s.state.HoldsImage() {
		return nil, -1
	}
	if s.pointer.grip == corner && c.before != nil {
		return []scene.Point{c.to}, 0
	}
	if c.cornersOf != drawn {
		c.cornersOf, c.corners = drawn, corners.Of(drawn)
	}
	pane, onPane := s.frame.PaneAt(s.pointer.pixel())
	toWindow := s.frame.Placement(pane, s.state.Lens).Mul(s.state.Camera.View(drawn, s.frame.Mount.Picture))
	grabbed, nearest := -1, reach*s.screen.Scale()
	for i, at := range c.corners {
		if distance := geom.Length(toWindow.Apply(at).Sub(s.pointer.at)); distance < nearest && onPane {
			grabbed, nearest = i, distance
		}
	}
	return c.corners, grabbed
}

func (s *session) grabCorner() {
	c := &s.sculpture
	c.before = nil
	all, grabbed := s.handles()
	c.before, c.from, c.to = s.frame.Document.Scene, all[grabbed], all[grabbed]
}

func (s *session) dragCorner() {
	c, p := &s.sculpture, &s.pointer
	if c.before == nil { // The file was saved in mid-drag.
		return
	}
	toScene, _ := s.state.Camera.View(c.before, s.frame.Mount.Picture).Invert()
	c.to = c.from.Add(toScene.Apply(s.inPicture(p.pane, p.at)).Sub(toScene.Apply(s.inPicture(p.pane, p.pressedAt))))
	c.edited, s.movedAt = corners.Moved(c.before, c.from, c.to), s.now
}
