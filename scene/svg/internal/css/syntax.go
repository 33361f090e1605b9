// Package css reads style sheets, and finds the declarations that apply to an element.
// It knows nothing of what the properties mean.
package css

import (
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Declaration gives a property a value.
type Declaration struct {
	Name, Value string
	Important   bool
}

// appendDeclarations reads the inside of a rule or a style attribute, without comments.
func appendDeclarations(list []Declaration, text string) []Declaration {
	// Real rules have a few hundred at most, even those that define a theme's variables.
	const most = 10_000
	for count := 0; text != "" && count < most; count++ {
		var item string
		item, text = Cut(text, ';')
		name, value, ok := strings.Cut(item, ":")
		if !ok {
			continue
		}
		d := Declaration{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value)}
		if !isVariable(d.Name) {
			d.Name = strings.ToLower(d.Name)
		}
		bang := strings.LastIndexByte(d.Value, '!')
		if bang >= 0 && strings.EqualFold(strings.TrimSpace(d.Value[bang+1:]), "important") {
			d.Value, d.Important = strings.TrimSpace(d.Value[:bang]), true
		}
		list = append(list, d)
	}
	return list
}

// Cut cuts text around the first separator that is outside quotes and brackets.
func Cut(text string, separator byte) (before, after string) {
	at := index(text, separator, separator)
	return text[:at], text[min(at+1, len(text)):]
}

// Split yields the parts of text that Cut takes off, one after another.
func Split(text string, separator byte) iter.Seq[string] {
	return func(yield func(string) bool) {
		for rest := text; rest != ""; {
			var part string
			if part, rest = Cut(rest, separator); !yield(part) {
				return
			}
		}
	}
}

// index finds the first of two bytes outside quotes and brackets, or else the end.
func index(text string, a, b byte) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		c := text[i]
		if depth == 0 && (c == a || c == b) {
			return i
		}
		switch c {
		case '\\':
			i++
		case '"', '\'':
			i = closingQuote(text, i)
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth = max(depth-1, 0)
		}
	}
	return len(text)
}

func closingQuote(text string, opening int) int {
	for i := opening + 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[opening]:
			return i
		}
	}
	return len(text)
}

func withoutComments(text string) string {
	if !strings.Contains(text, "/*") {
		return text
	}
	var out strings.Builder
	kept := 0
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == '"' || text[i] == '\'':
			i = closingQuote(text, i)
		case text[i] == '/' && strings.HasPrefix(text[i:], "/*"):
			out.WriteString(text[kept:i])
			_, rest, _ := strings.Cut(text[i+2:], "*/")
			kept = len(text) - len(rest)
			i = kept - 1
		}
	}
	return out.String() + text[kept:]
}

// Call reads name(arguments) at the start of text.
func Call(text, name string) (arguments, rest string, ok bool) {
	if len(text) <= len(name) || text[len(name)] != '(' || !strings.EqualFold(text[:len(name)], name) {
		return "", text, false
	}
	arguments, rest = Cut(text[len(name)+1:], ')')
	return strings.TrimSpace(arguments), strings.TrimSpace(rest), true
}

// URL reads url(…) at the start of text.
func URL(text string) (url, rest string, ok bool) {
	written, rest, ok := Call(text, "url")
	url = Unquote(written)
	if !ok || url == written && strings.ContainsAny(url, ` "'(`) {
		return "", text, false
	}
	return strings.TrimSpace(url), rest, true
}

// Unquote removes the space and the quotes around a string.
func Unquote(text string) string {
	text = strings.TrimSpace(text)
	if len(text) >= 2 && (text[0] == '"' || text[0] == '\'') && text[len(text)-1] == text[0] {
		return text[1 : len(text)-1]
	}
	return text
}

// cutName reads the identifier at the start of text, and resolves its escapes.
func cutName(text string) (name, rest string) {
	var out []byte
	for text != "" {
		switch c := text[0]; {
		case c == '\\' && len(text) > 1:
			out, text = appendEscape(out, text[1:])
		case c == '-' || c == '_' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z' || c >= utf8.RuneSelf:
			out, text = append(out, c), text[1:]
		default:
			return string(out), text
		}
	}
	return string(out), ""
}

func appendEscape(out []byte, text string) (extended []byte, rest string) {
	head := text[:min(len(text), 6)]
	digits := len(head) - len(strings.TrimLeft(head, "0123456789abcdefABCDEF"))
	code, err := strconv.ParseInt(text[:digits], 16, 32)
	if err != nil {
		return append(out, text[0]), text[1:]
	}
	return utf8.AppendRune(out, rune(code)), strings.TrimPrefix(text[digits:], " ")
}
