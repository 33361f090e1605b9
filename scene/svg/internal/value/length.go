package value

import (
	"math"
	"strings"

	"glview/internal/limit"
	"glview/scene"
)

// A Length is so many user units plus a percentage of something that is known later.
type Length struct{ Units, Percent float64 }

// Of returns the length, given what 100% stands for.
func (l Length) Of(whole float64) float64 { return l.Units + l.Percent*whole/100 }

func (l Length) times(k float64) Length { return Length{float64(l.Units * k), float64(l.Percent * k)} }

// Units holds what the relative units refer to.
type Units struct {
	Font, RootFont float64
	Canvas         scene.Point
}

// Length reads a text that is one length.
func (u Units) Length(text string) (Length, bool) {
	s := Scanner{Text: text}
	length, ok := s.Length(u)
	return length, ok && s.Done()
}

// Lengths reads a list of lengths, and stops after the given count.
func (u Units) Lengths(text string, most int) ([]Length, bool) {
	var list []Length
	for s := (Scanner{Text: text}); !s.Done() && len(list) < most; s.Accept(',') {
		length, ok := s.Length(u)
		if !ok {
			return nil, false
		}
		list = append(list, length)
	}
	return list, true
}

// Length reads a number with a unit, or an expression in calc(), min(), max() or clamp().
func (s *Scanner) Length(u Units) (Length, bool) {
	length, ok := s.operand(u, 0)
	return length, ok && math.Abs(length.Units)+math.Abs(length.Percent) <= math.MaxFloat32
}

func (s *Scanner) operand(u Units, depth int) (Length, bool) {
	if function, isCall := s.mathFunction(); isCall || depth > 0 && s.Peek() == '(' {
		s.Word()
		s.Accept('(')
		if depth == limit.SyntaxNesting {
			return Length{}, false
		}
		if isCall && function != "calc" {
			chosen, ok := s.comparison(function, u, depth+1)
			return chosen, ok && s.Accept(')')
		}
		sum, ok := s.sum(u, depth+1)
		return sum, ok && s.Accept(')')
	}
	number, unit, ok := s.dimension()
	if unit == "%" {
		return Length{Percent: number}, ok
	}
	size, known := u.size(unit)
	return Length{Units: float64(number * size)}, ok && known
}

func (s *Scanner) sum(u Units, depth int) (Length, bool) {
	var total Length
	for sign := 1.0; ; {
		term, ok := s.product(u, depth)
		term = term.times(sign)
		total = Length{total.Units + term.Units, total.Percent + term.Percent}
		switch {
		case ok && s.Accept('+'):
			sign = 1
		case ok && s.Accept('-'):
			sign = -1
		default:
			return total, ok
		}
	}
}

func (s *Scanner) product(u Units, depth int) (Length, bool) {
	product, ok := s.operand(u, depth)
	for operator := s.Peek(); ok && (operator == '*' || operator == '/'); operator = s.Peek() {
		s.Accept(operator)
		var factor Length
		factor, ok = s.operand(u, depth)
		switch {
		case operator == '/':
			product, ok = product.times(1/factor.Units), ok && factor.Units != 0
		case factor.Percent != 0:
			product = factor.times(product.Units)
		default:
			product = product.times(factor.Units)
		}
	}
	return product, ok
}

// size returns a unit's size in user units.
func (u Units) size(unit string) (float64, bool) {
	const inch = 96.0
	switch unit {
	case "", "px":
		return 1, true
	case "in":
		return inch, true
	case "cm":
		return inch / 2.54, true
	case "mm":
		return inch / 25.4, true
	case "q":
		return inch / 25.4 / 4, true
	case "pt":
		return inch / 72, true
	case "pc":
		return inch / 6, true
	case "vw", "vi":
		return u.Canvas.X / 100, true
	case "vh", "vb":
		return u.Canvas.Y / 100, true
	case "vmin":
		return min(u.Canvas.X, u.Canvas.Y) / 100, true
	case "vmax":
		return max(u.Canvas.X, u.Canvas.Y) / 100, true
	}
	font := u.Font
	if rest, ofRoot := strings.CutPrefix(unit, "r"); ofRoot {
		unit, font = rest, u.RootFont
	}
	// Typical proportions stand in for the font's own, so that shapes do not depend on the installed fonts.
	switch unit {
	case "em", "ic":
		return font, true
	case "ex", "ch":
		return font * 0.5, true
	case "cap":
		return font * 0.7, true
	case "lh":
		return font * 1.2, true
	}
	return 0, false
}

// Position reads one or two lengths or keywords, as in transform-origin, and finds them in a box of the given size.
func (s *Scanner) Position(u Units, size scene.Point) (scene.Point, bool) {
	const across, down = 1, 2
	lengths := [2]Length{{Percent: 50}, {Percent: 50}}
	var axes [2]int
	for i := 0; i < 2 && (i == 0 || !s.Done()); i++ {
		mark, ok := s.pos, true
		switch s.Word() {
		case "center":
		case "left":
			lengths[i], axes[i] = Length{}, across
		case "right":
			lengths[i], axes[i] = Length{Percent: 100}, across
		case "top":
			lengths[i], axes[i] = Length{}, down
		case "bottom":
			lengths[i], axes[i] = Length{Percent: 100}, down
		default:
			s.pos, axes[i] = mark, across+i
			lengths[i], ok = s.Length(u)
		}
		if !ok {
			return scene.Point{}, false
		}
	}
	if axes[0] == down || axes[1] == across {
		lengths[0], lengths[1] = lengths[1], lengths[0]
	}
	return scene.Point{X: lengths[0].Of(size.X), Y: lengths[1].Of(size.Y)}, axes[0] == 0 || axes[0] != axes[1]
}
