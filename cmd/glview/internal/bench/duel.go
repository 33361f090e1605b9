package bench

import (
	"fmt"
	"image"
	"strings"

	"glview/cmd/glview/internal/backend"
	"glview/compare"
	"glview/scene"
)

// A Duel times two sets of shaders in turns. Its ratios are the time of Shaders over that of Against.
type Duel struct {
	Shaders string   `json:"shaders"`
	Against string   `json:"against"`
	Results []Bout   `json:"results"`
	Overall *Verdict `json:"overall"` // nil if no scene was drawn by both
}

// A Bout is a duel on one scene in one mode.
type Bout struct {
	Scene string `json:"scene"`
	Setting
	Pairs int `json:"pairs"`
	Verdict
	DifferingPixels int `json:"differing_pixels"`

	logs []float64
}

// A Verdict says who is faster.
type Verdict struct {
	Ratio
	Faster string `json:"faster,omitempty"` // only if that is beyond the noise
}

// Measure times a scene on the back ends that hold Shaders and Against, and adds a bout.
// It tells note if either refuses the scene, or if their pictures differ.
func (d *Duel) Measure(backends []*backend.Backend, s *scene.Scene, size image.Point, o scene.Options, plan Plan, note func(string)) ([]Result, error) {
	contenders, err := warmUp(backends, s, size, o, note)
	if err != nil || len(contenders) < 2 {
		return nil, err
	}
	difference, err := compare.Renderers(backends[0], backends[1], s, size, o)
	if err != nil {
		return nil, err
	}
	plan.Frames = max(plan.Frames, fewestPairs)
	if err := takeTurns(contenders, plan, true); err != nil {
		return nil, err
	}
	results, err := summarize(contenders)
	if err != nil {
		return nil, err
	}
	logs := logRatios(contenders[0].times, contenders[1].times)
	bout := Bout{
		Scene: s.Name, Setting: results[0].Setting, Pairs: len(logs),
		Verdict: d.verdict(estimate(logs)), DifferingPixels: difference.Pixels, logs: logs,
	}
	if !difference.Same() {
		note(fmt.Sprintf("warning: %s, samples %s: %s and %s draw different pictures: %v", s.Name, bout.sampling(), d.Shaders, d.Against, difference))
	}
	d.add(bout)
	results[0].Shaders, results[1].Shaders = d.Shaders, d.Against
	return results, nil
}

func (d *Duel) add(bout Bout) {
	d.Results = append(d.Results, bout)
	var scenes [][]float64
	for _, b := range d.Results {
		scenes = append(scenes, b.logs)
	}
	d.Overall = new(d.verdict(overall(scenes)))
}

func (d *Duel) verdict(r Ratio) Verdict {
	switch {
	case !r.BeyondNoise:
		return Verdict{Ratio: r}
	case r.Value < 1:
		return Verdict{r, d.Shaders}
	}
	return Verdict{r, d.Against}
}

func (v Verdict) cells() string {
	words := "no difference beyond the noise"
	if v.BeyondNoise {
		words = fmt.Sprintf("%s is faster: %.0f%% less time", v.Faster, 100*(1-min(v.Value, 1/v.Value)))
	}
	return fmt.Sprintf("%.3f\t%.3f to %.3f\t%s", v.Value, v.Low, v.High, words)
}

func (d *Duel) table() string {
	if d == nil || d.Overall == nil {
		return ""
	}
	var rows strings.Builder
	fmt.Fprintf(&rows, "\ntime of %s ÷ %s\tsamples\tpairs\tratio\t95%% interval\tverdict\n", d.Shaders, d.Against)
	differ := ""
	for _, b := range d.Results {
		fmt.Fprintf(&rows, "%s\t%s\t%d\t%s", b.Scene, b.sampling(), b.Pairs, b.cells())
		if b.DifferingPixels > 0 {
			differ = "; the pictures differ"
			rows.WriteString(differ)
		}
		rows.WriteString("\n")
	}
	if len(d.Results) > 1 {
		fmt.Fprintf(&rows, "overall\t\t\t%s%s\n", d.Overall.cells(), differ)
	}
	return rows.String() + method + "\n"
}
