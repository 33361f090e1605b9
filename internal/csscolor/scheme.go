package csscolor

import "strings"

// systemColor returns a system colour's values in a light and a dark scheme. They are Chromium's.
func systemColor(name string) (light, dark string, ok bool) {
	switch name {
	case "canvas", "window":
		return "#fff", "#121212", true
	case "field":
		return "#fff", "#3b3b3b", true
	case "canvastext", "fieldtext", "windowtext", "buttontext", "buttonborder":
		return "#000", "#fff", true
	case "buttonface":
		return "#efefef", "#6b6b6b", true
	case "graytext":
		return "#808080", "#808080", true
	case "linktext":
		return "#00e", "#9e9eff", true
	case "visitedtext":
		return "#551a8b", "#d0adf0", true
	case "activetext":
		return "#f00", "#f00", true
	case "mark":
		return "#ff0", "#ff0", true
	case "marktext":
		return "#000", "#000", true
	}
	return "", "", false
}

// InScheme replaces each light-dark() and system colour in a property's value by what it is in one colour scheme.
func InScheme(value string, dark bool) string {
	const longest = 4096 // This bounds the work on nested calls.
	if len(value) > longest || !dark && !strings.Contains(value, "light-dark(") {
		return value
	}
	var out strings.Builder
	for value != "" {
		end := strings.IndexAny(value, "(), \t\n")
		if end < 0 {
			end = len(value)
		}
		end = max(end, 1)
		word := strings.ToLower(value[:end])
		arguments, rest, isCall := cutBrackets(value[end:])
		_, inDark, isSystem := systemColor(word)
		switch {
		case isCall && word == "light-dark":
			chosen, second := cutArgument(arguments)
			if dark {
				chosen = strings.TrimSpace(second)
			}
			out.WriteString(InScheme(chosen, dark))
			value = rest
		case isCall && word == "url":
			out.WriteString(value[:len(value)-len(rest)])
			value = rest
		case isSystem && dark:
			out.WriteString(inDark)
			value = value[end:]
		default:
			out.WriteString(value[:end])
			value = value[end:]
		}
	}
	return out.String()
}

// cutBrackets cuts a text that starts with a bracket at the one that closes it.
func cutBrackets(text string) (inside, rest string, ok bool) {
	if !strings.HasPrefix(text, "(") {
		return "", text, false
	}
	depth := 0
	for i, c := range text {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return text[1:i], text[i+1:], true
		}
	}
	return "", text, false
}
