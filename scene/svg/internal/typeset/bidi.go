package typeset

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/bidi"
)

// An Embedding is a stretch of a line with a direction of its own. Those of one line do not overlap.
type Embedding struct {
	Start, End           int
	RightToLeft, Isolate bool
}

// standIn returns a character that acts on the text around it as the whole embedding does.
func (e Embedding) standIn() rune {
	switch {
	case e.Isolate:
		return '\ufffc' // a neutral object
	case e.RightToLeft:
		return '\u200f'
	}
	return '\u200e'
}

// levels gives each character its level in the bidirectional algorithm. An odd one runs from right to left.
func (line Line) levels() []bidi.Level {
	outer := slices.Clone(line.Text)
	for _, e := range line.Embeddings {
		for char := e.Start; char < e.End; char++ {
			outer[char] = e.standIn()
		}
	}
	levels := levelsOf(outer, line.RightToLeft)
	for _, e := range line.Embeddings {
		base := levels[e.Start] &^ 1 // An even level keeps the directions within.
		if levels[e.Start]%2 == 1 && (e.Isolate || !e.RightToLeft) {
			base += 2
		}
		for i, level := range levelsOf(line.Text[e.Start:e.End], e.RightToLeft) {
			levels[e.Start+i] = base + level
		}
	}
	line.override(levels)
	return levels
}

func levelsOf(text []rune, rightToLeft bool) []bidi.Level {
	direction := bidi.LeftToRight
	if rightToLeft {
		direction = bidi.RightToLeft
	}
	levels := make([]bidi.Level, len(text))
	runs := new(bidi.Paragraph).Segment(text, direction)
	for i := range runs.NumRuns() {
		r := runs.Run(i)
		// The library joins runs of one direction, and gives them the level of the first. So a number that ends
		// some right-to-left text would take the left-to-right text after it along.
		if !rightToLeft && r.Level == 2 {
			r.End = r.Start + numberLength(text[r.Start:r.End])
		}
		for char := r.Start; char < r.End; char++ {
			levels[char] = r.Level
		}
	}
	return levels
}

// numberLength counts the characters of the number that text starts with, or all if there is none.
func numberLength(text []rune) int {
	length := 0
	for i, r := range text {
		if unicode.IsDigit(r) || unicode.Is(unicode.Sc, r) || strings.ContainsRune("%#°", r) {
			length = i + 1
		} else if !strings.ContainsRune(".,:/+-", r) {
			break
		}
	}
	return cmp.Or(length, len(text))
}

func (line Line) override(levels []bidi.Level) {
	start := 0
	for _, span := range line.Spans {
		for char := start; char < span.End; char++ {
			switch {
			case span.Orientation == Upright, span.Override && !span.RightToLeft:
				levels[char] = 2
			case span.Override:
				levels[char] = 1
			}
		}
		start = span.End
	}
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
