package svg

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"glview/internal/limit"
)

// appendCharacters turns all white space into spaces, collapses those unless the style keeps them,
// and applies text-transform.
func (r *reading) appendCharacters(chars []character, sp *span, text string) []character {
	for text != "" && r.spent.characters <= limit.Characters {
		// Composed, a letter and its accent come from one font, however the editor stored them.
		end := max(norm.NFC.NextBoundaryInString(text, true), 1)
		written, letter := text[:end], norm.NFC.String(text[:end])
		text = text[end:]

		previous := ' '
		if len(chars) > 0 {
			previous = chars[len(chars)-1].rune
		}
		if sp.style.letterCase != asWritten {
			next, _ := utf8.DecodeRuneInString(text)
			letter = sp.style.transformLetter(letter, previous, next)
		}
		// The first character stands for all those written that have none of their own.
		count := utf8.RuneCountInString(written)
		own := min(count, utf8.RuneCountInString(letter)) - 1
		takes := count - own
		for _, c := range letter {
			if c < ' ' || c == '\u0085' || c == '\u2028' || c == '\u2029' {
				c = ' '
			}
			if c != ' ' || previous != ' ' || sp.style.keepsSpace {
				r.spent.characters++
				chars = append(chars, character{rune: c, written: int32(takes), span: sp})
			}
			takes, own = min(max(own, 0), 1), own-1
		}
	}
	return chars
}

// transformLetter applies text-transform to a letter with its accents.
func (s *textStyle) transformLetter(letter string, previous, next rune) string {
	var special unicode.SpecialCase
	if language, _, _ := strings.Cut(s.language, "-"); isOneOf(language, "tr az") {
		special = unicode.TurkishCase
	}
	const withinWord = "'’._:"
	startsWord := !unicode.In(previous, unicode.Letter, unicode.Mark, unicode.Digit) && !strings.ContainsRune(withinWord, previous)
	switch {
	case s.letterCase == upperCase && letter == "ß":
		return "SS"
	case s.letterCase == upperCase:
		return strings.ToUpperSpecial(special, letter)
	case s.letterCase == titleCase && startsWord:
		return strings.ToTitleSpecial(special, letter)
	case s.letterCase == lowerCase && letter == "Σ" && unicode.IsLetter(previous) && !unicode.IsLetter(next):
		return "ς"
	case s.letterCase == lowerCase:
		return strings.ToLowerSpecial(special, letter)
	case s.letterCase == fullWidth && letter[0] > ' ' && letter[0] <= '~':
		return string(rune(letter[0])-'!'+'！') + letter[1:]
	}
	return letter
}
