package value

import "slices"

// comparison reads the arguments of min(), max() or clamp(). Percentages compare only with each other,
// since what they are of is not known yet.
func (s *Scanner) comparison(function string, u Units, depth int) (Length, bool) {
	const mostArguments = 32 // CSS asks for no more.
	var numbers []float64
	hasUnits, hasPercent := false, false
	for more := true; more; more = s.Accept(',') {
		argument, ok := s.sum(u, depth)
		if !ok || len(numbers) == mostArguments {
			return Length{}, false
		}
		hasUnits, hasPercent = hasUnits || argument.Units != 0, hasPercent || argument.Percent != 0
		numbers = append(numbers, argument.Units+argument.Percent)
	}
	var result float64
	switch {
	case function == "min":
		result = slices.Min(numbers)
	case function == "max":
		result = slices.Max(numbers)
	case len(numbers) == 3:
		result = max(numbers[0], min(numbers[1], numbers[2]))
	default:
		return Length{}, false
	}
	if hasPercent {
		return Length{Percent: result}, !hasUnits
	}
	return Length{Units: result}, true
}

// mathFunction returns the name of the function that comes next, if there is one.
func (s *Scanner) mathFunction() (string, bool) {
	if c := s.Peek(); c == 'c' || c == 'm' {
		for _, name := range [...]string{"calc", "clamp", "min", "max"} {
			if rest := s.Rest(); len(rest) > len(name) && rest[:len(name)] == name && rest[len(name)] == '(' {
				return name, true
			}
		}
	}
	return "", false
}
