package svg

import (
	"glview/internal/geom"
	"glview/scene"
)

// A textPainter draws text. It passes through three stages: textContent gathers its characters,
// textLayout shapes and places them as clusters, and the painter turns those into nodes.
type textPainter struct {
	*document
	at     place
	extent extent // of the whole text, which its gradients and patterns span
}

func drawText(d *document, el *element, s *style, at place) extent {
	content := textContent{document: d, viewport: at.viewport}
	content.gather(el, s)
	if len(content.chars) == 0 || !d.withinLimits(d.line(el)) {
		return extent{}
	}
	layout := textLayout{styler: &d.styler, viewport: at.viewport, writing: s.writing}
	return paintClusters(d, layout.layOut(content.chars, content.spans), at)
}

// paintClusters pushes the nodes of clusters that have been placed.
func paintClusters(d *document, clusters []cluster, at place) extent {
	p := textPainter{document: d, at: at}
	for i := range clusters {
		c := &clusters[i]
		cell := geom.BoxAround(point(0, -c.span.metrics.Ascent), point(c.advance/c.stretch, -c.span.metrics.Descent))
		p.extent = p.extent.union(extentOf(cell.Transform(c.transform()), 0))
	}
	for len(clusters) > 0 && d.withinLimits(d.line(clusters[0].span.el)) {
		count := 1
		for count < len(clusters) && clusters[count].span == clusters[0].span {
			count++
		}
		p.drawSpan(clusters[:count])
		clusters = clusters[count:]
	}
	return p.extent
}

// drawSpan draws clusters of one span, as one path.
func (p *textPainter) drawSpan(clusters []cluster) {
	sp, mark := clusters[0].span, len(p.drawn)
	if sp.style.hidden {
		return
	}
	p.decorate(clusters, underline)
	p.decorate(clusters, overline)
	var colored []placedGlyph
	for i := 0; i < len(clusters) && !p.pen.Full(); i++ {
		m := clusters[i].transform()
		for _, glyph := range clusters[i].glyphs {
			if !p.at.clipping && glyph.IsColored() {
				colored = append(colored, placedGlyph{glyph, m})
			} else {
				glyph.Draw(&p.pen, m)
			}
			m = m.Mul(scene.Translate(glyph.Advance, 0))
		}
	}
	p.paint(sp)
	p.drawColored(sp, colored)
	p.decorate(clusters, lineThrough)
	if sp.opacity < 1 && !p.at.clipping && !p.fadeLoneNode(mark, sp.opacity) {
		p.group(sp.el, mark, scene.Group{Transparency: 1 - sp.opacity})
	}
	if p.fonts.Trouble != nil {
		p.warn(sp.el, "font trouble", "text is not drawn as it should be: %v", p.fonts.Trouble)
	}
}

// paint fills and strokes what the pen has drawn.
func (p *textPainter) paint(sp *span) {
	path, s := p.pen.Finish().Path, sp.style
	if len(path.Verbs) == 0 {
		return
	}
	s.evenOdd, s.clipEvenOdd, s.crisp = false, false, false // These are for shapes only.
	for _, step := range s.paintOrder {
		switch step {
		case fillStep:
			p.fillPath(sp.el, path, &s, p.at, p.extent)
		case strokeStep:
			p.strokePath(sp.el, path, p.strokeOf(&s, p.at.viewport), &s, p.at, p.extent)
		}
	}
}
