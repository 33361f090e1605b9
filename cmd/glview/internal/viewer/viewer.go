// Package viewer is the window: two pictures of one scene, and their difference.
//
// The main thread handles input and shows the latest frame. A painter goroutine loads scenes
// and draws frames, so that a slow frame never holds up input.
package viewer

import (
	"image"
	"io"
	"strings"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/scene"
	"glview/scene/svg"
)

// Config says what the window starts with.
type Config struct {
	Sources  []input.Source
	Reading  svg.Options
	Backends backend.Config
	Sides    [2]Side
	Zoom     float64
	Center   *scene.Point
	PaneSize image.Point // zero for one that suits the screen
	Demo     bool

	Output, Messages io.Writer // for explanations, and for errors and warnings
}

// A Side is one of the two pictures.
type Side struct {
	Backend backend.Name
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
