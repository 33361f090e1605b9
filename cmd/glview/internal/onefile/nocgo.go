//go:build !cgo

package onefile

import (
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
)

// A Host cannot be made without a context.
type Host struct{}

// New is never reached.
func New(*opengl.Context, string) (*Host, error) { return nil, opengl.ErrUnavailable }

// Draw is never reached.
func (*Host) Draw(*drawlist.List, *stopwatch.Watch) (*opengl.Texture, error) {
	return nil, opengl.ErrUnavailable
}

// TimeShaders is never reached.
func (*Host) TimeShaders(*drawlist.List) (opengl.Timing, error) {
	return opengl.Timing{}, opengl.ErrUnavailable
}
