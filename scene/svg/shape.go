package svg

import (
	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/outline"
)

// A figure is an outline with its bounds.
type figure struct {
	outline.Outline
	bounds geom.Box
}

func (d *document) finishFigure() figure {
	o := d.pen.Finish()
	return figure{o, o.Bounds()}
}

func (d *document) drawShape(el *element, s *style, at place) extent {
	a := d.attributes(el, s, at.viewport)
	if d.course {
		return d.drawCourseShape(a, s)
	}
	f := d.figureOf(a)
	if len(f.Verbs) < 2 {
		return extent{}
	}
	stroke := d.strokeOf(s, at.viewport)
	e := extentOf(f.bounds, 0)
	if stroke != nil {
		e = extentOf(f.bounds, stroke.Width)
		d.fitDashes(el, stroke, f)
	}
	for _, step := range s.paintOrder {
		switch {
		case s.hidden:
		case step == fillStep && el.Name != "line":
			d.fillPath(el, f.Path, s, at, e)
		case step == strokeStep:
			d.strokePath(el, f.Path, stroke, s, at, e)
		case step == markersStep && !at.clipping && s.markers != [3]string{}:
			e.blends = d.drawMarkers(el, f.Outline, s, at, e)
		}
	}
	return e
}

func (d *document) fillPath(el *element, path scene.Path, s *style, at place, e extent) {
	if at.clipping {
		d.add(&scene.Shape{Source: d.source(el), Path: path, Paint: opaque(), EvenOdd: s.clipEvenOdd, Crisp: s.crisp})
	} else if paint := d.resolvePaint(el, s.fill, s.fillOpacity, s, at, e); paint != nil {
		d.add(&scene.Shape{Source: d.source(el), Path: path, Paint: paint, EvenOdd: s.evenOdd, Crisp: s.crisp})
	}
}

func (d *document) strokePath(el *element, path scene.Path, stroke *scene.Stroke, s *style, at place, e extent) {
	if stroke == nil || at.clipping {
		return
	}
	if paint := d.resolvePaint(el, s.stroke, s.strokeOpacity, s, at, e); paint != nil {
		d.add(&scene.Shape{Source: d.source(el), Path: path, Paint: paint, Stroke: stroke, Crisp: s.crisp})
	}
}

func (d *document) figureOf(a attributes) figure {
	switch a.el.Name {
	case "rect":
		if r := a.rect(); hasArea(r) {
			d.pen.Rect(r, a.radii())
		}
	case "circle":
		if r, _ := a.size("r"); r > 0 {
			d.pen.Ellipse(a.point("cx", "cy"), point(r, r))
		}
	case "ellipse":
		if radii := a.radii(); radii.X > 0 && radii.Y > 0 {
			d.pen.Ellipse(a.point("cx", "cy"), radii)
		}
	case "line":
		d.pen.MoveTo(a.point("x1", "y1"))
		d.pen.LineTo(a.point("x2", "y2"))
	default:
		return d.writtenFigure(a)
	}
	return d.finishFigure()
}

// writtenFigure reads a path, polygon or polyline: only once, however often it is referred to.
func (d *document) writtenFigure(a attributes) figure {
	el := a.el
	if f, known := d.figures[el]; known {
		return f
	}
	if el.Name == "path" {
		if data := pathData(a.text("d")); !d.pen.AddData(data) {
			d.warn(el, "path data", "a path is drawn only up to an error in its data")
		}
	} else {
		if !d.pen.AddPoints(el.Attr("points")) {
			d.warn(el, "points", "a %s is drawn only up to an error in its points", el.Name)
		}
		if el.Name == "polygon" {
			d.pen.Close()
		}
	}
	f := d.finishFigure()
	if el.Name != "path" && len(f.Points) < 2 {
		f = figure{}
	}
	if d.repeating > 0 {
		d.figures[el] = f
	}
	return f
}

// pathData unwraps the forms that the d property has in CSS.
func pathData(text string) string {
	if quoted, _, ok := css.Call(text, "path"); ok {
		return css.Unquote(quoted)
	}
	text, _ = unlessNone(text)
	return text
}
