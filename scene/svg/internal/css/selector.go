package css

import (
	"strconv"
	"strings"

	"glview/internal/limit"
)

// A selector is a chain of parts, such as "g.axis > line".
type selector struct {
	parts       []part
	specificity int
}

// A part is the tests on one element, and how that element relates to the one before.
type part struct {
	combinator byte // ' ', '>', '+' or '~'
	tests      []test
}

type test struct {
	kind        testKind
	name, value string
	operator    byte       // of an attribute test: '=', or the character before it; 0 for presence
	foldCase    bool       // of an attribute test
	position    position   // of a position test
	selectors   []selector // of isOneOf, isNoneOf and hasRelative
}

// The kinds that can be a key come first, from the least selective to the most.
type testKind uint8

const (
	always testKind = iota
	hasName
	hasClass
	hasID
	hasAttribute
	hasPosition
	hasLanguage
	isRoot
	isEmpty
	isLink
	isOneOf
	isNoneOf
	hasRelative
	isAnchor // of the :has() around it
	never
)

// A position is step·n + offset, for any n ≥ 0, among an element's siblings.
type position struct {
	step, offset    int
	fromEnd, ofType bool
}

// The three ranks of specificity, packed into one number.
const (
	nameRank  = 1
	classRank = 1 << 10
	idRank    = 1 << 20
)

func (s selector) key() key {
	var best key
	for _, t := range s.parts[len(s.parts)-1].tests {
		if t.kind > best.kind && t.kind <= hasID {
			best = key{t.kind, t.name}
		}
	}
	return best
}

func (b *Budget) parseList(text string, depth int) ([]selector, bool) {
	var list []selector
	for text != "" && depth < limit.SyntaxNesting && b.Err() == nil {
		var item string
		item, text = Cut(text, ',')
		s, ok := b.parseSelector(strings.TrimSpace(item), depth)
		if !ok {
			return nil, false
		}
		list = append(list, s)
	}
	return list, list != nil
}

func (b *Budget) parseSelector(text string, depth int) (selector, bool) {
	const space = " \t\n\r\f"
	var s selector
	for combinator := byte(' '); text != "" && len(s.parts) < limit.ElementNesting; {
		p := part{combinator: combinator}
		for text != "" && !startsWithAny(text, space+">+~") {
			t, rank, rest, ok := b.parseTest(text, depth)
			b.parts++
			if !ok || b.Err() != nil {
				return s, false
			}
			p.tests, text = append(p.tests, t), rest
			s.specificity += rank
		}
		s.parts = append(s.parts, p)
		if text == "" || p.tests == nil {
			return s, p.tests != nil
		}
		text, combinator = strings.TrimLeft(text, space), ' '
		if startsWithAny(text, ">+~") {
			text, combinator = strings.TrimLeft(text[1:], space), text[0]
		}
	}
	return s, false
}

func startsWithAny(text, chars string) bool {
	return text != "" && strings.IndexByte(chars, text[0]) >= 0
}

func (b *Budget) parseTest(text string, depth int) (t test, rank int, rest string, ok bool) {
	name, rest := cutName(text[1:])
	switch text[0] {
	case '*', '|': // All elements are SVG's, whatever the prefix before.
		return test{kind: always}, 0, text[1:], true
	case '&':
		if b.nesting == nil {
			return test{kind: isRoot}, 0, text[1:], true
		}
		return test{kind: isOneOf, selectors: b.nesting.list}, b.nesting.specificity, text[1:], true
	case '#':
		return test{kind: hasID, name: name}, idRank, rest, name != ""
	case '.':
		return test{kind: hasClass, name: name}, classRank, rest, name != ""
	case '[':
		inside, rest := Cut(text[1:], ']')
		t, ok = parseAttributeTest(strings.TrimSpace(inside))
		return t, classRank, rest, ok
	case ':':
		if name == "" && strings.HasPrefix(rest, ":") { // A pseudo-element.
			name, rest = cutName(rest[1:])
			name = ":" + name
		}
		var argument string
		if strings.HasPrefix(rest, "(") {
			argument, rest = Cut(rest[1:], ')')
		}
		t, rank, ok = b.parsePseudoClass(strings.ToLower(name), strings.TrimSpace(argument), depth)
		return t, rank, rest, ok
	}
	name, rest = cutName(text)
	if strings.HasPrefix(rest, "|") {
		return test{kind: always}, 0, rest, true
	}
	return test{kind: hasName, name: name}, nameRank, rest, name != ""
}

func parseAttributeTest(text string) (test, bool) {
	name, rest := cutName(strings.TrimPrefix(text, "*|"))
	if local, ok := strings.CutPrefix(rest, "|"); ok && !strings.HasPrefix(local, "=") {
		local, rest = cutName(local)
		name += ":" + local
	}
	t := test{kind: hasAttribute, name: name}
	operator, operand, compares := strings.Cut(strings.TrimSpace(rest), "=")
	if !compares {
		return t, name != "" && operator == ""
	}
	operand, flag := Cut(strings.TrimSpace(operand), ' ')
	t.operator, t.value, t.foldCase = (operator + "=")[0], Unquote(operand), strings.EqualFold(strings.TrimSpace(flag), "i")
	if t.foldCase {
		t.value = strings.ToLower(t.value)
	}
	return t, name != "" && (operator == "" || len(operator) == 1 && startsWithAny(operator, "~|^$*"))
}

func (b *Budget) parsePseudoClass(name, argument string, depth int) (t test, rank int, ok bool) {
	switch name {
	case "not", "is", "where":
		t.kind = isOneOf
		if name == "not" {
			t.kind = isNoneOf
		}
		t.selectors, ok = b.parseList(argument, depth+1)
		for _, s := range t.selectors {
			if name != "where" {
				rank = max(rank, s.specificity)
			}
		}
		return t, rank, ok
	case "only-child", "only-of-type":
		siblings := strings.TrimPrefix(name, "only-")
		t.kind = isOneOf
		t.selectors, ok = b.parseList(":first-"+siblings+":last-"+siblings, depth+1)
		return t, classRank, ok
	case "first-child", "last-child", "first-of-type", "last-of-type":
		argument = "1"
		fallthrough
	case "nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type":
		t.kind = hasPosition
		t.position, ok = parsePosition(argument)
		t.position.fromEnd, t.position.ofType = strings.Contains(name, "last"), strings.HasSuffix(name, "type")
		return t, classRank, ok
	case "root", "scope":
		t.kind = isRoot
	case "empty":
		t.kind = isEmpty
	case "link", "any-link":
		t.kind = isLink
	case "lang":
		t.kind, t.value = hasLanguage, strings.ToLower(Unquote(argument))
	case "has":
		return b.parseHas(argument, depth+1)
	case "defined":
		t.kind = always
	case "dir": // It follows HTML's attribute, and not the direction property.
		t.kind = never
		if strings.EqualFold(argument, "ltr") {
			t.kind = always
		}
	case "hover", "active", "focus", "focus-visible", "focus-within", "target", "visited":
		t.kind = never
	default: // The states of forms and the like, and pseudo-elements.
		t.kind = never
		b.doubts++
	}
	return t, classRank, true
}

// parseHas reads selectors that start from the element under test.
func (b *Budget) parseHas(text string, depth int) (t test, rank int, ok bool) {
	t.kind = hasRelative
	for text != "" && depth < limit.SyntaxNesting {
		var item string
		item, text = Cut(text, ',')
		s, ok := b.parseSelector("* "+strings.TrimSpace(item), depth)
		if !ok {
			return t, 0, false
		}
		s.parts[0].tests[0].kind = isAnchor
		t.selectors, rank = append(t.selectors, s), max(rank, s.specificity)
	}
	return t, rank, t.selectors != nil
}

func parsePosition(text string) (position, bool) {
	text = strings.ToLower(strings.ReplaceAll(text, " ", ""))
	switch text {
	case "odd":
		return position{step: 2, offset: 1}, true
	case "even":
		return position{step: 2}, true
	}
	step, offset, repeats := strings.Cut(text, "n")
	switch {
	case !repeats:
		step, offset = "0", text
	case step == "" || step == "+" || step == "-":
		step += "1"
	}
	if repeats && offset == "" {
		offset = "0"
	}
	a, errStep := strconv.Atoi(step)
	b, errOffset := strconv.Atoi(offset)
	return position{step: a, offset: b}, errStep == nil && errOffset == nil
}
