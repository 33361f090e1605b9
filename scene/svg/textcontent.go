package svg

import (
	"cmp"
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/typeset"
)

// A span is a text element, or an element within one.
type span struct {
	el         *element
	parent     *span
	style      style
	metrics    typeset.Metrics // set when it is shaped
	start, end int             // its characters
	shift      float64         // upwards, by baseline-shift
	opacity    float64
	path       *textPath // that it or a parent follows
	leader     *span     // the nearest with a position of its own, whose direction a chunk takes
	embedder   *span     // the nearest that unicode-bidi sets apart from the text around it
	fitted     bool      // it or a parent has a textLength
	decorators [3]*span  // those that ask for an underline, an overline and a line through
}

// newSpan returns an outermost span, which draws the decorations of the elements around it too.
func newSpan(el *element, s *style) *span {
	sp := &span{el: el, style: *s, opacity: 1}
	sp.leader = sp
	sp.takeDecorations(s.decorationAround)
	return sp
}

func (sp *span) takeDecorations(lines decoration) {
	for i, asked := range lines {
		if asked {
			sp.decorators[i] = sp
		}
	}
}

// A character is one of a text's characters, with the positions given to it.
type character struct {
	rune       rune
	written    int32 // how many of the file's characters it stands for, each of which takes an entry of x, y and so on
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

	afterHidden int // how many characters came before the last text that is hidden for want of a path
}

func (c *textContent) gather(el *element, s *style) {
	c.addSpan(newSpan(el, s))
	if last := len(c.chars) - 1; last >= 0 && c.chars[last].rune == ' ' && !c.chars[last].span.style.keepsSpace {
		c.chars = c.chars[:last]
	}
	for _, sp := range c.spans {
		sp.end = min(sp.end, len(c.chars))
		if sp.start < sp.end && sp.el.Name != "textPath" {
			c.position(sp)
		}
	}
}

func (c *textContent) addSpan(sp *span) {
	c.spent.characters++ // An empty span takes memory too.
	c.spans = append(c.spans, sp)
	sp.start = len(c.chars)
	sp.fitted = sp.fitted || sp.el.Attr("textLength") != ""
	if sp.el.Attr("x") != "" {
		sp.leader = sp
	}
	if sp.el.Name == "tref" {
		c.addReferred(sp)
	} else {
		for i, child := range sp.el.Children {
			c.addCharacters(sp, sp.el.TextBefore(i))
			if c.enter(child) {
				c.addChild(sp, child)
			}
			c.leave()
		}
		c.addCharacters(sp, sp.el.TextBefore(len(sp.el.Children)))
	}
	sp.end = len(c.chars)
}

func (c *textContent) addChild(parent *span, el *element) {
	switch el.Name {
	case "tspan", "a", "altGlyph", "tref", "textPath":
	default:
		return
	}
	s := c.cascade(el, &parent.style)
	if s.undisplayed || !c.conditionsHold(el) {
		return
	}
	if s.clipPath != "" || s.mask != "" || s.filter != "" || s.blend != scene.BlendNormal {
		c.warn(el, "span effect", "a clip, mask, filter or blend mode on <%s> is not applied", el.Name)
	}
	if s.bidi == normalBidi && parent.style.bidi.overrides() {
		s.bidi = overrideBidi
	}
	s.alignment, s.writing = cmp.Or(s.alignment, parent.style.alignment), parent.style.writing
	sp := &span{
		el: el, parent: parent, style: s, shift: parent.shift + c.baselineShift(el, &s), opacity: parent.opacity * s.opacity,
		path: parent.path, leader: parent.leader, embedder: parent.embedder, fitted: parent.fitted, decorators: parent.decorators,
	}
	sp.takeDecorations(s.decoration)
	if s.bidi == embedBidi || s.bidi == isolateBidi {
		sp.embedder = sp
	}
	if el.Name == "textPath" {
		if sp.path = c.pathOf(sp); sp.path == nil {
			c.afterHidden = len(c.chars)
			return
		}
	}
	c.addSpan(sp)
}

func (c *textContent) baselineShift(el *element, s *style) float64 {
	switch s.baselineShift.script {
	case subscript:
		return c.typesetter(el).Metrics(s.font).Subscript
	case superscript:
		return c.typesetter(el).Metrics(s.font).Superscript
	}
	return s.baselineShift.Of(s.font.Size)
}

// addReferred adds all the characters within the element that a tref names, without their styles.
func (c *textContent) addReferred(sp *span) {
	target := c.find(sp.el, href(sp.el))
	if target == nil || !c.follow(sp.el, target) {
		return
	}
	defer c.unfollow(target)
	var add func(el *element)
	add = func(el *element) {
		for i, child := range el.Children {
			c.addCharacters(sp, el.TextBefore(i))
			if c.enter(child) {
				add(child)
			}
			c.leave()
		}
		c.addCharacters(sp, el.TextBefore(len(el.Children)))
	}
	add(target)
	if len(c.chars) == sp.start {
		c.warn(sp.el, "tref", "a <tref> finds no characters: only those within <text> elements are read")
	}
}

func (c *textContent) addCharacters(sp *span, text string) {
	if c.repeating > 0 {
		c.repeat(len(text))
	}
	if before := len(c.chars); before > 0 && before == c.afterHidden && text != "" && text[0] <= ' ' && c.chars[before-1].rune == ' ' {
		// White space is collapsed before any text is hidden, so that on its two sides stays apart.
		c.chars = append(c.chars, character{rune: ' ', written: 1, span: sp})
	}
	c.chars = c.appendCharacters(c.chars, sp, text)
}

// position hands a span's lists of x, y, dx, dy and rotate to its characters.
func (c *textContent) position(sp *span) {
	chars := c.chars[sp.start:sp.end]
	a := c.attributes(sp.el, &sp.style, c.viewport)
	given := func(name string, set func(char *character, number float64)) {
		const mostWritten = 4 // to a character, as a letter with three accents has
		list, entry := a.list(name, mostWritten*len(chars)), 0
		for i := 0; i < len(chars) && len(list) > 0 && (entry < len(list) || name == "rotate"); i++ {
			if chars[i].written > 0 || name == "rotate" {
				set(&chars[i], list[min(entry, len(list)-1)])
			}
			entry += int(chars[i].written)
		}
	}
	given("x", func(char *character, x float64) { char.at.X, char.hasX = x, true })
	given("y", func(char *character, y float64) { char.at.Y, char.hasY = y, true })
	given("dx", func(char *character, dx float64) { char.nudge.X = dx })
	given("dy", func(char *character, dy float64) { char.nudge.Y = dy })
	given("rotate", func(char *character, degrees float64) { char.turn = degrees })
}

// list reads at most so many lengths.
func (a attributes) list(name string, most int) []float64 {
	lengths, ok := a.units.Lengths(a.el.Attr(name), most)
	if name == "rotate" && strings.Trim(a.el.Attr(name), "0123456789+-.eE, \t\r\n") != "" { // Angles have no unit.
		lengths, ok = nil, false
	}
	if !ok {
		a.warnOfValue(a.el, name, a.el.Attr(name))
	}
	resolved := make([]float64, len(lengths))
	for i, length := range lengths {
		resolved[i] = length.Of(a.whole(name))
	}
	return resolved
}
