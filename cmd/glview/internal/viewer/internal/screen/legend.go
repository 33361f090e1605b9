package screen

import (
	"image"
	"image/color"
	"strconv"

	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/drawlist"
	"glview/scene"
)

// A swatch says what a colour means.
type swatch struct {
	color color.RGBA
	text  string
}

// legendCard paints a card at the bottom of an area, and returns its inside, which has the given height.
func legendCard(c ui.Canvas, area image.Rectangle, mostWidth, height int) image.Rectangle {
	card := ui.CutBottom(&area, height+c.Pt(16))
	card = ui.CutLeft(&card, mostWidth)
	c.Card(card, ui.Line)
	c.Place(ui.Hotspot{Area: card})
	return c.Pad(card, 12, 8)
}

func swatchWidth(c ui.Canvas, s swatch) int { return c.Width(s.text, ui.Small) + c.Pt(15) }

// flow breaks swatches into rows.
func flow(c ui.Canvas, swatches []swatch, width int) (rows [][]swatch) {
	room := 0
	for _, s := range swatches {
		if swatchWidth(c, s) > room {
			rows, room = append(rows, nil), width
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], s)
		room -= swatchWidth(c, s) + c.Pt(10)
	}
	return rows
}

func drawSwatches(c ui.Canvas, area image.Rectangle, rows [][]swatch) {
	for _, swatches := range rows {
		row := ui.CutTop(&area, c.Pt(20))
		for _, s := range swatches {
			c.Round(ui.Centered(ui.CutLeft(&row, c.Pt(11)), c.Pt(11), c.Pt(11)), 3, ui.OnWhite(s.color))
			ui.CutLeft(&row, c.Pt(4))
			row = c.Text(row, s.text, ui.Small, ui.Soft)
			ui.CutLeft(&row, c.Pt(10))
		}
	}
}

// ramp draws a strip of colours from 0 to 1, with words under its ends.
func ramp(c ui.Canvas, area image.Rectangle, colorAt func(float64) color.RGBA, least, most string) {
	ui.CutTop(&area, c.Pt(6))
	strip := ui.CutTop(&area, c.Pt(8))
	for x := range strip.Dx() {
		c.Fill(image.Rect(strip.Min.X+x, strip.Min.Y, strip.Min.X+x+1, strip.Max.Y), ui.OnWhite(colorAt(float64(x)/float64(strip.Dx()))))
	}
	c.Text(c.TextRight(area, most, ui.Small, ui.Faint), least, ui.Small, ui.Faint)
}

// viewLegend says what the colours of a view of the rules mean.
func viewLegend(c ui.Canvas, area image.Rectangle, show scene.Show) {
	title, swatches := legendOf(show)
	if title == "" {
		return
	}
	width := -c.Pt(10)
	for _, s := range swatches {
		width += swatchWidth(c, s) + c.Pt(10)
	}
	width = min(max(width, c.Width(title, ui.Body))+c.Pt(24), area.Dx())
	rows := flow(c, swatches, width-c.Pt(24))
	card := legendCard(c, area, width, (len(rows)+1)*c.Pt(20))
	c.Text(ui.CutTop(&card, c.Pt(20)), title, ui.Body, ui.Ink)
	drawSwatches(c, card, rows)
}

func legendOf(show scene.Show) (title string, swatches []swatch) {
	hues := drawlist.LevelHues()
	red, green, blue := color.RGBA{255, 0, 0, 255}, color.RGBA{0, 255, 0, 255}, color.RGBA{0, 0, 255, 255}
	switch show {
	case scene.ShowLevel:
		for level, hue := range hues {
			swatches = append(swatches, swatch{hue, strconv.Itoa(level)})
		}
		return "Mip level; 8 is red again", swatches
	case scene.ShowTaps:
		for doublings, hue := range hues[:5] {
			swatches = append(swatches, swatch{hue, strconv.Itoa(1 << doublings)})
		}
		return "Taps along the footprint", swatches
	case scene.ShowBarycentric:
		return "The weight of each corner", []swatch{{red, "first"}, {green, "second"}, {blue, "third"}}
	case scene.ShowUV:
		return "Texture coordinates, 0 to 1", []swatch{{red, "u"}, {green, "v"}, {color.RGBA{255, 255, 0, 255}, "both"}}
	case scene.ShowOverdraw:
		for count := 1; count <= 16; count *= 2 {
			swatches = append(swatches, swatch{drawlist.OverdrawColor(count), strconv.Itoa(count)})
		}
		return "Shapes that cover a sample", swatches
	case scene.ShowTiles:
		for count := int32(1); count <= 256; count *= 4 {
			swatches = append(swatches, swatch{drawlist.TileColor(count), strconv.Itoa(int(count))})
		}
		return "Shapes that reach a tile", swatches
	case scene.ShowWireframe:
		return "What the rasterizers are given", []swatch{{drawlist.WireframeColor(), "an edge, after flattening"}}
	}
	return "", nil
}
