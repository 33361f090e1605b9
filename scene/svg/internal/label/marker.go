package label

import (
	"strconv"
	"strings"
)

// A marker is what stands before a list item.
type marker uint8

const (
	disc marker = iota
	circle
	square
	noMarker
	decimal
	lowerAlpha
	upperAlpha
	lowerRoman
	upperRoman

	markerNames = "disc circle square none decimal lower-alpha upper-alpha lower-roman upper-roman"
)

// text returns the marker of an item, with the space after it.
func (m marker) text(ordinal int) string {
	if m < decimal {
		return [...]string{disc: "•\u2002 ", circle: "◦\u2002 ", square: "▪\u2002 ", noMarker: ""}[m]
	}
	const largestRoman = 3999
	number := strconv.Itoa(ordinal)
	switch {
	case ordinal < 1:
	case m == lowerAlpha || m == upperAlpha:
		number = alphabetic(ordinal)
	case m >= lowerRoman && ordinal <= largestRoman:
		number = roman(ordinal)
	}
	if m == upperAlpha || m == upperRoman {
		number = strings.ToUpper(number)
	}
	return number + ". "
}

// alphabetic counts a, b, … z, aa, ab.
func alphabetic(n int) string {
	letters := ""
	for ; n > 0; n = (n - 1) / 26 {
		letters = string(rune('a'+(n-1)%26)) + letters
	}
	return letters
}

func roman(n int) string {
	numerals := strings.Fields("m cm d cd c xc l xl x ix v iv i")
	var out strings.Builder
	for i, worth := range [...]int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1} {
		out.WriteString(strings.Repeat(numerals[i], n/worth))
		n %= worth
	}
	return out.String()
}
