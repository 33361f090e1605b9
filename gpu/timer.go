package gpu

import (
	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// TimeShaders draws a list, and returns how long each compute shader ran. The Hardware rasterizer has none.
// Like Draw, it serves glview's own tools.
func (r *Renderer) TimeShaders(list *drawlist.List) (timing opengl.Timing, err error) {
	timed, ok := r.engine.(shaderTimer)
	if !ok {
		return timing, nil
	}
	err = r.context.Do(func() (err error) {
		timing, err = timed.timeShaders(list)
		return err
	})
	return timing, err
}

type shaderTimer interface {
	timeShaders(list *drawlist.List) (opengl.Timing, error)
}
