package svg

import (
	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg/internal/typeset"
)

func (d *document) drawText(el *element, s *style, at place) extent {
	chars := d.gatherText(el, s, at.viewport)
	if len(chars) == 0 || !d.withinLimits(d.line(el)) {
		return extent{}
	}
	if d.fonts == nil {
		var err error
		if d.fonts, err = typeset.New(d.FontDirs); err != nil {
			d.warn(el, "font folder", "a font folder cannot be read: %v", err)
		}
	}
	clusters := d.layOut(chars, at.viewport)

	var e extent
	for i := range clusters {
		c := &clusters[i]
		cell := geom.BoxAround(point(0, -c.span.metrics.Ascent), point(c.advance/c.stretch, -c.span.metrics.Descent))
		e = e.union(extentOf(cell.Transform(c.transform()), 0))
	}
	for len(clusters) > 0 && d.withinLimits(d.line(el)) {
		count := 1
		for count < len(clusters) && clusters[count].span == clusters[0].span {
			count++
		}
		d.drawSpan(clusters[:count], at, e)
		clusters = clusters[count:]
	}
	return e
}

// drawSpan draws clusters of one span, as one path.
func (d *document) drawSpan(clusters []cluster, at place, e extent) {
	sp, mark := clusters[0].span, len(d.drawn)
	if sp.style.hidden {
		return
	}
	d.decorate(clusters, underline, at, e)
	d.decorate(clusters, overline, at, e)
	for i := 0; i < len(clusters) && !d.pen.Full(); i++ {
		m := clusters[i].transform()
		for _, glyph := range clusters[i].glyphs {
			glyph.Draw(&d.pen, m)
			m = m.Mul(scene.Translate(glyph.Advance, 0))
		}
	}
	d.paintText(sp, at, e)
	d.decorate(clusters, lineThrough, at, e)
	if sp.opacity < 1 && !at.clipping && !d.fadeLoneNode(mark, sp.opacity) {
		d.group(sp.el, mark, scene.Group{Transparency: 1 - sp.opacity})
	}
}

// decorate draws a line along the clusters, in the paint of the span that asks for it.
func (d *document) decorate(clusters []cluster, kind int, at place, e extent) {
	owner := clusters[0].span.decorators[kind]
	if owner == nil {
		return
	}
	m := d.fonts.Metrics(owner.style.font)
	top := -[...]float64{underline: m.Underline, overline: m.Ascent, lineThrough: m.Strike}[kind] - float64(m.LineThickness/2)
	for len(clusters) > 0 {
		first, width, count := &clusters[0], clusters[0].advance, 1
		for ; count < len(clusters) && continues(&clusters[count-1], &clusters[count]); count++ {
			width += clusters[count].advance
		}
		corners := geom.Box(rectAt(point(0, top), point(width/first.stretch, m.LineThickness))).Corners()
		transform := first.transform()
		d.pen.MoveTo(transform.Apply(corners[0]))
		for _, corner := range corners[1:] {
			d.pen.LineTo(transform.Apply(corner))
		}
		d.pen.Close()
		clusters = clusters[count:]
	}
	d.paintText(owner, at, e)
}

// continues reports whether b follows a in a straight line.
func continues(a, b *cluster) bool {
	return a.turn == 0 && b.turn == 0 && !b.hasX && !b.hasY && b.nudge == scene.Point{}
}

// paintText fills and strokes what the pen has drawn.
func (d *document) paintText(sp *span, at place, e extent) {
	path, s := d.pen.Finish().Path, sp.style
	if len(path.Verbs) == 0 {
		return
	}
	s.evenOdd, s.clipEvenOdd, s.crisp = false, false, false // These are for shapes only.
	for _, step := range s.paintOrder {
		switch step {
		case fillStep:
			d.fillPath(sp.el, path, &s, at, e)
		case strokeStep:
			d.strokePath(sp.el, path, d.strokeOf(&s, at.viewport), &s, at, e)
		}
	}
}
