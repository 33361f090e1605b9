package css

import (
	"strings"

	"glview/internal/limit"
)

// holds evaluates terms joined by not, and and or, as @supports and @media write them.
// It asks isTrue of each term that is no such condition itself, without the brackets around it.
func (b *Budget) holds(condition string, isTrue func(term string) bool, depth int) bool {
	if depth == limit.SyntaxNesting || !b.spend(len(condition)) {
		return false
	}
	result, operator, negated := false, "or", false
	for rest := strings.TrimSpace(condition); rest != ""; {
		var term string
		term, rest = cutTerm(rest)
		switch word := strings.ToLower(term); word {
		case "not":
			negated = true
		case "and", "or":
			operator = word
		default:
			value := b.termHolds(term, isTrue, depth) != negated
			if operator == "and" {
				result = result && value
			} else {
				result = result || value
			}
			negated = false
		}
	}
	return result
}

func (b *Budget) termHolds(term string, isTrue func(term string) bool, depth int) bool {
	inside, _, bracketed := Call(term, "")
	if !bracketed {
		return isTrue(term)
	}
	first, _ := cutTerm(inside)
	if strings.HasSuffix(first, ")") || strings.EqualFold(first, "not") {
		return b.holds(inside, isTrue, depth+1)
	}
	return isTrue(inside)
}

// cutTerm cuts off a word, something in brackets, or a function.
func cutTerm(text string) (term, rest string) {
	name, rest := cutName(text)
	isOperator := strings.EqualFold(name, "not") || strings.EqualFold(name, "and") || strings.EqualFold(name, "or")
	switch {
	case isOperator:
	case strings.HasPrefix(rest, "("):
		_, rest = Cut(rest[1:], ')')
	case name == "" || strings.HasPrefix(rest, ":"): // A declaration is no condition without its brackets.
		return "?", ""
	}
	return text[:len(text)-len(rest)], strings.TrimSpace(rest)
}

// supports evaluates the condition of @supports.
func (s *Sheet) supports(condition string, host Host) bool {
	return s.holds(condition, func(term string) bool {
		if text, _, ok := Call(term, "selector"); ok {
			doubts := s.doubts
			list, ok := s.parseList(text, 0)
			return ok && len(list) == 1 && s.doubts == doubts
		}
		if format, _, ok := Call(strings.ToLower(term), "font-format"); ok {
			return HasWord("truetype opentype woff woff2", format)
		}
		if technology, _, ok := Call(strings.ToLower(term), "font-tech"); ok {
			return HasWord("features-opentype variations color-colrv0 color-colrv1 color-svg color-sbix color-cbdt", technology)
		}
		list := appendDeclarations(nil, term)
		return len(list) == 1 && (isVariable(list[0].Name) || list[0].Value != "" && host.Supports(list[0]))
	}, 0)
}
