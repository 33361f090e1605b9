package label

import (
	"strconv"
	"unicode/utf8"
)

// A builder turns elements into boxes.
type builder struct{ Host }

// A flow gathers the content of a block, in which paragraphs and blocks alternate.
// A block within an inline element, as in Mermaid's <span><p>, ends the paragraph like any other.
type flow struct {
	builder
	container *box
	open      *paragraph
	ordinal   int // of the next list item
}

func (b builder) fill(container *box) {
	f := flow{builder: b, container: container, open: &paragraph{}, ordinal: integer(container.el, "start", 1)}
	f.addChildren(container)
	if container.display == listItem && container.marker != noMarker && len(container.children) == 0 && len(f.open.text) == 0 {
		f.open.add(word, container, "\n") // The marker needs a line.
	}
	f.endParagraph()

	cells := 0
	for _, child := range container.children {
		if child.display == tableCell {
			cells++
		}
	}
	if cells > 1 || container.display == flex && len(container.children) > 1 {
		b.warn(container.el, "items", "several flex items or table cells are drawn one below another")
	}
}

func integer(el *element, attribute string, absent int) int {
	if n, err := strconv.ParseInt(el.Attr(attribute), 10, 30); err == nil {
		return int(n)
	}
	return absent
}

func (f *flow) addChildren(parent *box) {
	for i, child := range parent.el.Children {
		f.addText(parent, parent.el.TextBefore(i))
		if f.Enter(child) && f.Spend(child, 1) { // An empty element takes memory too.
			f.addElement(parent, child)
		}
		f.Leave()
	}
	f.addText(parent, parent.el.TextBefore(len(parent.el.Children)))
}

func (f *flow) addText(parent *box, text string) {
	if text == "" {
		return
	}
	text = f.open.settleSpaces(text, parent.spaces)
	if f.Spend(parent.el, max(utf8.RuneCountInString(text), 1)) && text != "" {
		f.open.add(word, parent, text)
	}
}

func (f *flow) addElement(parent *box, el *element) {
	var b *box
	if el.IsHTML() {
		if b = f.boxOf(el, parent); b.display == undisplayed {
			return
		}
	}
	if loss := describeLoss(el); loss != "" {
		f.warn(el, "element "+kindOf(el), "%s", loss)
	}
	switch {
	case b == nil || isLeftOut(el):
	case el.LocalName() == "br":
		f.open.add(word, parent, "\n")
	case el.LocalName() == "wbr":
		f.open.add(word, parent, zeroWidthSpace)
	case b.display == inline:
		f.addInline(b)
	case b.isInlineLevel:
		f.fill(b)
		f.open.add(atom, b, objectReplacement)
	default:
		f.addBlock(b)
	}
}

func (f *flow) boxOf(el *element, parent *box) *box {
	text, declarations := f.Cascade(el, parent.text, defaultsOf(el, parent.listDepth))
	b := &box{style: initialStyle(parent.inherited), el: el, text: text, outer: parent, listDepth: parent.listDepth}
	f.applyStyle(b, parent, declarations)
	b.reach = b.leaded()
	if isList(el) {
		b.listDepth++
	}
	if parent.display == flex && el.LocalName() != "br" {
		b.isInlineLevel = false
		if b.display == inline || b.display == block {
			b.display = flowRoot
		}
	}
	return b
}

func (f *flow) addInline(b *box) {
	b.shift = b.shiftFor(b.reach)
	b.reach = b.reach.raised(b.shift).union(b.outer.reach)
	b.resolveEdges(span{})
	if !b.isPainted() && b.margin.across() == 0 && b.inset.across() == 0 {
		b.framing = b.outer.framing
		f.addChildren(b)
		return
	}
	b.framing = b
	f.open.add(opening, b, "")
	f.addChildren(b)
	f.open.add(closing, b, "")
}

func (f *flow) addBlock(b *box) {
	f.endParagraph()
	if b.display == listItem {
		b.ordinal = integer(b.el, "value", f.ordinal)
		f.ordinal = b.ordinal + 1
	}
	f.fill(b)
	f.container.children = append(f.container.children, b)
}

// endParagraph puts the text so far into a box of its own.
func (f *flow) endParagraph() {
	if len(f.open.text) == 0 {
		f.open.items = f.open.items[:0]
		return
	}
	c := f.container
	b := newBox(c.el, c.text, initialStyle(c.inherited))
	b.display, b.isInlineLevel, b.text.Opacity, b.paragraph = block, false, 1, f.open
	b.paragraph.cut(f.Host)
	c.children = append(c.children, b)
	f.open = &paragraph{}
}
