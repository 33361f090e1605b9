package screen

import (
	"fmt"
	"image"
	"path/filepath"
	"strings"
	"time"

	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/geom"
	"glview/scene"
)

func (v *composer) pane(c ui.Canvas, p Pane) {
	placement, inside := v.Placement(p, v.State.Lens), c.Within(p.Area)
	switch p.Content {
	case state.Difference:
		v.differenceHeader(c.Within(p.Header))
		v.differenceMap(inside, placement)
		v.marks(inside, placement, false)
		v.differenceNotes(inside)
	case state.Both:
		headers, left, right := ui.Columns(p.Header, 2, 0), p.Area, p.Area
		left.Max.X, right.Min.X = p.Divide(v.State), p.Divide(v.State)
		parts := [2]image.Rectangle{left, right}
		for _, which := range state.BothSides {
			v.sideHeader(c.Within(headers[which]), which)
			v.sidePicture(c.Within(parts[which]), which, placement)
		}
		v.marks(inside, placement, true)
		for _, which := range state.BothSides {
			v.sideNotes(c.Within(parts[which]), which)
		}
		v.divider(inside, p.Divide(v.State))
	default:
		v.sideHeader(c.Within(p.Header), p.Content)
		v.sidePicture(inside, p.Content, placement)
		v.marks(inside, placement, v.Sides[p.Content].Picture != nil)
		v.sideNotes(inside, p.Content)
	}
}

// header paints a pane's header, and returns its two lines. In a low window, or a lesson, there is no second.
func (v *composer) header(c ui.Canvas) (first, second image.Rectangle, name, rest ui.Font) {
	first = c.Pad(surface(c, ui.CutBottom), 12, 0)
	switch {
	case v.compact:
		return first, second, ui.Title.Sized(14), ui.Strong
	case v.Lesson != nil:
		return first, second, ui.Title.Sized(18), ui.Subtitle.Sized(18)
	}
	first = c.Pad(first, 0, 6)
	second = ui.CutBottom(&first, c.Pt(16))
	return first, second, ui.Title, ui.Subtitle
}

func (v *composer) sideHeader(c ui.Canvas, which state.Content) {
	side, r := v.Sides[which], v.labelled(which)
	first, second, nameFont, font := v.header(c)
	if v.Lesson == nil && r.Side.Image == "" && first.Dx() >= c.Pt(160) {
		freeze := ui.Button{Name: "Freeze " + r.Side.Name(), Key: "X", Icon: ui.IconFreeze, Flat: true, On: v.State.Frozen[which]}
		freeze.Click = func() { v.State.Frozen[which] = !v.State.Frozen[which] }
		whole := c.Pad(c.Image.Rect, 4, 0)
		buttonRight(c, &whole, freeze)
		first, second = first.Intersect(whole), second.Intersect(whole)
	}
	first = c.Text(first, sideName(r.Side), nameFont, ui.Ink)
	ui.CutLeft(&first, c.Pt(10))
	own, _ := v.modes(which)
	if r.Side.Shaders != "" {
		own = append([]string{shaderName(r.Side.Shaders)}, own...)
	}
	if r.Item != v.State.Item() {
		own = append([]string{itemName(r.Item)}, own...)
	}
	apart := strings.Join(own, ", ")
	if c.Width(apart, font) > first.Dx() && !second.Empty() {
		lines := c.Wrap(apart, ui.Strong.Sized(12), first.Dx())
		if len(lines) > 1 { // What sets the side apart matters more than its time.
			c.Text(first, lines[0], ui.Strong.Sized(12), ui.Accent)
			c.Text(second, strings.Join(lines[1:], " "), ui.Strong.Sized(12), ui.Accent)
			return
		}
	}
	for c.Width(apart, font) > first.Dx() && font.Size > 12 {
		font = font.Sized(font.Size - 1)
	}
	first = c.Text(first, apart, font, ui.Accent)
	if text := details(side, r); second.Empty() && v.Lesson == nil && c.Width(text, ui.Small)+c.Pt(16) <= first.Dx() {
		c.TextRight(c.Pad(first, 4, 0), text, ui.Small, ui.Faint)
	} else {
		c.Text(second, text, ui.Small, ui.Faint)
	}
}

// shaderName marks a folder with a slash.
func shaderName(path string) string {
	if name := filepath.Base(path); filepath.Ext(name) == "" {
		return name + "/"
	}
	return filepath.Base(path)
}

func details(side studio.Side, r studio.Request) string {
	if r.Image != nil {
		return fmt.Sprintf("%d × %d  ·  %s", r.Image.Rect.Dx(), r.Image.Rect.Dy(), filepath.Dir(r.Side.Image))
	}
	var parts []string
	if milliseconds := float64(side.Time) / float64(time.Millisecond); milliseconds >= 100 {
		parts = append(parts, fmt.Sprintf("%.0f ms", milliseconds))
	} else if side.Time > 0 {
		parts = append(parts, fmt.Sprintf("%.1f ms", milliseconds))
	}
	if driver, _, _ := strings.Cut(side.Driver, " ("); driver != "" && r.Side.Backend.UsesGL() {
		parts = append(parts, driver)
	}
	return strings.Join(parts, "  ·  ")
}

func (v *composer) sidePicture(c ui.Canvas, which state.Content, placement scene.Matrix) {
	if side := v.Sides[which]; side.Picture != nil {
		m := v.picture(c, side.Picture, placement, false)
		if side.Finished() {
			closeUp(c, side.Picture.Pixels, side.Closeup, m, v.Lesson == nil)
		}
	}
}

// picture draws a picture where its scene lies now: one that is behind moves with the view until the next comes.
// It returns the transform from its pixels to the window's.
func (v *composer) picture(c ui.Canvas, p *studio.Picture, placement scene.Matrix, ofErrors bool) scene.Matrix {
	m, pixels := placement, p.Pixels
	if now := v.State.Camera.View(p.Scene, v.Mount.Picture); now != p.View && p.Item == v.State.Item() {
		toScene, _ := p.View.Invert()
		m = placement.Mul(now).Mul(toScene)
	}
	paper := pixels.Rect
	if p.Scene != nil && p.Image == nil {
		canvas := geom.Box{Max: scene.Point{X: p.Scene.Width, Y: p.Scene.Height}}.Transform(p.View)
		paper = image.Rectangle{Min: ui.Floor(canvas.Min), Max: ui.Floor(canvas.Max)}
	}
	if m == placement && m[0] < 1 {
		blit(c.Image, v.shrunk.get(pixels, m[0], ofErrors), scene.Translate(m[2], m[5]), ui.Snap(paper, m))
	} else {
		blit(c.Image, pixels, m, ui.Snap(paper, m))
	}
	return m
}

// sideNotes says over a side's picture whatever keeps it from being what was asked for.
func (v *composer) sideNotes(c ui.Canvas, which state.Content) {
	side, area := v.Sides[which], c.Pad(c.Image.Rect, 8, 8)
	status := map[studio.Status]phrase{
		studio.Drawing: {"Drawing…", ui.Warn}, studio.Compiling: {"Compiling…", ui.Warn}, studio.Draft: {"Draft", ui.Warn},
		studio.Frozen: {"Frozen", ui.Accent},
	}[side.Status]
	switch {
	case side.Status == studio.Refused:
		note(c, refusal(side.Err))
	case side.Status == studio.Failed:
		v.failure(c, area, side)
	case side.Picture == nil:
		note(c, status.text)
	case status.text != "":
		chip(c, area.Min, status)
	}
	if side.Picture != nil && side.Status != studio.Failed && side.Picture.Image == nil {
		viewLegend(c, area, side.Picture.Side.Options.Show)
	}
}

// note writes quietly in the middle of an empty pane.
func note(c ui.Canvas, text string) {
	area := c.Pad(c.Image.Rect, 16, 8)
	lines := c.Wrap(text, ui.Body, min(area.Dx(), c.Pt(400)))
	area = ui.Centered(area, area.Dx(), len(lines)*c.LineHeight(ui.Body))
	for _, line := range lines {
		c.TextCentered(ui.CutTop(&area, c.LineHeight(ui.Body)), line, ui.Body, ui.Faint)
	}
}

func chip(c ui.Canvas, corner image.Point, p phrase) {
	area := image.Rect(0, 0, c.Width(p.text, ui.Strong)+c.Pt(20), c.Pt(24)).Add(corner)
	c.Round(area, 12, ui.Fade(ui.Panel, 0.92))
	c.TextCentered(area, p.text, ui.Strong, p.ink)
}

func (v *composer) failure(c ui.Canvas, area image.Rectangle, side studio.Side) {
	title := "Not drawn"
	if side.Picture != nil {
		title = "Stale: the last good picture"
	}
	area = ui.CutLeft(&area, c.Pt(720))
	lines := c.Wrap(side.Err.Error(), ui.Mono, area.Dx()-c.Pt(24))
	card := ui.CutTop(&area, len(lines)*c.LineHeight(ui.Mono)+c.Pt(44))
	c.Card(card, ui.Bad)
	c.Place(ui.Hotspot{Area: card})
	card = c.Pad(card, 12, 6)
	row, again := ui.CutTop(&card, c.Pt(28)), v.key("Try again", "R", "")
	again.Text = "Retry"
	if c.Width(title, ui.Strong)+c.ButtonWidth(again) <= row.Dx() {
		buttonRight(c, &row, again)
	}
	c.Text(row, title, ui.Strong, ui.Bad)
	c.Lines(card, lines, ui.Mono, ui.Ink)
}

func (v *composer) divider(c ui.Canvas, x int) {
	area := c.Image.Rect
	line := image.Rect(x-c.Pt(1), area.Min.Y, x+c.Pt(1), area.Max.Y)
	c.Fill(line.Inset(-c.Pt(1)), ui.Fade(ui.Black, 0.4))
	c.Fill(line, ui.Ink)
	c.Dot(ui.Middle(line), c.Pt(28), ui.Ink, ui.Fade(ui.Black, 0.4))
	c.Icon(line.Sub(image.Pt(c.Pt(5), 0)), ui.IconPrevious, ui.Panel)
	c.Icon(line.Add(image.Pt(c.Pt(5), 0)), ui.IconNext, ui.Panel)
}
