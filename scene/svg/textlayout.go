package svg

import (
	"cmp"

	"glview/scene"
	"glview/scene/svg/internal/typeset"
)

// A cluster is the glyphs of one or more characters that cannot be parted.
type cluster struct {
	*character // the first
	index      int
	glyphs     []typeset.Glyph
	origin     scene.Point
	advance    float64
	stretch    float64
}

func (c *cluster) transform() scene.Matrix {
	m := translation(c.origin)
	if c.turn != 0 {
		m = m.Mul(scene.Rotate(c.turn))
	}
	return m.Mul(scene.Scale(c.stretch, 1))
}

// layOut places the characters in chunks. Each absolute position starts one, which is shaped and anchored on its own.
func (d *document) layOut(chars []character, viewport scene.Point) []cluster {
	clusters := make([]cluster, 0, len(chars))
	var pen scene.Point
	for start, end := 0, 0; start < len(chars) && d.withinLimits(d.line(chars[start].span.el)); start = end {
		for end++; end < len(chars) && !chars[end].hasX && !chars[end].hasY; {
			end++
		}
		first := &chars[start]
		if first.hasX {
			pen.X = first.at.X
		}
		if first.hasY {
			pen.Y = first.at.Y
		}
		mark := len(clusters)
		clusters = d.appendClusters(clusters, chars, start, end)
		d.fitLength(clusters[mark:], first.span, start, end, viewport)
		pen = d.placeChunk(clusters[mark:], chars[start:end], pen)
	}
	return clusters
}

// appendClusters shapes a chunk. The clusters come from left to right.
func (d *document) appendClusters(clusters []cluster, chars []character, start, end int) []cluster {
	line := typeset.Line{Text: make([]rune, end-start), RightToLeft: chars[start].span.leader.style.rightToLeft}
	for i := start; i < end; i++ {
		c := &chars[i]
		if s := &c.span.style; i == start || c.span != chars[i-1].span {
			line.Spans = append(line.Spans, typeset.Span{
				Font: s.font, NoLigatures: c.span.fitted || s.letterSpacing.Of(s.font.Size) != 0,
				Override: s.overridesBidi, RightToLeft: s.rightToLeft,
			})
		}
		last := &line.Spans[len(line.Spans)-1]
		line.Text[i-start], last.End = c.rune, i-start+1
		last.NoLigatures = last.NoLigatures || i > start && (c.nudge != scene.Point{} || c.turn != 0)
	}
	for glyphs := d.fonts.Shape(line); len(glyphs) > 0; {
		index, count := start+glyphs[0].Char, 0
		c := cluster{character: &chars[index], index: index, stretch: 1}
		for ; count < len(glyphs) && glyphs[count].Char == glyphs[0].Char; count++ {
			c.advance += glyphs[count].Advance
		}
		s := &c.span.style
		c.advance += s.letterSpacing.Of(s.font.Size)
		if c.rune == ' ' || c.rune == '\u00a0' {
			c.advance += s.wordSpacing.Of(s.font.Size)
		}
		if glyphs[0].Missing() {
			d.warn(c.span.el, "glyph", "no font has an outline for the character %U", c.rune)
		}
		c.glyphs, glyphs = glyphs[:count], glyphs[count:]
		clusters = append(clusters, c)
	}
	return clusters
}

// fitLength applies the textLength of the innermost span that starts a chunk and ends in it.
func (d *document) fitLength(chunk []cluster, sp *span, start, end int, viewport scene.Point) {
	for ; sp != nil && sp.start == start && sp.end <= end; sp = sp.parent {
		length, ok := d.attributes(sp.el, &sp.style, viewport).size("textLength")
		if !ok {
			continue
		}
		var own []*cluster
		natural := 0.0
		for i := range chunk {
			if chunk[i].index < sp.end {
				own, natural = append(own, &chunk[i]), natural+chunk[i].advance
			}
		}
		stretches := sp.el.Attr("lengthAdjust") == "spacingAndGlyphs" && natural > 0
		for i, c := range own {
			if stretches {
				c.stretch, c.advance = c.stretch*length/natural, c.advance*length/natural
			} else if i < len(own)-1 {
				c.advance += (length - natural) / float64(len(own)-1)
			}
		}
		return
	}
}

// placeChunk sets the clusters' origins, and returns where the pen ends.
func (d *document) placeChunk(chunk []cluster, chars []character, pen scene.Point) scene.Point {
	// The first character's dx moves the anchor, and the others' count towards the width.
	pen = pen.Add(chars[0].nudge)
	start := pen.X
	for i := range chunk {
		c := &chunk[i]
		if c.character != &chars[0] {
			pen = pen.Add(c.nudge)
		}
		if c.span.metrics == (typeset.Metrics{}) {
			c.span.metrics = d.fonts.Metrics(c.span.style.font)
		}
		c.origin = point(pen.X, pen.Y+c.span.drop())
		pen.X += c.advance
	}
	anchor, rightToLeft := chars[0].span.style.anchor, chars[0].span.leader.style.rightToLeft
	if rightToLeft {
		anchor = anchorEnd - anchor
	}
	back := float64((pen.X - start) * float64(anchor) / 2)
	for i := range chunk {
		chunk[i].origin.X -= back
	}
	if rightToLeft {
		pen.X = start
	}
	return point(pen.X-back, pen.Y)
}

// drop returns how far below the pen a span's glyphs stand.
func (sp *span) drop() float64 {
	m := sp.metrics
	heights := [...]float64{
		middleBaseline:       float64(m.XHeight / 2),
		centralBaseline:      float64((m.Ascent + m.Descent) / 2),
		hangingBaseline:      float64(m.Ascent * 0.8),
		mathematicalBaseline: float64(m.Ascent / 2),
		topEdge:              m.Ascent,
		bottomEdge:           m.Descent,
	}
	return heights[cmp.Or(sp.style.alignment, sp.style.baseline)] - sp.shift
}
