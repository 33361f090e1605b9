// Package csscolor reads the colours of CSS Color Level 4.
package csscolor

import (
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
)

// Parse reads a colour: a name, a hexadecimal form, or a function such as rgb() or oklch().
// Colours outside sRGB are clipped to it.
func Parse(text string) (color.NRGBA, error) {
	c, ok := parse(strings.TrimSpace(text))
	if !ok {
		return color.NRGBA{}, fmt.Errorf("%.40q is not a CSS colour", text)
	}
	return c, nil
}

func parse(text string) (color.NRGBA, bool) {
	if digits, ok := strings.CutPrefix(text, "#"); ok {
		return hexadecimal(digits)
	}
	text = strings.ToLower(text)
	name, rest, isCall := strings.Cut(text, "(")
	if !isCall {
		return named(text)
	}
	// The longest real colour is far shorter, and this bounds the nesting of those that mix others.
	const longest = 512
	inside, closed := strings.CutSuffix(rest, ")")
	if !closed || len(text) > longest {
		return color.NRGBA{}, false
	}
	switch name {
	case "light-dark":
		light, _ := cutArgument(inside)
		return parse(light)
	case "color-mix":
		return mix(inside)
	}
	return function(name, inside)
}

func hexadecimal(digits string) (color.NRGBA, bool) {
	n, err := strconv.ParseUint(digits, 16, 32)
	if err != nil {
		return color.NRGBA{}, false
	}
	switch len(digits) {
	case 3:
		n = n<<4 | 0xf
		fallthrough
	case 4:
		doubled := func(shift int) uint8 { return uint8(n>>shift&0xf) * 0x11 }
		return color.NRGBA{doubled(12), doubled(8), doubled(4), doubled(0)}, true
	case 6:
		n = n<<8 | 0xff
		fallthrough
	case 8:
		return color.NRGBA{uint8(n >> 24), uint8(n >> 16), uint8(n >> 8), uint8(n)}, true
	}
	return color.NRGBA{}, false
}

func named(name string) (color.NRGBA, bool) {
	switch name {
	case "transparent":
		return color.NRGBA{}, true
	case "rebeccapurple":
		return color.NRGBA{0x66, 0x33, 0x99, 0xff}, true
	}
	if light, _, ok := systemColor(name); ok {
		return hexadecimal(light[1:])
	}
	c, ok := colornames.Map[name]
	return color.NRGBA(c), ok
}

// cutArgument cuts text at its first comma outside brackets.
func cutArgument(text string) (first, rest string) {
	depth := 0
	for i, c := range text {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == ',' && depth == 0:
			return strings.TrimSpace(text[:i]), text[i+1:]
		}
	}
	return strings.TrimSpace(text), ""
}

// mix reads the arguments of color-mix(), in sRGB only.
func mix(arguments string) (color.NRGBA, bool) {
	space, rest := cutArgument(arguments)
	first, second := cutArgument(rest)
	a, shareA, okA := ingredient(first)
	b, shareB, okB := ingredient(strings.TrimSpace(second))
	switch {
	case shareA < 0 && shareB < 0:
		shareA, shareB = 0.5, 0.5
	case shareA < 0:
		shareA = 1 - shareB
	case shareB < 0:
		shareB = 1 - shareA
	}
	weightA, weightB := float64(shareA*float64(a.A)), float64(shareB*float64(b.A))
	channel := func(a, b uint8) float64 {
		return (float64(weightA*float64(a)) + float64(weightB*float64(b))) / (weightA + weightB) / 255
	}
	alpha := (weightA + weightB) / 255 / max(shareA+shareB, 1)
	mixed := vector{channel(a.R, b.R), channel(a.G, b.G), channel(a.B, b.B)}
	return quantize(mixed, alpha), okA && okB && space == "in srgb"
}

// ingredient reads a colour and the percentage after it. The share is negative if there is none.
func ingredient(text string) (c color.NRGBA, share float64, ok bool) {
	share = -1
	if space := strings.LastIndexByte(text, ' '); space >= 0 {
		if last, ok := readComponent(text[space+1:]); ok && last.unit == "%" {
			text, share = strings.TrimSpace(text[:space]), clamp(last.of(1))
		}
	}
	c, ok = parse(text)
	return c, share, ok
}

func quantize(rgb vector, alpha float64) color.NRGBA {
	channel := func(x float64) uint8 { return uint8(math.Round(clamp(x) * 255)) }
	return color.NRGBA{channel(rgb[0]), channel(rgb[1]), channel(rgb[2]), channel(alpha)}
}

// clamp brings x within 0 to 1, and NaN to 0.
func clamp(x float64) float64 {
	if x > 0 {
		return min(x, 1)
	}
	return 0
}
