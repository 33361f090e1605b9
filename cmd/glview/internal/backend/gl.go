package backend

import (
	"context"
	"image"
	"time"

	"glview/cmd/glview/internal/backend/internal/worker"
	"glview/cmd/glview/internal/onefile"
	"glview/compare"
	"glview/gpu"
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/shaderfolder"
	"glview/internal/stopwatch"
	"glview/internal/trace"
)

// ErrTimeout is wrapped by the error for a shader that did not end: it was stopped at Config.Timeout,
// or by the driver's own limit on loops. The back end can still be used.
var ErrTimeout = worker.ErrTimeout

// DefaultTimeout is the time allowed for a picture of up to 1024×1024 at 16 samples.
const DefaultTimeout = worker.DefaultTimeout

// A GL is a rasterizer on OpenGL. What it cannot draw, it refuses with an error that is gpu.ErrUnsupported.
type GL interface {
	compare.Renderer
	// Time draws a list, leaves the picture on the GPU, and returns how long that took. watch may be nil.
	Time(list *drawlist.List, watch *stopwatch.Watch) (time.Duration, error)
	// TimeShaders draws a list, and returns how long each compute shader ran.
	TimeShaders(list *drawlist.List) (opengl.Timing, error)
	Trace(list *drawlist.List, pixel image.Point) (trace.Pixel, error)
	Driver() string
	Warnings() []string
	Close()
}

// An Apart is a GL in a process of its own.
type Apart interface {
	GL
	DrawList(dst *image.RGBA, list *drawlist.List) (time.Duration, error)
	GiveWay()
}

// OpenApart starts gpu or hw in a process of its own. When life ends, so does whatever it is drawing.
func OpenApart(life context.Context, name Name, c Config) (Apart, error) {
	if name == GPU && c.Shaders != "" {
		return OpenShaders(life, c)
	}
	renderer, err := worker.Start(life, gpu.Config{Hardware: name == Hardware, Device: c.Device}, c.Timeout)
	if err != nil {
		return nil, err
	}
	return renderer, nil
}

// OpenShaders is OpenApart for Config.Shaders.
func OpenShaders(life context.Context, c Config) (Apart, error) {
	renderer, err := worker.Start(life, gpu.Config{Shaders: c.Shaders, Device: c.Device}, c.Timeout)
	if err != nil {
		return nil, err
	}
	if onefile.Is(c.Shaders) {
		return renderer, nil
	}
	folder, err := shaderfolder.Read(c.Shaders)
	if err != nil {
		renderer.Close()
		return nil, err
	}
	return &EditedShaders{renderer, life, c, folder}, nil
}

func openGL(name Name, c Config) (GL, error) {
	if name == GPU && c.Shaders != "" {
		return OpenShaders(context.Background(), c)
	}
	renderer, err := gpu.New(gpu.Config{Hardware: name == Hardware, Device: c.Device})
	if err != nil {
		return nil, err
	}
	return InProcess{renderer}, nil
}

// InProcess is the GL for the built-in shaders and for hw.
type InProcess struct{ *gpu.Renderer }

// Time is part of GL.
func (r InProcess) Time(list *drawlist.List, watch *stopwatch.Watch) (time.Duration, error) {
	start := stopwatch.Now()
	_, err := r.Draw(list, watch)
	return stopwatch.Now() - start, err
}
