//go:build cgo

package opengl

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// ErrNoDisplay says that no window can be opened.
var ErrNoDisplay = errors.New("there is no display")

// StartGLFW initialises GLFW. Without a display, glfw.Init itself returns nil, and a later call panics.
func StartGLFW() (err error) {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return ErrNoDisplay
	}
	defer func() {
		if recover() != nil {
			err = fmt.Errorf("%w: cannot connect to %q", ErrNoDisplay, os.Getenv("DISPLAY"))
		}
	}()
	if err := glfw.Init(); err != nil {
		return fmt.Errorf("%w: %w", ErrNoDisplay, err)
	}
	glfw.DefaultWindowHints()
	return nil
}

// NewWindow opens a hidden window with a core context of at least the given version.
func NewWindow(width, height, major, minor int) (window *glfw.Window, err error) {
	defer func() {
		if failure := recover(); failure != nil {
			err = fmt.Errorf("%v", failure)
		}
	}()
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, major)
	glfw.WindowHint(glfw.ContextVersionMinor, minor)
	glfw.WindowHint(glfw.OpenGLProfile, glfw.OpenGLCoreProfile)
	glfw.WindowHint(glfw.OpenGLForwardCompatible, glfw.True)
	glfw.WindowHint(glfw.ContextRobustness, glfw.LoseContextOnReset)
	window, err = glfw.CreateWindow(width, height, "glview", nil, nil)
	if window == nil && err == nil {
		err = errors.New("the window system refused")
	}
	return window, err
}

// Enter makes a window's context current on the calling thread.
func Enter(window *glfw.Window) (Info, error) {
	info, _, err := enter(window)
	return info, err
}

func enter(window *glfw.Window) (Info, func(), error) {
	window.MakeContextCurrent()
	info, err := describe("GLFW window", glfw.GetProcAddress)
	if err != nil {
		glfw.DetachCurrentContext()
	}
	return info, glfw.DetachCurrentContext, err
}
