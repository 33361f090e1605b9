package xmltree

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// character reads what stands between the & and the ; of a character reference.
func character(reference string) (rune, bool) {
	digits, isNumber := strings.CutPrefix(reference, "#")
	base := 10
	if strings.HasPrefix(digits, "x") {
		digits, base = digits[1:], 16
	}
	if !isNumber {
		return 0, false
	}
	code, err := strconv.ParseUint(digits, base, 31)
	return rune(code), err == nil && code != 0 && utf8.ValidRune(rune(code))
}

// referenceName returns the start of text, as far as it can be the inside of a reference, and whether a ; follows.
func referenceName(text string) (string, bool) {
	end := 0
	for end < len(text) && (isNameByte(text[end]) || text[end] == '#') {
		end++
	}
	return text[:end], strings.HasPrefix(text[end:], ";")
}

// withCharacters resolves the character references in an entity's value, so that they may spell markup.
// An & or < that can start none stays a reference: its author meant the character.
func withCharacters(value string) string {
	if !strings.Contains(value, "&#") {
		return value
	}
	closesTags := strings.Contains(value, ">") || strings.Contains(value, "&#62;") || strings.Contains(strings.ToLower(value), "&#x3e;")
	var out strings.Builder
	for {
		before, after, found := strings.Cut(value, "&")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		name, ends := referenceName(after)
		c, resolves := character(name)
		rest := strings.TrimPrefix(after[len(name):], ";")
		switch c {
		case '&':
			_, startsReference := referenceName(rest)
			resolves = resolves && startsReference
		case '<':
			resolves = resolves && closesTags && rest != "" && !strings.ContainsAny(rest[:1], space+"=0123456789")
		}
		if ends && resolves {
			out.WriteRune(c)
			value = rest
		} else {
			out.WriteByte('&')
			value = after
		}
	}
}

// writeWithSpaces writes part of an attribute's value, in which tabs and line ends stand for spaces.
func writeWithSpaces(out *strings.Builder, text string) {
	for {
		i := strings.IndexAny(text, "\t\n\r")
		if i < 0 {
			out.WriteString(text)
			return
		}
		out.WriteString(text[:i])
		out.WriteByte(' ')
		text = text[i+1:]
	}
}

// needsSpaces reports whether a value has tabs or line ends that could matter. They cannot in path data,
// points and base64, which are most of a large file, and so are not copied.
func needsSpaces(name, value string) bool {
	if name == "d" || name == "points" || !strings.Contains(value, "\n") && !strings.Contains(value, "\t") {
		return false
	}
	header, _, _ := strings.Cut(value, ",")
	return !strings.HasPrefix(header, "data:") || !strings.HasSuffix(header, ";base64")
}
