//go:build !cgo

package opengl

import (
	"fmt"
	"image"
)

// Open fails: OpenGL is reached through cgo.
func Open() (*Context, error) {
	return start(func() (Info, func(), error) {
		return Info{}, nil, fmt.Errorf("%w: this glview was built without cgo, and has the cpu and reference back ends only", ErrUnavailable)
	})
}

// OpenDevice fails as Open does.
func OpenDevice(string) (*Context, error) { return Open() }

// Devices finds none.
func Devices() []Device { return nil }

// Check has nothing to check.
func Check() error { return nil }

// WasReset is never reached.
func (Info) WasReset() bool { return false }

// A Texture cannot be made without a context.
type Texture struct{}

// Read is never reached.
func (*Texture) Read(*image.RGBA, image.Point) {}
