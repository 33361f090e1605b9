// Package worker runs someone's shaders in a child process. OpenGL cannot stop a shader that never ends, and on a
// software driver one can block every context of its process, or crash it. A process can always be ended.
//
// The child is this same program. It gets draw lists on standard input, and answers on standard output.
package worker

import (
	"errors"
	"image"
	"time"

	"glview/cmd/glview/internal/onefile"
	"glview/gpu"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/internal/trace"
)

// ErrTimeout is wrapped by the error for a shader that did not end, and was stopped.
var ErrTimeout = errors.New("timed out")

// A job is what a request asks for.
type job int

const (
	compile job = iota // the first request of all
	render             // The picture's rows follow the reply.
	draw               // The picture stays on the GPU.
	drawInStages
	timeShaders
	tracePixel
)

type request struct {
	Job    job
	Config gpu.Config // to compile

	List     *sentList
	Textures []sentTexture
	Pixel    image.Point // to trace
}

// A sentTexture has texels, or else is one of the last request's.
type sentTexture struct {
	Texels *image.RGBA
	Last   int
}

type reply struct {
	Failure *failure

	Driver   string
	Warnings []string

	Elapsed time.Duration
	Stages  []stopwatch.Stage
	Timing  opengl.Timing
	History trace.Pixel
}

// A failure is an error that keeps, from one process to the other, what callers ask errors.Is about.
type failure struct {
	Message                                  string
	Unavailable, Unsupported, Endless, Reset bool
}

func newFailure(err error) *failure {
	if err == nil {
		return nil
	}
	return &failure{
		Message:     err.Error(),
		Unavailable: errors.Is(err, opengl.ErrUnavailable),
		Unsupported: errors.Is(err, onefile.ErrUnsupported) || errors.Is(err, gpu.ErrUnsupported),
		Endless:     errors.Is(err, opengl.ErrEndlessLoop),
		Reset:       errors.Is(err, opengl.ErrReset),
	}
}

func (f *failure) Error() string { return f.Message }

func (f *failure) Is(target error) bool {
	return target == opengl.ErrUnavailable && f.Unavailable || target == gpu.ErrUnsupported && f.Unsupported ||
		target == ErrTimeout && f.Endless || target == opengl.ErrReset && f.Reset
}
