// Package verify runs scenes on a back end and on the reference, and reports where they differ.
package verify

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"time"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/suite"
	"glview/compare"
	"glview/cpu"
	"glview/gpu"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/scene/svg"
)

// The hw back end passes if at most one pixel in hardwareShare is off by more than hardwareTolerance.
// Drivers round, filter and pick levels in their own ways. Every other back end must be identical.
const hardwareTolerance, hardwareShare = 16, 50

// A Status is how a scene fared.
type Status string

// The statuses.
const (
	Passed  Status = "passed"
	Failed  Status = "failed"
	Refused Status = "refused" // the hw back end cannot draw it
	Trouble Status = "error"
)

// A Report is what `glview verify --json` prints.
type Report struct {
	Backend   backend.Name `json:"backend"`
	Driver    string       `json:"driver,omitempty"`
	Tolerance int          `json:"tolerance"`
	Passed    int          `json:"passed"`
	Failed    int          `json:"failed"`
	Refused   int          `json:"refused"`
	Errors    int          `json:"errors"`
	Results   []Result     `json:"results"`
}

// Add counts a result in.
func (r *Report) Add(result Result) {
	r.Results = append(r.Results, result)
	*map[Status]*int{Passed: &r.Passed, Failed: &r.Failed, Refused: &r.Refused, Trouble: &r.Errors}[result.Status]++
}

// A Result is one scene, in all its modes.
type Result struct {
	Scene   string   `json:"scene"`
	Status  Status   `json:"status"`
	Error   string   `json:"error,omitempty"`
	Width   int      `json:"width"`
	Height  int      `json:"height"`
	Seconds float64  `json:"seconds"`
	Modes   []Mode   `json:"modes"`
	Failure *Failure `json:"failure,omitempty"`

	Warnings []svg.Warning `json:"-"`
}

// A Mode is one comparison.
type Mode struct {
	Samples    int        `json:"samples"`
	Pixel      string     `json:"pixel"`
	Level      string     `json:"level"`
	Grid       string     `json:"texel_grid"`
	Pattern    string     `json:"pattern"`
	Shading    string     `json:"shading"`
	Anisotropy int        `json:"anisotropy"`
	Affine     bool       `json:"affine"`
	Show       scene.Show `json:"show,omitempty"`
	Passed     bool       `json:"passed"`
	Pixels     int        `json:"differing_pixels"`
	Largest    int        `json:"largest_error"`
}

// A Failure describes the first mode in which a scene failed.
type Failure struct {
	Flags      string        `json:"flags"`
	Difference string        `json:"difference"`
	X          int           `json:"x"` // of the worst pixel
	Y          int           `json:"y"`
	Stage      explain.Stage `json:"stage,omitempty"`
	Verdict    string        `json:"verdict,omitempty"`
	Minimal    string        `json:"minimal_svg,omitempty"` // the file that the shrunk scene was saved to
	Command    string        `json:"command,omitempty"`     // that reproduces the failure with it

	pictures report.Pictures // if they were asked for
}

// A Verifier holds what all scenes of a run share.
type Verifier struct {
	Backend         *backend.Backend
	Reading         svg.Options
	Shaders, Device string // for the commands that reproduce failures
	SaveTo          string // the folder for shrunk scenes; with none, failures are not shrunk
	Pictures        bool   // keep each failure's pictures for WriteHTML

	saved map[string]bool
	hung  bool // A shader did not end, and each further scene would only wait for it again.
}

// NewReport starts a report on the verifier's back end.
func (v *Verifier) NewReport() *Report {
	return &Report{Backend: v.Backend.Name, Driver: v.Backend.Driver(), Tolerance: v.tolerance(), Results: []Result{}}
}

func (v *Verifier) tolerance() int {
	if v.Backend.Name == backend.Hardware {
		return hardwareTolerance
	}
	return 0
}

// Check compares one case in each of its modes. If a mode leaves the texture modes open
// and the scene has textures, it stands for all of them. A zero side of the size is completed.
func (v *Verifier) Check(c suite.Case) Result {
	start := time.Now()
	result := Result{Scene: c.Source.Name, Status: Passed, Modes: []Mode{}}
	switch err := v.check(c, &result); {
	case errors.Is(err, gpu.ErrUnsupported):
		result.Status, result.Error = Refused, err.Error()
	case err != nil:
		result.Status, result.Error = Trouble, err.Error()
		v.hung = v.hung || errors.Is(err, backend.ErrTimeout)
	}
	result.Seconds = time.Since(start).Seconds()
	return result
}

func (v *Verifier) check(c suite.Case, result *Result) error {
	if v.hung {
		return fmt.Errorf("%s: not tried, since a shader did not end", c.Source.Name)
	}
	if v.Backend.Name == backend.Hardware && c.OnTexelTies {
		return fmt.Errorf("%s: %w ties between texels or levels as we do: OpenGL leaves them open", c.Source.Name, gpu.ErrUnsupported)
	}
	doc, err := c.Source.Load(v.Reading)
	if err != nil {
		return err
	}
	c.Size = backend.SizeFor(doc.Scene, c.Size)
	result.Width, result.Height, result.Warnings = c.Size.X, c.Size.Y, doc.Warnings
	list, err := new(drawlist.Builder).Build(doc.Scene, c.Size, c.Modes[0])
	if err != nil {
		return err
	}
	if len(list.Textures) > 0 {
		c.Modes = suite.InTextureModes(c.Modes)
	}
	var leftOpen error // It refuses the scene only once all other modes have passed.
	for _, asked := range c.Modes {
		o := asked.WithDefaults(doc.Scene)
		trial, err := v.try(doc.Scene, c.Size, o)
		if err != nil {
			return err
		}
		result.Modes = append(result.Modes, Mode{
			Samples: o.Samples, Pixel: o.Filter.String(), Level: o.Level.String(), Grid: o.Grid.String(),
			Pattern: o.Pattern.String(), Shading: o.Shading.String(), Anisotropy: max(o.Anisotropy, 1), Affine: o.Affine, Show: o.Show,
			Passed: trial.passed, Pixels: trial.Pixels, Largest: trial.Largest,
		})
		if !trial.passed && result.Failure == nil {
			if err := v.Backend.LeftOpen(doc.Scene, c.Size, o); err != nil {
				leftOpen = cmp.Or(leftOpen, err)
				continue
			}
			result.Status = Failed
			if result.Failure, err = v.describe(c, doc, o, trial); err != nil {
				return err
			}
		}
	}
	if result.Failure != nil {
		return nil
	}
	return leftOpen
}

// A trial is one scene drawn by both sides.
type trial struct {
	compare.Difference
	want, got *image.RGBA
	passed    bool
}

func (v *Verifier) try(s *scene.Scene, size image.Point, o scene.Options) (t trial, err error) {
	referenceError := make(chan error)
	var want *image.RGBA
	go func() {
		var err error
		want, err = backend.Draw(cpu.Reference{}, s, size, o)
		referenceError <- err
	}()
	got, err := backend.Draw(v.Backend, s, size, o)
	if err := cmp.Or(<-referenceError, err); err != nil {
		return trial{}, err
	}
	t.want, t.got = want, got
	t.Difference, err = compare.Images(want, got, v.tolerance())
	t.passed = t.Same() || v.Backend.Name == backend.Hardware && t.Pixels*hardwareShare <= size.X*size.Y
	return t, err
}
