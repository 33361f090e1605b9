// Package value reads the small languages inside SVG attributes: numbers, lengths, transforms and view boxes.
package value

import (
	"math"
	"strconv"
	"strings"
)

// A Scanner reads Text from left to right. Each method first skips white space.
type Scanner struct {
	Text string
	pos  int
}

// Peek returns the next byte, or 0 at the end.
func (s *Scanner) Peek() byte {
	for ; s.pos < len(s.Text); s.pos++ {
		if c := s.Text[s.pos]; c > ' ' || c != ' ' && c != '\n' && c != '\t' && c != '\r' && c != '\f' {
			return c
		}
	}
	return 0
}

// Done reports whether all is read.
func (s *Scanner) Done() bool { return s.Peek() == 0 && s.pos == len(s.Text) }

// Rest returns what is not yet read.
func (s *Scanner) Rest() string { return s.Text[s.pos:] }

// Accept reads c if it comes next.
func (s *Scanner) Accept(c byte) bool {
	if s.Peek() != c || s.pos == len(s.Text) {
		return false
	}
	s.pos++
	return true
}

// Word reads a name that starts with a letter.
func (s *Scanner) Word() string {
	if !isLetter(s.Peek()) {
		return ""
	}
	start := s.pos
	for c := s.at(s.pos); isLetter(c) || isDigit(c) || c == '-'; c = s.at(s.pos) {
		s.pos++
	}
	return s.Text[start:s.pos]
}

// Number reads a decimal number. As in browsers, one beyond the range of float32 is refused.
func (s *Scanner) Number() (float64, bool) {
	sign := s.Peek()
	end := s.pos
	if sign == '-' || sign == '+' {
		end++
	}
	whole, end, wholeDigits := s.digits(0, end)
	decimals := 0
	if s.at(end) == '.' && (wholeDigits > 0 || isDigit(s.at(end+1))) {
		whole, end, decimals = s.digits(whole, end+1)
	}
	if wholeDigits+decimals == 0 {
		return 0, false
	}
	// So few digits, and the power of ten, are exact in a float64: one division rounds correctly.
	const exactDigits = 15
	exponentEnd := s.exponentEnd(end)
	if exponentEnd == end && wholeDigits+decimals <= exactDigits {
		s.pos = end
		number := float64(whole) / math.Pow10(decimals)
		if sign == '-' {
			number = -number
		}
		return number, true
	}
	number, err := strconv.ParseFloat(s.Text[s.pos:exponentEnd], 64)
	if err != nil || math.Abs(number) > math.MaxFloat32 {
		return 0, false
	}
	s.pos = exponentEnd
	return number, true
}

// ListNumber reads a number and the comma that may follow it.
func (s *Scanner) ListNumber() (float64, bool) {
	number, ok := s.Number()
	if ok {
		s.Accept(',')
	}
	return number, ok
}

// digits appends the digits at pos to n.
func (s *Scanner) digits(n int64, pos int) (extended int64, end, count int) {
	for end = pos; end < len(s.Text) && isDigit(s.Text[end]); end++ {
		n = n*10 + int64(s.Text[end]-'0')
	}
	return n, end, end - pos
}

// exponentEnd returns pos if no exponent stands there, as in "1em".
func (s *Scanner) exponentEnd(pos int) int {
	if s.at(pos)|0x20 != 'e' {
		return pos
	}
	first := pos + 1
	if s.at(first) == '-' || s.at(first) == '+' {
		first++
	}
	if _, end, count := s.digits(0, first); count > 0 {
		return end
	}
	return pos
}

// dimension reads a number and the unit that touches it, in lower case.
func (s *Scanner) dimension() (number float64, unit string, ok bool) {
	number, ok = s.Number()
	start := s.pos
	for ok && (isLetter(s.at(s.pos)) || s.at(s.pos) == '%') {
		s.pos++
	}
	return number, strings.ToLower(s.Text[start:s.pos]), ok
}

func (s *Scanner) at(pos int) byte {
	if pos < len(s.Text) {
		return s.Text[pos]
	}
	return 0
}

func isDigit(c byte) bool  { return c-'0' <= 9 }
func isLetter(c byte) bool { return c|0x20-'a' <= 'z'-'a' }

// Number reads a text that is one number.
func Number(text string) (float64, bool) {
	s := Scanner{Text: text}
	number, ok := s.Number()
	return number, ok && s.Done()
}

// Numbers reads a list into dst, and reports whether it has exactly that many.
func Numbers(dst []float64, text string) bool {
	s := Scanner{Text: text}
	for i := range dst {
		var ok bool
		if dst[i], ok = s.ListNumber(); !ok {
			return false
		}
	}
	return s.Done()
}

// Fraction reads a number or a percentage, and clamps it to the range from 0 to 1.
func Fraction(text string) (float64, bool) {
	s := Scanner{Text: text}
	number, unit, ok := s.dimension()
	if unit == "%" {
		number /= 100
	}
	return min(max(number, 0), 1), ok && (unit == "" || unit == "%") && s.Done()
}

// Angle reads an angle, in degrees.
func Angle(text string) (float64, bool) {
	s := Scanner{Text: text}
	degrees, ok := s.angle()
	return degrees, ok && s.Done()
}

func (s *Scanner) angle() (float64, bool) {
	number, unit, ok := s.dimension()
	switch unit {
	case "", "deg":
		return number, ok
	case "grad":
		return number * 9 / 10, ok
	case "rad":
		return number * 180 / math.Pi, ok
	case "turn":
		return float64(number * 360), ok
	}
	return 0, false
}
