package studio

import (
	"context"
	"errors"
	"fmt"
	"image"
	"strings"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cpu"
	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// patience is how long someone's shaders may take over a small picture before they count as hung.
const patience = 4 * time.Second

// An engineKey says when another engine is needed.
type engineKey struct {
	backend backend.Name
	shaders string
	saves   int
}

func (r Request) engineKey() engineKey { return engineKey{r.Side.Backend, r.Side.Shaders, r.saves} }

// An engine is an open back end. Those on OpenGL run in a child process, which can always be stopped.
type engine struct {
	engineKey
	config backend.Config
	life   context.Context
	stop   context.CancelCauseFunc

	cpu *cpu.Renderer
	gl  backend.Apart
	// broken is why it did not start, or was given up. It stays so until the shaders are saved.
	broken error
}

func newEngine(life context.Context, key engineKey, config backend.Config) *engine {
	e := &engine{engineKey: key, config: config}
	e.config.Shaders = key.shaders
	e.life, e.stop = context.WithCancelCause(life)
	return e
}

func (e *engine) open() {
	switch {
	case e.backend == backend.CPU:
		e.cpu = &cpu.Renderer{Threads: e.config.Threads, Portable: e.config.Portable}
	case e.backend.UsesGL():
		config := e.config
		if e.shaders == "" || config.Timeout == 0 {
			config.Timeout = 24 * time.Hour // draw sets its own limits.
		}
		e.gl, e.broken = backend.OpenApart(e.life, e.backend, config)
	}
}

// errDismissed stops an engine for the sake of another.
var errDismissed = errors.New("dismissed")

func (e *engine) dismissed() bool { return errors.Is(context.Cause(e.life), errDismissed) }

func (e *engine) close() {
	e.stop(errDismissed)
	if e.gl != nil {
		e.gl.Close()
	}
}

func (e *engine) driver() string {
	if e.gl == nil {
		return ""
	}
	return e.gl.Driver()
}

// inSoftware reports whether the engine is OpenGL on the cores that the CPU side and the controls need.
func (e *engine) inSoftware() bool {
	driver := e.driver()
	return strings.Contains(driver, "llvmpipe") || strings.Contains(driver, "softpipe") || strings.Contains(driver, "SwiftShader")
}

// draw returns a list's picture, and the time that it took. Someone's shaders are given up at the limit,
// unless --timeout has set another.
func (e *engine) draw(list *drawlist.List, limit time.Duration) (*image.RGBA, time.Duration, error) {
	picture, start := image.NewRGBA(image.Rectangle{Max: list.Size}), time.Now()
	switch {
	case e.broken != nil:
		return nil, 0, e.broken
	case e.cpu != nil:
		e.cpu.Draw(picture, list, nil)
	case e.gl == nil:
		reference.Draw(picture, list)
	default:
		elapsed, err := e.drawApart(picture, list, limit)
		return picture, elapsed, err
	}
	return picture, time.Since(start), nil
}

func (e *engine) drawApart(dst *image.RGBA, list *drawlist.List, limit time.Duration) (time.Duration, error) {
	expired := func() bool { return false }
	if e.shaders != "" && e.config.Timeout == 0 {
		timer := time.AfterFunc(limit, func() { e.stop(backend.ErrTimeout) })
		expired = func() bool { return !timer.Stop() }
	}
	elapsed, err := e.gl.DrawList(dst, list)
	if errors.Is(err, opengl.ErrReset) && e.shaders == "" { // The next call has a new context.
		elapsed, err = e.gl.DrawList(dst, list)
	}
	if expired() {
		err = fmt.Errorf("%s: %w after %v, and was stopped; look for a loop that never ends, or raise --timeout",
			e.shaders, backend.ErrTimeout, limit.Round(time.Second))
	}
	// Someone's shaders may be what hung the GPU, and must not do so over and over.
	if errors.Is(err, backend.ErrTimeout) || errors.Is(err, opengl.ErrReset) && e.shaders != "" {
		e.broken = err
	}
	return elapsed, err
}

// compileLimit is the limit for a picture of a few pixels, whose shaders may have to be compiled first.
// That can take llvmpipe long; but it also ends endless loops by itself, which in so few pixels is soon.
func (e *engine) compileLimit() time.Duration {
	if strings.Contains(e.driver(), "llvmpipe") {
		return backend.DefaultTimeout
	}
	return patience
}
