package label

import "glview/scene"

// A layout gives boxes their sizes and places.
type layout struct{ Host }

// margins are vertical margins that touch, and so collapse into one.
type margins struct{ positive, negative float64 }

func marginOf(length float64) margins { return margins{max(length, 0), min(length, 0)} }

func (m margins) with(other margins) margins {
	return margins{max(m.positive, other.positive), min(m.negative, other.negative)}
}

func (m margins) length() float64 { return m.positive + m.negative }

// heightIn returns the height of a box's content, if CSS gives one.
func (b *box) heightIn(containing span) span {
	height := b.inner(b.height.preferred, containing, b.inset.down())
	if height.known {
		height.length = b.confine(height.length, b.height, containing, b.inset.down())
	}
	return height
}

// layOut sizes a box whose edges are resolved, around content of a width and perhaps a height.
func (l layout) layOut(b *box, width float64, height, containingHeight span) {
	b.above, b.below = marginOf(b.margin[top]), marginOf(b.margin[bottom])
	needed := l.arrange(b, width, height)
	used := height.length
	switch {
	case b.display == table || b.display == tableCell:
		used = max(used, needed)
	case !height.known:
		used = b.confine(needed, b.height, containingHeight, b.inset.down())
	}
	b.size = scene.Point{X: width + b.inset.across(), Y: used + b.inset.down()}
	b.alignContent(used - needed)

	for _, child := range b.children {
		b.noteBaseline(child.corner.Y, child.firstBaseline)
		b.noteBaseline(child.corner.Y, child.baseline)
	}
	b.isHollow = b.size.Y == 0 && !b.baseline.known && b.sharesMargins()
}

// noteBaseline takes in the next baseline, which lies below a place in the box's content.
func (b *box) noteBaseline(y float64, baseline span) {
	if !baseline.known {
		return
	}
	b.baseline = exactly(b.inset[top] + y + baseline.length)
	if !b.firstBaseline.known {
		b.firstBaseline = b.baseline
	}
}

// alignContent shares out the height that the content of a flex box or a cell leaves free.
func (b *box) alignContent(free float64) {
	var p placement
	switch {
	case b.display == flex && b.column:
		p = b.justify
	case b.display == flex:
		p = b.alignItems
	case b.display == tableCell && b.vertical == atMiddle:
		p.share = 0.5
	case b.display == tableCell && b.vertical == atBottom:
		p.share = 1
	}
	if b.display == flex && len(b.children) == 1 {
		p = b.children[0].byAutoMargins(top, bottom, p)
	}
	for _, child := range b.children {
		child.corner.Y += p.offset(free)
	}
}

// byAutoMargins returns the placement that auto margins on two sides ask for, if there are any.
func (b *box) byAutoMargins(before, after int, otherwise placement) placement {
	switch autoBefore, autoAfter := !b.edges[before].margin.given, !b.edges[after].margin.given; {
	case autoBefore && autoAfter:
		return placement{share: 0.5, safe: true}
	case autoBefore:
		return placement{share: 1, safe: true}
	case autoAfter:
		return placement{}
	}
	return otherwise
}

// sharesMargins reports whether a box's margins can collapse with those of its children.
func (b *box) sharesMargins() bool { return (b.display == block || b.display == listItem) && !b.clips }

// arrange places what a box holds, and returns the height that this takes.
func (l layout) arrange(b *box, width float64, height span) float64 {
	if b.paragraph != nil {
		return l.setLines(b, width)
	}
	var y float64
	var pending margins
	atTop := b.sharesMargins() && b.inset[top] == 0
	for _, child := range b.children {
		l.layOutChild(b, child, width, height)
		pending = pending.with(child.above)
		if child.isHollow {
			pending = pending.with(child.below)
		}
		if atTop {
			b.above, pending = b.above.with(pending), margins{}
		}
		child.corner.Y = y + pending.length()
		if !child.isHollow {
			y, pending, atTop = child.corner.Y+child.size.Y, child.below, false
		}
	}
	if b.sharesMargins() && b.inset[bottom] == 0 && !height.known {
		b.below = b.below.with(pending)
		return y
	}
	return y + pending.length()
}

// layOutChild sizes a block, and places it from left to right.
func (l layout) layOutChild(parent, b *box, containing float64, containingHeight span) {
	b.resolveEdges(exactly(containing))
	height := b.heightIn(containingHeight)
	var width float64
	var across placement
	fillsHeight := false
	switch {
	case parent.display == flex && parent.column:
		width, across = b.widthIn(containing, !parent.alignItems.stretches), parent.alignItems
	case parent.display == flex:
		width, across = b.flexedWidth(containing), parent.justify
		fillsHeight = parent.alignItems.stretches && !height.known && b.edges[top].margin.given
	case parent.display == table && b.display == tableCell:
		b.margin = sides{}
		width, fillsHeight = max(containing-b.inset.across(), 0), true
	default:
		width = b.widthIn(containing, b.display == table || b.display == tableCell)
		if parent.align == alignAllCenter {
			across = placement{share: 0.5, safe: true}
		}
	}
	if fillsHeight && containingHeight.known && len(parent.children) == 1 {
		room := containingHeight.length - b.margin.down() - b.inset.down()
		height = exactly(b.confine(room, b.height, containingHeight, b.inset.down()))
	}
	if b.paragraph != nil && parent.display != flex {
		b.paragraph.containingHeight = containingHeight
	}
	l.layOut(b, width, height, containingHeight)

	if parent.text.RightToLeft {
		across.share = 1 - across.share
	}
	free := containing - b.size.X - b.margin.across()
	b.corner.X = b.margin[left] + b.byAutoMargins(left, right, across).offset(free)
}

// flexedWidth returns the width of the content of the only item in a row. It shrinks to fit the row,
// but not below its longest word, unless it clips.
func (b *box) flexedWidth(containing float64) float64 {
	whole, inset := exactly(containing), b.inset.across()
	room, w := containing-b.margin.across()-inset, b.measureContent()
	if given := b.inner(b.width.preferred, whole, inset); given.known {
		w = widths{min(w.least, given.length), given.length}
	}
	if b.clips || b.width.least.given {
		w.least = 0
	}
	if b.grows {
		w.most = max(w.most, room)
	}
	return b.confine(w.fit(room), b.width, whole, inset)
}
