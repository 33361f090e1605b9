package label

import (
	"strings"
	"unicode/utf8"

	"github.com/go-text/typesetting/segmenter"
)

const (
	objectReplacement = "\ufffc" // stands for an atom in a paragraph's text
	zeroWidthSpace    = "\u200b"
	softHyphen        = "\u00ad"

	tabSize = 8 // in spaces, wherever the tab stands
)

// A paragraph is text and inline boxes that are broken into lines together.
type paragraph struct {
	text   []rune
	items  []piece // as the elements give them
	pieces []piece // cut wherever a line may end, and measured
	lines  []line

	containingHeight span // of the block that it stands in
}

// A piece is a part of a paragraph that lies in one box, and on one line.
type piece struct {
	kind       pieceKind
	box        *box
	start, end int // in the text
	width      float64
	before     opportunity
}

type pieceKind uint8

const (
	word  pieceKind = iota
	space           // after a word
	newline
	atom    // an inline-block, which stands in the line as one large letter
	opening // the margin, border and padding where an inline box starts
	closing
)

// An opportunity says whether a line may end at some place.
type opportunity uint8

const (
	unbreakable opportunity = iota
	lastResort
	breakable
)

func (p *paragraph) add(kind pieceKind, b *box, text string) {
	start := len(p.text)
	p.text = append(p.text, []rune(text)...)
	p.items = append(p.items, piece{kind: kind, box: b, start: start, end: len(p.text)})
}

// settleSpaces applies white-space to text that is about to be added. Only spaces and line feeds are left.
func (p *paragraph) settleSpaces(text string, mode spaces) string {
	previous := '\n'
	if len(p.text) > 0 {
		previous = p.text[len(p.text)-1]
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '\n' && mode != collapse:
		case r == '\t' && mode >= keepAll:
			r = ' '
			out.WriteString(strings.Repeat(" ", tabSize-1))
		case r <= ' ':
			r = ' '
			if mode < keepAll && (previous == ' ' || previous == '\n') {
				continue
			}
		}
		out.WriteRune(r)
		previous = r
	}
	return out.String()
}

// cut turns the items into pieces.
func (p *paragraph) cut(host Host) {
	breaks := p.findBreaks()
	add := func(next piece) {
		if next.kind != closing && next.kind != newline && breaks[next.start] {
			next.before, breaks[next.start] = breakable, false // Of an opening and its first word, the opening takes it.
		}
		if next.kind == word || next.kind == space {
			next.width = p.measure(host, next)
		}
		p.pieces = append(p.pieces, next)
	}
	for _, item := range p.items {
		if item.kind != word {
			add(item)
			continue
		}
		for start := item.start; start < item.end; {
			next := p.nextPiece(start, item.end, breaks)
			next.box, start = item.box, next.end
			add(next)
		}
	}
	p.items = nil
}

// nextPiece finds the word, the spaces or the line feed at start.
func (p *paragraph) nextPiece(start, limit int, breaks []bool) piece {
	if p.text[start] == '\n' {
		return piece{kind: newline, start: start, end: start + 1}
	}
	end := start + 1
	for end < limit && !breaks[end] && p.text[end] != '\n' {
		end++
	}
	for last := end; last > start; last-- {
		if p.text[last-1] != ' ' {
			return piece{kind: word, start: start, end: last}
		}
	}
	return piece{kind: space, start: start, end: end}
}

func (p *paragraph) measure(host Host, of piece) float64 {
	return host.Shape([]Run{{of.box.text.ID, string(p.text[of.start:of.end])}}).Width
}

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
				// Unicode would also break paths and code at / and |. Chromium, which sized the box, does not.
				breaks[i] = byUnicode[i] && (before == '-' || before == '?')
			default:
				breaks[i] = byUnicode[i]
			}
		}
	}
	return breaks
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

// hangs reports whether a piece takes no room at the end of a line.
func (p *piece) hangs() bool {
	return p.kind == space && p.box.spaces != breakSpaces && (p.box.spaces != keepAll || !p.box.noWrap)
}
