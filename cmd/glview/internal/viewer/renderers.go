//go:build cgo

package viewer

import (
	"context"
	"errors"

	"glview/cmd/glview/internal/backend"
	"glview/gpu"
	"glview/internal/opengl"
)

// renderers opens the GL back ends when they are first wanted, and someone's shaders again after each edit.
type renderers struct {
	context  *opengl.Context
	config   backend.Config
	life     context.Context // When it ends, someone's shaders are stopped.
	open     map[backend.Name]backend.GL
	failures map[backend.Name]error
	edits    int
}

// get returns a renderer and no error; or an error, with the last renderer that worked if there was one.
func (r *renderers) get(name backend.Name, edits int) (backend.GL, error) {
	if r.open == nil {
		r.open, r.failures = map[backend.Name]backend.GL{}, map[backend.Name]error{}
	}
	if edits != r.edits {
		r.edits = edits
		delete(r.failures, backend.GPU)
	}
	if _, tried := r.failures[name]; !tried {
		fresh, err := r.start(name)
		r.failures[name] = err
		if err == nil {
			r.close(name)
			r.open[name] = fresh
		}
	}
	return r.open[name], r.failures[name]
}

func (r *renderers) start(name backend.Name) (backend.GL, error) {
	if name == backend.GPU && r.config.Shaders != "" {
		return backend.OpenShaders(r.life, r.config)
	}
	renderer, err := gpu.NewIn(r.context, gpu.Config{Hardware: name == backend.Hardware})
	return backend.InProcess{Renderer: renderer}, err
}

// giveUpIfHung keeps shaders that did not end from being tried again until they are edited.
func (r *renderers) giveUpIfHung(name backend.Name, err error) {
	if errors.Is(err, backend.ErrTimeout) {
		r.close(name)
		r.failures[name] = err
	}
}

func (r *renderers) close(name backend.Name) {
	if renderer := r.open[name]; renderer != nil {
		renderer.Close()
		delete(r.open, name)
	}
}
