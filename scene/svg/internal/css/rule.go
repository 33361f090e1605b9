package css

import (
	"strings"

	"glview/internal/limit"
)

// A Host deals with the parts of a style sheet that are not plain rules.
type Host struct {
	Import   func(url string)
	FontFace func(descriptors []Declaration)
	Supports func(Declaration) bool
	Skip     func(selectors string) // that cannot be read
}

// A context is what the rules around a rule say of it.
type context struct {
	Host
	depth       int
	parent      *parentRule // nil outside any style rule
	inContainer bool
}

// A parentRule is a style rule, as the rules nested in it see it.
type parentRule struct {
	list        []selector
	specificity int // the highest in the list
	used        bool
}

// Add reads a style sheet. Its rules come after those added before.
// @container and @scope are not evaluated: they give what they might apply to a declaration of their own name.
func (s *Sheet) Add(text string, host Host) {
	if s.rules == nil {
		s.rules, s.keyframes, s.layer = map[key][]*rule{}, map[string]bool{}, outermostLayer()
	}
	s.bytes += len(text)
	if s.Err() == nil {
		s.addBlock(withoutComments(strings.TrimPrefix(text, "\ufeff")), context{Host: host})
	}
}

// HasKeyframes reports whether an animation of that name exists.
func (s *Sheet) HasKeyframes(name string) bool { return s.keyframes[name] }

// addBlock reads a list of rules. Within a style rule, declarations stand between them.
func (s *Sheet) addBlock(text string, c context) {
	text = strings.TrimSpace(text)
	declarations := text // from the last rule on
	for s.Err() == nil {
		if c.parent == nil {
			text = strings.TrimPrefix(strings.TrimPrefix(strings.TrimSpace(text), "<!--"), "-->")
		}
		if text = strings.TrimSpace(text); text == "" {
			break
		}
		end := index(text, '{', ';')
		if c.parent != nil && isVariable(text) { // Its value may hold braces.
			end = index(text, ';', ';')
		}
		prelude, block, hasBlock := strings.TrimSpace(text[:end]), "", strings.HasPrefix(text[end:], "{")
		if hasBlock {
			s.addDeclarations(declarations[:len(declarations)-len(text)], c)
			block, text = Cut(text[end+1:], '}')
			declarations = text
		} else {
			text = text[min(end+1, len(text)):]
		}
		if atRule, ok := strings.CutPrefix(prelude, "@"); ok {
			s.addAtRule(atRule, block, hasBlock, c)
		} else if strings.TrimSpace(block) != "" {
			s.addStyleRule(prelude, block, c)
			s.addGeneratedContent(prelude, block, c)
		}
	}
	s.addDeclarations(declarations, c)
}

// addInner reads the block of a rule, which costs another pass over its text.
func (s *Sheet) addInner(block string, c context) {
	c.depth++
	if c.depth <= limit.SyntaxNesting && s.spend(len(block)) {
		s.addBlock(block, c)
	}
}

func (s *Sheet) addAtRule(prelude, block string, hasBlock bool, c context) {
	name, rest := cutName(prelude)
	rest = strings.TrimSpace(rest)
	switch name = strings.ToLower(name); name {
	case "import":
		s.addImport(rest, c)
	case "media":
		if s.MediaApplies(rest) {
			s.addInner(block, c)
		}
	case "supports":
		if s.supports(rest, c.Host) {
			s.addInner(block, c)
		}
	case "layer":
		for path := range strings.SplitSeq(rest, ",") {
			s.inLayer(path, func() { s.addInner(block, c) })
			if hasBlock || s.Err() != nil {
				break
			}
		}
	case "container":
		c.inContainer = true
		s.addInner(block, c)
	case "scope":
		roots, _, ok := Call(rest, "")
		if !ok {
			roots = ":root"
		}
		s.addStyleRule(roots, "@scope: ignored", c)
	case "font-face":
		descriptors := appendDeclarations(nil, block)
		s.parts += 1 + len(descriptors)
		c.FontFace(descriptors)
	case "keyframes", "-webkit-keyframes":
		s.parts++
		s.keyframes[Unquote(rest)] = strings.Contains(block, ":")
	case "property":
		for _, d := range appendDeclarations(nil, block) {
			if d.Name == "initial-value" && isVariable(rest) {
				s.addStyleRule(":where(:root)", rest+":"+d.Value, context{Host: c.Host})
			}
		}
	}
}

func (s *Sheet) inLayer(path string, add func()) {
	outer := s.layer
	s.layer = s.sublayer(outer, path)
	add()
	s.layer = outer
}

// addImport reads a URL, and then perhaps a layer, a condition of support and media queries.
func (s *Sheet) addImport(text string, c context) {
	url, rest, ok := URL(text)
	if !ok {
		url, rest = Cut(text, ' ')
	}
	path, rest, isLayered := Call(strings.TrimSpace(rest), "layer")
	if word, after := cutName(rest); strings.EqualFold(word, "layer") {
		rest, isLayered = strings.TrimSpace(after), true
	}
	condition, media, hasCondition := Call(rest, "supports")
	switch {
	case hasCondition && !s.supports("("+condition+")", c.Host) || !s.MediaApplies(media):
	case isLayered:
		s.inLayer(path, func() { c.Import(Unquote(url)) })
	default:
		c.Import(Unquote(url))
	}
}

func (s *Sheet) addStyleRule(selectors, block string, c context) {
	text := selectors
	if c.parent != nil {
		text = relativeToParent(selectors)
	}
	s.nesting = c.parent
	list, ok := s.parseList(text, c.depth)
	s.nesting = nil
	if !ok {
		if s.Err() == nil {
			c.Skip(selectors)
		}
		return
	}
	c.parent = &parentRule{list: list}
	for _, selector := range list {
		c.parent.specificity = max(c.parent.specificity, selector.specificity)
	}
	if strings.Contains(block, "{") {
		s.addInner(block, c)
	} else {
		s.addDeclarations(block, c)
	}
}

// addGeneratedContent hands the content of ::before and ::after, which match nothing, to the element that they belong to.
// So whoever draws that can tell that something is missing.
func (s *Sheet) addGeneratedContent(selectors, block string, c context) {
	if !strings.Contains(selectors, ":before") && !strings.Contains(selectors, ":after") {
		return
	}
	var owners []string
	for selectors != "" && len(owners) <= limit.StyleParts {
		var item string
		item, selectors = Cut(selectors, ',')
		for _, pseudo := range [...]string{"::before", "::after", ":before", ":after"} {
			if owner, ok := strings.CutSuffix(strings.TrimSpace(item), pseudo); ok {
				if owner == "" || strings.ContainsAny(owner[len(owner)-1:], " >+~") {
					owner += "*"
				}
				owners = append(owners, owner)
				break
			}
		}
	}
	content := ""
	for _, d := range appendDeclarations(nil, block) {
		if d.Name == "content" {
			content = d.Value
		}
	}
	if owners != nil && strings.Trim(content, `"' `) != "" {
		s.addStyleRule(strings.Join(owners, ","), "content:"+content, c)
	}
}

// relativeToParent writes out the & that the selectors of a nested rule may leave implied.
func relativeToParent(selectors string) string {
	var list []string
	for selectors != "" && len(list) <= limit.StyleParts {
		var item string
		item, selectors = Cut(selectors, ',')
		if item = strings.TrimSpace(item); !strings.Contains(item, "&") || startsWithAny(item, ">+~") {
			item = "& " + item
		}
		list = append(list, item)
	}
	return strings.Join(list, ",")
}

func (s *Sheet) addDeclarations(text string, c context) {
	if c.parent == nil {
		return
	}
	declarations := appendDeclarations(nil, text)
	if declarations == nil {
		return
	}
	if c.inContainer {
		declarations = []Declaration{{Name: "@container", Value: "ignored"}}
	}
	s.parts += len(declarations)
	if c.parent.used { // Each further run of declarations repeats the selectors.
		s.parts += len(c.parent.list)
	}
	c.parent.used = true
	const perDeclaration = 8
	steps := len(text) + perDeclaration*len(declarations)
	for _, selector := range c.parent.list {
		s.count++
		key := selector.key()
		s.rules[key] = append(s.rules[key], &rule{selector, declarations, s.layer, s.count, steps})
	}
}
