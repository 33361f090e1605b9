package label

import (
	"strings"
	"unicode/utf8"

	"glview/internal/limit"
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
		if out.Len() > utf8.UTFMax*limit.Characters {
			break // That is enough to be refused.
		}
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
func (p *paragraph) nextPiece(start, itemEnd int, breaks []bool) piece {
	if p.text[start] == '\n' {
		return piece{kind: newline, start: start, end: start + 1}
	}
	end := start + 1
	for end < itemEnd && !breaks[end] && p.text[end] != '\n' {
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

// hangs reports whether a piece takes no room at the end of a line.
func (p *piece) hangs() bool {
	return p.kind == space && p.box.spaces != breakSpaces && (p.box.spaces != keepAll || !p.box.noWrap)
}
