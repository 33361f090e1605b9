package screen

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"glview/cmd/glview/internal/input"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
)

// topBar names the scene, and has the controls of the view. In a narrow window they lose their words.
func (v *composer) topBar(c ui.Canvas) {
	s, row := v.State, c.Pad(surface(c, ui.CutBottom), 12, 0)
	wide, narrow := row.Dx() >= c.Pt(1040), row.Dx() < c.Pt(600)
	panel := v.key("Side panel", "K", ui.IconPanel)
	panel.On = !v.Panel.Empty()
	buttonLeft(c, &row, panel)
	ui.CutLeft(&row, c.Pt(12))

	help, lessons := v.key("Keys", "H", ""), v.key("Lessons", "F5", ui.IconPlay)
	help.Text = "Keys"
	if wide {
		lessons.Text = "Lessons"
	}
	buttonRight(c, &row, help)
	buttonRight(c, &row, lessons)
	if !narrow {
		buttonRight(c, &row, v.key("Full screen", "F11", ui.IconFullScreen))
		buttonRight(c, &row, v.key("Save a screenshot", "S", ui.IconSave))
	}
	ui.CutRight(&row, c.Pt(16))
	if wide {
		reset := v.key("Reset the view", "Space", "")
		reset.Text = "Reset"
		buttonRight(c, &row, reset)
		ui.CutRight(&row, c.Pt(8))
	}
	stepper(c, &row, "Magnify", times(s.Lens.ScaleIn(v.Mount)), s.Lens.Scale != 0,
		v.key("Smaller pixels", "[", ui.IconMinus), v.key("Larger pixels", "]", ui.IconPlus), wide)
	if !s.HoldsImage() && !narrow {
		out := ui.Button{Name: "Zoom out", Key: "wheel", Icon: ui.IconMinus, Flat: true, Click: func() { v.Zoom(0.5) }}
		in := ui.Button{Name: "Zoom in", Key: "wheel", Icon: ui.IconPlus, Flat: true, Click: func() { v.Zoom(2) }}
		stepper(c, &row, "Zoom", times(s.Camera.Zoom), s.Camera.Zoom != 1, out, in, false)
	}

	row = c.Text(row, shortened(c, itemName(s.Item()), ui.Title, row.Dx()), ui.Title, ui.Ink)
	ui.CutLeft(&row, c.Pt(12))
	if place := fmt.Sprintf("%d of %d", s.Current+1, len(s.Items)); len(s.Items) > 1 && c.Width(place, ui.Body) <= row.Dx() {
		c.Text(row, place, ui.Body, ui.Faint)
	}
}

func itemName(item *state.Item) string { return strings.TrimPrefix(item.Name(), input.ExamplePrefix) }

// shortened drops folders from the front of a path until it fits.
func shortened(c ui.Canvas, path string, f ui.Font, width int) string {
	for c.Width(path, f) > width {
		_, rest, found := strings.Cut(strings.TrimPrefix(path, "…/"), "/")
		if !found {
			return strings.TrimPrefix(path, "…/")
		}
		path = "…/" + rest
	}
	return path
}

// stepper draws a value between two buttons at the right of a row, and cuts it off.
func stepper(c ui.Canvas, row *image.Rectangle, name, value string, changed bool, less, more ui.Button, withKeys bool) {
	if withKeys {
		*row = c.Keys(*row, less.Key+" "+more.Key)
		ui.CutRight(row, c.Pt(8))
	}
	place := ui.CutRight(row, max(c.Width(value, ui.Strong), c.Pt(36))+c.Pt(56))
	c.Round(ui.Centered(place, place.Dx(), c.Pt(28)), 6, ui.Raised)
	buttonLeft(c, &place, less)
	buttonRight(c, &place, more)
	ink := ui.Ink
	if changed {
		ink = ui.Accent
	}
	c.TextCentered(place, value, ui.Strong, ink)
	ui.CutRight(row, c.Pt(8))
	*row = c.TextRight(*row, name, ui.Body, ui.Soft)
	ui.CutRight(row, c.Pt(16))
}

// footer says what no other part of the window is saying.
func (v *composer) footer(c ui.Canvas) {
	row := c.Pad(surface(c, ui.CutTop), 16, 0)
	phrases := []phrase{{v.State.Notice, ui.Accent}}
	if !slices.Contains(v.State.Panes(), state.Difference) {
		phrases = append(phrases, v.verdict(), v.judged())
	}
	if v.Panel.Empty() {
		_, shared := v.modes(state.Left)
		editing := map[state.Content]string{state.Left: "Keys change the left side", state.Right: "Keys change the right side"}
		phrases = append(phrases, phrase{editing[v.State.Editing], ui.Accent}, phrase{strings.Join(shared, ", "), ui.Soft})
	}
	phrases = append(phrases, v.hiddenTrouble(), v.warning())
	for _, p := range phrases {
		if p.text != "" {
			row = c.Text(row, p.text, ui.Body, p.ink)
			ui.CutLeft(&row, c.Pt(20))
		}
	}
	hint := "Wheel zooms  ·  Ctrl+wheel magnifies  ·  a click explains a pixel"
	if v.State.HoldsImage() {
		hint = "Wheel magnifies  ·  a click explains a pixel"
	}
	if c.Width(hint, ui.Small) <= row.Dx() {
		c.TextRight(row, hint, ui.Small, ui.Faint)
	}
}

// hiddenTrouble tells why a side that has no pane is not drawn.
func (v *composer) hiddenTrouble() phrase {
	for _, which := range state.BothSides {
		side, panes := v.Sides[which], v.State.Panes()
		if side.Err == nil || slices.Contains(panes, which) || slices.Contains(panes, state.Both) {
			continue
		}
		if side.Status == studio.Refused {
			return phrase{"No " + sideName(side.Asked.Side) + " side: " + refusal(side.Err), ui.Soft}
		}
		return phrase{sideName(side.Asked.Side) + ": " + side.Err.Error(), ui.Bad}
	}
	return phrase{}
}

// Warnings returns those of the scene and of the shaders.
func (f *Frame) Warnings() []string {
	return slices.Compact(slices.Concat(f.Document.Warnings, f.Sides[state.Left].Warnings, f.Sides[state.Right].Warnings))
}

func (v *composer) warning() phrase {
	warnings := v.Warnings()
	if len(warnings) == 0 {
		return phrase{}
	}
	first := strings.Replace(warnings[0], v.State.Item().Name()+":", "line ", 1)
	if len(warnings) == 1 {
		return phrase{"Warning: " + first, ui.Warn}
	}
	return phrase{fmt.Sprintf("Warning 1 of %d: %s", len(warnings), first), ui.Warn}
}
