//go:build cgo

package viewer

import (
	"cmp"
	"fmt"
	"image"
	"path/filepath"
	"strings"

	"glview/cmd/glview/internal/figure"
	"glview/cmd/glview/internal/report"
	"glview/scene"
)

// A phrase is some text in one colour.
type phrase struct {
	text string
	ink  figure.Shade
}

// verdict says how the sides compare. It says "identical" only of two pictures that are both up to date.
func (f *frame) verdict() phrase {
	switch {
	case f.request.source == nil:
		return phrase{"drawing", figure.Faint}
	case !f.compared():
		return phrase{"not compared", figure.Warn}
	case f.stale():
		return phrase{"stale", figure.Warn}
	case f.differing == 0:
		return phrase{"identical", figure.Good}
	case f.differing == 1:
		return phrase{"1 pixel differs", figure.Bad}
	}
	return phrase{fmt.Sprintf("%d pixels differ", f.differing), figure.Bad}
}

// modes words how a side of the frame was drawn.
func (f *frame) modes(c content) string {
	side := f.request.sides[c]
	if side.Image != "" {
		return filepath.Base(side.Image)
	}
	o := side.Options.WithDefaults(cmp.Or(f.scene, &scene.Scene{Course: f.request.course}))
	text := fmt.Sprintf("%s, %v, level %v, grid %v", report.Count(o.Samples, "sample"), o.Filter, o.Level, o.Grid)
	if o.LODBias != 0 {
		text += fmt.Sprintf(", bias %g", o.LODBias)
	}
	if o.Show != scene.ShowPicture {
		text = "showing " + string(o.Show) + ", " + text
	}
	return text
}

func (f *frame) bothModes() string {
	if left, right := f.modes(leftSide), f.modes(rightSide); left != right {
		return left + " | " + right
	}
	return f.modes(leftSide)
}

func (w *window) sceneText() string {
	text := fmt.Sprintf("%s (%d/%d)", w.sources[w.current].Name, w.current+1, len(w.sources))
	if s := w.shownScene(); s != nil && s.Course {
		text += ", course"
	}
	return text
}

// titleText ends in "…" while a frame is on its way.
func (w *window) titleText() string {
	title := fmt.Sprintf("glview: %s: %s: %s", w.sceneText(), w.shown.bothModes(), w.shown.verdict().text)
	if w.shown.request != w.requested && w.tour == nil {
		title += " …"
	}
	return title
}

func (w *window) newCard(area image.Rectangle) *image.RGBA {
	card := image.NewRGBA(area)
	figure.Fill(card, area, figure.Panel)
	return card
}

// writePhrases puts phrases in a row, as far as they fit.
func writePhrases(card *image.RGBA, pen *figure.Pen, at image.Point, right int, phrases ...phrase) {
	for _, p := range phrases {
		if p.text != "" && at.X < right {
			at = pen.Write(card, at, pen.Fit(p.text, right-at.X), p.ink).Add(image.Pt(2*pen.Cell.X, 0))
		}
	}
}

func (w *window) statusBar() *image.RGBA {
	g, f := w.geometry, w.shown
	card := w.newCard(image.Rect(0, g.stage().Max.Y, g.size.X, g.size.Y))
	at, right := card.Rect.Min.Add(image.Pt(g.points(8), g.points(5))), g.size.X-g.points(8)

	zoom := fmt.Sprintf("zoom %.3g×", w.camera.zoom)
	if w.camera.zoom >= 1000 {
		zoom = fmt.Sprintf("zoom %.0f×", w.camera.zoom)
	}
	editing := map[content]string{leftSide: "keys change the left side", rightSide: "keys change the right side"}[w.editing]
	warning := ""
	if len(f.warnings) > 0 {
		warning = fmt.Sprintf("warning 1/%d: %s", len(f.warnings), strings.TrimPrefix(f.warnings[0], f.request.source.Name+":"))
	}
	writePhrases(card, w.pen, at, right, phrase{w.notice, figure.Warn}, phrase{w.sceneText(), figure.Ink}, phrase{zoom, figure.Faint},
		phrase{editing, figure.Warn}, phrase{f.bothModes(), figure.Ink}, phrase{warning, figure.Warn})

	second := []phrase{f.verdict()}
	for i, outcome := range f.sides {
		if side := f.request.sides[i]; outcome.drawn && side.Image == "" {
			second = append(second, phrase{fmt.Sprintf("%s %.1f ms", side.Name(), outcome.time.Seconds()*1000), figure.Ink})
		}
	}
	second = append(second, phrase{"H for keys", figure.Faint}, phrase{w.driver.Renderer, figure.Faint})
	writePhrases(card, w.pen, at.Add(image.Pt(0, g.lineHeight)), right, second...)
	return card
}

func (w *window) labelBar() *image.RGBA {
	g, f := w.geometry, w.shown
	card := w.newCard(image.Rect(0, 0, g.size.X, g.labelHeight()))
	label := func(c content, left, right int) {
		at, name := image.Pt(left+g.points(8), g.points(4)), "Difference"
		details := []phrase{f.verdict()}
		if c != theDifference {
			name, details = w.sides[c].Name(), []phrase{{f.modes(c), figure.Faint}}
			if f.sides[c].stale {
				details = append([]phrase{{"stale", figure.Warn}}, details...)
			}
		}
		at = w.bold.Write(card, at, name+"  ", figure.Ink)
		writePhrases(card, w.pen, at, right, details...)
	}
	for _, p := range w.panes() {
		if p.content == bothSides {
			label(leftSide, 0, p.area.Dx()/2)
			label(rightSide, p.area.Dx()/2, p.area.Max.X)
		} else {
			label(p.content, p.area.Min.X, p.area.Max.X)
		}
	}
	return card
}
