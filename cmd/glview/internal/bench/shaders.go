package bench

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"glview/cmd/glview/internal/backend"
	"glview/internal/opengl"
)

// A ShaderTime is how long one compute shader runs in a frame, over all its dispatches.
type ShaderTime struct {
	Shader     string  `json:"shader"`
	MedianMS   float64 `json:"median_ms"`
	Dispatches int     `json:"dispatches"` // the most in any frame
}

// timeShaders draws frames of its own, since the host's clock may have to wait between dispatches.
func (c *contender) timeShaders() ([]ShaderTime, opengl.Clock, error) {
	if c.Name != backend.GPU {
		return nil, "", nil
	}
	const mostFrames = 5
	var frames []opengl.Timing
	for range min(mostFrames, len(c.times)) {
		list, err := c.builder.Build(c.scene, c.size, c.nextView())
		if err != nil {
			return nil, "", err
		}
		timing, err := c.GL.TimeShaders(list)
		if err != nil {
			return nil, "", err
		}
		frames = append(frames, timing)
	}
	return shaderMedians(frames), frames[0].Clock, nil
}

// shaderMedians counts a shader as 0 in a frame that did not run it.
func shaderMedians(frames []opengl.Timing) (shaders []ShaderTime) {
	var times [][]float64 // for each shader, in each frame
	for frame, timing := range frames {
		for _, ran := range timing.Shaders {
			name := filepath.Base(ran.File) // So two folders share their columns.
			i := slices.IndexFunc(shaders, func(s ShaderTime) bool { return s.Shader == name })
			if i < 0 {
				i = len(shaders)
				shaders = append(shaders, ShaderTime{Shader: name})
				times = append(times, make([]float64, len(frames)))
			}
			times[i][frame] = ran.Time.Seconds() * 1000
			shaders[i].Dispatches = max(shaders[i].Dispatches, ran.Dispatches)
		}
	}
	for i := range shaders {
		shaders[i].MedianMS = median(times[i])
	}
	return shaders
}

// shaderTable has a row for each result on the gpu back end, and a column for each shader.
func (r *Report) shaderTable() string {
	var columns []string
	var clock opengl.Clock
	for _, x := range r.Results {
		for _, s := range x.ShaderTimes {
			clock = x.ShaderClock
			if !slices.Contains(columns, s.Shader) {
				columns = append(columns, s.Shader)
			}
		}
	}
	if len(columns) == 0 {
		return ""
	}
	var rows strings.Builder
	fmt.Fprintf(&rows, "\nms in each shader\tback end\tsamples\t%s\n", strings.Join(columns, "\t"))
	for _, x := range r.Results {
		if len(x.ShaderTimes) == 0 {
			continue
		}
		cells := slices.Repeat([]string{"-"}, len(columns))
		for _, s := range x.ShaderTimes {
			cells[slices.Index(columns, s.Shader)] = fmt.Sprintf("%.3f", s.MedianMS)
		}
		fmt.Fprintf(&rows, "%s\t%s\t%s\t%s\n", x.Scene, x.label(), x.sampling(), strings.Join(cells, "\t"))
	}
	if clock == opengl.HostClock {
		return rows.String() + "This driver's timer queries miss compute shaders, so the host's clock timed each dispatch, and waited for it.\n"
	}
	return rows.String() + "Shaders were timed by the GPU's timer queries.\n"
}
