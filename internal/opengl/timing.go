package opengl

import (
	"slices"
	"time"
)

// A Clock is what shaders were timed with.
type Clock string

const (
	// TimerQueries are the GPU's own clock. The frame runs as ever, and they are read after it.
	TimerQueries Clock = "timer queries"
	// HostClock serves where timer queries miss compute shaders. It waits for the driver before and after each dispatch.
	HostClock Clock = "host clock"
)

// A Timing is how long each compute shader ran in one frame.
type Timing struct {
	Clock   Clock
	Shaders []ShaderTime // in order of first appearance
}

// A ShaderTime is the sum of one shader's dispatches.
type ShaderTime struct {
	File       string
	Time       time.Duration
	Dispatches int
}

func (t *Timing) add(file string, elapsed time.Duration) {
	i := slices.IndexFunc(t.Shaders, func(s ShaderTime) bool { return s.File == file })
	if i < 0 {
		i, t.Shaders = len(t.Shaders), append(t.Shaders, ShaderTime{File: file})
	}
	t.Shaders[i].Time += elapsed
	t.Shaders[i].Dispatches++
}
