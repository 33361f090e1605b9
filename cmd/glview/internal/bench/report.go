package bench

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"text/tabwriter"
)

// A Report is what `glview bench --json` prints.
type Report struct {
	Results []Result `json:"results"`
	Means   []Mean   `json:"geometric_means"`
	Duel    *Duel    `json:"comparison,omitempty"`
	Driver  string   `json:"driver,omitempty"`
	Cores   int      `json:"cores"`
	Vector  string   `json:"vector_instructions"`
}

// A Mean sums up one setting, over the scenes that it drew.
type Mean struct {
	Setting
	Scenes    int     `json:"scenes"`
	MedianMS  float64 `json:"median_ms"`
	RatioToHW float64 `json:"ratio_to_hw,omitempty"` // over the scenes that hw drew too
}

// Finish computes the means.
func (r *Report) Finish() {
	r.Means = []Mean{}
	for _, first := range r.Results {
		mean := Mean{Setting: first.Setting}
		if slices.ContainsFunc(r.Means, func(m Mean) bool { return m.Setting == mean.Setting }) {
			continue
		}
		var times, ratios []float64
		for _, result := range r.Results {
			if result.Setting != mean.Setting {
				continue
			}
			times = append(times, result.MedianMS)
			if result.RatioToHW > 0 {
				ratios = append(ratios, result.RatioToHW)
			}
		}
		mean.Scenes, mean.MedianMS, mean.RatioToHW = len(times), geometricMean(times), geometricMean(ratios)
		r.Means = append(r.Means, mean)
	}
}

func geometricMean(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	logs := 0.0
	for _, value := range values {
		logs += math.Log(value)
	}
	return math.Exp(logs / float64(len(values)))
}

// Machine says what the figures were measured on.
func (r *Report) Machine() string {
	text := fmt.Sprintf("cpu/threads: %d cores, vector instructions %s", r.Cores, r.Vector)
	if r.Driver != "" {
		text += "; gpu and hw: " + r.Driver
	}
	return text
}

// WriteTable writes the report for people.
func (r *Report) WriteTable(w io.Writer) error {
	var rows strings.Builder
	ratio := func(value float64) string {
		if value == 0 {
			return "-"
		}
		return fmt.Sprintf("%.3f", value)
	}
	rows.WriteString("scene\tback end\tsamples\tmedian ms\tspread\t× hw\tpeak MiB\tstages\n")
	for _, x := range r.Results {
		var stages []string
		for _, s := range x.Stages {
			stages = append(stages, fmt.Sprintf("%s %.0f%%", s.Stage, 100*s.Share))
		}
		fmt.Fprintf(&rows, "%s\t%s\t%s\t%.2f\t%.2f\t%s\t%d\t%s\n",
			x.Scene, x.label(), x.sampling(), x.MedianMS, x.SpreadMS, ratio(x.RatioToHW), x.PeakMemory>>20, strings.Join(stages, ", "))
	}
	for _, m := range r.Means {
		if m.Scenes > 1 {
			fmt.Fprintf(&rows, "geometric mean of %d\t%s\t%s\t%.2f\t\t%s\n",
				m.Scenes, m.label(), m.sampling(), m.MedianMS, ratio(m.RatioToHW))
		}
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	if _, err := io.WriteString(table, rows.String()+r.Machine()+"\n"+r.shaderTable()+r.Duel.table()); err != nil {
		return err
	}
	return table.Flush()
}
