//go:build cgo

package viewer

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"
	"strings"

	"glview/cmd/glview/internal/explain"
	"glview/cmd/glview/internal/figure"
)

// cards draws all that lies over the panes, from the bottom up. Each image's bounds are its place in the window.
func (w *window) cards() []*image.RGBA {
	return slices.Concat(w.paneMarks(), []*image.RGBA{
		w.labelBar(), w.statusBar(), w.explanationCard(), w.inspectorCard(), w.errorCard(), w.helpCard(),
	})
}

// paneMarks returns the wipe's divide, and the word that an empty difference pane bears.
func (w *window) paneMarks() (marks []*image.RGBA) {
	g, verdict := w.geometry, w.shown.verdict()
	for _, p := range w.panes() {
		middle := p.area.Min.Add(p.area.Max).Div(2)
		switch {
		case p.content == theDifference && verdict.ink != figure.Bad:
			half := image.Pt(w.bold.Width(verdict.text)/2+g.points(14), g.lineHeight)
			card := w.newCard(image.Rectangle{Min: middle.Sub(half), Max: middle.Add(half)})
			figure.Frame(card, card.Rect, g.points(1), verdict.ink)
			w.bold.Write(card, card.Rect.Min.Add(image.Pt(g.points(14), g.lineHeight/2)), verdict.text, verdict.ink)
			marks = append(marks, card)
		case p.content == bothSides:
			x := int(w.divide * float64(p.area.Dx()))
			for _, area := range []image.Rectangle{
				image.Rect(x-g.points(1), p.area.Min.Y, x+g.points(1), p.area.Max.Y),
				image.Rect(x-g.points(6), middle.Y-g.points(20), x+g.points(6), middle.Y+g.points(20)),
			} {
				card := w.newCard(area)
				figure.Frame(card, area, g.points(2), figure.Warn)
				marks = append(marks, card)
			}
		}
	}
	return marks
}

// textCard frames some lines, at a corner of the stage: (0, 0) is the top left and (1, 1) the bottom right.
func (w *window) textCard(lines []phrase, border figure.Shade, cornerX, cornerY float64) *image.RGBA {
	g := w.geometry
	padding, stage := g.points(8), g.stage()
	size := image.Pt(0, len(lines)*g.lineHeight+2*padding)
	for _, line := range lines {
		size.X = min(max(size.X, w.pen.Width(line.text)+2*padding), stage.Dx())
	}
	room := stage.Size().Sub(size)
	corner := stage.Min.Add(image.Pt(int(cornerX*float64(room.X)), int(cornerY*float64(max(room.Y, 0)))))
	card := w.newCard(image.Rectangle{Max: size}.Add(corner))
	figure.Frame(card, card.Rect, g.points(1), border)
	for i, line := range lines {
		writePhrases(card, w.pen, corner.Add(image.Pt(padding, padding+i*g.lineHeight)), card.Rect.Max.X-padding, line)
	}
	return card
}

func (w *window) helpCard() *image.RGBA {
	if !w.helping {
		return nil
	}
	var lines []phrase
	for _, key := range keyHelp() {
		lines = append(lines, phrase{fmt.Sprintf("%-12s %s", key[0], key[1]), figure.Ink})
	}
	return w.textCard(lines, figure.Faint, 0.5, 0.5)
}

func (w *window) errorCard() *image.RGBA {
	var lines []phrase
	columns := max((w.geometry.size.X-w.geometry.points(16))/w.pen.Cell.X, 1)
	for line := range strings.Lines(strings.Join(w.shown.errors, "\n")) {
		for part := range slices.Chunk([]rune(strings.TrimSuffix(line, "\n")), columns) {
			lines = append(lines, phrase{string(part), figure.Bad})
		}
	}
	if len(lines) == 0 {
		return nil
	}
	return w.textCard(lines, figure.Bad, 0, 0)
}

// explanationCard takes up to half the stage, away from its pixel.
func (w *window) explanationCard() *image.RGBA {
	all := w.shown.explanation
	if all == nil || !w.probe.explaining {
		return nil
	}
	const headLines = 4 // The verdict stays while the rest scrolls.
	head := min(headLines, len(all))
	room := max(w.geometry.stage().Dy()/2/w.geometry.lineHeight-head-2, 1)
	w.probe.scroll = max(min(w.probe.scroll, len(all)-head-room), 0)
	rest := all[head+w.probe.scroll:]
	var lines []phrase
	for _, text := range slices.Concat(all[:head], rest[:min(room, len(rest))]) {
		ink := figure.Ink
		if explain.TellsOfDivergence(text) {
			ink = figure.Bad
		}
		lines = append(lines, phrase{text, ink})
	}
	if len(rest) > room {
		lines = append(lines, phrase{fmt.Sprintf("%d more lines: Page Down, or see the terminal", len(rest)-room), figure.Faint})
	}
	return w.textCard(lines, figure.Warn, 0, w.awayFrom(w.probe.pixel))
}

// awayFrom returns 1, the bottom of the stage, for a pixel in the upper half, and otherwise 0.
func (w *window) awayFrom(pixel image.Point) float64 {
	if pixel.Y < w.shown.size.Y/2 {
		return 1
	}
	return 0
}

// inspectorCard magnifies both sides around a pixel, with its samples' positions and its values.
func (w *window) inspectorCard() *image.RGBA {
	f, g := w.shown, w.geometry
	if !w.inspecting || f.scene == nil {
		return nil
	}
	const reach = 3
	pixel, _ := w.focus()
	around := image.Rectangle{Min: pixel, Max: pixel.Add(image.Pt(1, 1))}.Inset(-reach)
	cell, padding := g.points(26), g.points(8)
	side := around.Dx() * cell
	size := image.Pt(2*side+3*padding, side+2*padding+3*g.lineHeight)
	corner := image.Pt(g.size.X-size.X, g.stage().Min.Y+int(w.awayFrom(pixel))*(g.stage().Dy()-size.Y))
	card := w.newCard(image.Rectangle{Max: size}.Add(corner))
	figure.Frame(card, card.Rect, g.points(1), figure.Faint)
	w.pen.Write(card, corner.Add(image.Pt(padding, padding/2)), fmt.Sprintf("pixel %d,%d; premultiplied R G B A", pixel.X, pixel.Y), figure.Faint)

	var pixels [2]*image.RGBA
	for i, outcome := range f.sides {
		if outcome.drawn {
			pixels[i] = w.screen.readAround(&f.canvas.pictures[i], around)
		}
	}
	for i, magnified := range pixels {
		if magnified == nil {
			continue
		}
		place := image.Rect(0, 0, side, side).Add(corner).Add(image.Pt(padding+i*(side+padding), padding+g.lineHeight))
		figure.Magnify(card, place, magnified, around)
		middle, value, ink := place.Inset(reach*cell), magnified.RGBAAt(pixel.X, pixel.Y), figure.Ink
		if other := pixels[1-i]; other != nil && other.RGBAAt(pixel.X, pixel.Y) != value {
			ink = figure.Bad
		}
		figure.Frame(card, middle.Inset(-g.points(2)), g.points(2), figure.Warn)
		if side := f.request.sides[i]; side.Image == "" {
			markSamples(card, middle, side.Options.WithDefaults(f.scene).Samples, value)
		}
		at := image.Pt(place.Min.X, place.Max.Y+padding/2)
		w.bold.Write(card, at, f.request.sides[i].Name(), figure.Ink)
		w.pen.Write(card, at.Add(image.Pt(0, g.lineHeight)), fmt.Sprintf("%3d %3d %3d %3d", value.R, value.G, value.B, value.A), ink)
	}
	return card
}

// markSamples puts a dot at each sample of a magnified pixel, in black or white to stand out from its colour.
func markSamples(card *image.RGBA, pixel image.Rectangle, samples int, under color.RGBA) {
	ink := color.Black
	if int(under.G)+255-int(under.A) < 128 {
		ink = color.White
	}
	n := int(math.Sqrt(float64(samples)))
	dot := max(pixel.Dx()/(2*n+6), 1)
	for i := range samples {
		center := pixel.Min.Add(image.Pt(2*(i%n)+1, 2*(i/n)+1).Mul(pixel.Dx()).Div(2 * n))
		figure.Fill(card, image.Rect(0, 0, dot, dot).Add(center).Sub(image.Pt(dot/2, dot/2)), ink)
	}
}
