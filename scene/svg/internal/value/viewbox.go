package value

import (
	"strings"

	"glview/internal/geom"
	"glview/scene"
)

// ViewBox reads a viewBox attribute. Its width and height may be zero, but not negative.
func ViewBox(text string) (scene.Rect, bool) {
	var n [4]float64
	ok := Numbers(n[:], text)
	corner := scene.Point{X: n[0], Y: n[1]}
	return scene.Rect{Min: corner, Max: corner.Add(scene.Point{X: n[2], Y: n[3]})}, ok && n[2] >= 0 && n[3] >= 0
}

// An Aspect says how a view box is fitted into a viewport.
type Aspect struct {
	align   scene.Point // the share of the spare room that lies before the content
	stretch bool
	slice   bool
}

// ParseAspect reads a preserveAspectRatio attribute. For an empty or invalid one it returns the default.
func ParseAspect(text string) (Aspect, bool) {
	centred := Aspect{align: scene.Point{X: 0.5, Y: 0.5}}
	s := Scanner{Text: strings.TrimPrefix(text, "defer ")}
	align, fit := s.Word(), s.Word()
	if !s.Done() || fit != "" && fit != "meet" && fit != "slice" {
		return centred, false
	}
	if align == "none" {
		return Aspect{stretch: true}, true
	}
	across, down, _ := strings.Cut(strings.TrimPrefix(align, "x"), "Y")
	x, okX := alignment(across)
	y, okY := alignment(down)
	if !okX || !okY {
		return centred, text == ""
	}
	return Aspect{align: scene.Point{X: x, Y: y}, slice: fit == "slice"}, true
}

func alignment(name string) (float64, bool) {
	switch name {
	case "Min":
		return 0, true
	case "Mid":
		return 0.5, true
	}
	return 1, name == "Max"
}

// Slices reports whether the content may overflow the viewport.
func (a Aspect) Slices() bool { return a.slice }

// Fit returns the transform that puts viewBox into viewport.
func (a Aspect) Fit(viewBox, viewport scene.Rect) scene.Matrix {
	from, to := viewBox.Max.Sub(viewBox.Min), viewport.Max.Sub(viewport.Min)
	x, y := to.X/from.X, to.Y/from.Y
	switch {
	case a.slice:
		x, y = max(x, y), max(x, y)
	case !a.stretch:
		x, y = min(x, y), min(x, y)
	}
	scale := scene.Scale(x, y)
	spare := to.Sub(scale.Apply(from))
	shift := viewport.Min.Sub(scale.Apply(viewBox.Min)).Add(scene.Scale(a.align.X, a.align.Y).Apply(spare))
	return geom.Literally(scene.Matrix{x, 0, shift.X, 0, y, shift.Y})
}
