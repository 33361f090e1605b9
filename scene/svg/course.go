package svg

import (
	"math"
	"slices"
	"strings"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
	"glview/scene/svg/internal/value"
	"glview/texture"
)

func inCourseFormat(el *element) bool {
	switch el.Name {
	case "line", "polyline", "polygon", "rect", "image", "g", "colortri", "textri":
		return true
	}
	return false
}

// detectCourse knows a drawing of points, which by the standard would be blank.
func (d *document) detectCourse() {
	isZero := func(el *element, name string) bool {
		length, ok := value.Units{}.Length(el.Attr(name))
		return ok && length == value.Length{}
	}
	var first *element
	for el := range d.root.All() {
		if role := roleOf(el); role != basicShape && role != graphic {
			continue
		}
		if el.Name != "rect" || !isZero(el, "width") || !isZero(el, "height") {
			return
		}
		if first == nil {
			first = el
		}
	}
	if first != nil {
		d.course = true
		d.warn(first, "course", "every shape is a rect of zero size: read as a course file, where those are points")
	}
}

// withHash mends a hexadecimal colour that lacks its #.
func withHash(text string) string {
	if text == "" || text[0] == '#' || len(text) > len("rrggbbaa") {
		return text
	}
	if _, ok := parseColor("#" + text); ok {
		return "#" + text
	}
	return text
}

// drawCourseShape draws in plain colours, with hairlines for strokes.
func (d *document) drawCourseShape(a attributes, s *style) extent {
	el, source := a.el, d.source(a.el)
	fill, stroke := fade(s.fill.plain(s.color), s.fillOpacity), fade(s.stroke.plain(s.color), s.strokeOpacity)
	if s.fill.server != "" || s.stroke.server != "" {
		d.warn(el, "course paint", "gradients and patterns are not drawn in a course file")
	}
	if s.hidden {
		fill, stroke = scene.Color{}, scene.Color{}
	}
	var f figure
	if el.Name != "rect" {
		f = d.figureOf(a)
	} else if r := a.rect(); r.Min != r.Max {
		d.pen.Rect(r, scene.Point{})
		f = d.finishFigure()
	} else {
		if fill.A > 0 {
			d.add(&scene.Dot{Source: source, At: r.Min, Color: fill})
		}
		return extentOf(geom.Box(r), 0)
	}
	if len(f.Points) < 2 {
		return extent{}
	}
	closed := el.Name == "polygon" || el.Name == "rect"
	if closed && fill.A > 0 {
		d.add(&scene.Shape{Source: source, Path: f.Path, Paint: fill, EvenOdd: s.evenOdd})
	}
	if stroke.A > 0 {
		line := &scene.Hairline{Source: source, Points: f.Points, Color: stroke}
		if closed {
			line.Points = append(slices.Clip(f.Points), f.Points[0])
		}
		d.add(line)
	}
	return extentOf(f.bounds, 0)
}

// A declaredTexture is a texture element. Several may share one bitmap.
type declaredTexture struct {
	*bitmap
	wrap texture.Wrap
}

func (d *document) wrapOf(el *element) texture.Wrap {
	name := strings.TrimSpace(el.Attr("wrap"))
	for _, wrap := range []texture.Wrap{texture.WrapClamp, texture.WrapRepeat, texture.WrapMirror} {
		if name == "" || name == wrap.String() {
			return wrap
		}
	}
	d.fail(el, "<texture> has the wrap %.40q: want clamp, repeat or mirror", name)
	return texture.WrapClamp
}

func (d *document) declareTexture(el *element) {
	id, filename := el.Attr("texid"), el.Attr("filename")
	if id == "" {
		d.fail(el, "<texture> has no texid")
		return
	}
	label := labelOf("texture", filename)
	p, err := d.loadPicture(el, filename, label)
	switch {
	case err != nil:
		d.fail(el, "%s: %w", label, err)
	case p.bitmap == nil:
		d.fail(el, "%s is not a raster image", label)
	case d.textures[id].bitmap != nil:
		d.warn(el, "texid", "the texid %.40q is declared again: the first counts", id)
	default:
		d.textures[id], p.bitmap.required = declaredTexture{p.bitmap, d.wrapOf(el)}, true
	}
}

// drawTriangle draws a colortri or a textri.
func (d *document) drawTriangle(el *element, s *style) extent {
	t := &scene.Triangle{Source: d.source(el), Points: d.corners(el, "points")}
	// The triangle takes on the element's opacity, which would otherwise cost a layer.
	t.Transparency, s.opacity = 1-float64(s.fillOpacity*s.opacity), 1
	if el.Attr("ws") != "" {
		d.readNumbers(el, "ws", t.Ws[:])
		if nearest := min(t.Ws[0], t.Ws[1], t.Ws[2]); !(nearest > 0) {
			d.fail(el, "<%s> has a w of %g in ws: each must be above 0, so clip the triangle at a near plane first", el.Name, nearest)
		}
	}
	if el.Name == "colortri" {
		var rgba [12]float64
		d.readNumbers(el, "colors", rgba[:])
		for corner := range t.Colors {
			for channel := range t.Colors[corner] {
				t.Colors[corner][channel] = min(max(rgba[4*corner+channel], 0), 1)
			}
		}
	} else {
		d.mapTexture(el, t)
	}
	if !s.hidden {
		d.add(t)
	}
	return extentOf(geom.BoxAround(t.Points[:]...), 0)
}

func (d *document) mapTexture(el *element, t *scene.Triangle) {
	t.UVs = d.corners(el, "uvs")
	for _, uv := range t.UVs {
		if max(math.Abs(uv.X), math.Abs(uv.Y)) > limit.UV {
			d.fail(el, "the uv (%g, %g) is over the limit of ±%d", uv.X, uv.Y, limit.UV)
		}
	}
	if declared := d.textures[el.Attr("texid")]; declared.bitmap != nil {
		declared.users, t.Wrap = append(declared.users, &t.Texture), declared.wrap
	} else {
		d.fail(el, "no <texture> has the texid %.40q", el.Attr("texid"))
	}
}

func (d *document) corners(el *element, name string) [3]scene.Point {
	var n [6]float64
	d.readNumbers(el, name, n[:])
	return [3]scene.Point{point(n[0], n[1]), point(n[2], n[3]), point(n[4], n[5])}
}

func (d *document) readNumbers(el *element, name string, dst []float64) {
	text := el.Attr(name)
	if d.repeating > 0 {
		d.repeat(len(text))
	}
	if !value.Numbers(dst, text) {
		d.fail(el, "<%s> needs %d numbers in %s, and has %.80q", el.Name, len(dst), name, text)
	}
}
