// Package viewer is the window: two pictures of one scene, and their difference.
//
// A session turns keys and the mouse into changes of plain state, and that into one image. Only window.go
// knows of a display, so recording and most tests need none. Below it:
//
//	state    what the user has chosen
//	studio   the slow work, on other goroutines: reading, drawing each side, comparing, judging
//	screen   the image, part by part; ui has its type, shapes and controls
//	corners  dragging a scene's corners
//	demo     the lessons; movie writes them to a file
package viewer

import (
	"image"
	"io"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/viewer/internal/demo"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/scene"
	"glview/scene/svg"
)

// Config says what the window starts with.
type Config struct {
	Items    []*Item
	Reading  svg.Options
	Backends backend.Config
	Sides    [2]Side
	Zoom     float64
	Center   *scene.Point
	Magnify  float64

	Size       image.Point // of the window, in pixels; zero for one that suits the screen or PaneSize
	PaneSize   image.Point
	UIScale    float64 // times the display's own; 0 for 1
	FullScreen bool

	Demo    bool
	Lessons []string // for the demo; none means all

	Output, Messages io.Writer // for explanations, and for errors and warnings
}

type (
	// A Side is one of the two pictures.
	Side = state.Side
	// An Item is a scene, a scene with someone's picture of it, or two pictures.
	Item = state.Item
)

// MostMagnified is the limit of Config.Magnify.
const MostMagnified = state.MostMagnified

// Gather makes items of scenes, images and folders of either. A lone image is returned as held, to stand
// beside all scenes. Files without a partner are returned too.
func Gather(paths []string, stdin io.Reader) (items []*Item, held string, unpaired []string, err error) {
	return state.Gather(paths, stdin)
}

// Scenes makes an item of each scene.
func Scenes(sources []input.Source) []*Item { return state.Scenes(sources) }

// IsImage reports whether a file's name marks it as a picture.
func IsImage(path string) bool { return state.IsImage(path) }

// LoadImage reads such a picture.
func LoadImage(path string) (*image.RGBA, error) { return studio.LoadImage(path) }

// Lessons lists the demo's.
func Lessons() []string { return demo.Names() }
