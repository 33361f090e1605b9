package check

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"glview/cmd/glview/internal/report"
	"glview/compare"
)

// WriteJUnit writes the report as the XML that CI servers read, with a test case for each scene.
func (r *Report) WriteJUnit(w io.Writer) error {
	var cases []report.TestCase
	for _, result := range r.Results {
		c := report.TestCase{Class: "glview.check", Name: cmp.Or(result.Image, result.Scene), Seconds: result.Seconds}
		note := &report.TestNote{Message: result.headline(), Text: strings.Join(result.details(), "\n")}
		switch {
		case result.Error != "":
			c.Error = note
		case result.Skipped != "":
			c.Skipped = note
		case result.failed():
			c.Failure = note
		}
		cases = append(cases, c)
	}
	for _, path := range r.Unpaired {
		cases = append(cases, report.TestCase{Class: "glview.check", Name: path, Skipped: &report.TestNote{Message: "it has no partner"}})
	}
	return report.WriteJUnit(w, "glview check", cases)
}

// WriteHTML writes the report as one page that needs no other file. The Checker must have kept Pictures.
func (r *Report) WriteHTML(w io.Writer) error {
	page := report.Page{
		Title: "glview check", Summary: r.Summary(), Passed: r.Wrong+r.Errors == 0,
		Tested: "yours",
	}
	for _, result := range r.Results {
		name := cmp.Or(result.Image, result.Scene)
		row := report.Row{Scene: name, Modes: strconv.Itoa(len(result.Modes)), Status: "passed", Text: result.headline()}
		switch {
		case result.Error != "":
			row.Status, row.Text = "error", result.Alone()
		case result.Skipped != "":
			row.Status = "refused"
		case result.failed():
			row.Status = "failed"
			page.Failures = append(page.Failures, report.Failure{
				Scene: name, Lines: []string{result.Alone()}, Pictures: result.pictures, Legend: result.legend(),
			})
		}
		page.Rows = append(page.Rows, row)
	}
	for _, path := range r.Unpaired {
		page.Rows = append(page.Rows, report.Row{Scene: path, Status: "refused", Text: "it has no partner"})
	}
	return page.Write(w)
}

func (r Result) legend() (swatches []report.Swatch) {
	meanings := map[compare.Class]string{
		compare.ClassWrong:    "no correct rasterizer gives this; a square with few of them is tinted",
		compare.ClassRounding: "a value was rounded the other way",
		compare.ClassEdge:     "a sample close to an edge fell on its other side",
		compare.ClassLevel:    "another mip level was read, as OpenGL allows",
		compare.ClassUnjudged: "it differs where the rules say too little",
		compare.ClassIgnored:  "it was left out",
	}
	for _, class := range allClasses() {
		if count := r.Classes[class.String()]; count > 0 && class != compare.ClassSame {
			text := fmt.Sprintf("%v, %s: %s", class, report.Count(count, "pixel"), meanings[class])
			swatches = append(swatches, report.Swatch{Color: class.Color(), Text: text})
		}
	}
	return swatches
}
