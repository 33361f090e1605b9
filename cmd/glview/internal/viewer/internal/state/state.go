// Package state is all that the user of the window has chosen, as plain values.
package state

import (
	"image"
	"path/filepath"
	"slices"
	"strings"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/scene"
)

// A State is what the window is asked to show.
type State struct {
	Items   []*Item
	Current int
	Course  bool

	Sides   [2]Side
	Frozen  [2]bool // a side keeps the picture that it has
	Editing Content // the side that keys change, or Both

	Camera Camera
	Lens   Lens
	Rows   int // if not 0, pictures have about this many rows of enlarged pixels

	Layout           Layout
	beforeDifference Layout
	Flipped          Content // the side that OnePane shows
	Divide           float64 // of the wipe, from 0 to 1

	Gain      int  // by which errors are multiplied before they are coloured
	RawErrors bool // show their size even where check has classed them

	Inspecting bool
	Probe      Probe
	Corners    bool // they can be dragged

	Panel       Panel
	PanelScroll float64 // in points
	ScenePage   int     // counted from the page of the current scene
	Menu        Menu
	Helping     bool
	FullScreen  bool
	Notice      string // stays until the next key
}

// A Panel says whether the side panel is shown.
type Panel int

// At first the panel is shown only in a window with room for it.
const (
	PanelIfRoom Panel = iota
	PanelShown
	PanelHidden
)

// A Menu is the one that is open. The zero value is none.
type Menu struct {
	Name string
	For  Content // the side that a choice changes, or Both
}

// A Probe is the pixel being looked into. It follows the pointer until it is pinned.
type Probe struct {
	Pixel  image.Point
	Side   Content // by whose modes the rules are shown
	Pinned bool
	Stages bool // the inspector shows the explanation, rather than the rules
	Scroll int  // of the explanation, in lines from its first difference
	Region int  // the next that N goes to
}

// An Item is an entry of the list of scenes: a scene, a scene with someone's picture of it, or two pictures.
type Item struct {
	Source *input.Source // nil for two pictures
	Images [2]string
}

// Name labels the item.
func (i *Item) Name() string {
	if i.Source != nil {
		return i.Source.Name
	}
	return filepath.Base(i.Images[Left]) + " and " + filepath.Base(i.Images[Right])
}

// A Side is one of the two pictures.
type Side struct {
	Backend backend.Name
	Shaders string        // someone's, for the gpu back end
	Options scene.Options // without zoom and centre, which the sides share
	Image   string        // a file to show instead of drawing the scene
}

// Name labels the side.
func (s Side) Name() string {
	switch {
	case s.Image != "":
		return "image"
	case s.Backend == backend.Reference:
		return "Reference"
	}
	return strings.ToUpper(string(s.Backend))
}

// New returns the state that a window opens with.
func New(items []*Item, sides [2]Side) State {
	return State{Items: items, Sides: sides, Editing: Both, Camera: Camera{Zoom: 1}, Divide: 0.5, Gain: 4}
}

// Item returns the current item.
func (s *State) Item() *Item { return s.Items[s.Current] }

// Side returns a side as it is for the current item.
func (s *State) Side(which Content) Side {
	side := s.Sides[which]
	if own := s.Item().Images[which]; own != "" && side.Image == "" {
		side.Image = own
	}
	if side.Backend != backend.GPU || side.Image != "" {
		side.Shaders = ""
	}
	return side
}

// HoldsImage reports whether a side shows a file. That has one size and one view, so the camera cannot move.
func (s *State) HoldsImage() bool { return s.Side(Left).Image != "" || s.Side(Right).Image != "" }

// Edits reports whether keys change a side.
func (s *State) Edits(which Content) bool { return s.Editing == Both || s.Editing == which }

// SetBackend changes a side's back end. A side that holds an image lets go of it.
func (s *State) SetBackend(which Content, name backend.Name) {
	if s.Item().Source != nil {
		s.Sides[which].Backend, s.Sides[which].Image, s.Item().Images[which] = name, "", ""
	}
}

// NextBackend changes the side being edited, or else the right one.
func (s *State) NextBackend() {
	which := min(s.Editing, Right)
	side := s.Side(which)
	if side.Image == "" {
		side.Backend = After(side.Backend, backend.Names()...)
	}
	s.SetBackend(which, side.Backend)
}

// Select goes to an item, if there is one of that index.
func (s *State) Select(index int) {
	if index < len(s.Items) {
		s.Current, s.ScenePage = index, 0
		s.ResetView()
	}
}

// Step goes to another item, round the list.
func (s *State) Step(by int) { s.Select((s.Current + by + len(s.Items)) % len(s.Items)) }

// ResetView undoes all panning, zooming and magnifying.
func (s *State) ResetView() {
	s.Camera, s.Lens = Camera{Zoom: 1}, Lens{}
	s.Unpin()
}

// Unpin lets the probe follow the pointer again, as when its pixel has become another.
func (s *State) Unpin() { s.Probe = Probe{Pixel: s.Probe.Pixel, Side: s.Probe.Side} }

// Probing reports whether the inspector is open.
func (s *State) Probing() bool { return s.Inspecting || s.Probe.Pinned }

// MostGain gives an error of 1 the middle of the colours.
const MostGain = 128

// StepGain doubles the gain, or halves it.
func (s *State) StepGain(up bool) {
	if up {
		s.Gain = min(s.Gain*2, MostGain)
	} else {
		s.Gain = max(s.Gain/2, 1)
	}
}

// After returns the choice that follows the current one, going round.
func After[T comparable](current T, choices ...T) T {
	return choices[(slices.Index(choices, current)+1)%len(choices)]
}
