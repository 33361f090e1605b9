package screen

import (
	"image"
	"math"
	"regexp"
	"slices"
	"strings"

	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/viewer/internal/ui"
)

// A stageLine is a line of explain's tables.
type stageLine struct {
	cells     []cell
	diverges  bool
	isHeading bool // it names an element, or a table's columns
}

// A cell is some text at a column, counted in letters.
type cell struct {
	column  int
	text    string
	differs bool
}

var cellPattern = regexp.MustCompile(`\S+( \S+)*`) // Two spaces end a cell.

func cellsOf(text string) (cells []cell) {
	for _, span := range cellPattern.FindAllStringIndex(text, -1) {
		cells = append(cells, cell{column: span[0], text: text[span[0]:span[1]]})
	}
	return cells
}

// stageLines parts the explanation into its verdict and its tables. Side by side, the reference's and the GPU's
// halves would be too wide. So a row in which they agree is given once, and any other has the GPU's values below it.
func (v *composer) stageLines() (verdict string, lines []stageLine) {
	if v.Explanation == nil {
		return "Tracing…", nil
	}
	all := v.Explanation.Lines
	blank := slices.Index(all, "")
	if blank < 0 {
		return strings.Join(all, " "), nil
	}
	for _, text := range all[blank+1:] {
		reference, gpu, _ := strings.Cut(text, "| ")
		if strings.TrimSpace(reference) == "" || gpu == "gpu" {
			continue
		}
		isRow := strings.Contains(reference, "  yes") || strings.Contains(reference, "  no")
		line := stageLine{cellsOf(reference), explain.TellsOfDivergence(text), !isRow}
		lines = append(lines, line)
		if line.diverges {
			lines = append(lines, gpuLine(line, reference, gpu))
		}
	}
	return all[blank-1], lines
}

// gpuLine lines the GPU's cells up with the reference's. The stage at which they part comes last.
func gpuLine(above stageLine, reference, gpu string) stageLine {
	cells := cellsOf("  gpu  " + gpu)
	for i := 1; i < len(cells); i++ {
		cells[i].column, cells[i].differs = len(reference), true
		if i < len(above.cells) {
			cells[i].column, cells[i].differs = above.cells[i].column, cells[i].text != above.cells[i].text
		}
	}
	return stageLine{cells: cells, diverges: true}
}

func (v *composer) stagesWidth(c ui.Canvas) int {
	letters := 0
	_, lines := v.stageLines()
	for _, line := range lines {
		for _, cell := range line.cells {
			letters = max(letters, cell.column+len(cell.text))
		}
	}
	return max(widthOfLetters(c, letters, ui.Mono)+c.Pt(8), c.Pt(triangleWidth))
}

func widthOfLetters(c ui.Canvas, letters int, f ui.Font) int {
	return c.Width(strings.Repeat("0", letters), f)
}

// stages shows what each element did to each sample. It opens at the first row that differs, under that table's headings.
func (v *composer) stages(c ui.Canvas, area image.Rectangle) {
	probe := &v.State.Probe
	verdict, lines := v.stageLines()
	ink := ui.Soft
	if explain.TellsOfDivergence(verdict) {
		ink = ui.Bad
	}
	area = c.Lines(area, c.Wrap(verdict, ui.Strong, area.Dx()), ui.Strong, ink)
	ui.CutTop(&area, c.Pt(4))
	const smallest = 9 // points
	font := ui.Mono.Sized(min(max(math.Floor(ui.Mono.Size*float64(area.Dx())/float64(v.stagesWidth(c))), smallest), ui.Mono.Size))
	height := c.LineHeight(font)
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
		drawStageLine(c, ui.CutTop(&area, height), line, font)
	}
}

func drawStageLine(c ui.Canvas, row image.Rectangle, line stageLine, font ui.Font) {
	if line.diverges {
		c.Fill(row, ui.Alarmed)
	}
	for _, cell := range line.cells {
		place, ink := row, ui.Ink
		ui.CutLeft(&place, widthOfLetters(c, cell.column, font))
		switch {
		case cell.differs:
			ink = ui.Bad
		case line.isHeading:
			ink = ui.Faint
		}
		c.Text(place, cell.text, font, ink)
	}
}

// headingsOver returns the element that a row is of, and the titles of its columns.
func headingsOver(lines []stageLine, row int) (headings []stageLine) {
	if row >= len(lines) || lines[row].isHeading {
		return nil
	}
	for _, line := range slices.Backward(lines[:row]) {
		switch {
		case line.cells[0].column == 0: // Only an element is not indented.
			return append([]stageLine{line}, headings...)
		case line.isHeading && headings == nil:
			headings = []stageLine{line}
		}
	}
	return nil
}
