package css

import (
	"strings"

	"glview/internal/limit"
)

// A Scope holds the variables that one element defines. The nil Scope is empty.
type Scope struct {
	values map[string]string
	outer  *Scope
}

func isVariable(name string) bool { return strings.HasPrefix(name, "--") }

// Extend returns s with the variables among the declarations.
func (s *Scope) Extend(declarations []Declaration) *Scope {
	inner := s
	for _, d := range declarations {
		if isVariable(d.Name) {
			if inner == s {
				inner = &Scope{values: map[string]string{}, outer: s}
			}
			inner.values[d.Name] = d.Value
		}
	}
	return inner
}

// Substitute replaces each var() in text. It fails if a variable has neither a value nor a fallback.
func (b *Budget) Substitute(text string, scope *Scope) (string, bool) {
	return b.substitute(text, scope, 0)
}

func (b *Budget) substitute(text string, scope *Scope, depth int) (string, bool) {
	const perCall = 8
	if depth == limit.SyntaxNesting || !b.spend(perCall+len(text)) {
		return "", false
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "var(")
		out.WriteString(before)
		if !found {
			return strings.TrimSpace(out.String()), true
		}
		var arguments string
		arguments, text = Cut(after, ')')
		name, fallback, hasFallback := strings.Cut(arguments, ",")
		value, ok := b.lookUp(strings.TrimSpace(name), scope, depth)
		if !ok && hasFallback {
			value, ok = b.substitute(fallback, scope, depth+1)
		}
		if !ok || !b.spend(len(value)) {
			return "", false
		}
		out.WriteString(value)
	}
}

func (b *Budget) lookUp(name string, scope *Scope, depth int) (string, bool) {
	for ; scope != nil && b.spend(2+len(name)/16); scope = scope.outer {
		if value, ok := scope.values[name]; ok {
			return b.substitute(value, scope, depth+1)
		}
	}
	return "", false
}
