package cpu

import (
	"image"

	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/internal/trace"
	"glview/scene"
)

// Reference is the rasterizer that the others are checked against. Its code is package reference.
type Reference struct{}

// Render draws s over the whole of dst, replacing what was there.
func (Reference) Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error {
	list, err := new(drawlist.Builder).BuildFor(dst, s, o)
	if err == nil {
		reference.Draw(dst, list)
	}
	return err
}

// Trace returns the history of one pixel. It serves glview's own tools: no other module can make a list.
func (Reference) Trace(list *drawlist.List, pixel image.Point) trace.Pixel {
	return reference.Trace(list, pixel)
}
