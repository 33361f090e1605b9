//go:build !cgo

package opengl

import (
	"errors"
	"image"
)

// Open fails: OpenGL is reached through cgo.
func Open() (*Context, error) {
	return start(func() (Info, func(), error) {
		return Info{}, nil, errors.New("this glview was built without cgo, and has the cpu and reference back ends only")
	})
}

// Check has nothing to check.
func Check() error { return nil }

// A Texture cannot be made without a context.
type Texture struct{}

// Read is never reached.
func (*Texture) Read(*image.RGBA, image.Point) {}
