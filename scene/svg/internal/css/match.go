package css

import (
	"cmp"
	"strings"

	"glview/internal/limit"
	"glview/scene/svg/internal/xmltree"
)

// matches tests the parts from right to left.
func (b *Budget) matches(parts []part, el *xmltree.Element) bool {
	last, before := &parts[len(parts)-1], parts[:len(parts)-1]
	for i := range last.tests {
		if !b.spend(2) || !b.passes(&last.tests[i], el) {
			return false
		}
	}
	if len(before) == 0 {
		return true
	}
	for {
		if last.combinator == ' ' || last.combinator == '>' {
			el = el.Parent
		} else {
			el = sibling(el, -1)
		}
		if el == nil || !b.spend(1) {
			return false
		}
		if found := b.matches(before, el); found || last.combinator == '>' || last.combinator == '+' {
			return found
		}
	}
}

func sibling(el *xmltree.Element, distance int) *xmltree.Element {
	i := int(el.Index) + distance
	if el.Parent == nil || i < 0 || i >= len(el.Parent.Children) {
		return nil
	}
	return el.Parent.Children[i]
}

func (b *Budget) passes(t *test, el *xmltree.Element) bool {
	switch t.kind {
	case hasName:
		return el.LocalName() == t.name
	case hasID:
		id, _ := b.attribute(el, "id")
		return id == t.name
	case hasClass:
		classes, _ := b.attribute(el, "class")
		return HasWord(classes, t.name)
	case hasAttribute:
		value, ok := b.attribute(el, t.name)
		return ok && t.accepts(value)
	case hasPosition:
		return t.position.includes(b.place(el, t.position))
	case hasLanguage:
		return isOrStarts(strings.ToLower(b.language(el)), t.value)
	case isRoot:
		return el.Parent == nil
	case isEmpty:
		return len(el.Children) == 0 && el.TextBefore(0) == ""
	case isLink:
		_, plain := el.Lookup("href")
		_, prefixed := el.Lookup("xlink:href")
		return el.LocalName() == "a" && (plain || prefixed)
	case isAnchor:
		return el == b.anchor
	case hasRelative:
		return b.hasRelative(t.selectors, el)
	case isOneOf, isNoneOf:
		for _, s := range t.selectors {
			if b.steps > limit.StyleSteps {
				break
			}
			if b.matches(s.parts, el) {
				return t.kind == isOneOf
			}
		}
		return t.kind == isNoneOf
	}
	return t.kind == always
}

// hasRelative tries each selector on all that lies within el, or within its parent if it leads to a sibling.
func (b *Budget) hasRelative(selectors []selector, el *xmltree.Element) bool {
	outer := b.anchor
	b.anchor = el
	defer func() { b.anchor = outer }()
	for _, s := range selectors {
		region := el
		if first := s.parts[1].combinator; (first == '+' || first == '~') && el.Parent != nil {
			region = el.Parent
		}
		for other := range region.All() {
			if !b.spend(2) {
				return false
			}
			if b.matches(s.parts, other) {
				return true
			}
		}
	}
	return false
}

func (b *Budget) attribute(el *xmltree.Element, name string) (string, bool) {
	value, ok := el.Lookup(name)
	b.spend((len(el.Attrs) + len(value)) / 2)
	return value, ok
}

func (b *Budget) language(el *xmltree.Element) string {
	for ; el != nil && b.spend(2); el = el.Parent {
		ofXML, _ := b.attribute(el, "xml:lang")
		plain, _ := b.attribute(el, "lang")
		if language := cmp.Or(ofXML, plain); language != "" {
			return language
		}
	}
	return ""
}

func (t *test) accepts(value string) bool {
	if t.foldCase {
		value = strings.ToLower(value)
	}
	switch t.operator {
	case '=':
		return value == t.value
	case '~':
		return HasWord(value, t.value)
	case '|':
		return isOrStarts(value, t.value)
	case '^':
		return t.value != "" && strings.HasPrefix(value, t.value)
	case '$':
		return t.value != "" && strings.HasSuffix(value, t.value)
	case '*':
		return t.value != "" && strings.Contains(value, t.value)
	}
	return true
}

// HasWord reports whether a list that is separated by white space holds a word.
func HasWord(list, word string) bool {
	for w := range strings.FieldsSeq(list) {
		if w == word {
			return true
		}
	}
	return false
}

// isOrStarts reports whether value is prefix, or prefix and a hyphen start it.
func isOrStarts(value, prefix string) bool {
	rest, ok := strings.CutPrefix(value, prefix)
	return ok && (rest == "" || rest[0] == '-')
}

// place counts from 1.
func (b *Budget) place(el *xmltree.Element, p position) int {
	if el.Parent == nil {
		return 1
	}
	others, direction := int(el.Index), -1
	if p.fromEnd {
		others, direction = len(el.Parent.Children)-1-others, 1
	}
	if !p.ofType {
		return others + 1
	}
	place := 1
	for i := 1; i <= others && (p.step > 0 || place <= p.offset) && b.spend(1); i++ {
		if sibling(el, i*direction).Name == el.Name {
			place++
		}
	}
	return place
}

func (p position) includes(place int) bool {
	if p.step == 0 {
		return place == p.offset
	}
	return (place-p.offset)%p.step == 0 && (place-p.offset)/p.step >= 0
}
