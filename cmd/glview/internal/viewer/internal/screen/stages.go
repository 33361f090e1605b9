package screen

import (
	"image"
	"slices"
	"strings"

	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/viewer/internal/ui"
)

// A stageLine is a line of explain's text.
type stageLine struct {
	text      string
	diverges  bool
	isHeading bool // it names an element, or a table's columns
}

func (v *composer) stagesWidth(c ui.Canvas) (width int) {
	_, lines := v.stageLines(c, v.Window.Dx())
	for _, line := range lines {
		width = max(width, c.Width(line.text, ui.Mono))
	}
	return width + c.Pt(8)
}

// stageLines parts the explanation into its verdict and its tables. If those are too wide, each row's GPU half
// goes below the reference's, so that none is cut off.
func (v *composer) stageLines(c ui.Canvas, width int) (verdict string, lines []stageLine) {
	if v.Explanation == nil {
		return "Tracing…", nil
	}
	all := v.Explanation.Lines
	blank := slices.Index(all, "")
	if blank < 0 {
		return strings.Join(all, " "), nil
	}
	tables := all[blank+1:]
	fold := slices.ContainsFunc(tables, func(text string) bool { return c.Width(text, ui.Mono) > width })
	for _, text := range tables {
		line := stageLine{text, explain.TellsOfDivergence(text), !strings.HasPrefix(text, " ") || strings.HasPrefix(text, "  sample")}
		if reference, gpu, found := strings.Cut(text, "| "); found && fold {
			const firstColumn = len("  sample  ")
			line.text = strings.TrimRight(reference, " ")
			lines = append(lines, line)
			line.text = "  gpu" + strings.Repeat(" ", firstColumn-len("  gpu")) + gpu
			if line.isHeading {
				continue
			}
		}
		if line.text != "" {
			lines = append(lines, line)
		}
	}
	return all[blank-1], lines
}

// stages shows what each element did to each sample. It opens at the first row that differs, under that table's headings.
func (v *composer) stages(c ui.Canvas, area image.Rectangle) {
	probe := &v.State.Probe
	verdict, lines := v.stageLines(c, area.Dx()-c.Pt(8))
	ink := ui.Soft
	if explain.TellsOfDivergence(verdict) {
		ink = ui.Bad
	}
	area = c.Lines(area, c.Wrap(verdict, ui.Strong, area.Dx()), ui.Strong, ink)
	ui.CutTop(&area, c.Pt(4))
	height := c.LineHeight(ui.Mono)
	room := area.Dy() / height
	if len(lines) == 0 || room == 0 {
		return
	}
	const headings = 2
	anchor := max(slices.IndexFunc(lines, func(l stageLine) bool { return l.diverges })-min(headings, room-1), 0)
	first := max(min(anchor+probe.Scroll, len(lines)-room), 0)
	if probe.Scroll != 0 {
		probe.Scroll = first - anchor
	}
	c.Place(ui.Hotspot{Area: area, Scroll: func(notches float64) { probe.Scroll = first - anchor - int(2*notches) }})
	shown := slices.Clone(lines[first:min(first+room, len(lines))])
	if room > headings {
		copy(shown, headingsOver(lines, first+headings))
	}

	bar := ui.CutRight(&area, c.Pt(4))
	if room < len(lines) {
		length := bar.Dy()
		ui.CutTop(&bar, length*first/len(lines))
		c.Round(ui.CutTop(&bar, max(length*room/len(lines), c.Pt(8))), 2, ui.Hover)
	}
	for _, line := range shown {
		row, ink := ui.CutTop(&area, height), ui.Ink
		switch {
		case line.diverges:
			c.Fill(row, ui.Fade(ui.Bad, 0.12))
			ink = ui.Bad
		case line.isHeading:
			ink = ui.Faint
		}
		c.Text(row, line.text, ui.Mono, ink)
	}
}

// headingsOver returns the two headings of the table that a row is in.
func headingsOver(lines []stageLine, row int) []stageLine {
	if row >= len(lines) || lines[row].isHeading {
		return nil
	}
	for row > 0 && !lines[row].isHeading {
		row--
	}
	return lines[max(row-1, 0) : row+1]
}
