package label

// widths are the least that content can do with, and what it takes with no line wrapped.
type widths struct{ least, most float64 }

// fit shrinks to the content, as far as there is room.
func (w widths) fit(room float64) float64 { return min(max(w.least, room), w.most) }

func (b *box) measureContent() widths {
	if b.contentWidths == nil {
		var all widths
		if b.paragraph != nil {
			all = b.paragraph.widths()
		}
		for _, child := range b.children {
			w := child.measureOutside()
			all = widths{max(all.least, w.least), max(all.most, w.most)}
		}
		b.contentWidths = &all
	}
	return *b.contentWidths
}

// measureOutside returns the room that a box asks of a parent whose width is not known yet.
func (b *box) measureOutside() widths {
	b.resolveEdges(span{})
	content, inset := b.measureContent(), b.inset.across()
	w := content
	if given := b.inner(b.width.preferred, span{}, inset); given.known {
		w = widths{given.length, given.length}
	}
	outside := func(length float64) float64 {
		length = b.confine(length, b.width, span{}, inset)
		if b.display == table {
			length = max(length, content.least)
		}
		return length + inset + b.margin.across()
	}
	return widths{outside(w.least), outside(w.most)}
}

func (p *paragraph) widths() widths {
	var all, sofar widths // sofar: since the last place where a line may end, and where one must
	var hanging float64
	for i := range p.pieces {
		next := &p.pieces[i]
		w := next.widths()
		if next.before == breakable {
			sofar = widths{0, sofar.most + hanging}
			hanging = 0
		}
		switch {
		case next.kind == newline:
			sofar, hanging = widths{}, 0
		case next.hangs():
			hanging += w.most
		case next.kind == closing:
			sofar = widths{sofar.least + w.least, sofar.most + w.most}
		default:
			sofar = widths{sofar.least + hanging + w.least, sofar.most + hanging + w.most}
			hanging = 0
		}
		all = widths{max(all.least, sofar.least), max(all.most, sofar.most)}
	}
	return all
}

func (p *piece) widths() widths {
	b, width := p.box, p.width
	switch p.kind {
	case atom:
		return b.measureOutside()
	case opening:
		width = b.margin[left] + b.inset[left]
	case closing:
		width = b.margin[right] + b.inset[right]
	case word:
		if b.longWords == breakAnywhere && !b.noWrap {
			return widths{min(width, b.text.Units.Font), width}
		}
	}
	return widths{width, width}
}

// widthIn returns the width of a box's content, in a parent whose content has the given width.
func (b *box) widthIn(containing float64, shrinks bool) float64 {
	whole, inset := exactly(containing), b.inset.across()
	width := containing - b.margin.across() - inset
	if given := b.inner(b.width.preferred, whole, inset); given.known {
		width = given.length
	} else if shrinks {
		width = b.measureContent().fit(width)
	}
	width = b.confine(width, b.width, whole, inset)
	if b.display == table {
		width = max(width, b.measureContent().least)
	}
	return width
}
