package svg

import (
	"cmp"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"glview/internal/limit"
	"glview/scene"
	"glview/scene/svg/internal/typeset"
)

// A span is a text element, or an element within one.
type span struct {
	el         *element
	parent     *span
	style      style
	metrics    typeset.Metrics
	start, end int     // its characters
	shift      float64 // upwards, by baseline-shift
	opacity    float64
	leader     *span    // the nearest with a position of its own, whose direction a chunk takes
	fitted     bool     // it or a parent has a textLength
	decorators [3]*span // those that ask for an underline, an overline and a line through
}

// A character is one of a text's characters, with the positions given to it.
type character struct {
	rune       rune
	span       *span
	at, nudge  scene.Point
	hasX, hasY bool
	turn       float64
}

// textContent gathers the characters of a text element.
type textContent struct {
	*document
	viewport scene.Point
	chars    []character
	spans    []*span // parents first
}

func (d *document) gatherText(el *element, s *style, viewport scene.Point) []character {
	c := textContent{document: d, viewport: viewport}
	c.addSpan(&span{el: el, style: *s, opacity: 1})
	if last := len(c.chars) - 1; last >= 0 && c.chars[last].rune == ' ' && !c.chars[last].span.style.keepsSpace {
		c.chars = c.chars[:last]
	}
	for _, sp := range c.spans {
		sp.end = min(sp.end, len(c.chars))
		if sp.start < sp.end {
			c.position(sp)
		}
	}
	return c.chars
}

func (c *textContent) addSpan(sp *span) {
	c.spent.characters++ // An empty span takes memory too.
	c.spans = append(c.spans, sp)
	sp.start = len(c.chars)
	sp.fitted = sp.fitted || sp.el.Attr("textLength") != ""
	if sp.leader == nil || sp.el.Attr("x") != "" {
		sp.leader = sp
	}
	for i, asked := range sp.style.decoration {
		if asked {
			sp.decorators[i] = sp
		}
	}
	for i, child := range sp.el.Children {
		c.addCharacters(sp, sp.el.TextBefore(i))
		if c.enter(child) {
			c.addChild(sp, child)
		}
		c.leave()
	}
	c.addCharacters(sp, sp.el.TextBefore(len(sp.el.Children)))
	sp.end = len(c.chars)
}

func (c *textContent) addChild(parent *span, el *element) {
	switch el.Name {
	case "tspan", "a", "altGlyph":
		s := c.cascade(el, &parent.style)
		if !s.undisplayed && conditionsHold(el) {
			s.overridesBidi = s.overridesBidi || parent.style.overridesBidi
			s.alignment = cmp.Or(s.alignment, parent.style.alignment)
			c.addSpan(&span{
				el: el, parent: parent, style: s, decorators: parent.decorators, leader: parent.leader, fitted: parent.fitted,
				shift: parent.shift + s.baselineShift.Of(s.font.Size), opacity: parent.opacity * s.opacity,
			})
		}
	case "textPath":
		c.warn(el, el.Name, "text on a path is not drawn")
	case "tref":
		c.warn(el, el.Name, "<tref> is not drawn")
	}
}

// addCharacters turns all white space into spaces, and collapses those unless the style keeps them.
func (c *textContent) addCharacters(sp *span, text string) {
	if c.repeating > 0 {
		c.repeat(len(text))
	}
	// Composed, a letter and its accent come from one font, however the editor stored them.
	for _, r := range norm.NFC.String(text) {
		if r < ' ' || r == '\u0085' || r == '\u2028' || r == '\u2029' {
			r = ' '
		}
		startsWord := len(c.chars) == 0 || c.chars[len(c.chars)-1].rune == ' '
		switch letterCase := sp.style.letterCase; {
		case r == ' ' && startsWord && !sp.style.keepsSpace:
			continue
		case letterCase == upperCase, letterCase == titleCase && startsWord:
			r = unicode.ToUpper(r)
		case letterCase == lowerCase:
			r = unicode.ToLower(r)
		}
		c.spent.characters++
		if c.spent.characters > limit.Characters {
			return
		}
		c.chars = append(c.chars, character{rune: r, span: sp})
	}
}

// position hands a span's lists of x, y, dx, dy and rotate to its characters.
func (c *textContent) position(sp *span) {
	chars := c.chars[sp.start:sp.end]
	a := c.attributes(sp.el, &sp.style, c.viewport)
	for i, x := range a.list("x", len(chars)) {
		chars[i].at.X, chars[i].hasX = x, true
	}
	for i, y := range a.list("y", len(chars)) {
		chars[i].at.Y, chars[i].hasY = y, true
	}
	for i, dx := range a.list("dx", len(chars)) {
		chars[i].nudge.X = dx
	}
	for i, dy := range a.list("dy", len(chars)) {
		chars[i].nudge.Y = dy
	}
	if turns := a.list("rotate", len(chars)); len(turns) > 0 {
		for i := range chars {
			chars[i].turn = turns[min(i, len(turns)-1)]
		}
	}
}

// list reads at most so many lengths.
func (a attributes) list(name string, most int) []float64 {
	lengths, ok := a.units.Lengths(a.el.Attr(name), most)
	if !ok {
		a.warnOfValue(a.el, name, a.el.Attr(name))
	}
	resolved := make([]float64, len(lengths))
	for i, length := range lengths {
		resolved[i] = length.Of(a.whole(name))
	}
	return resolved
}
