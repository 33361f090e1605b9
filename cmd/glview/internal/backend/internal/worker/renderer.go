package worker

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"sync"
	"time"

	"glview/gpu"
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/internal/trace"
	"glview/scene"
)

// DefaultTimeout is the time allowed for a picture of up to 1024×1024 at 16 samples. A larger one gets more, in proportion.
const DefaultTimeout = 30 * time.Second

// A Renderer draws in a child process. Any goroutine may call it; they take turns.
// After a time-out, a crash or a reset of the GPU, the next call starts another child.
type Renderer struct {
	config   gpu.Config
	name     string // for messages
	timeout  time.Duration
	driver   string
	warnings []string

	life context.Context
	stop context.CancelFunc

	mutex   sync.Mutex
	builder drawlist.Builder
	process *process
}

// Start prepares the rasterizer that config names, whose Shaders may also be a one-file shader. A timeout of 0 means the default.
// When life ends, the child is killed and any call under way returns. The caller must Close the renderer even so.
func Start(life context.Context, config gpu.Config, timeout time.Duration) (*Renderer, error) {
	r := &Renderer{config: config, name: cmp.Or(config.Shaders, "OpenGL"), timeout: timeout}
	r.life, r.stop = context.WithCancel(life)
	answer, err := r.startChild()
	if err != nil {
		r.Close()
		return nil, err
	}
	r.driver, r.warnings = answer.Driver, answer.Warnings
	return r, nil
}

// Driver returns the name that the OpenGL driver gives itself.
func (r *Renderer) Driver() string { return r.driver }

// Warnings are those of gpu.Renderer.
func (r *Renderer) Warnings() []string { return r.warnings }

// Render draws s over the whole of dst.
func (r *Renderer) Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	list, err := r.builder.Build(s, dst.Rect.Size(), o)
	if err == nil {
		_, err = r.ask(request{Job: render, List: (*sentList)(list)}, dst)
	}
	return err
}

// DrawList draws a list over the whole of dst, and returns how long the child took over it.
func (r *Renderer) DrawList(dst *image.RGBA, list *drawlist.List) (time.Duration, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	answer, err := r.ask(request{Job: render, List: (*sentList)(list)}, dst)
	return answer.Elapsed, err
}

// GiveWay lowers the child's priority, where the system allows that.
func (r *Renderer) GiveWay() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.process != nil {
		lowerPriority(r.process.command.Process.Pid)
	}
}

// Time draws a list, and returns how long the child took over it. Sending the list is not counted.
func (r *Renderer) Time(list *drawlist.List, watch *stopwatch.Watch) (time.Duration, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if watch == nil {
		answer, err := r.ask(request{Job: draw, List: (*sentList)(list)}, nil)
		return answer.Elapsed, err
	}
	answer, err := r.ask(request{Job: drawInStages, List: (*sentList)(list)}, nil)
	watch.Add(answer.Stages)
	return answer.Elapsed, err
}

// TimeShaders draws a list, and returns how long each compute shader ran.
func (r *Renderer) TimeShaders(list *drawlist.List) (opengl.Timing, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	answer, err := r.ask(request{Job: timeShaders, List: (*sentList)(list)}, nil)
	return answer.Timing, err
}

// Trace draws a list, and returns what the shaders did to one pixel.
func (r *Renderer) Trace(list *drawlist.List, pixel image.Point) (trace.Pixel, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	answer, err := r.ask(request{Job: tracePixel, List: (*sentList)(list), Pixel: pixel}, nil)
	return answer.History, err
}

// Close ends the child, without waiting for a picture that is under way.
func (r *Renderer) Close() {
	r.stop()
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.endChild()
}

func (r *Renderer) startChild() (answer reply, err error) {
	process, err := startProcess(r.life)
	if err != nil {
		return answer, fmt.Errorf("%s: cannot start a process to run it in: %w", r.name, err)
	}
	r.process = process
	answer, err = r.exchange(request{Job: compile, Config: r.config}, nil, max(r.timeout, DefaultTimeout), "compiling")
	if err != nil {
		r.endChild()
	}
	return answer, err
}

func (r *Renderer) endChild() (how string) {
	if r.process != nil {
		how, r.process = r.process.end(), nil
	}
	return how
}

func (r *Renderer) ask(q request, dst *image.RGBA) (reply, error) {
	if r.process == nil {
		if _, err := r.startChild(); err != nil {
			return reply{}, err
		}
	}
	limit := r.timeout
	if limit == 0 {
		const usualSamples = 1024 * 1024 * 16
		samples := float64(q.List.Size.X*q.List.Size.Y) * float64(q.List.N*q.List.N)
		limit = time.Duration(float64(DefaultTimeout) * max(samples/usualSamples, 1)).Round(time.Second)
	}
	return r.exchange(q, dst, limit, "drawing "+q.List.Name)
}

func (r *Renderer) exchange(q request, dst *image.RGBA, limit time.Duration, doing string) (reply, error) {
	answer, err := r.process.exchange(q, dst, limit)
	if err == nil {
		if answer.Failure != nil && answer.Failure.Reset {
			r.endChild()
		}
		if answer.Failure != nil {
			return answer, answer.Failure
		}
		return answer, nil
	}
	how := r.endChild()
	switch {
	case r.life.Err() != nil:
		return answer, fmt.Errorf("%s: %w", r.name, r.life.Err())
	case errors.Is(err, ErrTimeout):
		return answer, fmt.Errorf("%s: %w after %v of %s, and was stopped; look for a loop that never ends, or raise --timeout",
			r.name, ErrTimeout, limit, doing)
	}
	return answer, fmt.Errorf("%s: the driver crashed while %s (%s); look for an index out of bounds", r.name, doing, how)
}
