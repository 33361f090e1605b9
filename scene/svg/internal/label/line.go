package label

import (
	"slices"
	"strings"
)

// slack lets a line pass its box by the unit that browsers lay out in, since a box may be sized to fit it exactly.
const slack = 1.0 / 64

// A line is ready to be painted. Its places count from the left end of its baseline.
type line struct {
	x, baseline float64 // in its paragraph
	width       float64
	frames      []frame // outer ones first
	fragments   []fragment
}

// A fragment is an atom, or text that is shaped as one.
type fragment struct {
	Shaped
	atom     *box
	x, shift float64
}

// A frame is the part of an inline box's border and background that lies on one line.
type frame struct {
	box           *box
	from, to      float64
	opens, closes bool
}

// setLines breaks a paragraph into lines, and returns their height.
func (l layout) setLines(b *box, width float64) float64 {
	p := b.paragraph
	for i := range p.pieces {
		if next := &p.pieces[i]; next.kind == atom {
			next.width = l.layOutAtom(next.box, width, p.containingHeight)
		} else {
			next.width = next.widths().most
		}
	}
	p.splitLongWords(l.Host, width)

	var y float64
	for rest := p.pieces; len(rest) > 0; {
		pieces := rest[:countFitting(rest, width)]
		rest = rest[len(pieces):]
		if !slices.ContainsFunc(pieces, func(p piece) bool { return p.kind <= atom }) {
			continue
		}
		r := reachOf(pieces, b.reach)
		set := l.setLine(p, pieces, r)
		if b.text.RightToLeft {
			set.mirror()
		}
		set.x, set.baseline = b.lineStart(width-set.width), y+r.up
		p.lines = append(p.lines, set)
		b.noteBaseline(0, exactly(set.baseline))
		y += r.height()
	}
	return y
}

// layOutAtom returns the width that an inline-block takes.
func (l layout) layOutAtom(b *box, containing float64, containingHeight span) float64 {
	b.resolveEdges(exactly(containing))
	l.layOut(b, b.widthIn(containing, true), b.heightIn(containingHeight), containingHeight)
	return b.size.X + b.margin.across()
}

// countFitting returns how many pieces go on the next line: at least one.
func countFitting(pieces []piece, width float64) int {
	var x float64
	var latest [breakable + 1]int // the last place of each kind
	for i := range pieces {
		next := &pieces[i]
		if next.kind == newline {
			return i + 1
		}
		latest[next.before] = i
		x += next.width
		if x <= width+slack || next.hangs() || next.kind == closing && next.width == 0 {
			continue
		}
		if latest[breakable] > 0 {
			return latest[breakable]
		}
		if latest[lastResort] > 0 {
			return latest[lastResort]
		}
	}
	return len(pieces)
}

// atomReach returns how far an inline-block's margins lie from its baseline, which is that of its last line.
func (b *box) atomReach() reach {
	height := b.size.Y + b.margin.down()
	if !b.baseline.known || b.clips {
		return reach{height, 0}
	}
	up := b.margin[top] + b.baseline.length
	return reach{up, height - up}
}

// reachOf returns the room that a line takes. It is at least the strut, which is that of the block's own font.
func reachOf(pieces []piece, strut reach) reach {
	all := strut
	var atTopHeight, atBottomHeight float64
	for _, p := range pieces {
		if p.kind != atom {
			all = all.union(p.box.reach)
			continue
		}
		all = all.union(p.box.outer.reach)
		switch own := p.box.atomReach(); p.box.vertical {
		case atTop:
			atTopHeight = max(atTopHeight, own.height())
		case atBottom:
			atBottomHeight = max(atBottomHeight, own.height())
		default:
			all = all.union(own.raised(p.box.shiftFor(own)))
		}
	}
	all.down = max(all.down, atTopHeight-all.up)
	all.up = max(all.up, atBottomHeight-all.down)
	return all
}

// atomShift returns how far an atom's baseline lies above that of a line with the given reach.
func (b *box) atomShift(whole reach) float64 {
	own := b.atomReach()
	switch b.vertical {
	case atTop:
		return whole.up - own.up
	case atBottom:
		return own.down - whole.down
	}
	return b.shiftFor(own)
}

// lineStart returns where a line starts that leaves some room free. One that is too long overflows at its end.
func (b *box) lineStart(free float64) float64 {
	rightToLeft := b.text.RightToLeft
	switch {
	case free < 0 && rightToLeft:
		return free
	case free < 0:
		return 0
	case b.align >= alignCenter:
		return float64(free / 2)
	case b.align == alignRight, b.align == alignStart && rightToLeft, b.align == alignEnd && !rightToLeft:
		return free
	}
	return 0
}

// setLine shapes and places a line's pieces, from left to right.
func (l layout) setLine(p *paragraph, pieces []piece, whole reach) line {
	var set line
	open := l.continueFrames(&set, &pieces[0])
	for pieces = withoutHanging(pieces); len(pieces) > 0; {
		next, count := &pieces[0], 1
		switch b := next.box; next.kind {
		case opening:
			open = append(open, len(set.frames))
			set.frames = append(set.frames, frame{box: b, from: set.width + b.margin[left], opens: true})
			set.width += next.width
		case closing:
			set.width += next.width
			if last := len(open) - 1; last >= 0 {
				f := &set.frames[open[last]]
				f.to, f.closes, open = set.width-b.margin[right], true, open[:last]
			}
		case atom:
			set.append(fragment{Shaped: Shaped{Width: next.width}, atom: b, shift: b.atomShift(whole)})
		default:
			for count < len(pieces) && pieces[count].kind <= space && pieces[count].box.shift == b.shift {
				count++
			}
			set.append(fragment{Shaped: l.Shape(p.runs(pieces[:count], count == len(pieces))), shift: b.shift})
		}
		pieces = pieces[count:]
	}
	for _, i := range open {
		set.frames[i].to = set.width
	}
	return set
}

func (set *line) append(f fragment) {
	f.x = set.width
	set.fragments = append(set.fragments, f)
	set.width += f.Width
}

// continueFrames starts frames for the inline boxes that were opened before a line's first piece, and returns their indices.
func (l layout) continueFrames(set *line, first *piece) []int {
	around := first.box
	if first.kind == opening || first.kind == atom {
		around = around.outer
	}
	var open []int
	for b := around.framing; b != nil && l.Spend(b.el, 1); b = b.outer.framing {
		open = append(open, len(set.frames))
		set.frames = append(set.frames, frame{box: b})
	}
	slices.Reverse(set.frames)
	return open
}

// withoutHanging drops the line feed and the spaces that end a line.
func withoutHanging(pieces []piece) []piece {
	end := len(pieces)
	for end > 0 && (pieces[end-1].hangs() || pieces[end-1].kind == newline || pieces[end-1].kind == closing) {
		end--
	}
	kept := slices.Clip(pieces[:end])
	for _, p := range pieces[end:] {
		if p.kind == closing {
			kept = append(kept, p)
		}
	}
	return kept
}

// runs joins neighbouring pieces of text that lie in one box.
func (p *paragraph) runs(pieces []piece, endsLine bool) []Run {
	var runs []Run
	for len(pieces) > 0 {
		count := 1
		for count < len(pieces) && pieces[count].box == pieces[0].box {
			count++
		}
		runs = append(runs, Run{pieces[0].box.text.ID, string(p.text[pieces[0].start:pieces[count-1].end])})
		pieces = pieces[count:]
	}
	if last := &runs[len(runs)-1]; endsLine && strings.HasSuffix(last.Characters, softHyphen) {
		last.Characters += "-"
	}
	return runs
}

// mirror puts a line's parts in order from right to left. Within a fragment, shaping has done so.
func (set *line) mirror() {
	for i := range set.fragments {
		f := &set.fragments[i]
		f.x = set.width - f.x - f.Width
	}
	for i := range set.frames {
		f := &set.frames[i]
		f.from, f.to, f.opens, f.closes = set.width-f.to, set.width-f.from, f.closes, f.opens
	}
}
