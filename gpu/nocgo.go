//go:build !cgo

package gpu

import "glview/internal/opengl"

func newEngine(opengl.Info, Config) (engine, error) { return nil, opengl.ErrUnavailable }
