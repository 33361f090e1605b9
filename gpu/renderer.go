// Package gpu draws scenes with OpenGL 4.3: by compute shaders, which give the same bytes as
// package cpu, or by the driver's own triangles, as a second opinion. It needs no display.
package gpu

import (
	"errors"
	"fmt"
	"image"
	"sync"

	"glview/gpu/internal/hardware"
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/internal/trace"
	"glview/scene"
)

// ErrUnsupported is wrapped by the error with which the Hardware rasterizer names what it cannot draw.
var ErrUnsupported = hardware.ErrUnsupported

// Config chooses a rasterizer. The zero value is the compute rasterizer with the built-in shaders.
type Config struct {
	// Shaders is a folder of GLSL files to use instead, as `glview shaders` writes them. It needs only those that
	// were changed. Changes to an older release's files are merged with today's; see Renderer.Warnings.
	Shaders string
	// Hardware uses the driver's triangles and texture units. Its pictures are close, not identical,
	// and it refuses gradients, masks and group effects.
	Hardware bool
	// Device is the GPU to use: its number in `glview info`, or part of its name. No other is taken in its place.
	// If it is empty, a discrete GPU is preferred.
	Device string
}

// A Renderer is a rasterizer with its own OpenGL context. Any goroutine may call it; they take turns.
//
// If the driver resets the GPU, the call under way returns an error, and the next one starts over with a new context.
type Renderer struct {
	mutex       sync.Mutex
	config      Config
	context     *opengl.Context
	ownsContext bool
	engine      engine
	builder     drawlist.Builder
}

// An engine draws on the current context, into a texture that it keeps.
type engine interface {
	// Draw leaves some rows of the image in the texture, from its top on, and waits for the GPU.
	Draw(list *drawlist.List, rows image.Rectangle, watch *stopwatch.Watch) error
	Picture() *opengl.Texture
	Delete()
}

// New opens a context and prepares a rasterizer. It fails if there is no OpenGL 4.3,
// or if a shader does not merge or compile. The caller must Close the renderer.
//
// Without EGL, as on Windows, the context comes from GLFW. To keep GLFW's rule about the main thread,
// call runtime.LockOSThread in an init function, and New and Close from the main goroutine.
func New(config Config) (*Renderer, error) {
	context, err := opengl.OpenDevice(config.Device)
	if err != nil {
		return nil, err
	}
	r, err := NewIn(context, config)
	if err != nil {
		context.Close()
		return nil, err
	}
	r.ownsContext = true
	return r, nil
}

// Driver returns the name that the OpenGL driver gives itself.
func (r *Renderer) Driver() string {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.context.Info.Renderer
}

// Warnings tells which files of Config.Shaders are not used, and which were merged with newer ones.
func (r *Renderer) Warnings() []string {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if warner, ok := r.engine.(interface{ warnings() []string }); ok {
		return warner.warnings()
	}
	return nil
}

// Render draws s over the whole of dst, replacing what was there.
func (r *Renderer) Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	list, err := r.builder.BuildFor(dst, s, o)
	if err != nil {
		return err
	}
	if o.Center != nil || o.Zoom != 0 && o.Zoom != 1 { // The next view may show what this one leaves out.
		list.TakeInventory(s, o)
	}
	for band := bandHolding(list.Size, 0); !band.Empty() && err == nil; band = bandHolding(list.Size, band.Max.Y) {
		err = r.do(func() error {
			if err := r.engine.Draw(list, band, nil); err != nil {
				return err
			}
			r.engine.Picture().Read(dst.SubImage(band.Add(dst.Rect.Min)).(*image.RGBA), image.Point{})
			return nil
		})
	}
	return err
}

// do runs work on the context, after replacing one of its own that a reset has made useless. The mutex must be held.
func (r *Renderer) do(work func() error) error {
	if r.ownsContext && r.context.Lost() {
		fresh, err := New(r.config)
		if err != nil {
			return fmt.Errorf("after a reset of the GPU: %w", err)
		}
		r.context.Close()
		r.context, r.engine = fresh.context, fresh.engine
	}
	return r.context.Do(work)
}

// bandHolding returns the rows that are drawn together with row y. A large image is drawn in bands of 16 MiB.
func bandHolding(size image.Point, y int) image.Rectangle {
	const bandPixels = 1 << 22
	height := bandPixels / size.X
	if y >= size.Y {
		return image.Rectangle{}
	}
	return image.Rect(0, y/height*height, size.X, min((y/height+1)*height, size.Y))
}

// Close frees the renderer's memory and its context.
func (r *Renderer) Close() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	_ = r.context.Do(func() error { // On a lost context there is nothing left to free.
		r.engine.Delete()
		return nil
	})
	if r.ownsContext {
		r.context.Close()
		r.ownsContext = false // So that it is not opened again.
	}
}

// The rest serves glview's own tools: no other module can make a context or a list.

// NewIn is New on a context that the caller keeps.
func NewIn(context *opengl.Context, config Config) (*Renderer, error) {
	if !context.Info.Compute {
		return nil, fmt.Errorf("%w: this driver has OpenGL %s, without compute shaders", opengl.ErrUnavailable, context.Info.Version)
	}
	r := &Renderer{config: config, context: context}
	err := context.Do(func() (err error) {
		r.engine, err = newEngine(context.Info, config)
		return err
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}

// Draw finishes a picture and leaves it on the GPU. It returns the texture, which the next call reuses.
func (r *Renderer) Draw(list *drawlist.List, watch *stopwatch.Watch) (texture *opengl.Texture, err error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	err = r.do(func() error { return r.engine.Draw(list, image.Rectangle{Max: list.Size}, watch) })
	return r.engine.Picture(), err
}

// Trace draws a list, and returns what the shaders did to one pixel.
func (r *Renderer) Trace(list *drawlist.List, pixel image.Point) (history trace.Pixel, err error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if _, ok := r.engine.(tracer); !ok {
		return history, errors.New("the hw back end cannot be traced: the driver keeps its stages to itself")
	}
	err = r.do(func() (err error) {
		history, err = r.engine.(tracer).trace(list, pixel)
		return err
	})
	return history, err
}

type tracer interface {
	trace(list *drawlist.List, pixel image.Point) (trace.Pixel, error)
}
