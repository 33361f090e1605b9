package screen

import (
	"fmt"
	"image"

	"glview/cmd/glview/internal/figure"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/compare"
	"glview/scene"
)

// showsClasses reports whether the difference pane has check's classes, rather than the size of each error.
func (f *Frame) showsClasses() bool {
	return f.Judgement != nil && f.Judgement.Err == nil && !f.State.RawErrors
}

// ErrorMap returns what the difference pane shows, if that is up to date.
func (f *Frame) ErrorMap() *studio.ErrorMap {
	switch {
	case f.showsClasses():
		return &f.Judgement.ErrorMap
	case f.Compared && f.Comparison.Err == nil:
		return &f.Comparison.ErrorMap
	}
	return nil
}

func (v *composer) differenceHeader(c ui.Canvas) {
	first, second, nameFont, font := v.header(c)
	name, verdict := "Difference", v.verdict()
	about := sideName(v.labelled(state.Left).Side) + " against " + sideName(v.labelled(state.Right).Side)
	switch {
	case v.showsClasses():
		name, verdict, about = "Check", v.judged(), "at "+v.Judgement.Modes
	case v.Judgement != nil && v.Judgement.Err != nil:
		about = "not judged: " + v.Judgement.Err.Error()
	case v.Judging && v.Judgement == nil && v.Compared:
		about = "check is judging…"
	}
	if c.Width(name, nameFont)+c.Pt(10)+c.Width(verdict.text, font) <= first.Dx() {
		first = c.Text(first, name, nameFont, ui.Ink)
		ui.CutLeft(&first, c.Pt(10))
	}
	c.Text(first, verdict.text, font, verdict.ink)
	c.Text(second, about, ui.Small, ui.Faint)
}

func (v *composer) differenceMap(c ui.Canvas, placement scene.Matrix) {
	errors := v.ErrorMap()
	if errors == nil {
		if last := v.Comparison; last != nil && last.Err == nil && !v.Settled {
			v.picture(c, &last.Picture, placement, true)
		}
		return
	}
	m := v.picture(c, &errors.Picture, placement, true)
	var edgesOnly *studio.Closeup
	if left := v.Sides[state.Left].Closeup; left != nil {
		edgesOnly = &studio.Closeup{Sampling: left.Sampling, Edges: left.Edges}
	}
	closeUp(c, errors.Pixels, edgesOnly, m, false)

	const few = 40 // Among many regions, a small one needs no pointing out.
	for _, region := range errors.Regions {
		if area := ui.Snap(region.Bounds, m); len(errors.Regions) <= few && max(area.Dx(), area.Dy()) <= c.Pt(12) {
			ring(c, ui.Middle(area), 14*c.Scale(), ui.Bad)
		}
	}
}

func (v *composer) differenceNotes(c ui.Canvas) {
	area := c.Pad(c.Image.Rect, 8, 8)
	switch comparison := v.Comparison; {
	case v.showsClasses():
		v.judgementCard(c, area)
	case !v.Compared && comparison != nil && !v.Settled:
		chip(c, area.Min, phrase{"Out of date", ui.Warn})
	case !v.Compared && v.Settled:
		note(c, "The difference needs two pictures of one view, both up to date.")
	case !v.Compared:
	case comparison.Err != nil:
		note(c, capitalised(comparison.Err.Error())+".")
	case comparison.Difference.Same():
		text := "No bit differs"
		badge := ui.Centered(area, c.Width(text, ui.Subtitle)+c.Pt(40), c.Pt(40))
		c.Round(badge, 20, ui.Good)
		c.Round(badge.Inset(c.Pt(1.5)), 20, ui.Panel)
		c.TextCentered(badge, text, ui.Subtitle, ui.Good)
	default:
		v.errorCard(c, area)
	}
}

// errorCard has the figures, and the colours of errors with their gain.
func (v *composer) errorCard(c ui.Canvas, area image.Rectangle) {
	difference, gain := v.Comparison.Difference, v.Comparison.Gain
	largest, psnr := fmt.Sprintf("Largest error %d", difference.Largest), fmt.Sprintf("PSNR %.1f dB", difference.PSNR)
	if c.Width(largest+psnr, ui.Body)+c.Pt(32) > area.Dx() {
		largest, psnr = fmt.Sprintf("≤ %d", difference.Largest), fmt.Sprintf("%.1f dB", difference.PSNR)
	}
	// The lower the pane, the less of it the card takes.
	withRamp, withControls, height := area.Dy() >= c.Pt(180), v.hasRoomForButtons(c, area), c.Pt(20)
	if withRamp {
		height += c.Pt(32)
	}
	if withControls {
		height += c.Pt(32)
	}
	card := legendCard(c, area, c.Pt(320), height)
	c.Text(c.TextRight(ui.CutTop(&card, c.Pt(20)), psnr, ui.Body, ui.Ink), largest, ui.Body, ui.Ink)
	if !withRamp {
		return
	}
	most := fmt.Sprint((255 + gain - 1) / gain)
	if gain > 1 {
		most += " or more"
	}
	ramp(c, ui.CutTop(&card, c.Pt(32)), figure.ErrorColor, "least", most)
	if !withControls {
		return
	}
	ui.CutTop(&card, c.Pt(4))
	gainControl := ui.CutLeft(&card, c.Width("Gain", ui.Body)+c.Pt(100))
	stepper(c, &gainControl, "Gain", times(float64(v.State.Gain)), false, v.key("Less gain", ",", ui.IconMinus), v.key("More gain", ".", ui.IconPlus), false)
	v.cardButtons(c, card, "Check", true)
}

func (v *composer) hasRoomForButtons(c ui.Canvas, area image.Rectangle) bool {
	return v.Lesson == nil && area.Dy() >= c.Pt(360) && area.Dx() >= c.Pt(160)
}

// cardButtons draws as many as fit of the buttons that both cards have.
func (v *composer) cardButtons(c ui.Canvas, row image.Rectangle, otherView string, withNext bool) {
	next, other := v.key("Next differing region", "N", ""), v.key("Classes or sizes", "J", "")
	next.Text, other.Text = "Next", otherView
	if withNext && c.ButtonWidth(next) <= row.Dx() {
		buttonRight(c, &row, next)
	}
	if v.judged().text != "" && c.ButtonWidth(other) <= row.Dx() {
		buttonRight(c, &row, other)
	}
}

// judgementCard has check's cause, and its classes with their counts.
func (v *composer) judgementCard(c ui.Canvas, area image.Rectangle) {
	j, points := v.Judgement, 420.0
	width := min(area.Dx(), c.Pt(points)) - c.Pt(24)
	text, font := cause(j.Judgement), ui.Body
	if v.Lesson != nil && len(j.Causes) > 0 { // A slide has few words.
		text = "As if " + j.Causes[0].Symptom + "."
	}
	if v.Lesson != nil && !v.compact {
		font = font.Sized(16)
	}
	lines := c.Wrap(text, font, width)
	var swatches []swatch
	for _, class := range []compare.Class{compare.ClassWrong, compare.ClassEdge, compare.ClassRounding, compare.ClassLevel, compare.ClassUnjudged} {
		if count := j.Count(class); count > 0 {
			swatches = append(swatches, swatch{class.Color(), grouped(count) + " " + class.String()})
		}
	}
	rows, buttons := flow(c, swatches, width), 0
	if v.hasRoomForButtons(c, area) {
		buttons = c.Pt(32)
	}
	fixed := len(rows)*c.Pt(20) + buttons
	card := legendCard(c, area, c.Pt(points), fixed+min(len(lines)*c.LineHeight(font), max(area.Dy()/2-fixed, 2*c.LineHeight(font)))+c.Pt(4))
	if buttons > 0 {
		row := ui.CutBottom(&card, buttons)
		v.cardButtons(c, row, "Error sizes", len(j.Regions) > 0)
	}
	drawSwatches(c, ui.CutBottom(&card, len(rows)*c.Pt(20)), rows)
	c.Lines(card, lines, font, ui.Ink)
}

func cause(j compare.Judgement) string {
	switch {
	case j.Verdict == compare.Identical:
		return "It is the reference's picture at " + j.Modes + ", to the bit."
	case j.Verdict == compare.Right:
		return "It differs from the reference only as a correct rasterizer may."
	case len(j.Causes) == 0:
		return "No known fault fits. " + j.Worst.String()
	}
	best := j.Causes[0]
	return fmt.Sprintf("This is what the rules give if %s. That explains %d%% of the wrong pixels. %s", best.Symptom, int(100*best.Explains), best.Usually)
}
