// Package bench times whole frames: from a loaded scene and a new view to a finished picture.
package bench

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strconv"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/modes"
	"glview/gpu"
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/scene"
)

// A Result is one scene on one back end in one mode.
type Result struct {
	Scene string `json:"scene"`
	Setting
	Width  int `json:"width"`
	Height int `json:"height"`
	Frames int `json:"frames"`

	MedianMS  float64 `json:"median_ms"`
	SpreadMS  float64 `json:"spread_ms"` // between the quartiles
	FastestMS float64 `json:"min_ms"`
	RatioToHW float64 `json:"ratio_to_hw,omitempty"`
	Stages    []Share `json:"stages"`
	// ShaderTimes are those of the gpu back end.
	ShaderTimes []ShaderTime `json:"shader_times,omitempty"`
	ShaderClock opengl.Clock `json:"shader_clock,omitempty"`
	// PeakMemory is the most that the whole process had resident, with all back ends open.
	PeakMemory int64 `json:"peak_memory_bytes"`
}

// A Setting is a way of drawing.
type Setting struct {
	Backend backend.Name `json:"backend"`
	Samples int          `json:"samples"`
	Threads int          `json:"threads,omitempty"` // of the cpu back end
	Shaders string       `json:"shaders,omitempty"` // in a Duel

	Pattern    string `json:"pattern"`
	Shading    string `json:"shading"`
	Anisotropy int    `json:"anisotropy"`
	Affine     bool   `json:"affine"`
	modes      string // those four in words, as far as they are not the default
}

func newSetting(name backend.Name, o scene.Options) Setting {
	return Setting{
		Backend: name, Samples: o.Samples, Pattern: o.Pattern.String(), Shading: o.Shading.String(),
		Anisotropy: max(o.Anisotropy, 1), Affine: o.Affine, modes: modes.Label(o),
	}
}

// withModes adds the setting's modes to some text.
func (s Setting) withModes(text string) string {
	if s.modes == "" {
		return text
	}
	return text + ", " + s.modes
}

func (s Setting) sampling() string { return s.withModes(strconv.Itoa(s.Samples)) }

func (s Setting) label() string {
	if s.Shaders != "" {
		return s.Shaders
	}
	if s.Threads > 0 {
		return fmt.Sprintf("%s/%d", s.Backend, s.Threads)
	}
	return string(s.Backend)
}

// A Share is the part of a frame that one stage takes.
type Share struct {
	Stage string  `json:"stage"`
	Share float64 `json:"share"`
}

// A Plan says how long to measure: at least Frames rounds, and then on until Time is up.
type Plan struct {
	Frames int
	Time   time.Duration
}

// A contender is a back end drawing one scene.
type contender struct {
	*backend.Backend
	scene   *scene.Scene
	size    image.Point
	options scene.Options
	builder drawlist.Builder
	picture *image.RGBA
	frames  int
	times   []float64
}

// nextView is one that no frame before had, so that nothing but buffers and textures can be kept.
func (c *contender) nextView() scene.Options {
	c.frames++
	center := scene.Point{X: c.scene.Width / 2, Y: c.scene.Height / 2}
	if c.options.Center != nil {
		center = *c.options.Center
	}
	o := c.options
	pixel := 1 / o.View(c.scene, c.size)[0]
	_, across := math.Modf(float64(c.frames) * math.Phi)
	_, down := math.Modf(float64(c.frames) * math.Sqrt2)
	o.Center = new(center.Add(scene.Point{X: across - 0.5, Y: down - 0.5}.Mul(pixel)))
	return o
}

func (c *contender) frame(watch *stopwatch.Watch) (time.Duration, error) {
	o := c.nextView()
	start := stopwatch.Now()
	watch.Start()
	switch c.Name {
	case backend.Reference:
		err := c.Render(c.picture, c.scene, o)
		watch.Lap("all")
		return stopwatch.Now() - start, err
	case backend.CPU:
		err := c.CPU.RenderTimed(c.picture, c.scene, o, watch)
		return stopwatch.Now() - start, err
	}
	list, err := c.builder.Build(c.scene, c.size, o)
	if err != nil {
		return 0, err
	}
	watch.Lap("front end")
	frontEnd := stopwatch.Now() - start
	drawing, err := c.GL.Time(list, watch)
	return frontEnd + drawing, err
}

// Measure times a scene on each back end. They take turns, so that a slow spell of the machine hits all alike.
// If one refuses the scene it is left out, and note is told.
func Measure(backends []*backend.Backend, s *scene.Scene, size image.Point, o scene.Options, plan Plan, note func(string)) ([]Result, error) {
	contenders, err := warmUp(backends, s, size, o, note)
	if err != nil {
		return nil, err
	}
	if err := takeTurns(contenders, plan, false); err != nil {
		return nil, err
	}
	return summarize(contenders)
}

func warmUp(backends []*backend.Backend, s *scene.Scene, size image.Point, o scene.Options, note func(string)) ([]*contender, error) {
	const warmUpFrames = 2
	resetPeakMemory()
	var contenders []*contender
	for _, b := range backends {
		c := &contender{Backend: b, scene: s, size: size, options: o}
		var err error
		if b.GL == nil {
			c.picture, err = backend.NewPicture(s, size)
		}
		for i := 0; i < warmUpFrames && err == nil; i++ {
			_, err = c.frame(nil)
		}
		switch {
		case errors.Is(err, gpu.ErrUnsupported):
			note("left out: " + err.Error())
		case err != nil:
			return nil, err
		default:
			contenders = append(contenders, c)
		}
	}
	return contenders, nil
}

// takeTurns has all contenders draw the same view in each round. With swap, they go first in turn.
func takeTurns(contenders []*contender, plan Plan, swap bool) error {
	const mostRounds = 500
	order := slices.Clone(contenders)
	for round, start := 0, stopwatch.Now(); round < plan.Frames || stopwatch.Now()-start < plan.Time && round < mostRounds; round++ {
		for _, c := range order {
			elapsed, err := c.frame(nil)
			if err != nil {
				return err
			}
			c.times = append(c.times, elapsed.Seconds()*1000)
		}
		if swap {
			slices.Reverse(order)
		}
	}
	return nil
}

func summarize(contenders []*contender) ([]Result, error) {
	var results []Result
	for _, c := range contenders {
		// Timing a GPU's stages makes it wait between them, so the shares come from frames of their own.
		const stageFrames = 3
		var watch stopwatch.Watch
		for range min(stageFrames, len(c.times)) {
			if _, err := c.frame(&watch); err != nil {
				return nil, err
			}
		}
		times := slices.Sorted(slices.Values(c.times))
		r := Result{
			Scene: c.scene.Name, Setting: newSetting(c.Name, c.options.WithDefaults(c.scene)),
			Width: c.size.X, Height: c.size.Y, Frames: len(times), FastestMS: times[0],
			MedianMS: quantile(times, 0.5), SpreadMS: quantile(times, 0.75) - quantile(times, 0.25),
		}
		var err error
		if r.ShaderTimes, r.ShaderClock, err = c.timeShaders(); err != nil {
			return nil, err
		}
		if c.CPU != nil {
			r.Threads = c.CPU.Threads
		}
		for _, stage := range watch.Stages {
			r.Stages = append(r.Stages, Share{stage.Name, stage.Time.Seconds() / max(watch.Total(), 1).Seconds()})
		}
		results = append(results, r)
	}
	hardware := slices.IndexFunc(results, func(r Result) bool { return r.Backend == backend.Hardware })
	for i := range results {
		results[i].PeakMemory = peakMemory()
		if hardware >= 0 {
			results[i].RatioToHW = results[i].MedianMS / results[hardware].MedianMS
		}
	}
	return results, nil
}

func quantile(sorted []float64, fraction float64) float64 {
	index, past := math.Modf(fraction * float64(len(sorted)-1))
	return sorted[int(index)]*(1-past) + sorted[min(int(index)+1, len(sorted)-1)]*past
}
