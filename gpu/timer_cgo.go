//go:build cgo

package gpu

import (
	"image"

	"glview/internal/drawlist"
	"glview/internal/opengl"
)

func (c *compute) timeShaders(list *drawlist.List) (opengl.Timing, error) {
	return c.programs.Time(func() error { return c.Draw(list, image.Rectangle{Max: list.Size}, nil) })
}
