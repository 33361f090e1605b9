package explain

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
)

// A row is one sample or tap. A side is nil if it does not cover that sample, or take that tap.
type row[T Stages | Tap] struct {
	name           string
	reference, gpu *T
	diverges       Stage
}

// A column words one value. Its cell is empty if the paint has no such value.
type column[T Stages | Tap] struct {
	title string
	cell  func(*T) string
}

// writeTable puts the reference's values and the GPU's side by side. It leaves out the columns that would be empty.
func writeTable[T Stages | Tap](text *strings.Builder, heading string, rows []row[T], columns []column[T], hasGPU bool) {
	columns = slices.DeleteFunc(slices.Clone(columns), func(c column[T]) bool {
		filled := func(side *T) bool { return side != nil && c.cell(side) != "" }
		return !slices.ContainsFunc(rows, func(r row[T]) bool { return filled(r.reference) || filled(r.gpu) })
	})
	var titles string
	for _, c := range columns {
		titles += "\t" + c.title
	}
	cells := func(side *T) string {
		if side == nil {
			return "no" + strings.Repeat("\t-", len(columns))
		}
		cells := "yes"
		for _, c := range columns {
			cells += "\t" + c.cell(side)
		}
		return cells
	}

	var lines strings.Builder
	table := tabwriter.NewWriter(&lines, 0, 0, 2, ' ', 0)
	write := func(name, reference, gpu, mark string) {
		if hasGPU {
			reference += "\t| " + gpu
		}
		_, _ = fmt.Fprintf(table, "\t%s\t%s\t%s\n", name, reference, mark) // A Builder cannot fail.
	}
	write(heading, "covered"+titles, "covered"+titles, "")
	for _, r := range rows {
		mark := ""
		if r.diverges != "" {
			mark = rowMark + string(r.diverges)
		}
		write(r.name, cells(r.reference), cells(r.gpu), mark)
	}
	_ = table.Flush()
	if hasGPU { // Each side's name stands over its half.
		left, right := strings.Index(lines.String(), "covered"), strings.Index(lines.String(), "|")
		fmt.Fprintf(text, "%*s%-*s| gpu\n", left, "", right-left, "reference")
	}
	for line := range strings.Lines(lines.String()) {
		text.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
}

// ifAny words a value that may be missing.
func ifAny[T float64 | [2]float64 | [3]float64 | [2][2]float64](value *T, words func(T) string) string {
	if value == nil {
		return ""
	}
	return words(*value)
}

func number(format string) func(float64) string {
	return func(x float64) string { return fmt.Sprintf(format, x) }
}

func pair(p [2]float64) string { return fmt.Sprintf("%.3f %.3f", p[0], p[1]) }

func interpolationColumns() []column[Stages] {
	weights := func(w [3]float64) string { return fmt.Sprintf("%.4f %.4f %.4f", w[0], w[1], w[2]) }
	return []column[Stages]{
		{"weights", func(s *Stages) string { return ifAny(s.Weights, weights) }},
		{"w", func(s *Stages) string { return ifAny(s.W, number("%.5g")) }},
		{"uv in texels", func(s *Stages) string { return ifAny(s.UV, pair) }},
	}
}

func colorColumns() []column[Stages] {
	sides := func(f [2][2]float64) string {
		return fmt.Sprintf("%.2f %.2f, %.2f %.2f", f[0][0], f[0][1], f[1][0], f[1][1])
	}
	return []column[Stages]{
		{"footprint x, y", func(s *Stages) string { return ifAny(s.Footprint, sides) }},
		{"level", func(s *Stages) string { return ifAny(s.Level, number("%.3f")) }},
		{"taps", func(s *Stages) string {
			if len(s.Taps) == 0 {
				return ""
			}
			return strconv.Itoa(len(s.Taps))
		}},
		{"position", func(s *Stages) string { return ifAny(s.Gradient, number("%.5f")) }},
		{"colour", func(s *Stages) string { return s.Color.String() }},
	}
}

func blendedColumn() column[Stages] {
	return column[Stages]{"blended", func(s *Stages) string { return s.Blended.String() }}
}

func tapColumns() []column[Tap] {
	return []column[Tap]{
		{"uv in texels", func(t *Tap) string { return pair(t.UV) }},
		{"in its level", func(t *Tap) string { return pair(t.Positions[0]) }},
		{"in the next", func(t *Tap) string {
			if len(t.Positions) == 1 {
				return ""
			}
			return pair(t.Positions[1])
		}},
		{"colour", func(t *Tap) string { return t.Color.String() }},
	}
}
