package csscolor

import (
	"image/color"
	"math"
	"strconv"
	"strings"
	"unicode"

	"glview/internal/geom"
)

// A component is one argument of a colour function.
type component struct {
	number float64
	unit   string
}

func readComponent(text string) (component, bool) {
	if text == "none" {
		return component{}, true
	}
	digits := strings.TrimRightFunc(text, func(r rune) bool { return r == '%' || unicode.IsLetter(r) })
	number, err := strconv.ParseFloat(digits, 64)
	return component{number, text[len(digits):]}, err == nil
}

// of returns the component's value, given what 100% stands for.
func (c component) of(whole float64) float64 {
	if c.unit == "%" {
		return c.number * whole / 100
	}
	return c.number
}

func (c component) degrees() (float64, bool) {
	switch c.unit {
	case "", "deg":
		return c.number, true
	case "grad":
		return float64(c.number * 0.9), true
	case "rad":
		return float64(c.number * (180 / math.Pi)), true
	case "turn":
		return float64(c.number * 360), true
	}
	return 0, false
}

// hueIndex returns which argument of a function is an angle, or −1.
func hueIndex(name string) int {
	switch name {
	case "hsl", "hsla", "hwb":
		return 0
	case "lch", "oklch":
		return 2
	}
	return -1
}

// function reads a colour given by three components and perhaps an alpha.
func function(name, arguments string) (color.NRGBA, bool) {
	fields := strings.FieldsFunc(arguments, func(r rune) bool { return r == ',' || r == '/' || unicode.IsSpace(r) })
	if name == "color" && len(fields) > 0 {
		name, fields = "color "+fields[0], fields[1:]
	}
	if len(fields) != 3 && len(fields) != 4 {
		return color.NRGBA{}, false
	}
	c := [4]component{3: {number: 1}}
	for i, field := range fields {
		var ok, unitFits bool
		c[i], ok = readComponent(field)
		if i == hueIndex(name) {
			c[i].number, unitFits = c[i].degrees()
		} else {
			unitFits = c[i].unit == "" || c[i].unit == "%"
		}
		if !ok || !unitFits {
			return color.NRGBA{}, false
		}
	}
	// The form with commas may not mix numbers and percentages.
	mixed := c[0].unit != c[1].unit || c[1].unit != c[2].unit
	if strings.HasPrefix(name, "rgb") && mixed && strings.Contains(arguments, ",") {
		return color.NRGBA{}, false
	}
	rgb, ok := toSRGB(name, c[0], c[1], c[2])
	return quantize(rgb, c[3].of(1)), ok
}

func toSRGB(name string, a, b, c component) (vector, bool) {
	switch name {
	case "rgb", "rgba":
		return vector{a.of(255) / 255, b.of(255) / 255, c.of(255) / 255}, true
	case "hsl", "hsla":
		return fromHSL(a.number, clamp(b.number/100), clamp(c.number/100)), true
	case "hwb":
		return fromHWB(a.number, clamp(b.number/100), clamp(c.number/100)), true
	case "lab":
		return fromLab(vector{a.of(100), b.of(125), c.of(125)}), true
	case "lch":
		return fromLab(polar(a.of(100), b.of(150), c.number)), true
	case "oklab":
		return fromOklab(vector{a.of(1), b.of(0.4), c.of(0.4)}), true
	case "oklch":
		return fromOklab(polar(a.of(1), b.of(0.4), c.number)), true
	}
	if space, ok := strings.CutPrefix(name, "color "); ok {
		return fromSpace(space, vector{a.of(1), b.of(1), c.of(1)})
	}
	return vector{}, false
}

func polar(lightness, chroma, hue float64) vector {
	sin, cos := geom.SinCos(hue)
	chroma = max(chroma, 0)
	return vector{lightness, float64(chroma * cos), float64(chroma * sin)}
}

// pureHue returns the fully saturated colour at an angle.
func pureHue(degrees float64) vector {
	channel := func(primary float64) float64 {
		distance := math.Abs(math.Remainder(degrees-primary, 360))
		return clamp(2 - distance/60)
	}
	return vector{channel(0), channel(120), channel(240)}
}

func fromHSL(hue, saturation, lightness float64) vector {
	reach := float64(saturation * min(lightness, 1-lightness))
	return fromHWB(hue, lightness-reach, 1-lightness-reach)
}

func fromHWB(hue, white, black float64) vector {
	if sum := white + black; sum > 1 {
		white, black = white/sum, black/sum
	}
	return pureHue(hue).each(func(x float64) float64 { return white + float64(x*(1-white-black)) })
}
