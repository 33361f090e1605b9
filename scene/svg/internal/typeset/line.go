package typeset

import (
	"unicode"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/language"
	"github.com/go-text/typesetting/shaping"
)

// A Line is text that is shaped and ordered as a whole. It runs along x; a vertical one is turned afterwards.
type Line struct {
	Text        []rune
	Spans       []Span // they cover Text
	Embeddings  []Embedding
	RightToLeft bool
}

// A Span is a stretch of a line in one style.
type Span struct {
	End int
	Style
}

// A Style is all that shaping depends on. Neighbouring spans of one style are kerned and joined as one.
type Style struct {
	Font        Font
	Language    string
	Orientation Orientation
	NoLigatures bool // for letters that are spaced or placed one by one

	// Override sets every character in the direction RightToLeft says.
	Override, RightToLeft bool
}

// A run is shaped at once.
type run struct {
	shaping.Input
	*Style
	level   bidi.Level
	joints  []Span // the spans that end within its style's stretch of the line
	upright bool
	small   bool // it is made-up small capitals
}

// Shape returns a line's glyphs from left to right.
func (t *Typesetter) Shape(line Line) []Glyph {
	defer survive(&t.Trouble)
	runs := t.split(line)
	reorder(runs)
	glyphs := make([]Glyph, 0, len(line.Text))
	for _, r := range runs {
		glyphs = t.appendGlyphs(glyphs, r)
	}
	return glyphs
}

// split cuts a line wherever the style, direction, script or face changes.
func (t *Typesetter) split(line Line) []run {
	levels := line.levels()
	var runs []run
	start := 0
	for spans := line.Spans; len(spans) > 0; {
		style, last := &spans[0].Style, 0
		for last+1 < len(spans) && spans[last+1].Style == *style {
			last++
		}
		for start < spans[last].End {
			end := start + 1
			for end < spans[last].End && levels[end] == levels[start] {
				end++
			}
			input := shaping.Input{Text: line.Text, RunStart: start, RunEnd: end, Language: language.NewLanguage(style.Language)}
			for _, part := range t.segmenter.Split(input, t.choose(&style.Font)) {
				runs = t.appendRuns(runs, run{Input: part, Style: style, level: levels[start], joints: spans[:last]})
			}
			start = end
		}
		spans = spans[last+1:]
	}
	return runs
}

// appendRuns cuts a run further: around upright glyphs and made-up small capitals, and around spaces that its face lacks.
func (t *Typesetter) appendRuns(runs []run, whole run) []run {
	s := t.sources[whole.Face]
	caps, hasSpace := s.planCaps(&whole.Font), s.has(' ')
	if hasSpace && whole.Orientation == Along && !caps.shrinksLower && !caps.shrinksUpper {
		return append(runs, whole)
	}
	f := t.faceOf(s, &whole.Font)
	for i := whole.RunStart; i < whole.RunEnd; i++ {
		r, next := whole.Text[i], whole
		next.RunStart, next.RunEnd = i, i+1
		next.small = caps.shrinks(r)
		next.upright = whole.Orientation == Upright || whole.Orientation == Mixed && f.standsUpright(r)
		if !hasSpace && unicode.Is(unicode.Zs, r) {
			next.Face = t.choose(&whole.Font).ResolveFace(r)
		}
		if i > whole.RunStart {
			last := &runs[len(runs)-1]
			attaches := unicode.In(r, unicode.Mark, unicode.Join_Control)
			if attaches || last.Face == next.Face && last.small == next.small && last.upright == next.upright {
				last.RunEnd++
				continue
			}
		}
		runs = append(runs, next)
	}
	return runs
}
