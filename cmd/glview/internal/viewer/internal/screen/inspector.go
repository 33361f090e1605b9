package screen

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

// loupeReach is how many pixels the inspector shows on each side of its own.
const loupeReach = 1

// inspector lies below the panes, and so covers none. It has the pixel on both sides, and then the rules or the stages.
func (v *composer) inspector(c ui.Canvas) {
	if v.Inspector.Empty() {
		return
	}
	if v.Lesson != nil && v.State.Layout == state.OnePane {
		v.lessonFigure(c, c.Pad(surface(c, ui.CutLeft), 16, 12))
		return
	}
	area := c.Pad(surface(c, ui.CutTop), 16, 0)
	ui.CutBottom(&area, c.Pt(8))
	bar := ui.CutTop(&area, c.Pt(36))
	loupes := 2*min(area.Dy()-c.Pt(40), c.Pt(176)) + c.Pt(8)
	needed := v.rulesWidth(c)
	if v.State.Probe.Stages {
		needed = v.stagesWidth(c)
	}
	withLoupes := area.Dx()-needed >= c.Pt(200) || v.Document.Scene == nil
	v.inspectorBar(c, bar, !withLoupes)
	if withLoupes {
		if !v.State.Probe.Stages {
			needed = needed * 5 / 4 // The figures gain more from room than the loupes do.
		}
		loupes = max(min(loupes, area.Dx()-needed-c.Pt(24)), c.Pt(176))
		v.loupes(c, ui.CutLeft(&area, loupes))
		ui.CutLeft(&area, c.Pt(24))
	}
	if v.State.Probe.Stages {
		v.stages(c, area)
	} else {
		v.rules(c, area)
	}
}

func (v *composer) inspectorBar(c ui.Canvas, row image.Rectangle, withValues bool) {
	probe := &v.State.Probe
	buttonRight(c, &row, v.key("Close the inspector", "Esc", ui.IconClose))
	ui.CutRight(&row, c.Pt(8))
	if v.Document.Scene != nil {
		buttonRight(c, &row, ui.Button{Name: "Stages", Text: "Stages", Flat: true, On: probe.Stages, Click: func() { probe.Stages, probe.Pinned = true, true }})
		buttonRight(c, &row, ui.Button{Name: "Rules", Text: "Rules", Flat: true, On: !probe.Stages, Click: func() { probe.Stages = false }})
	}
	row = c.Text(row, fmt.Sprintf("Pixel %d, %d", probe.Pixel.X, probe.Pixel.Y), ui.Subtitle, ui.Ink)
	ui.CutLeft(&row, c.Pt(12))
	if withValues {
		texts, ink := v.values()
		row = c.Text(row, strings.Join(slices.Compact(texts[:]), "  |  "), ui.Strong, ink)
		ui.CutLeft(&row, c.Pt(12))
	} else if rules := v.Rules; rules != nil && rules.Source != nil && rules.Source.Line > 0 && !probe.Stages {
		row = c.Text(row, fmt.Sprintf("<%s> on line %d", rules.Source.Element, rules.Source.Line), ui.Body, ui.Soft)
		ui.CutLeft(&row, c.Pt(12))
	}
	hint := "A click pins it"
	if probe.Pinned {
		hint = "Z follows the pointer"
	}
	if c.Width(hint, ui.Small) <= row.Dx() {
		c.Text(row, hint, ui.Small, ui.Faint)
	}
}

// values words the pixel on each side that has it, in an ink that tells whether they differ.
func (v *composer) values() (texts [2]string, ink ui.Color) {
	pixel := v.State.Probe.Pixel
	for _, which := range state.BothSides {
		if side := v.Sides[which]; side.Finished() && pixel.In(side.Picture.Pixels.Rect) {
			texts[which] = channels(side.Picture.Pixels.RGBAAt(pixel.X, pixel.Y))
		}
	}
	if texts[state.Left] != texts[state.Right] && !slices.Contains(texts[:], "") {
		return texts, ui.Accent
	}
	return texts, ui.Ink
}

// loupes shows the pixel and its neighbours on each side, with its value.
func (v *composer) loupes(c ui.Canvas, area image.Rectangle) {
	pixel := v.State.Probe.Pixel
	texts, ink := v.values()
	for i, column := range ui.Columns(area, 2, c.Pt(8)) {
		const across = 2*loupeReach + 1
		side := v.Sides[i]
		c.Text(ui.CutTop(&column, c.Pt(20)), sideName(v.labelled(state.Content(i)).Side), ui.Label, ui.Faint)
		cell := max(min(column.Dx(), column.Dy()-c.Pt(20))/across, 1)
		square := image.Rect(0, 0, across*cell, across*cell).Add(ui.CutTop(&column, across*cell).Min)
		c.Fill(square, ui.Stage)
		if texts[i] == "" {
			continue
		}
		m := translation(square.Min.Add(image.Pt(loupeReach, loupeReach).Sub(pixel).Mul(cell))).Mul(scene.Scale(float64(cell), float64(cell)))
		blit(c.Within(square).Image, side.Picture.Pixels, m, square)
		closeUp(c.Within(square), side.Picture.Pixels, side.Closeup, m, false)
		c.Frame(ui.Snap(ui.Pixel(pixel), m).Inset(-c.Pt(1)), c.Pt(2), ui.Warn)
		c.Text(ui.CutTop(&column, c.Pt(24)), texts[i], ui.Strong, ink)
	}
}

// The least widths of the two figures, in points.
const triangleWidth, textureWidth = 260, 380

// rulesWidth goes by the scene, and not the pixel, so that nothing jumps as the pointer moves.
func (v *composer) rulesWidth(c ui.Canvas) int {
	if v.Document.Uses&state.UsesTextures != 0 {
		return c.Pt(triangleWidth + textureWidth + 24)
	}
	return c.Pt(triangleWidth)
}

// rules shows the triangle and the texture. If only one has room, it is the texture.
func (v *composer) rules(c ui.Canvas, area image.Rectangle) {
	r := v.Rules
	switch {
	case r == nil:
	case r.Source == nil:
		note(c.Within(area), "Nothing covers this pixel.")
	case r.Triangle == nil && r.Lookup == nil:
		note(c.Within(area), "This shape is a path, and needs no weights. Point at a triangle or a texture.")
	case r.Lookup == nil:
		triangleFigure(c, ui.CutLeft(&area, area.Dy()+c.Pt(180)), r)
	default:
		if r.Triangle != nil && area.Dx() >= v.rulesWidth(c) {
			triangleFigure(c, ui.CutLeft(&area, min(max(area.Dx()*3/10, c.Pt(triangleWidth)), area.Dy()+c.Pt(200))), r)
			ui.CutLeft(&area, c.Pt(24))
		}
		textureFigure(c, area, r.Lookup)
	}
}

// lessonFigure shows the one figure that the lesson is about.
func (v *composer) lessonFigure(c ui.Canvas, area image.Rectangle) {
	switch r := v.Rules; {
	case r != nil && r.Lookup != nil && v.Lesson.OfTexels:
		textureFigure(c, area, r.Lookup)
	case r != nil && r.Triangle != nil:
		triangleFigure(c, area, r)
	}
}
