//go:build cgo

package viewer

import (
	"glview/cmd/glview/internal/backend"
	"glview/gpu"
	"glview/internal/opengl"
)

// renderers opens the GL back ends when they are first wanted, and the compute one again after each edit.
type renderers struct {
	context  *opengl.Context
	shaders  string
	open     map[backend.Name]*gpu.Renderer
	failures map[backend.Name]error
	edits    int
}

// get returns a renderer and no error; or an error, with the last renderer that worked if there was one.
func (r *renderers) get(name backend.Name, edits int) (*gpu.Renderer, error) {
	if r.open == nil {
		r.open, r.failures = map[backend.Name]*gpu.Renderer{}, map[backend.Name]error{}
	}
	if edits != r.edits {
		r.edits = edits
		delete(r.failures, backend.GPU)
	}
	if _, tried := r.failures[name]; !tried {
		fresh, err := gpu.NewIn(r.context, gpu.Config{Shaders: r.shaders, Hardware: name == backend.Hardware})
		if r.failures[name] = err; err == nil {
			if old := r.open[name]; old != nil {
				old.Close()
			}
			r.open[name] = fresh
		}
	}
	return r.open[name], r.failures[name]
}
