package explain

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"glview/cmd/glview/internal/report"
	"glview/scene"
)

const verdictStart, rowMark = "First divergence: ", "<- "

// TellsOfDivergence reports whether a line of an explanation's text is one to highlight.
func TellsOfDivergence(line string) bool {
	return strings.HasPrefix(line, verdictStart) || strings.Contains(line, rowMark)
}

// String words the explanation for a terminal or the window: the verdict, then each element's samples.
// It lists the taps of one sample for each element: the first that diverges, or else the first that has any.
func (e *Explanation) String() string { return e.text(false) }

// WithAllTaps is String with the taps of every sample.
func (e *Explanation) WithAllTaps() string { return e.text(true) }

func (e *Explanation) text(allTaps bool) string {
	var text strings.Builder
	samples := report.Count(e.Samples, "sample")
	if e.Pattern == scene.PatternStandard.String() {
		samples += " of the standard pattern"
	}
	fmt.Fprintf(&text, "%s, pixel %d,%d, at %s\n", e.Scene, e.X, e.Y, samples)
	fmt.Fprintf(&text, "reference  %v\n", e.Reference)
	if e.GPU != nil {
		fmt.Fprintf(&text, "gpu        %v  on %s\n%s\n", *e.GPU, e.Driver, e.Verdict())
	}
	if len(e.Elements) == 0 {
		text.WriteString("\nNo element touches this pixel.\n")
	}
	for _, element := range e.Elements {
		fmt.Fprintf(&text, "\n%s: %s\n", place(element.Element, element.ID, element.Line), element.Action)
		if element.FilterSteps != nil {
			element.writeFilterSteps(&text)
		}
		element.write(&text, allTaps)
	}
	return text.String()
}

// Verdict names the first stage that diverges, in one line.
func (e *Explanation) Verdict() string {
	d := e.Divergence
	if d == nil && slices.ContainsFunc(e.Elements, func(element Element) bool { return element.firstWrongStep() >= 0 }) {
		return "Reference and GPU agree on this pixel, but a filter's pictures differ elsewhere."
	}
	if d == nil {
		return "Reference and GPU agree at every stage."
	}
	where := ""
	if d.Sample != nil {
		where = fmt.Sprintf(", at sample %d,%d of %s", d.Sample[0], d.Sample[1], place(d.Element, "", d.Line))
	}
	if d.Step != nil {
		where = fmt.Sprintf(" on line %d, in its %s step, for %s", d.Step.Line, d.Step.Operation, place(d.Element, "", d.Line))
	}
	if d.Within != "" {
		where += ", in " + d.Within
	}
	return verdictStart + fmt.Sprintf("%s%s. See %s.", d.Stage, where, strings.Join(d.Files, ", "))
}

func place(element, id string, line int) string {
	if id != "" {
		element += fmt.Sprintf(" id=%q", id)
	}
	if line == 0 {
		return "<" + element + ">"
	}
	return fmt.Sprintf("<%s> on line %d", element, line)
}

// String writes a colour as red, green, blue and alpha in hexadecimal.
func (c RGBA) String() string { return fmt.Sprintf("#%02x%02x%02x%02x", c[0], c[1], c[2], c[3]) }

// write gives an element's tables. All that a texture in depth has would be too wide for one.
func (e Element) write(text *strings.Builder, allTaps bool) {
	points, heading := e.sampleRows(), "sample"
	if e.ShadedOnce {
		text.WriteString("  shaded once, at the pixel's centre\n")
		points, heading = []row[Stages]{e.centerRow()}, ""
	}
	first, rest := interpolationColumns(), colorColumns()
	if !e.ShadedOnce {
		rest = append(rest, blendedColumn())
	}
	hasGPU := e.Samples[0].GPU != nil
	tapped := slices.DeleteFunc(slices.Clone(points), func(r row[Stages]) bool { return len(tapRows(r)) == 0 })
	if len(tapped) > 0 {
		writeTable(text, heading, points, first, hasGPU)
		text.WriteString("\n")
		writeTable(text, heading, points, rest, hasGPU)
	} else {
		writeTable(text, heading, points, slices.Concat(first, rest), hasGPU)
	}

	if len(tapped) > 1 && !allTaps {
		chosen := max(slices.IndexFunc(tapped, func(r row[Stages]) bool { return r.diverges != "" }), 0)
		fmt.Fprintf(text, "\n  taps of sample %s; explain --taps lists every sample's", tapped[chosen].name)
		tapped = tapped[chosen : chosen+1]
	}
	for _, point := range tapped {
		if allTaps && !e.ShadedOnce {
			fmt.Fprintf(text, "\n  taps of sample %s", point.name)
		}
		text.WriteString("\n")
		writeTable(text, "tap", tapRows(point), tapColumns(), hasGPU)
	}
	if e.ShadedOnce {
		text.WriteString("\n")
		writeTable(text, "sample", e.sampleRows(), []column[Stages]{blendedColumn()}, hasGPU)
	}
}

func (e Element) sampleRows() (rows []row[Stages]) {
	ifCovered := func(s *Stages) *Stages {
		if s == nil || !s.Covered {
			return nil
		}
		return s
	}
	for _, s := range e.Samples {
		rows = append(rows, row[Stages]{fmt.Sprintf("%d,%d", s.I, s.J), ifCovered(&s.Reference), ifCovered(s.GPU), s.Diverges})
	}
	return rows
}

// centerRow has the paint that each side's samples share.
func (e Element) centerRow() row[Stages] {
	center := row[Stages]{name: "centre"}
	for _, r := range e.sampleRows() {
		if !slices.Contains([]Stage{"", Binning, Coverage, Blend}, r.diverges) {
			r.name = center.name
			return r
		}
		center.reference, center.gpu = cmp.Or(center.reference, r.reference), cmp.Or(center.gpu, r.gpu)
	}
	return center
}

// tapRows marks the taps that differ with the stage at which their sample does.
func tapRows(point row[Stages]) (rows []row[Tap]) {
	tapOf := func(s *Stages, index int) *Tap {
		if s == nil || index >= len(s.Taps) {
			return nil
		}
		return &s.Taps[index]
	}
	for i := 0; ; i++ {
		r := row[Tap]{name: strconv.Itoa(i + 1), reference: tapOf(point.reference, i), gpu: tapOf(point.gpu, i)}
		if r.reference == nil && r.gpu == nil {
			return rows
		}
		if !reflect.DeepEqual(r.reference, r.gpu) {
			r.diverges = point.diverges
		}
		rows = append(rows, r)
	}
}
