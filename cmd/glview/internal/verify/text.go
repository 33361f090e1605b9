package verify

import (
	"fmt"
	"slices"
	"strings"

	"glview/cmd/glview/internal/report"
)

// String words a result: one line if it passed, and what is known of it if not.
func (r Result) String() string {
	switch r.Status {
	case Passed:
		return fmt.Sprintf("ok    %s (%s)", r.Scene, report.Count(len(r.Modes), "mode"))
	case Refused:
		return "skip  " + r.Error
	case Trouble:
		return "error " + r.Error
	}
	return fmt.Sprintf("FAIL  %s: %s\n      %s", r.Scene, r.Headline(), strings.Join(r.Failure.Details(), "\n      "))
}

// Headline says in how many modes a scene failed.
func (r Result) Headline() string {
	failed := slices.DeleteFunc(slices.Clone(r.Modes), func(m Mode) bool { return m.Passed })
	return fmt.Sprintf("differs in %d of %s", len(failed), report.Count(len(r.Modes), "mode"))
}

// Details returns what is known of a failure, a line each.
func (f *Failure) Details() []string {
	lines := []string{"first with " + f.Flags, f.Difference}
	if f.Verdict != "" {
		lines = append(lines, f.Verdict)
	}
	if f.Command != "" {
		lines = append(lines, "Reproduce: "+f.Command)
	}
	return lines
}

// Summary is the report's last line.
func (r *Report) Summary() string {
	comparisons := 0
	for _, result := range r.Results {
		comparisons += len(result.Modes)
	}
	subject, standard := string(r.Backend), "identical to the reference"
	if r.Driver != "" {
		subject += " on " + r.Driver
	}
	if r.Tolerance > 0 {
		standard = fmt.Sprintf("close to the reference (at most %d%% of pixels off by over %d)", 100/hardwareShare, r.Tolerance)
	}
	summary := fmt.Sprintf("%s: %d of %s %s, in %s",
		subject, r.Passed, report.Count(len(r.Results), "scene"), standard, report.Count(comparisons, "comparison"))
	for _, other := range []struct {
		count int
		what  string
	}{{r.Failed, "FAILED"}, {r.Refused, "refused"}, {r.Errors, "could not be compared"}} {
		if other.count > 0 {
			summary += fmt.Sprintf("; %d %s", other.count, other.what)
		}
	}
	return summary
}
