//go:build cgo

package viewer

import (
	"cmp"
	"image"
	"slices"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/suite"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

const minZoom, maxZoom = 1.0 / 64, 1e6

// A camera is the view that the panes share.
type camera struct {
	zoom   float64
	center scene.Point
	panned bool // if not, the centre is the canvas's
}

func (c camera) applyTo(o scene.Options) scene.Options {
	if o.Zoom, o.Center = c.zoom, nil; c.panned {
		o.Center = &c.center
	}
	return o
}

func (c camera) view(s *scene.Scene, size image.Point) scene.Matrix {
	return c.applyTo(scene.Options{}).View(s, size)
}

// moved returns the camera that, zoomed by a factor, shows at one place in a pane what was at another.
func (c camera) moved(s *scene.Scene, size image.Point, from, to scene.Point, factor float64) camera {
	toScene, _ := c.view(s, size).Invert()
	next := camera{zoom: min(max(c.zoom*factor, minZoom), maxZoom), panned: true}
	fromOrigin, _ := next.view(s, size).Invert()
	next.center = toScene.Apply(from).Sub(fromOrigin.Apply(to))
	return next
}

// state is all that the user has chosen.
type state struct {
	sources []input.Source
	current int
	course  bool
	camera  camera

	sides   [2]Side
	editing content // the side that mode keys change, or bothSides

	layout, beforeDifference layout
	flipped                  content // the side that onePane shows
	divide                   float64 // of the wipe, from 0 to 1
	inspecting, helping      bool
}

func newState(c Config) state {
	s := state{
		sources: c.Sources, course: c.Reading.Course, camera: camera{zoom: cmp.Or(c.Zoom, 1)},
		sides: c.Sides, editing: bothSides, divide: 0.5,
	}
	if c.Center != nil {
		s.camera.center, s.camera.panned = *c.Center, true
	}
	return s
}

func (s *state) selectScene(index int) {
	if index < len(s.sources) {
		s.current, s.camera = index, camera{zoom: 1}
	}
}

func (s *state) stepScene(by int) { s.selectScene((s.current + by + len(s.sources)) % len(s.sources)) }

func (s *state) flip() {
	s.layout, s.flipped = onePane, rightSide-s.flipped
}

func (s *state) toggleDifference() {
	switch s.layout {
	case threePanes:
		s.layout = sideBySide
	case sideBySide:
		s.layout = threePanes
	case differenceAlone:
		s.layout = cmp.Or(s.beforeDifference, onePane)
	default:
		s.layout, s.beforeDifference = differenceAlone, s.layout
	}
}

// after returns the choice that follows the current one, going round.
func after[T comparable](current T, choices ...T) T {
	return choices[(slices.Index(choices, current)+1)%len(choices)]
}

// changeMode handles a key that changes the sides being edited. loaded supplies the defaults.
func (s *state) changeMode(key rune, loaded *scene.Scene) {
	for i := range s.sides {
		if s.editing != bothSides && s.editing != content(i) {
			continue
		}
		side := &s.sides[i]
		now := side.Options.WithDefaults(loaded)
		switch counts, shows := suite.AllSamples(), drawlist.Shows(); key {
		case '-':
			side.Options.Samples = counts[max(slices.Index(counts, now.Samples)-1, 0)]
		case '=', '+':
			side.Options.Samples = counts[min(slices.Index(counts, now.Samples)+1, len(counts)-1)]
		case 'p':
			side.Options.Filter = after(now.Filter, texture.Nearest, texture.Bilinear)
		case 'l':
			side.Options.Level = after(now.Level, texture.LevelZero, texture.LevelNearest, texture.LevelLinear)
		case 'g':
			side.Options.Grid = after(now.Grid, texture.GridCenter, texture.GridCorner)
		case 'v':
			side.Options.Show = after(now.Show, shows[:]...)
		}
	}
}

// nextBackend changes the side being edited, or the right one. A side that holds an image lets go of it.
func (s *state) nextBackend() {
	side := &s.sides[min(s.editing, rightSide)]
	if side.Image == "" {
		side.Backend = after(side.Backend, backend.Names()...)
	}
	side.Image = ""
}
