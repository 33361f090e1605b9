package screen

import (
	"image"
	"image/color"
	"math"

	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

// What appears as pixels grow, by their side in points.
const (
	gridFrom    = 8
	closeupFrom = 16 // the samples, once they are far enough apart, and the edges
	valuesFrom  = 96
)

var edgeInk = ui.Color{R: 255, G: 92, B: 160, A: 255}

// closeUp draws over magnified pixels their grid, their samples, the true edges and their values.
func closeUp(c ui.Canvas, pixels *image.RGBA, closeup *studio.Closeup, m scene.Matrix, withValues bool) {
	side := m[0] / c.Scale()
	if side < gridFrom {
		return
	}
	back, _ := m.Invert()
	seen := ui.Snap(c.Image.Rect, back).Inset(-1).Intersect(pixels.Rect)
	c = c.Within(ui.Snap(seen, m))
	grid(c, seen, m, ui.Fade(ui.Faint, min(0.15+side/64, 0.7)))
	rows := 1
	if closeup != nil && side >= closeupFrom {
		rows = int(closeup.Sampling.N)
		samples(c, pixels, closeup, seen, m)
		edges(c, closeup, m)
	}
	if withValues && side >= max(valuesFrom, 24*float64(rows)) {
		values(c, pixels, seen, m, rows)
	}
}

func grid(c ui.Canvas, cells image.Rectangle, m scene.Matrix, ink ui.Color) {
	whole := ui.Snap(cells, m)
	for x := cells.Min.X; x <= cells.Max.X; x++ {
		left := ui.Snap(ui.Pixel(image.Pt(x, 0)), m).Min.X
		c.Fill(image.Rect(left, whole.Min.Y, left+c.Pt(1), whole.Max.Y), ink)
	}
	for y := cells.Min.Y; y <= cells.Max.Y; y++ {
		top := ui.Snap(ui.Pixel(image.Pt(0, y)), m).Min.Y
		c.Fill(image.Rect(whole.Min.X, top, whole.Max.X, top+c.Pt(1)), ink)
	}
}

func eachPixel(area image.Rectangle, visit func(image.Point)) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			visit(image.Pt(x, y))
		}
	}
}

// samples draws each as a dot of its own colour. Where all of a pixel's agree their rims are faint, which leaves the eye to the rest.
func samples(c ui.Canvas, pixels *image.RGBA, closeup *studio.Closeup, seen image.Rectangle, m scene.Matrix) {
	spacing := m[0] / math.Sqrt(float64(closeup.Sampling.SampleCount()))
	if spacing < 5*c.Scale() {
		return
	}
	diameter := int(min(spacing*0.44, 6*c.Scale()+spacing*0.16))
	eachPixel(seen, func(pixel image.Point) {
		own := pixels.RGBAAt(pixel.X, pixel.Y)
		rim := ui.Against(ui.OnWhite(own))
		opacity := min(0.08+spacing/c.Scale()/200, 0.4)
		closeup.EachSample(pixel, func(_ scene.Point, value color.RGBA) {
			if value != own {
				opacity = 0.5
			}
		})
		closeup.EachSample(pixel, func(at scene.Point, value color.RGBA) {
			c.Dot(m.Apply(at), diameter, ui.OnWhite(value), ui.Fade(rim, opacity))
		})
	})
}

func edges(c ui.Canvas, closeup *studio.Closeup, m scene.Matrix) {
	var path scene.Path
	for _, edge := range closeup.Edges {
		path.MoveTo(m.Apply(edge[0]))
		path.LineTo(m.Apply(edge[1]))
	}
	if len(path.Verbs) > 0 {
		c.Shapes(c.Stroke(path, min(1+m[0]/c.Scale()/64, 2), edgeInk))
	}
}

// values writes each pixel's channels below one of its rows of samples, where they hide none.
func values(c ui.Canvas, pixels *image.RGBA, seen image.Rectangle, m scene.Matrix, rows int) {
	down := float64(rows/2) / float64(rows)
	if rows == 1 {
		down = 0.82
	}
	font := ui.Label
	if m[0] >= 160*c.Scale() {
		font = ui.Strong
	}
	eachPixel(seen, func(pixel image.Point) {
		text := channels(pixels.RGBAAt(pixel.X, pixel.Y))
		center := ui.Floor(m.Apply(ui.Exact(pixel).Add(scene.Point{X: 0.5, Y: down})))
		pill := ui.Centered(image.Rectangle{Min: center, Max: center}, c.Width(text, font)+c.Pt(8), c.Pt(font.Size+3))
		c.Round(pill, 4, ui.Fade(ui.Stage, 0.72))
		c.TextCentered(pill, text, font, ui.Ink)
	})
}

// marks draws over a pane what the user is pointing at: the pixel being inspected, its triangle, and the corners.
func (v *composer) marks(c ui.Canvas, placement scene.Matrix, ofScene bool) {
	s, ofTexels := v.State, v.Lesson != nil && v.Lesson.OfTexels
	if ofScene && s.Inspecting && v.Rules != nil && v.Rules.Triangle != nil && placement[0] < closeupFrom*c.Scale() && !ofTexels {
		outlineTriangle(c, v.Rules, placement)
	}
	if s.Probing() {
		pixel := ui.Snap(ui.Pixel(s.Probe.Pixel), placement)
		if pixel.Dx() < c.Pt(gridFrom) {
			ring(c, ui.Middle(pixel), 9*c.Scale(), ui.Warn)
		} else {
			c.Frame(pixel.Inset(-c.Pt(3)), c.Pt(1), ui.Fade(ui.Black, 0.6))
			c.Frame(pixel.Inset(-c.Pt(2)), c.Pt(2), ui.Warn)
		}
	}
	if ofScene {
		v.corners(c, placement.Mul(s.Camera.View(v.Document.Scene, v.Mount.Picture)))
	}
}

func ring(c ui.Canvas, center scene.Point, radius float64, ink ui.Color) {
	around := ui.Pixel(ui.Floor(center)).Inset(-int(radius) - c.Pt(4))
	c.Within(around).Shapes(c.Haloed(ui.Circle(center, radius), 2.5, ink))
}

// corners draws a handle on each. Of a great many, it draws those around the pointer.
func (v *composer) corners(c ui.Canvas, toWindow scene.Matrix) {
	const many = 300
	area := c.Image.Rect.Inset(-c.Pt(8))
	if len(v.Corners) > many {
		area = area.Intersect(ui.Pixel(v.Pointer).Inset(-c.Pt(48)))
	}
	for _, corner := range v.Corners {
		if at := toWindow.Apply(corner); ui.Floor(at).In(area) {
			c.Dot(at, c.Pt(8), ui.White, ui.Panel)
		}
	}
	if v.Grabbed >= 0 {
		c.Dot(toWindow.Apply(v.Corners[v.Grabbed]), c.Pt(14), ui.Accent, ui.Panel)
	}
}
