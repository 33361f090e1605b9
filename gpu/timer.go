package gpu

import (
	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// TimeShaders draws a list, and returns how long each compute shader ran. The Hardware rasterizer has none.
// Like Draw, it serves glview's own tools.
func (r *Renderer) TimeShaders(list *drawlist.List) (timing opengl.Timing, err error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if _, ok := r.engine.(shaderTimer); !ok {
		return timing, nil
	}
	err = r.do(func() (err error) {
		timing, err = r.engine.(shaderTimer).timeShaders(list)
		return err
	})
	return timing, err
}

type shaderTimer interface {
	timeShaders(list *drawlist.List) (opengl.Timing, error)
}
