package check

import (
	"errors"
	"image"
	"slices"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/check/program"
	"glview/cmd/glview/internal/report"
	"glview/compare"
	"glview/scene/svg"
)

// A Report is what `glview check --json` prints.
type Report struct {
	Results   []Result `json:"results"`
	Identical int      `json:"identical"`
	Right     int      `json:"right"`
	Wrong     int      `json:"wrong"`
	Skipped   int      `json:"skipped"`
	Errors    int      `json:"errors"`
	Unpaired  []string `json:"unpaired,omitempty"`  // scenes and pictures in two folders that have no partner
	NotTried  int      `json:"not_tried,omitempty"` // scenes that were left after a time-out
	Driver    string   `json:"driver,omitempty"`
}

// Add counts a result in.
func (r *Report) Add(result Result) {
	result.judgement = compare.Judgement{} // It holds two pictures.
	r.Results = append(r.Results, result)
	switch {
	case result.Error != "":
		r.Errors++
	case result.Skipped != "":
		r.Skipped++
	case result.Verdict == compare.Wrong:
		r.Wrong++
	case result.Verdict == compare.Right:
		r.Right++
	default:
		r.Identical++
	}
}

// A Result is one scene. From Verdict to Notes, it tells of the worst of its pictures.
type Result struct {
	Scene  string `json:"scene"`
	Image  string `json:"image,omitempty"`
	Lesson string `json:"lesson,omitempty"` // what it takes to pass

	Verdict     compare.Verdict `json:"verdict,omitempty"` // none if there is no picture to judge
	WrongPixels int             `json:"wrong_pixels"`
	Causes      []Cause         `json:"causes"`
	Pixel       *Pixel          `json:"pixel,omitempty"` // a wrong one with a large error
	Classes     map[string]int  `json:"classes,omitempty"`
	Width       int             `json:"width"`
	Height      int             `json:"height"`
	Notes       []string        `json:"notes"`

	Modes    []Mode  `json:"modes"`
	Hint     string  `json:"hint,omitempty"`
	Skipped  string  `json:"skipped,omitempty"` // why a right picture does not pass its lesson
	Error    string  `json:"error,omitempty"`
	Output   string  `json:"output,omitempty"` // the last that the program wrote, after an error
	TimedOut bool    `json:"timed_out,omitempty"`
	Minimal  string  `json:"minimal_svg,omitempty"` // the file that the shrunk scene was saved to
	Command  string  `json:"command,omitempty"`     // that reproduces the failure with it
	Seconds  float64 `json:"seconds"`

	Warnings []svg.Warning `json:"-"`

	judgement compare.Judgement
	findings  []string        // the judgement in words, after its first line
	pictures  report.Pictures // if they were asked for
	empty     bool            // nothing of the scene is drawn, and no fault accounts for that
	repeats   bool            // an earlier lesson failed in the same way
}

// A Mode is how one picture was drawn, whether that was asked for or inferred.
type Mode struct {
	Samples int     `json:"samples"`
	Pixel   string  `json:"pixel"`
	Level   string  `json:"level"`
	Grid    string  `json:"texel_grid"`
	LODBias float64 `json:"lod_bias"`

	Pattern    string `json:"pattern"`
	Shading    string `json:"shading"`
	Anisotropy int    `json:"anisotropy"`

	View    string          `json:"view,omitempty"` // how a program presented a course scene
	Text    string          `json:"text"`           // the modes that matter to the scene, in words
	Verdict compare.Verdict `json:"verdict"`
}

// A Cause is a compare.Cause.
type Cause struct {
	Fault       string  `json:"fault"`
	Explains    float64 `json:"explains"`
	Symptom     string  `json:"symptom"`
	Usually     string  `json:"usually"`
	Pixel       Pixel   `json:"pixel"`
	Alternative bool    `json:"alternative"`
}

// A Pixel is a compare.Pixel.
type Pixel struct {
	X       int      `json:"x"`
	Y       int      `json:"y"`
	Got     [4]uint8 `json:"got"`
	Want    [4]uint8 `json:"want"`
	Element string   `json:"element,omitempty"`
	Line    int      `json:"line,omitempty"`
}

func newPixel(p compare.Pixel) Pixel {
	return Pixel{
		X: p.At.X, Y: p.At.Y, Element: p.Element.Element, Line: p.Element.Line,
		Got: [4]uint8{p.Got.R, p.Got.G, p.Got.B, p.Got.A}, Want: [4]uint8{p.Want.R, p.Want.G, p.Want.B, p.Want.A},
	}
}

func newResult(c Case) Result {
	r := Result{Scene: c.Source.Name, Image: c.PictureName, Causes: []Cause{}, Notes: []string{}, Modes: []Mode{}}
	if c.Lesson != nil {
		r.Lesson = c.Lesson.About
	}
	return r
}

func allClasses() []compare.Class {
	return []compare.Class{
		compare.ClassWrong, compare.ClassRounding, compare.ClassEdge, compare.ClassLevel,
		compare.ClassUnjudged, compare.ClassIgnored, compare.ClassSame,
	}
}

func (r *Result) add(t trial) {
	if t.err != nil {
		r.Verdict = ""
		r.setError(t.err)
		return
	}
	o := t.Options
	r.Modes = append(r.Modes, Mode{
		Samples: o.Samples, Pixel: o.Filter.String(), Level: o.Level.String(), Grid: o.Grid.String(), LODBias: o.LODBias,
		Pattern: o.Pattern.String(), Shading: o.Shading.String(), Anisotropy: max(o.Anisotropy, 1),
		View: t.view.name, Text: t.Modes, Verdict: t.Verdict,
	})
	worseAndWorse := []compare.Verdict{compare.Identical, compare.Right, compare.Wrong}
	if slices.Index(worseAndWorse, t.Verdict) <= slices.Index(worseAndWorse, r.Verdict) {
		return
	}
	r.judgement, r.findings = t.Judgement, findings(t.Judgement)
	r.Verdict, r.WrongPixels, r.Notes = t.Verdict, t.Count(compare.ClassWrong), append([]string{}, t.Notes...)
	r.Width, r.Height = t.picture.Rect.Dx(), t.picture.Rect.Dy()
	r.Classes = map[string]int{}
	for _, class := range allClasses() {
		r.Classes[class.String()] = t.Count(class)
	}
	for _, c := range t.Causes {
		r.Causes = append(r.Causes, Cause{c.Fault, c.Explains, c.Symptom, c.Usually, newPixel(c.Pixel), c.Alternative})
	}
	if t.Verdict == compare.Wrong {
		r.Pixel = new(newPixel(t.Worst))
	}
}

func (r *Result) setError(err error) {
	r.Error, r.TimedOut = err.Error(), errors.Is(err, backend.ErrTimeout)
	if failure, ok := errors.AsType[*program.Failure](err); ok {
		r.Output, r.TimedOut = failure.Output, failure.TimedOut
	}
}

// ClassPicture shows the class of each pixel. It is nil if there is no verdict.
func (r Result) ClassPicture() *image.RGBA {
	if r.Verdict == "" {
		return nil
	}
	return r.judgement.Picture()
}
