package label

import (
	"math"

	"glview/scene"
)

// A box is an element, or a paragraph that stands among blocks. An inline box only lends its style to pieces of lines.
type box struct {
	style
	el   *element
	text Text

	children  []*box     // its blocks
	paragraph *paragraph // or else its lines
	listDepth int
	ordinal   int // of a list item

	// For the text within it:
	shift   float64 // of its baseline above the line's
	reach   reach   // of it and the inline boxes around it, from the line's baseline
	framing *box    // the nearest inline box, perhaps itself, that takes room or paint of its own
	outer   *box    // the box of the parent element

	contentWidths *widths // once they are measured

	// What layout finds:
	corner, size            scene.Point // of its border, from the corner of its parent's content
	margin, inset           sides       // inset is border and padding
	above, below            margins     // its own, with those of children that adjoin them
	isHollow                bool        // margins collapse through it
	firstBaseline, baseline span        // of its first and last lines, below its corner
}

type sides [4]float64

func (s sides) across() float64 { return s[left] + s[right] }
func (s sides) down() float64   { return s[top] + s[bottom] }

// A reach is how far something extends above and below a baseline.
type reach struct{ up, down float64 }

func (r reach) union(other reach) reach { return reach{max(r.up, other.up), max(r.down, other.down)} }
func (r reach) raised(by float64) reach { return reach{r.up + by, r.down - by} }
func (r reach) height() float64         { return r.up + r.down }

func newBox(el *element, text Text, s style) *box {
	b := &box{style: s, el: el, text: text}
	b.reach = b.leaded()
	return b
}

// fontReach returns the font's ascent and descent. Browsers round them, and the tools size their boxes by the result.
func (b *box) fontReach() reach {
	exact := reach{bounded(b.text.Metrics.Ascent), bounded(-b.text.Metrics.Descent)}
	const tiny = 3
	if exact.up < tiny {
		return exact
	}
	return reach{math.Round(exact.up), math.Round(exact.down)}
}

// leaded returns the room that the box's text takes in a line: the font's, with half the leading on each side.
func (b *box) leaded() reach {
	font := b.fontReach()
	height := font.height() + math.Round(bounded(b.text.Metrics.LineGap))
	if h := b.lineHeight; h.given {
		height = bounded(h.length + float64(h.factor*b.text.Units.Font))
	}
	up := font.up + math.Floor(float64((height-font.height())/2))
	return reach{up, height - up}
}

// shiftFor returns how far above the line's baseline vertical-align puts that of an inline-level box with a reach.
func (b *box) shiftFor(own reach) float64 {
	parent := b.outer
	fontSize, shift := bounded(parent.text.Units.Font), b.raise.of(exactly(b.leaded().height())).length
	switch b.vertical {
	case subscript:
		shift = -(fontSize/5 + 1) // as in Chromium, which does not ask the font
	case superscript:
		shift = fontSize/3 + 1
	case atMiddle:
		shift = float64((bounded(parent.text.Metrics.XHeight) - own.up + own.down) / 2)
	case atTextTop:
		shift = parent.fontReach().up - own.up
	case atTextBottom:
		shift = own.down - parent.fontReach().down
	case atTop: // For text, the parent's line height stands in for the line's.
		shift = parent.leaded().up - own.up
	case atBottom:
		shift = own.down - parent.leaded().down
	}
	return parent.shift + shift
}

func (b *box) isPainted() bool {
	painted := b.background.or(b.text.Color).A > 0
	for _, e := range b.edges {
		painted = painted || e.border.thickness() > 0
	}
	return painted
}

// resolveEdges sets margin and inset. Their percentages are all of the containing width, and auto is 0 for now.
func (b *box) resolveEdges(containing span) {
	for side, e := range b.edges {
		b.margin[side] = e.margin.of(containing).length
		b.inset[side] = e.border.thickness() + max(e.padding.of(containing).length, 0)
	}
}

// inner turns a width or height as CSS gives it into that of the content.
func (b *box) inner(s size, whole span, inset float64) span {
	resolved := s.of(whole)
	if b.sizesBorder {
		resolved.length -= inset
	}
	resolved.length = max(resolved.length, 0)
	return resolved
}

// confine keeps a width or height of the content within bounds.
func (b *box) confine(length float64, limits bounds, whole span, inset float64) float64 {
	if most := b.inner(limits.most, whole, inset); most.known {
		length = min(length, most.length)
	}
	return max(length, b.inner(limits.least, whole, inset).length)
}
