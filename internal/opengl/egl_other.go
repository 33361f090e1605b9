//go:build cgo && !linux

package opengl

import "errors"

func openEGL() (Info, func(), error) { return Info{}, nil, errors.New("EGL: used on Linux only") }
