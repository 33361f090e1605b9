package svg

import (
	"math"
	"slices"
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/outline"
	"glview/scene/svg/internal/value"
)

// shapeClip resolves a clip-path that is one of CSS's basic shapes, a reference box, or both.
func (d *document) shapeClip(el *element, s *style, viewport scene.Point, content extent) (clip scene.Node, visible bool) {
	shape, ok := readClipShape(s.clipPath, &d.pen, d.units(s), viewport, content)
	if !ok {
		d.warnOfValue(el, "clip-path", s.clipPath)
		return nil, true
	}
	if shape.unevenCorners {
		d.warn(el, "clip corners", "every corner of clip-path %.40q is drawn with the first radius", s.clipPath)
	}
	return &scene.Shape{Source: d.source(el), Path: shape.path, Paint: opaque(), EvenOdd: shape.evenOdd}, len(shape.path.Verbs) > 0
}

func readClipShape(text string, pen *outline.Builder, units value.Units, viewport scene.Point, content extent) (clipShape, bool) {
	before, rest, isFunction := strings.Cut(text, "(")
	arguments, after := css.Cut(rest, ')')
	function, boxName := "inset", strings.TrimSpace(before)
	if isFunction {
		space := strings.LastIndexByte(before, ' ')
		function, boxName = before[space+1:], strings.TrimSpace(before[:space+1]+after)
	} else {
		arguments = "0"
	}
	if boxName == "" {
		boxName = "stroke-box"
	}
	box, boxKnown := content.box(boxName, viewport)
	c := clipShape{Scanner: value.Scanner{Text: arguments}, pen: pen, units: units, size: sizeOf(box)}
	valid := c.read(function)
	c.path = pen.Finish().Path
	for i := range c.path.Points {
		c.path.Points[i] = c.path.Points[i].Add(box.Min)
	}
	return c, valid && boxKnown
}

// A clipShape draws a basic shape within a box whose corner is at the origin.
type clipShape struct {
	value.Scanner
	pen   *outline.Builder
	units value.Units
	size  scene.Point

	path                   scene.Path
	evenOdd, unevenCorners bool
}

func (c *clipShape) read(function string) bool {
	switch function {
	case "circle", "ellipse":
		return c.ellipse(function == "circle")
	case "inset", "rect", "xywh":
		return c.rect(function)
	case "polygon":
		c.fillRule()
		return c.polygon()
	case "path":
		c.fillRule()
		return c.pen.AddData(css.Unquote(c.Rest()))
	}
	return false
}

func (c *clipShape) fillRule() {
	c.evenOdd = c.Word() == "evenodd"
	c.Accept(',')
}

func (c *clipShape) length(whole float64) (float64, bool) {
	length, ok := c.Length(c.units)
	return length.Of(whole), ok
}

func (c *clipShape) polygon() bool {
	for draw := c.pen.MoveTo; !c.Done() && !c.pen.Full(); draw = c.pen.LineTo {
		x, okX := c.length(c.size.X)
		y, okY := c.length(c.size.Y)
		if !okX || !okY {
			return false
		}
		draw(point(x, y))
		c.Accept(',')
	}
	c.pen.Close()
	return true
}

func (c *clipShape) ellipse(isCircle bool) bool {
	sizes, position, placed := strings.Cut(" "+c.Text, " at ")
	center, ok := c.size.Mul(0.5), true
	if placed {
		center, ok = (&value.Scanner{Text: position}).Position(c.units, c.size)
	}
	c.Scanner = value.Scanner{Text: sizes}
	radius := func(whole float64, toSides ...float64) float64 {
		closest, farthest := math.Inf(1), 0.0
		for _, distance := range toSides {
			closest, farthest = min(closest, math.Abs(distance)), max(farthest, math.Abs(distance))
		}
		if length, isLength := c.length(whole); isLength {
			return length
		}
		if c.Word() == "farthest-side" {
			return farthest
		}
		return closest
	}
	far := c.size.Sub(center)
	var radii scene.Point
	if isCircle {
		radii.X = radius(diagonal(c.size), center.X, center.Y, far.X, far.Y)
		radii.Y = radii.X
	} else {
		radii = point(radius(c.size.X, center.X, far.X), radius(c.size.Y, center.Y, far.Y))
	}
	if radii.X > 0 && radii.Y > 0 {
		c.pen.Ellipse(center, radii)
	}
	return ok && c.Done()
}

func (c *clipShape) rect(function string) bool {
	sides, rounding, _ := strings.Cut(c.Text, "round")
	l, ok := c.units.Lengths(sides, 4)
	if !ok || len(l) == 0 || function != "inset" && len(l) != 4 {
		return false
	}
	for len(l) < 4 { // As in margins, a missing side is like the opposite one.
		l = append(l, l[max(len(l)-2, 0)])
	}
	r := scene.Rect{Min: point(l[3].Of(c.size.X), l[0].Of(c.size.Y)), Max: point(l[1].Of(c.size.X), l[2].Of(c.size.Y))}
	switch function {
	case "inset":
		r.Max = c.size.Sub(r.Max)
	case "xywh":
		r = rectAt(point(l[0].Of(c.size.X), l[1].Of(c.size.Y)), point(l[2].Of(c.size.X), l[3].Of(c.size.Y)))
	}
	radius, _ := (&value.Scanner{Text: rounding}).Length(c.units)
	radii, ok := c.units.Lengths(strings.Replace(rounding, "/", " ", 1), 8)
	c.unevenCorners = !ok || slices.ContainsFunc(radii, func(other value.Length) bool { return other != radius })
	if hasArea(r) {
		c.pen.Rect(r, point(radius.Of(c.size.X), radius.Of(c.size.Y)))
	}
	return true
}
