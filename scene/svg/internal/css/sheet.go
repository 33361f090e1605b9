package css

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"glview/internal/limit"
	"glview/scene/svg/internal/xmltree"
)

// A Budget holds style sheets to the limits together. The zero Budget is unspent.
type Budget struct{ bytes, parts, steps int }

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
	rules map[key][]*rule // by what the last part of their selector asks for
	count int

	matched []*rule
	found   []Declaration
}

// A key is an id, a class or an element name; the zero key stands for any element.
type key struct {
	kind testKind
	name string
}

type rule struct {
	selector     selector
	declarations []Declaration
	order        int
	steps        int // that it takes to apply the declarations
}

// A Host deals with the parts of a style sheet that are not plain rules.
type Host struct {
	Import   func(url string)
	FontFace func(descriptors []Declaration)
	Skip     func(what string) // such as "@keyframes"
}

// Add reads a style sheet. Its rules come after those added before.
func (s *Sheet) Add(text string, host Host) {
	s.bytes += len(text)
	if s.Err() == nil {
		s.addRules(withoutComments(strings.TrimPrefix(text, "\ufeff")), host, 0)
	}
}

func (s *Sheet) addRules(text string, host Host, depth int) {
	for s.Err() == nil {
		text = strings.TrimSpace(strings.TrimPrefix(strings.TrimPrefix(strings.TrimSpace(text), "<!--"), "-->"))
		if text == "" {
			return
		}
		end := index(text, '{', ';')
		prelude, block := strings.TrimSpace(text[:end]), ""
		if strings.HasPrefix(text[end:], "{") {
			block, text = Cut(text[end+1:], '}')
		} else {
			text = text[min(end+1, len(text)):]
		}
		if atRule, ok := strings.CutPrefix(prelude, "@"); ok {
			s.addAtRule(atRule, block, host, depth)
		} else if block != "" && !s.addRule(prelude, block) && s.Err() == nil {
			host.Skip("its selector")
		}
	}
}

func (s *Sheet) addAtRule(prelude, block string, host Host, depth int) {
	name, rest := cutName(prelude)
	rest = strings.TrimSpace(rest)
	name = strings.ToLower(name)
	switch name {
	case "import":
		url, media, ok := URL(rest)
		if !ok {
			url, media = Cut(rest, ' ')
		}
		if MediaApplies(media) {
			host.Import(Unquote(url))
		}
	case "media", "layer":
		if depth < limit.SyntaxNesting && s.spend(len(block)) && (name == "layer" || MediaApplies(rest)) {
			s.addRules(block, host, depth+1)
		}
	case "font-face":
		descriptors := appendDeclarations(nil, block)
		s.parts += 1 + len(descriptors)
		host.FontFace(descriptors)
	case "keyframes", "supports":
		host.Skip("@" + name)
	}
}

// MediaApplies evaluates a list of media queries for a screen with a light theme. Other features do not match.
func MediaApplies(queries string) bool {
	for query := range strings.SplitSeq(strings.ToLower(queries), ",") {
		query, negated := strings.CutPrefix(strings.TrimSpace(query), "not ")
		holds := true
		for term := range strings.SplitSeq(strings.TrimPrefix(query, "only "), " and ") {
			switch strings.ReplaceAll(term, " ", "") {
			case "", "all", "screen", "(color)", "(prefers-color-scheme:light)":
			default:
				holds = false
			}
		}
		if holds != negated {
			return true
		}
	}
	return false
}

func (s *Sheet) addRule(selectors, block string) bool {
	list, ok := s.parseList(selectors, 0)
	if !ok {
		return false
	}
	if s.rules == nil {
		s.rules = map[key][]*rule{}
	}
	declarations := appendDeclarations(nil, block)
	s.parts += len(declarations)
	const perDeclaration = 8
	steps := len(block) + perDeclaration*len(declarations)
	for _, selector := range list {
		s.count++
		key := selector.key()
		s.rules[key] = append(s.rules[key], &rule{selector, declarations, s.count, steps})
	}
	return true
}

// AppendCascade appends the declarations of el's rules and its style attribute, from weakest to strongest.
func (s *Sheet) AppendCascade(list []Declaration, el *xmltree.Element) []Declaration {
	s.found = s.found[:0]
	before := s.steps
	for _, rule := range s.match(el) {
		if s.spend(rule.steps) {
			s.found = append(s.found, rule.declarations...)
		}
	}
	if s.steps <= limit.StyleSteps {
		s.steps = max(before, s.steps-limit.Allowance)
	}
	s.found = appendDeclarations(s.found, withoutComments(el.Attr("style")))
	for _, important := range [2]bool{false, true} {
		for _, d := range s.found {
			if d.Important == important {
				list = append(list, d)
			}
		}
	}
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
		return cmp.Or(a.selector.specificity-b.selector.specificity, a.order-b.order)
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
