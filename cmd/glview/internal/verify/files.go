package verify

import (
	"io"
	"strconv"
	"strings"

	"glview/cmd/glview/internal/report"
)

// WriteJUnit writes the report as the XML that CI servers read, with a test case for each scene.
func (r *Report) WriteJUnit(w io.Writer) error {
	var cases []report.TestCase
	for _, result := range r.Results {
		c := report.TestCase{Class: "glview." + string(r.Backend), Name: result.Scene, Seconds: result.Seconds}
		switch result.Status {
		case Failed:
			c.Failure = &report.TestNote{Message: result.Headline(), Text: strings.Join(result.Failure.Details(), "\n")}
		case Trouble:
			c.Error = &report.TestNote{Message: result.Error}
		case Refused:
			c.Skipped = &report.TestNote{Message: result.Error}
		}
		cases = append(cases, c)
	}
	return report.WriteJUnit(w, "glview verify", cases)
}

// WriteHTML writes the report as one page that needs no other file. The Verifier must have kept Pictures.
func (r *Report) WriteHTML(w io.Writer) error { return r.Page().Write(w) }

// Page returns what WriteHTML writes.
func (r *Report) Page() report.Page {
	page := report.Page{
		Title: "glview verify", Summary: r.Summary(), Passed: r.Failed+r.Errors == 0,
		Tested: string(r.Backend),
	}
	for _, result := range r.Results {
		status := string(result.Status)
		page.Rows = append(page.Rows, report.Row{
			Scene: result.Scene, Modes: strconv.Itoa(len(result.Modes)), Status: status, Text: status + " " + result.Error,
		})
		if result.Status == Failed {
			lines := append([]string{result.Headline()}, result.Failure.Details()...)
			page.Failures = append(page.Failures, report.Failure{Scene: result.Scene, Lines: lines, Pictures: result.Failure.pictures})
		}
	}
	return page
}
