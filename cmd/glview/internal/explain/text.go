package explain

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"glview/cmd/glview/internal/report"
)

const verdictStart, rowMark = "First divergence: ", "<- "

// TellsOfDivergence reports whether a line of an explanation's text is one to highlight.
func TellsOfDivergence(line string) bool {
	return strings.HasPrefix(line, verdictStart) || strings.Contains(line, rowMark)
}

// String words the explanation for a terminal or the window: the verdict, then each element's samples.
func (e *Explanation) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s, pixel %d,%d, at %s\n", e.Scene, e.X, e.Y, report.Count(e.Samples, "sample"))
	fmt.Fprintf(&text, "reference  %v\n", e.Reference)
	if e.GPU != nil {
		fmt.Fprintf(&text, "gpu        %v  on %s\n%s\n", *e.GPU, e.Driver, e.Verdict())
	}
	if len(e.Elements) == 0 {
		text.WriteString("\nNo element touches this pixel.\n")
	}
	for _, element := range e.Elements {
		fmt.Fprintf(&text, "\n%s: %s\n", place(element.Element, element.ID, element.Line), element.Action)
		element.writeTable(&text)
	}
	return text.String()
}

// Verdict names the first stage that diverges, in one line.
func (e *Explanation) Verdict() string {
	d := e.Divergence
	if d == nil {
		return "Reference and GPU agree at every stage."
	}
	where := ""
	if d.Sample != nil {
		where = fmt.Sprintf(", at sample %d,%d of %s", d.Sample[0], d.Sample[1], place(d.Element, "", d.Line))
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

// writeTable gives each sample a row, with the reference's values and the GPU's side by side.
func (e Element) writeTable(text *strings.Builder) {
	var titles []string
	for _, s := range e.Samples {
		for _, side := range []*Stages{&s.Reference, s.GPU} {
			if side != nil && side.Covered {
				titles, _ = side.columns()
			}
		}
	}
	var rows strings.Builder
	table := tabwriter.NewWriter(&rows, 0, 0, 2, ' ', 0)
	row := func(cells ...string) { _, _ = fmt.Fprintln(table, "\t"+strings.Join(cells, "\t")) } // A Builder cannot fail.
	values := func(s *Stages) []string {
		if !s.Covered {
			return append([]string{"no"}, slices.Repeat([]string{"-"}, len(titles))...)
		}
		_, cells := s.columns()
		return append([]string{"yes"}, cells...)
	}
	header := slices.Concat([]string{"sample", "reference"}, titles)
	if e.Samples[0].GPU != nil {
		header = slices.Concat(header, []string{"| gpu"}, titles)
	}
	row(append(header, "")...)
	for _, s := range e.Samples {
		cells, mark := append([]string{fmt.Sprintf("%d,%d", s.I, s.J)}, values(&s.Reference)...), ""
		if s.GPU != nil {
			right := values(s.GPU)
			cells = slices.Concat(cells, []string{"| " + right[0]}, right[1:])
		}
		if s.Diverges != "" {
			mark = rowMark + string(s.Diverges)
		}
		row(append(cells, mark)...)
	}
	_ = table.Flush()
	for line := range strings.Lines(rows.String()) {
		text.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
}

func (s *Stages) columns() (titles, cells []string) {
	add := func(title, cell string) { titles, cells = append(titles, title), append(cells, cell) }
	if w := s.Weights; w != nil {
		add("weights", fmt.Sprintf("%.4f %.4f %.4f", w[0], w[1], w[2]))
	}
	if s.UV != nil {
		add("uv in texels", fmt.Sprintf("%.3f %.3f", s.UV[0], s.UV[1]))
		add("level", fmt.Sprintf("%.3f", *s.Level))
	}
	if s.Gradient != nil {
		add("position", fmt.Sprintf("%.5f", *s.Gradient))
	}
	add("colour", s.Color.String())
	add("blended", s.Blended.String())
	return titles, cells
}
