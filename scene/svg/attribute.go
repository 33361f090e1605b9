package svg

import (
	"math"
	"slices"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// attributes reads an element's geometry. A value that is invalid gets a warning, and counts as absent.
type attributes struct {
	*messenger
	el       *element
	styled   []css.Declaration // geometry that CSS sets
	units    value.Units
	viewport scene.Point // what percentages refer to
}

func (st *styler) attributes(el *element, s *style, viewport scene.Point) attributes {
	return attributes{st.messenger, el, s.geometry, st.units(s), viewport}
}

func (st *styler) units(s *style) value.Units {
	return value.Units{Font: s.font.Size, RootFont: st.rootFont, Canvas: st.canvas}
}

// inBoxUnits returns a for lengths that are fractions of a bounding box.
func (a attributes) inBoxUnits() attributes {
	a.viewport = point(1, 1)
	return a
}

// usesBox reads an attribute such as maskUnits.
func (a attributes) usesBox(name string, byDefault bool) bool {
	switch text := a.el.Attr(name); text {
	case "objectBoundingBox":
		return true
	case "userSpaceOnUse":
		return false
	case "":
	default:
		a.warnOfValue(a.el, name, text)
	}
	return byDefault
}

func (a attributes) text(name string) string {
	for _, declaration := range slices.Backward(a.styled) {
		if declaration.Name == name {
			return declaration.Value
		}
	}
	return a.el.Attr(name)
}

func (a attributes) parse(name, text string) (float64, bool) {
	if text == "" || text == "auto" {
		return 0, false
	}
	length, ok := a.units.Length(text)
	if !ok {
		a.warnOfValue(a.el, name, text)
		return 0, false
	}
	return length.Of(a.whole(name)), true
}

// whole returns what 100% stands for in the named attribute.
func (a attributes) whole(name string) float64 {
	switch name {
	case "x", "x1", "x2", "cx", "dx", "fx", "rx", "refX", "width", "markerWidth", "textLength":
		return a.viewport.X
	case "r", "fr":
		return diagonal(a.viewport)
	}
	return a.viewport.Y
}

// diagonal returns what 100% stands for in a length with no direction.
func diagonal(viewport scene.Point) float64 { return geom.Length(viewport) / math.Sqrt2 }

func (a attributes) lookup(name string) (float64, bool) { return a.parse(name, a.text(name)) }

// size reads a length that may not be negative.
func (a attributes) size(name string) (float64, bool) {
	size, ok := a.lookup(name)
	if size < 0 {
		a.warnOfValue(a.el, name, a.text(name))
		return 0, false
	}
	return size, ok
}

func (a attributes) lengthOr(name string, absent float64) float64 {
	if length, ok := a.lookup(name); ok {
		return length
	}
	return absent
}

func (a attributes) point(x, y string) scene.Point { return point(a.lengthOr(x, 0), a.lengthOr(y, 0)) }

// rect reads x, y, width and height.
func (a attributes) rect() scene.Rect {
	width, _ := a.size("width")
	height, _ := a.size("height")
	return rectAt(a.point("x", "y"), point(width, height))
}

// radii reads rx and ry, of which each stands in for the other.
func (a attributes) radii() scene.Point {
	x, hasX := a.size("rx")
	y, hasY := a.size("ry")
	if !hasX {
		x = y
	}
	if !hasY {
		y = x
	}
	return point(x, y)
}

func (a attributes) viewBox() (scene.Rect, bool) {
	text := a.el.Attr("viewBox")
	box, ok := value.ViewBox(text)
	if !ok && text != "" {
		a.warnOfValue(a.el, "viewBox", text)
	}
	return box, ok
}

func (a attributes) aspect() value.Aspect {
	text := a.el.Attr("preserveAspectRatio")
	aspect, ok := value.ParseAspect(text)
	if !ok {
		a.warnOfValue(a.el, "preserveAspectRatio", text)
	}
	return aspect
}

// fit returns the transform from the element's content into a viewport, and the size that the content sees.
func (a attributes) fit(viewport scene.Rect) (scene.Matrix, scene.Point) {
	if box, ok := a.viewBox(); ok {
		return a.aspect().Fit(box, viewport), sizeOf(box)
	}
	return translation(viewport.Min), sizeOf(viewport)
}
