package label

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/segmenter"
)

// findBreaks reports for each character whether a line may start with it.
func (p *paragraph) findBreaks() []bool {
	var seg segmenter.Segmenter
	seg.Init(p.text)
	byUnicode, startsLetter := make([]bool, len(p.text)), make([]bool, len(p.text))
	for lines := seg.LineIterator(); lines.Next(); {
		byUnicode[lines.Line().Offset] = true
	}
	for letters := seg.GraphemeIterator(); letters.Next(); {
		startsLetter[letters.Grapheme().Offset] = true
	}
	breaks := make([]bool, len(p.text)+1)
	for _, item := range p.items {
		s := item.box
		if item.kind == atom {
			s = s.outer
		}
		for i := item.start + 1; i <= item.end && i < len(p.text) && !s.noWrap; i++ {
			before, after := p.text[i-1], p.text[i]
			switch {
			case after == ' ' || after == '\n':
				breaks[i] = before == ' ' && after == ' ' && s.spaces == breakSpaces
			case before == ' ' || s.breaksAll:
				breaks[i] = startsLetter[i]
			case before < utf8.RuneSelf && after < utf8.RuneSelf:
				breaks[i] = breaksWithinASCII(p.text, i)
			default:
				breaks[i] = byUnicode[i]
			}
		}
	}
	return breaks
}

// breaksWithinASCII reports whether a line may start at text[i]. It follows Chromium, which sized the box.
// Unicode would break a path at its slashes, and a date nowhere.
func breaksWithinASCII(text []rune, i int) bool {
	before, after := text[i-1], text[i]
	switch {
	case before == '-' && unicode.IsDigit(after): // It may be a minus sign.
		return i > 1 && unicode.In(text[i-2], unicode.Letter, unicode.Digit)
	case before == '-' || before == '?':
		return !strings.ContainsRune(`!"'),./:;?]}`, after)
	}
	return strings.ContainsRune("([{<", after) && strings.ContainsRune(")]}>,.:;!=", before)
}

// splitLongWords cuts into letters the words that fit no line, where overflow-wrap allows it.
func (p *paragraph) splitLongWords(host Host, width float64) {
	var seg segmenter.Segmenter
	pieces := make([]piece, 0, len(p.pieces))
	for _, whole := range p.pieces {
		if whole.kind != word || whole.box.longWords == overflowWords || whole.box.noWrap {
			pieces = append(pieces, whole)
			continue
		}
		whole.before = max(whole.before, lastResort)
		if whole.width <= width+slack {
			pieces = append(pieces, whole)
			continue
		}
		seg.Init(p.text[whole.start:whole.end])
		letter := whole
		for letters := seg.GraphemeIterator(); letters.Next(); {
			letter.end = letter.start + len(letters.Grapheme().Text)
			letter.width = p.measure(host, letter)
			pieces = append(pieces, letter)
			letter.start, letter.before = letter.end, lastResort
		}
	}
	p.pieces = pieces
}
