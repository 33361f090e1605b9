package screen

import (
	"image"

	"glview/cmd/glview/internal/viewer/internal/ui"
)

// A helpLine with no keys is a heading.
type helpLine struct{ text, keys string }

var helpColumns = [3][]helpLine{
	{
		{"Look", ""}, {"Pan, zoom", "drag wheel"}, {"Magnify", "Ctrl+wheel [ ]"}, {"Reset the view", "Space"}, {"Choose a scene", "1–9 ← →"},
		{"Layout", "Tab"}, {"Flip sides", "F"}, {"Difference", "D"}, {"Gain", ", ."}, {"Classes or sizes", "J"},
		{"Next difference", "N"}, {"Explain a pixel", "click"}, {"Scroll that", "PgUp PgDn"},
	},
	{
		{"Change the sides", ""}, {"Both, left or right", "E"}, {"Back end", "B"}, {"Samples", "- ="}, {"Sample pattern", "M"}, {"Shading rate", "O"},
		{"Perspective or affine", "W"}, {"Texel filter", "P"}, {"Mip level", "L"}, {"Anisotropy", "A"}, {"Texel grid", "G"},
		{"Show a rule", "V"}, {"Freeze", "X"},
	},
	{
		{"More", ""}, {"Inspect the rules", "Z"}, {"Drag corners; undo", "T U"}, {"Course mode", "C"}, {"Open files", "drop"}, {"Reload", "R"},
		{"Lessons", "F5"}, {"Side panel", "K"}, {"Full screen", "F11"}, {"Screenshot", "S"}, {"These keys", "H"},
		{"Close, leave", "Esc"}, {"Quit", "Q"},
	},
}

// help lists the keys. Its rows close up to fit the window.
func (v *composer) help(c ui.Canvas) {
	if !v.State.Helping {
		return
	}
	c.Fill(v.Window, ui.Fade(ui.Stage, 0.7))
	c.Place(ui.Hotspot{Area: v.Window, Click: func() { v.State.Helping = false }, Scroll: func(float64) {}})
	room, rows := c.Pad(v.Window, 8, 8), len(helpColumns[0])
	height, margin, font := min(c.Pt(28), (room.Dy()-c.Pt(24))/rows), 32.0, ui.Body
	if room.Dx() < c.Pt(800) {
		margin, font = 16, ui.Small
	}
	card := ui.Centered(room, min(room.Dx(), c.Pt(800)), min(rows*height+c.Pt(40), room.Dy()))
	c.Card(card, ui.Hover)
	inside := ui.Centered(card, card.Dx()-2*c.Pt(margin), rows*height)
	for i, column := range ui.Columns(inside, len(helpColumns), c.Pt(margin)) {
		helpColumn(c, column, helpColumns[i], height, font)
	}
}

func helpColumn(c ui.Canvas, column image.Rectangle, lines []helpLine, height int, font ui.Font) {
	for _, line := range lines {
		row := ui.CutTop(&column, height)
		if line.keys == "" {
			c.Text(row, line.text, ui.Subtitle, ui.Ink)
		} else {
			c.Text(c.Keys(row, line.keys), line.text, font, ui.Soft)
		}
	}
}
