package svg

import (
	"unicode"

	"glview/scene"
	"glview/scene/svg/internal/typeset"
)

// A cluster is the glyphs of one or more characters that cannot be parted.
// It stands in its line, which runs along x, whichever way the text does.
type cluster struct {
	*character       // the first
	index, chunk int // of that character, and of the one that starts its chunk
	glyphs       []typeset.Glyph
	origin       scene.Point
	width        float64 // of the glyphs alone
	advance      float64 // with any spacing
	stretch      float64
	frame        scene.Matrix // from the line to user space; zero for a horizontal line
}

func (c *cluster) transform() scene.Matrix {
	m := translation(c.origin)
	if c.frame != (scene.Matrix{}) {
		m = c.frame.Mul(m)
	}
	if c.turn != 0 {
		m = m.Mul(scene.Rotate(c.turn))
	}
	return m.Mul(scene.Scale(c.stretch, 1))
}

// letterSpacing returns the space after a cluster. Scripts whose letters join have none.
func (c *cluster) letterSpacing() float64 {
	s := &c.span.style
	spacing := s.letterSpacing.Of(s.font.Size)
	if spacing != 0 && unicode.In(c.rune, unicode.Arabic, unicode.Syriac, unicode.Mongolian, unicode.Nko, unicode.Mandaic) {
		return 0
	}
	return spacing
}

// typesetter returns the reading's typesetter, which is made for the first text.
func (m *messenger) typesetter(el *element) *typeset.Typesetter {
	if m.fonts == nil {
		var err error
		if m.fonts, err = typeset.New(m.FontDirs); err != nil {
			m.warn(el, "font folder", "a font folder cannot be read: %v", err)
		}
	}
	return m.fonts
}

// appendClusters shapes the chunk chars[start:end]. The clusters come from left to right.
func (l *textLayout) appendClusters(clusters []cluster, chars []character, start, end int) []cluster {
	fonts, mark := l.typesetter(chars[start].span.el), len(clusters)
	for glyphs := fonts.Shape(lineOf(chars[start:end])); len(glyphs) > 0; {
		index, count := start+glyphs[0].Char, 0
		c := cluster{character: &chars[index], index: index, chunk: start, stretch: 1}
		for ; count < len(glyphs) && glyphs[count].Char == glyphs[0].Char; count++ {
			c.width += glyphs[count].Advance
		}
		s := &c.span.style
		c.advance = c.width
		if count < len(glyphs) { // Letter spacing stands between letters, and not at the end of a line.
			c.advance += c.letterSpacing()
		}
		if c.rune == ' ' || c.rune == '\u00a0' {
			c.advance += s.wordSpacing.Of(s.font.Size)
		}
		if c.span.metrics == (typeset.Metrics{}) {
			c.span.metrics = fonts.Metrics(s.font)
		}
		if glyphs[0].Missing() {
			l.warn(c.span.el, "glyph", "no font has an outline for the character %U", c.rune)
		}
		c.glyphs, glyphs = glyphs[:count], glyphs[count:]
		clusters = append(clusters, c)
	}
	if len(clusters) == mark && fonts.Trouble != nil {
		l.warn(chars[start].span.el, "font trouble", "text is not drawn: %v", fonts.Trouble)
	}
	return clusters
}

func lineOf(chars []character) typeset.Line {
	line := typeset.Line{Text: make([]rune, len(chars)), RightToLeft: chars[0].span.leader.style.rightToLeft}
	for i := range chars {
		c := &chars[i]
		if i == 0 || c.span != chars[i-1].span {
			line.Spans = append(line.Spans, typeset.Span{Style: c.span.shaping()})
		}
		last := &line.Spans[len(line.Spans)-1]
		line.Text[i], last.End = c.rune, i+1
		last.NoLigatures = last.NoLigatures || i > 0 && (c.nudge != scene.Point{} || c.turn != 0)

		if e := c.span.embedder; e != nil {
			if i == 0 || e != chars[i-1].span.embedder {
				line.Embeddings = append(line.Embeddings, typeset.Embedding{
					Start: i, RightToLeft: e.style.rightToLeft, Isolate: e.style.bidi == isolateBidi,
				})
			}
			line.Embeddings[len(line.Embeddings)-1].End = i + 1
		}
	}
	return line
}

func (sp *span) shaping() typeset.Style {
	s := &sp.style
	shaping := typeset.Style{
		Font: s.font, Language: s.language, NoLigatures: sp.fitted || s.letterSpacing.Of(s.font.Size) != 0,
		Override: s.bidi.overrides(), RightToLeft: s.rightToLeft,
	}
	if s.writing == vertical {
		shaping.Orientation = s.orientation
	}
	return shaping
}
