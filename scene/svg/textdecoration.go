package svg

import (
	"strings"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// A decoration says which of the three lines are drawn.
type decoration [3]bool

const (
	underline = iota
	overline
	lineThrough
)

const linePatterns = "double dotted dashed wavy"

// parseDecoration finds the lines in text-decoration. Its colour is passed over, since SVG paints them as the text.
func parseDecoration(text string) (decoration, bool) {
	var lines decoration
	for word := range strings.FieldsSeq(text) {
		if i, ok := keyword(word, "underline overline line-through"); ok {
			lines[i] = true
		} else if strings.Contains(word, "line") && !strings.EqualFold(word, "linen") {
			return lines, false
		}
	}
	return lines, true
}

// isPatterned reports whether text-decoration has a pattern or a thickness.
func isPatterned(text string) bool {
	for word := range css.Split(text, ' ') {
		if _, isLength := (value.Units{}).Length(word); isLength || isOneOf(word, linePatterns) {
			return true
		}
	}
	return false
}

// decorate draws a line along the clusters, in the paint of the span that asks for it.
func (p *textPainter) decorate(clusters []cluster, kind int) {
	owner := clusters[0].span.decorators[kind]
	if owner == nil {
		return
	}
	if owner.style.patternedLines {
		p.warn(owner.el, "text-decoration-style", "a text decoration is drawn as a solid line of the font's thickness")
	}
	m := clusters[0].span.metrics
	heights := [...]float64{underline: m.Underline, overline: m.Ascent, lineThrough: m.Strike}
	if owner.style.writing == vertical { // An underline must clear upright glyphs, which fill the column.
		heights[underline], heights[lineThrough] = m.Descent, float64((m.Ascent+m.Descent)/2)
	}
	top := -heights[kind] - float64(m.LineThickness/2)
	for len(clusters) > 0 {
		first, width, count := &clusters[0], clusters[0].advance, 1
		for ; count < len(clusters) && continues(&clusters[count-1], &clusters[count]); count++ {
			width += clusters[count].advance
		}
		corners := geom.Box(rectAt(point(0, top), point(width/first.stretch, m.LineThickness))).Corners()
		transform := first.transform()
		for i, corner := range corners {
			corners[i] = transform.Apply(corner)
		}
		p.pen.Polygon(corners[:])
		clusters = clusters[count:]
	}
	p.paint(owner)
}

// continues reports whether b follows a in a straight line.
func continues(a, b *cluster) bool {
	return a.turn == 0 && b.turn == 0 && a.chunk == b.chunk && b.nudge == scene.Point{} && b.span.path == nil
}
