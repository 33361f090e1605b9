package screen

import (
	"fmt"
	"image"

	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/internal/geom"
	"glview/scene"
)

// Each corner has a letter and a colour, which the sub-triangle opposite to it shares.
var (
	cornerNames = [3]string{"A", "B", "C"}
	cornerInks  = [3]ui.Color{{R: 255, G: 122, B: 112, A: 255}, {R: 104, G: 214, B: 140, A: 255}, {R: 112, G: 164, B: 255, A: 255}}
)

func transformed(t *studio.Triangle, m scene.Matrix) (corners [3]scene.Point) {
	for i, corner := range t.Corners {
		corners[i] = m.Apply(corner)
	}
	return corners
}

// spokes returns the triangle's outline, and the lines that cut it in three at a point.
func spokes(corners [3]scene.Point, at scene.Point) scene.Path {
	path := scene.Polygon(corners[:]...)
	for _, corner := range corners {
		path.MoveTo(at)
		path.LineTo(corner)
	}
	return path
}

func labelCorners(c ui.Canvas, corners [3]scene.Point) {
	for i, corner := range corners {
		c.Dot(corner, c.Pt(16), cornerInks[i], ui.Panel)
		c.TextCentered(ui.Pixel(ui.Floor(corner)).Inset(-c.Pt(8)), cornerNames[i], ui.Title.Sized(11), ui.Stage)
	}
}

// outlineTriangle shows the inspector's triangle where it lies in a pane.
func outlineTriangle(c ui.Canvas, r *studio.Rules, placement scene.Matrix) {
	corners := transformed(r.Triangle, placement)
	box := geom.BoxAround(corners[:]...)
	around := image.Rectangle{Min: ui.Floor(box.Min), Max: ui.Floor(box.Max)}
	lines := c.Haloed(spokes(corners, placement.Apply(r.At)), 1.25, ui.White)
	if r.Lookup != nil { // A texture has lines enough of its own.
		lines = c.Haloed(scene.Polygon(corners[:]...), 1.25, ui.Accent)
	}
	c.Within(around.Inset(-c.Pt(4))).Shapes(lines)
	if max(around.Dx(), around.Dy()) > c.Pt(64) {
		inside := c.Pad(c.Image.Rect, 10, 10)
		for i, corner := range corners {
			if ui.Floor(corner).In(c.Image.Rect.Inset(-c.Pt(2))) { // One on the pane's border would be cut in half.
				corners[i].X = min(max(corner.X, float64(inside.Min.X)), float64(inside.Max.X))
				corners[i].Y = min(max(corner.Y, float64(inside.Min.Y)), float64(inside.Max.Y))
			}
		}
		labelCorners(c, corners)
	}
}

// triangleFigure draws the three sub-triangles, beside the weights that their areas are.
func triangleFigure(c ui.Canvas, area image.Rectangle, r *studio.Rules) {
	t := r.Triangle
	font, columns := ui.Subtitle, 1.0
	if area.Dy() >= c.Pt(320) {
		font = font.Sized(22)
	}
	if t.W != 0 {
		columns = 2
	}
	table := ui.CutRight(&area, c.Pt(font.Size*(1.5+3.5*columns)))
	ui.CutRight(&area, c.Pt(8))
	room := c.Pad(area, 10, 10)
	box := geom.BoxAround(t.Corners[:]...)
	size := box.Max.Sub(box.Min)
	scale := min(float64(room.Dx())/size.X, float64(room.Dy())/size.Y)
	shift := ui.Middle(room).Sub(geom.Lerp(box.Min, box.Max, 0.5).Mul(scale))
	m := scene.Matrix{scale, 0, shift.X, 0, scale, shift.Y}

	corners, at := transformed(t, m), m.Apply(r.At)
	var shapes []scene.Node
	for i, ink := range cornerInks {
		shapes = append(shapes, &scene.Shape{Path: scene.Polygon(at, corners[(i+1)%3], corners[(i+2)%3]), Paint: ui.Fade(ink, 0.6)})
	}
	figure := c.Within(area)
	figure.Shapes(append(shapes, c.Stroke(spokes(corners, at), 1.25, ui.Ink))...)
	labelCorners(figure, corners)
	figure.Dot(at, c.Pt(9), ui.OnWhite(r.Color), ui.White)
	weightTable(c, table, t, font)
}

func weightTable(c ui.Canvas, area image.Rectangle, t *studio.Triangle, font ui.Font) {
	height := min(c.Pt(1.75*font.Size), area.Dy()/5)
	area = ui.Centered(area, area.Dx(), 5*height)
	row := func(name phrase, flat, corrected string, f ui.Font, ink ui.Color) {
		line := ui.CutTop(&area, height)
		c.Text(ui.CutLeft(&line, c.Pt(1.5*font.Size)), name.text, font, name.ink)
		c.Text(ui.CutLeft(&line, c.Pt(3.5*font.Size)), flat, f, ink)
		c.Text(line, corrected, f, ink) // Without perspective there is no room left for it.
	}
	row(phrase{}, "Weight", "In depth", font.Sized(font.Size*0.75), ui.Faint)
	for i, name := range cornerNames {
		row(phrase{name, cornerInks[i]}, fmt.Sprintf("%.3f", t.Weights[i]), fmt.Sprintf("%.3f", t.Corrected[i]), font, ui.Ink)
	}
	if t.W != 0 {
		row(phrase{"w", ui.Soft}, "", fmt.Sprintf("%.4g", t.W), font, ui.Ink)
	}
}
