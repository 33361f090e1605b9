package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"glview/cmd/glview/internal/report"
	"glview/compare"
)

// findings returns a judgement's causes and notes, a line each.
func findings(j compare.Judgement) []string { return strings.Split(j.String(), "\n")[1:] }

func (r Result) failed() bool { return r.Error != "" || r.Verdict == compare.Wrong }

// String words a result as a line of a list, with what more is known of it below.
// A lesson that fails as an earlier one did gets only the line.
func (r Result) String() string {
	mark := "ok   "
	switch {
	case r.Error != "":
		mark = "error"
	case r.Skipped != "":
		mark = "skip "
	case r.failed():
		mark = "FAIL "
	}
	line := fmt.Sprintf("%s %s: %s", mark, cmp.Or(r.Image, r.Scene), r.headline())
	switch {
	case r.repeats && r.Error != "":
		return line
	case r.repeats:
		return line + ": " + r.cause() + ", as before"
	}
	return strings.Join(append([]string{line}, r.details()...), "\n      ")
}

// Alone words the result of a run that has no other.
func (r Result) Alone() string {
	return strings.Join(append([]string{r.headline()}, r.details()...), "\n")
}

func (r Result) headline() string {
	if r.Error != "" {
		return strings.TrimPrefix(r.Error, cmp.Or(r.Image, r.Scene)+": ")
	}
	if r.Skipped != "" {
		return r.Skipped
	}
	modes := r.Modes
	if r.failed() {
		modes = modes[len(modes)-1:]
	}
	var texts, counts []string
	for _, mode := range modes {
		if !slices.Contains(texts, mode.Text) {
			texts = append(texts, mode.Text)
		}
	}
	headline := fmt.Sprintf("%s at %s", r.Verdict, strings.Join(texts, "; "))
	if r.Lesson != "" && !r.failed() {
		return headline
	}
	for _, class := range allClasses() {
		if count := r.Classes[class.String()]; count > 0 && class != compare.ClassSame {
			counts = append(counts, fmt.Sprintf("%d %v", count, class))
		}
	}
	if len(counts) > 0 {
		headline += " (pixels: " + strings.Join(counts, ", ") + ")"
	}
	return headline
}

// cause says in a few words why a result failed.
func (r Result) cause() string {
	switch {
	case r.Error != "":
		return r.Error
	case r.empty:
		return "nothing is drawn"
	case len(r.Causes) == 0:
		return "no known fault fits"
	}
	return r.Causes[0].Fault
}

func (r Result) details() (lines []string) {
	if r.Lesson != "" && r.Verdict == compare.Wrong {
		lines = append(lines, "The lesson: "+r.Lesson+".")
	}
	if r.Hint != "" {
		lines = append(lines, r.Hint)
	}
	if r.Verdict != "" && !r.empty {
		lines = append(lines, r.findings...)
	}
	if r.Output != "" {
		lines = append(lines, "Its last output:")
		for line := range strings.SplitSeq(r.Output, "\n") {
			lines = append(lines, "  | "+line)
		}
	}
	if r.Command != "" {
		lines = append(lines, "Reproduce: "+r.Command)
	}
	return lines
}

// Summary ends the report: how far up the ladder the rasterizer got, and how the other scenes fared.
func (r *Report) Summary() string {
	var ladder, others Report
	var views, lines []string
	for _, result := range r.Results {
		if result.Lesson != "" {
			ladder.Add(result)
		} else {
			others.Add(result)
		}
		for _, mode := range result.Modes {
			if mode.View != "" && !slices.Contains(views, mode.View) {
				views = append(views, mode.View)
			}
		}
	}
	if r.Driver != "" {
		lines = append(lines, "Drawn on "+r.Driver+".")
	}
	if len(views) > 0 {
		lines = append(lines, "Judged with "+strings.Join(views, "; and with ")+".")
	}
	if len(ladder.Results) > 0 {
		lines = append(lines, ladder.ladderSummary())
	}
	if len(others.Results) > 0 {
		lines = append(lines, others.counts())
	}
	if len(r.Unpaired) > 0 {
		lines = append(lines, report.Count(len(r.Unpaired), "file")+" without a partner.")
	}
	if r.NotTried > 0 {
		lines = append(lines, report.Count(r.NotTried, "scene")+" not tried after the time-out.")
	}
	return strings.Join(lines, "\n")
}

func (r *Report) ladderSummary() string {
	summary := fmt.Sprintf("Passed %d of %s", r.Identical+r.Right, report.Count(len(r.Results), "lesson"))
	if r.Skipped > 0 {
		summary += fmt.Sprintf(", and skipped %d", r.Skipped)
	}
	first := slices.IndexFunc(r.Results, Result.failed)
	if first < 0 {
		return summary + "."
	}
	return fmt.Sprintf("%s. The first to fail is %s: %s.", summary, r.Results[first].Scene, r.Results[first].cause())
}

func (r *Report) counts() string {
	var parts []string
	for _, part := range []struct {
		count int
		what  string
	}{{r.Identical, "identical"}, {r.Right, "right"}, {r.Wrong, "WRONG"}, {r.Errors, "could not be judged"}} {
		if part.count > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", part.count, part.what))
		}
	}
	return report.Count(len(r.Results), "scene") + ": " + strings.Join(parts, ", ") + "."
}
