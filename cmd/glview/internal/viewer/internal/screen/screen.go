// Package screen composes the whole window into one image, from plain state. It needs no display.
// Each part of the window has a file here; geometry.go has the map.
package screen

import (
	"image"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

// A Frame is all that the window shows, and what its controls can do beyond changing the state.
type Frame struct {
	Geometry
	studio.Results
	State    *state.State
	Document studio.Document
	Lesson   *Lesson // nil outside the demo
	Pointer  image.Point

	Corners []scene.Point // that can be dragged
	Grabbed int           // the index of the one at the pointer, or −1
	Edited  bool          // some have been moved

	Press     func(key string)
	Zoom      func(factor float64)
	Thumbnail func(item *state.Item, side int) *image.RGBA
}

// A Screen keeps what lasts from frame to frame.
type Screen struct {
	*ui.Kit
	image  *image.RGBA
	shrunk shrunkPictures
}

// New returns a screen that draws a point as scale pixels.
func New(scale float64) *Screen { return &Screen{Kit: ui.NewKit(scale), image: new(image.RGBA)} }

// Nowhere is the place of a pointer that is outside the window.
var Nowhere = image.Pt(-1000, -1000)

// A composer draws one frame.
type composer struct {
	*Frame
	shrunk *shrunkPictures
	menu   *menu // the open one, once the panel has come across it
}

// Compose draws a frame. The next call reuses the image.
func (s *Screen) Compose(f *Frame) *image.RGBA {
	if s.image.Rect != f.Window {
		s.image = image.NewRGBA(f.Window)
	}
	c, v := s.Begin(s.image, f.Pointer), composer{Frame: f, shrunk: &s.shrunk}
	if f.State.Helping || f.State.Menu.Name != "" {
		c.SetPointer(Nowhere)
	}
	c.Fill(f.Window, ui.Stage)
	for _, p := range f.Panes {
		v.pane(c, p)
	}
	v.inspector(c.Within(f.Inspector))
	v.panel(c.Within(f.Panel))
	if f.Lesson != nil {
		v.lessonBar(c.Within(f.TopBar))
		v.caption(c.Within(f.Footer))
	} else {
		v.topBar(c.Within(f.TopBar))
		v.footer(c.Within(f.Footer))
	}
	c.SetPointer(f.Pointer)
	v.openMenu(c)
	v.help(c)
	c.Tip()
	return s.image
}

// key returns a button that presses a key.
func (v *composer) key(name, key string, icon ui.Icon) ui.Button {
	return ui.Button{Name: name, Key: key, Icon: icon, Flat: true, Click: func() { v.Press(key) }}
}

// buttonLeft draws a button at the left of a row, and cuts it off.
func buttonLeft(c ui.Canvas, row *image.Rectangle, b ui.Button) {
	place := ui.CutLeft(row, c.ButtonWidth(b))
	c.Button(ui.Centered(place, place.Dx(), c.Pt(28)), b)
}

// buttonRight is buttonLeft at the other end.
func buttonRight(c ui.Canvas, row *image.Rectangle, b ui.Button) {
	place := ui.CutRight(row, c.ButtonWidth(b))
	c.Button(ui.Centered(place, place.Dx(), c.Pt(28)), b)
}

// surface paints a bar or a panel, with a line along the side that cut takes, and keeps the mouse from what lies below.
func surface(c ui.Canvas, cut func(*image.Rectangle, int) image.Rectangle) (inside image.Rectangle) {
	inside = c.Image.Rect
	c.Place(ui.Hotspot{Area: inside})
	c.Fill(cut(&inside, c.Pt(1)), ui.Line)
	c.Fill(inside, ui.Panel)
	return inside
}
