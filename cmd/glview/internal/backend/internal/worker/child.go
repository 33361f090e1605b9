package worker

import (
	"bufio"
	"encoding/gob"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"os/signal"

	"glview/cmd/glview/internal/onefile"
	"glview/gpu"
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/texture"
)

// childArgument is the hidden command that makes the program a child.
const childArgument = "--shader-worker"

// The child takes over before main, so that any program that can start one can also be one, tests included.
func init() {
	if len(os.Args) == 2 && os.Args[1] == childArgument {
		signal.Ignore(os.Interrupt) // What Ctrl-C means is for the parent to say.
		exit(serve(os.Stdin, os.Stdout))
	}
}

func exit(err error) {
	if errors.Is(err, io.EOF) {
		os.Exit(0)
	}
	fmt.Fprintln(os.Stderr, err)
	os.Exit(2)
}

// serve answers on the main thread, where GLFW wants a context opened. The process exits as soon as its input ends,
// even in the middle of a shader. So a child never outlives its parent.
func serve(in io.Reader, out io.Writer) error {
	requests := make(chan request, 1)
	go func() {
		for decoder := gob.NewDecoder(in); ; {
			var r request
			if err := decoder.Decode(&r); err != nil {
				exit(err)
			}
			requests <- r
		}
	}()
	buffered := bufio.NewWriter(out)
	c, encoder := child{}, gob.NewEncoder(buffered)
	for {
		answer, pixels, err := c.do(<-requests)
		answer.Failure = newFailure(err)
		err = encoder.Encode(answer)
		_, _ = buffered.Write(pixels) // Flush reports a failure.
		if err := errors.Join(err, buffered.Flush()); err != nil {
			return err
		}
	}
}

// A rasterizer is a *gpu.Renderer or a *onefile.Host.
type rasterizer interface {
	Draw(list *drawlist.List, watch *stopwatch.Watch) (*opengl.Texture, error)
	TimeShaders(list *drawlist.List) (opengl.Timing, error)
}

type child struct {
	context    *opengl.Context
	rasterizer rasterizer
	textures   []*texture.Texture // of the last request
}

func (c *child) do(r request) (answer reply, pixels []byte, err error) {
	if r.Job == compile {
		answer, err = c.compile(r.Config)
		return answer, nil, err
	}
	list := (*drawlist.List)(r.List)
	if list.Textures, err = c.receive(r.Textures); err != nil {
		return answer, nil, err
	}
	switch r.Job {
	case render:
		start := stopwatch.Now()
		pixels, err = c.render(list)
		answer.Elapsed = stopwatch.Now() - start
	case draw, drawInStages:
		answer, err = c.time(list, r.Job == drawInStages)
	case timeShaders:
		answer.Timing, err = c.rasterizer.TimeShaders(list)
	case tracePixel:
		renderer, ok := c.rasterizer.(*gpu.Renderer)
		if !ok {
			return answer, nil, errors.New("a one-file shader cannot be traced")
		}
		answer.History, err = renderer.Trace(list, r.Pixel)
	}
	return answer, pixels, err
}

func (c *child) compile(config gpu.Config) (answer reply, err error) {
	if c.context, err = opengl.OpenDevice(config.Device); err != nil {
		return answer, err
	}
	answer.Driver = c.context.Info.Renderer
	if onefile.Is(config.Shaders) {
		c.rasterizer, err = onefile.New(c.context, config.Shaders)
		return answer, err
	}
	renderer, err := gpu.NewIn(c.context, config)
	if err == nil {
		c.rasterizer, answer.Warnings = renderer, renderer.Warnings()
	}
	return answer, err
}

func (c *child) receive(sent []sentTexture) (textures []*texture.Texture, err error) {
	textures = make([]*texture.Texture, len(sent))
	for i, t := range sent {
		if t.Texels == nil {
			textures[i] = c.textures[t.Last]
		} else if textures[i], err = texture.New(t.Texels); err != nil {
			return nil, err
		}
	}
	c.textures = textures
	return textures, nil
}

func (c *child) render(list *drawlist.List) (pixels []byte, err error) {
	drawn, err := c.rasterizer.Draw(list, nil)
	if err != nil {
		return nil, err
	}
	picture := image.NewRGBA(image.Rectangle{Max: list.Size})
	err = c.context.Do(func() error {
		drawn.Read(picture, image.Point{})
		return nil
	})
	if err != nil {
		return nil, err
	}
	return picture.Pix, nil
}

func (c *child) time(list *drawlist.List, inStages bool) (answer reply, err error) {
	var watch *stopwatch.Watch
	if inStages {
		watch = new(stopwatch.Watch)
	}
	start := stopwatch.Now()
	watch.Start()
	_, err = c.rasterizer.Draw(list, watch)
	answer.Elapsed = stopwatch.Now() - start
	if inStages {
		answer.Stages = watch.Stages
	}
	return answer, err
}
