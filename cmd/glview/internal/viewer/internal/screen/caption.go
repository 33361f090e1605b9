package screen

import (
	"fmt"

	"glview/cmd/glview/internal/viewer/internal/ui"
)

// A Lesson is where the demo stands.
type Lesson struct {
	Title, Caption string
	Number, Count  int  // of lessons
	Step, Steps    int  // within this one
	OfTexels       bool // its figure is the texture, and not the triangle
	Paused         bool
	Recorded       bool // nobody can press a button
}

func (v *composer) lessonBar(c ui.Canvas) {
	l, row, title := v.Lesson, c.Pad(surface(c, ui.CutBottom), 16, 0), ui.Display
	if v.compact {
		title = ui.Title
	}
	if !l.Recorded {
		leave, pause := v.key("Leave the lessons", "Esc", ""), v.key("Pause", "Space", ui.IconPause)
		if l.Paused {
			pause.Name, pause.Icon, pause.On = "Play", ui.IconPlay, true
		}
		leave.Text, pause.Text = "Leave", pause.Name
		buttonRight(c, &row, leave)
		buttonRight(c, &row, v.key("Next step", "→", ui.IconNext))
		buttonRight(c, &row, pause)
		buttonRight(c, &row, v.key("Previous step", "←", ui.IconPrevious))
		ui.CutRight(&row, c.Pt(16))
	}
	row = c.TextRight(row, fmt.Sprintf("%d of %d", l.Number+1, l.Count), ui.Body, ui.Faint)
	row = c.Text(row, l.Title, title, ui.Ink)
	ui.CutLeft(&row, c.Pt(12))
	for step := range l.Steps {
		ink := ui.Hover
		if step == l.Step {
			ink = ui.Accent
		}
		c.Disc(ui.Middle(ui.CutLeft(&row, c.Pt(14))), c.Pt(7), ink)
	}
}

// caption sets the lesson's words in the largest type in which they fit.
func (v *composer) caption(c ui.Canvas) {
	area, font := c.Pad(surface(c, ui.CutTop), 24, 4), ui.Caption
	width := min(area.Dx(), c.Pt(1040))
	lines := c.Wrap(v.Lesson.Caption, font, width)
	for font.Size > ui.Small.Size && len(lines)*c.LineHeight(font) > area.Dy() {
		font = font.Sized(font.Size - 1)
		lines = c.Wrap(v.Lesson.Caption, font, width)
	}
	for narrower := width * 19 / 20; len(lines) > 1 && len(c.Wrap(v.Lesson.Caption, font, narrower)) == len(lines); narrower = narrower * 19 / 20 {
		lines = c.Wrap(v.Lesson.Caption, font, narrower) // Lines of one length read better than a long and a short one.
	}
	area = ui.Centered(area, area.Dx(), len(lines)*c.LineHeight(font))
	for _, line := range lines {
		c.TextCentered(ui.CutTop(&area, c.LineHeight(font)), line, font, ui.Ink)
	}
}
