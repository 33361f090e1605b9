package css

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"glview/internal/limit"
	"glview/scene"
	"glview/scene/svg/internal/xmltree"
)

// A Budget holds style sheets to the limits together. The zero Budget is unspent.
type Budget struct {
	bytes, parts, steps int

	doubts  int              // how many pseudo-classes have been read that may not exist
	nesting *parentRule      // what & stands for in the selector being read
	anchor  *xmltree.Element // whose :has() is being tested
}

// Err says which limit has been passed. After that, results are incomplete.
func (b *Budget) Err() error {
	switch {
	case b.bytes > limit.StyleSheetBytes:
		return fmt.Errorf("over the limit of %d MiB of style sheets", limit.StyleSheetBytes>>20)
	case b.parts > limit.StyleParts:
		return fmt.Errorf("over the limit of %d selectors and declarations", limit.StyleParts)
	case b.steps > limit.StyleSteps:
		return fmt.Errorf("over the limit of %d steps in applying styles", limit.StyleSteps)
	}
	return nil
}

func (b *Budget) spend(steps int) bool {
	b.steps += steps
	return b.steps <= limit.StyleSteps
}

// A Sheet holds the rules of all of a document's style sheets.
type Sheet struct {
	*Budget
	Viewport scene.Point // for media queries

	rules     map[key][]*rule // by what the last part of their selector asks for
	count     int
	keyframes map[string]bool
	layer     *layer // of the sheet being added

	matched []*rule
	inline  []Declaration
}

// A key is an id, a class or an element name; the zero key stands for any element.
type key struct {
	kind testKind
	name string
}

type rule struct {
	selector     selector
	declarations []Declaration
	layer        *layer
	order        int
	steps        int // that it takes to apply the declarations
}

// AppendCascade appends the declarations of el's rules and its style attribute, from weakest to strongest.
func (s *Sheet) AppendCascade(list []Declaration, el *xmltree.Element) []Declaration {
	before, matched := s.steps, s.match(el)
	for i, rule := range matched {
		if !s.spend(rule.steps) {
			matched = matched[:i]
			break
		}
	}
	if s.steps <= limit.StyleSteps {
		s.steps = max(before, s.steps-limit.Allowance)
	}
	s.inline = appendDeclarations(s.inline[:0], withoutComments(el.Attr("style")))
	list = s.appendByImportance(list, matched, false)
	// Among important declarations, the weakest layer wins.
	slices.SortStableFunc(matched, func(a, b *rule) int { return compareLayers(b.layer, a.layer) })
	return s.appendByImportance(list, matched, true)
}

func (s *Sheet) appendByImportance(list []Declaration, rules []*rule, important bool) []Declaration {
	add := func(declarations []Declaration) {
		for _, d := range declarations {
			if d.Important == important {
				list = append(list, d)
			}
		}
	}
	for _, rule := range rules {
		add(rule.declarations)
	}
	add(s.inline)
	return list
}

func (s *Sheet) match(el *xmltree.Element) []*rule {
	if s.count == 0 {
		return nil
	}
	s.matched = s.matched[:0]
	s.try(key{}, el)
	s.try(key{hasName, el.LocalName()}, el)
	s.try(key{hasID, el.Attr("id")}, el)
	for class := range strings.FieldsSeq(el.Attr("class")) {
		if !s.spend(4) {
			break
		}
		s.try(key{hasClass, class}, el)
	}
	slices.SortFunc(s.matched, func(a, b *rule) int {
		return cmp.Or(compareLayers(a.layer, b.layer), a.selector.specificity-b.selector.specificity, a.order-b.order)
	})
	return s.matched
}

func (s *Sheet) try(k key, el *xmltree.Element) {
	const sorting = 32 // the steps that a matching rule costs later
	for _, rule := range s.rules[k] {
		if s.steps > limit.StyleSteps {
			return
		}
		if s.matches(rule.selector.parts, el) && s.spend(sorting) {
			s.matched = append(s.matched, rule)
		}
	}
}
