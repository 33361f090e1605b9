package typeset

import (
	"slices"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/shaping"

	"glview/scene"
)

// A Line is text that is shaped and ordered as a whole.
type Line struct {
	Text        []rune
	Spans       []Span // they cover Text
	RightToLeft bool
}

// A Span is a stretch of a line in one font.
type Span struct {
	End         int
	Font        Font
	NoLigatures bool // for letters that are spaced or placed one by one

	// Override sets every character in the direction RightToLeft says.
	Override, RightToLeft bool
}

// A run is shaped at once. An odd level runs from right to left.
type run struct {
	shaping.Input
	span  *Span
	level bidi.Level
}

// Shape returns a line's glyphs from left to right.
func (t *Typesetter) Shape(line Line) []Glyph {
	runs := t.split(line)
	reorder(runs)
	glyphs := make([]Glyph, 0, len(line.Text))
	for _, r := range runs {
		glyphs = t.appendGlyphs(glyphs, r)
	}
	return glyphs
}

// split cuts a line wherever the span, direction, script or face changes.
func (t *Typesetter) split(line Line) []run {
	levels := line.levels()
	var runs []run
	start := 0
	for i := range line.Spans {
		span := &line.Spans[i]
		for start < span.End {
			end := start + 1
			for end < span.End && levels[end] == levels[start] {
				end++
			}
			input := shaping.Input{Text: line.Text, RunStart: start, RunEnd: end}
			for _, part := range t.segmenter.Split(input, t.choose(span.Font)) {
				runs = append(runs, run{part, span, levels[start]})
			}
			start = end
		}
	}
	return runs
}

func (line Line) levels() []bidi.Level {
	direction := bidi.LeftToRight
	if line.RightToLeft {
		direction = bidi.RightToLeft
	}
	levels := make([]bidi.Level, len(line.Text))
	runs := new(bidi.Paragraph).Segment(line.Text, direction)
	for i := range runs.NumRuns() {
		r := runs.Run(i)
		for char := r.Start; char < r.End; char++ {
			levels[char] = r.Level
		}
	}
	start := 0
	for _, span := range line.Spans {
		for char := start; span.Override && char < span.End; char++ {
			levels[char] = 2
			if span.RightToLeft {
				levels[char] = 1
			}
		}
		start = span.End
	}
	return levels
}

// reorder is rule L2 of the bidirectional algorithm: from the highest level down, reverse what reaches it.
func reorder(runs []run) {
	var highest bidi.Level
	for _, r := range runs {
		highest = max(highest, r.level)
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && runs[end].level >= level {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
}

func (t *Typesetter) appendGlyphs(glyphs []Glyph, r run) []Glyph {
	f := t.faces[r.Face]
	t.buffer.Clear()
	t.buffer.AddRunes(r.Text, r.RunStart, r.RunEnd-r.RunStart)
	t.buffer.Props = harfbuzz.SegmentProperties{Direction: harfbuzz.LeftToRight, Script: r.Script, Language: r.Language}
	if r.level%2 == 1 {
		t.buffer.Props.Direction = harfbuzz.RightToLeft
	}
	t.buffer.Shape(f.shaper, r.span.features())
	scale := r.span.Font.Size / float64(f.Upem())
	for i, info := range t.buffer.Info {
		position := t.buffer.Pos[i]
		glyphs = append(glyphs, Glyph{
			Char: info.Cluster, Advance: float64(float64(position.XAdvance) * scale),
			face: f, id: info.Glyph, scale: scale,
			offset: scene.Point{X: float64(position.XOffset), Y: -float64(position.YOffset)}.Mul(scale),
		})
	}
	return glyphs
}

func (s *Span) features() []harfbuzz.Feature {
	var features []harfbuzz.Feature
	set := func(tag string, value uint32) {
		feature := harfbuzz.Feature{Tag: opentype.MustNewTag(tag), Value: value, End: harfbuzz.FeatureGlobalEnd}
		features = append(features, feature)
	}
	if s.NoLigatures {
		set("liga", 0)
		set("clig", 0)
	}
	if s.Font.NoKerning {
		set("kern", 0)
	}
	if s.Font.SmallCaps {
		set("smcp", 1)
	}
	return features
}
