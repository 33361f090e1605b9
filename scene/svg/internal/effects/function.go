package effects

import (
	"image/color"
	"slices"
	"strings"

	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// A Function is one item of the filter property: a reference to an element, or one of CSS's own filters.
type Function struct {
	Reference string

	name   string
	effect filter.Effect // nil for a drop shadow
	offset filter.Vector
	blur   filter.Vector
	shade  color.NRGBA
}

// A Parser reads the filter property of one element.
type Parser struct {
	Units value.Units
	Color func(text string) (color.NRGBA, bool) // It must know currentColor.
}

// Parse returns false if any item is invalid, which makes the whole list so.
func (p Parser) Parse(text string) (list []Function, ok bool) {
	for text != "" {
		var f Function
		if reference, rest, isReference := css.URL(text); isReference {
			f.Reference, text = reference, rest
		} else {
			name, _, _ := strings.Cut(text, "(")
			f.name = strings.ToLower(name)
			arguments, rest, isCall := css.Call(text, f.name)
			if !isCall || !p.read(&f, strings.TrimSpace(arguments)) {
				return nil, false
			}
			text = rest
		}
		list, text = append(list, f), strings.TrimSpace(text)
	}
	return list, true
}

func (p Parser) read(f *Function, arguments string) (ok bool) {
	switch f.name {
	case "blur":
		lengths, ok := p.lengths(words(arguments), 0, 1)
		f.effect = filter.Blur{Deviation: filter.Vector{lengths[0], lengths[0]}}
		return ok && lengths[0] >= 0
	case "drop-shadow":
		return p.readShadow(f, words(arguments))
	case "hue-rotate":
		degrees, ok := value.Angle(arguments)
		_, lacksUnit := value.Number(arguments)
		f.effect = recoloring(hueRotation(degrees).matrix())
		return arguments == "" || ok && (degrees == 0 || !lacksUnit)
	}
	amount := 1.0
	if arguments != "" {
		number, isPercentage := strings.CutSuffix(arguments, "%")
		if amount, ok = value.Number(number); !ok || amount < 0 {
			return false
		}
		if isPercentage {
			amount /= 100
		}
	}
	rows, ok := adjustment(f.name, amount)
	f.effect = recoloring(rows)
	return ok
}

func recoloring(rows matrix) filter.Effect {
	return filter.PerPixel{Operation: filter.NewColorMatrix(rows)}
}

// adjustment returns the matrix of a function that takes an amount.
func adjustment(name string, amount float64) (rows matrix, known bool) {
	share := min(amount, 1)
	scaled := func(slope, intercept float64) matrix {
		return matrix{{0: slope, 4: intercept}, {1: slope, 4: intercept}, {2: slope, 4: intercept}, {3: 1}}
	}
	switch name {
	case "saturate":
		return saturation(amount).matrix(), true
	case "grayscale":
		return grey(0.2126, 0.7152, 0.0722).towards(share).matrix(), true
	case "sepia":
		return mixing{{0.393, 0.769, 0.189}, {0.349, 0.686, 0.168}, {0.272, 0.534, 0.131}}.towards(share).matrix(), true
	case "brightness":
		return scaled(amount, 0), true
	case "contrast":
		return scaled(amount, (1-amount)/2), true
	case "invert":
		return scaled(1-float64(2*share), share), true
	case "opacity":
		rows = scaled(1, 0)
		rows[3][3] = share
		return rows, true
	}
	return rows, false
}

// readShadow takes a colour before or after the lengths.
func (p Parser) readShadow(f *Function, words []string) bool {
	f.shade, _ = p.Color("currentColor")
	if last := len(words) - 1; last > 0 {
		if shade, ok := p.Color(words[0]); ok {
			f.shade, words = shade, words[1:]
		} else if shade, ok := p.Color(words[last]); ok {
			f.shade, words = shade, words[:last]
		}
	}
	lengths, ok := p.lengths(words, 2, 3)
	f.offset, f.blur = filter.Vector{lengths[0], lengths[1]}, filter.Vector{lengths[2], lengths[2]}
	return ok && lengths[2] >= 0
}

// lengths reads up to three, with no percentage.
func (p Parser) lengths(words []string, fewest, most int) (lengths [3]float64, ok bool) {
	if len(words) < fewest || len(words) > most {
		return lengths, false
	}
	for i, word := range words {
		length, ok := p.Units.Length(word)
		if !ok || strings.Contains(word, "%") {
			return lengths, false
		}
		lengths[i] = length.Units
	}
	return lengths, true
}

// words cuts text at the spaces outside brackets.
func words(text string) []string {
	return slices.Collect(css.Split(strings.Join(strings.Fields(text), " "), ' '))
}

// AddFunction adds one of CSS's own filters. Those work on sRGB values, and have no region.
func (c *Chain) AddFunction(f Function) {
	const functionCost = 128
	if !c.Host.Spend(c.Element, functionCost) || !c.withinLimit() {
		return
	}
	input := c.result()
	p := filter.Primitive{Origin: steps.Origin{Element: f.name + "()", Line: c.Host.Origin(c.Element).Line}, Subregion: filter.Everywhere()}
	if f.effect == nil {
		c.addShadow(p, input, f.offset, f.blur, f.shade)
	} else {
		c.then(p, f.effect, input)
	}
}
