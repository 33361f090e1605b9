//go:build cgo && !linux

package opengl

import "errors"

var errNoEGL = errors.New("EGL: used on Linux only")

func openEGL() (Info, func(), error)         { return Info{}, nil, errNoEGL }
func openEGLDevice(Device) (*Context, error) { return nil, errNoEGL }
func eglDevices() []Device                   { return nil }
