//go:build !cgo

package viewer

import "errors"

// Run fails: the window needs GLFW and OpenGL, which are reached through cgo.
func Run(Config) error {
	return errors.New("this glview was built without cgo, so it has no window; `glview render` and `glview diff` work")
}
