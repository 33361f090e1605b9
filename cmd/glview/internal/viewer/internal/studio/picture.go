package studio

import (
	"image"
	"time"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/internal/drawlist"
	"glview/scene"
)

// A Request is all that a side's picture depends on.
type Request struct {
	Item   *state.Item
	Scene  *scene.Scene
	Image  *image.RGBA // to show in place of the scene
	Side   state.Side
	Size   image.Point
	Camera state.Camera
	saves  int // of the side's shaders
}

// Options returns the side's modes, with the scene's defaults.
func (r Request) Options() scene.Options {
	if r.Scene == nil {
		return r.Side.Options
	}
	return r.Side.Options.WithDefaults(r.Scene)
}

func (r Request) build(b *drawlist.Builder) (*drawlist.List, error) {
	return b.Build(r.Scene, r.Size, r.Camera.ApplyTo(r.Side.Options))
}

// anywhere returns the request without its view.
func (r Request) anywhere() Request {
	r.Size, r.Camera = image.Point{}, state.Camera{}
	return r
}

func (r Request) samples() float64 { return float64(r.Size.X * r.Size.Y * r.Options().Samples) }

// A Picture carries the request that it answers, so that whatever labels it tells of these very pixels.
// It never changes once it is handed over.
type Picture struct {
	Request
	Pixels *image.RGBA
	View   scene.Matrix // from the scene to the pixels
	Draft  bool         // it has fewer pixels or samples than were asked for
}

// alignedWith reports whether two finished pictures have one view of one item.
func (p *Picture) alignedWith(q *Picture) bool {
	return p != nil && q != nil && !p.Draft && !q.Draft && p.Item == q.Item && p.Size == q.Size && p.Camera == q.Camera
}

// A Status says how a side's picture stands to what is asked of it now.
type Status int

// The statuses.
const (
	Drawing   Status = iota // the picture, if any, answers an earlier request
	Compiling               // the same, and shaders are being compiled
	Draft
	Current
	Frozen
	Failed  // the picture, if any, is the last good one
	Refused // nothing is amiss, but this back end cannot draw the scene, or cannot run here
)

// A Side is what one side has to show.
type Side struct {
	Status  Status
	Asked   Request
	Picture *Picture // may be nil
	Closeup *Closeup // of that picture; may be nil
	Err     error

	Time     time.Duration // for such a picture, without compiling; 0 until that is known
	Driver   string
	Warnings []string
}

// Finished reports whether the side's picture is all that it is meant to be.
func (s Side) Finished() bool { return s.Status == Current || s.Status == Frozen }
