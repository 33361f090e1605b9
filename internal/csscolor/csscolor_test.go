package csscolor

import (
	"image/color"
	"math"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]color.NRGBA{
		"#f80":                             {255, 136, 0, 255},
		"#F808":                            {255, 136, 0, 136},
		" #12aB56 ":                        {0x12, 0xab, 0x56, 255},
		"#12345678":                        {0x12, 0x34, 0x56, 0x78},
		"CornflowerBlue":                   {100, 149, 237, 255},
		"rebeccapurple":                    {102, 51, 153, 255},
		"transparent":                      {},
		"RGB( 1 , 2.4 , 300 )":             {1, 2, 255, 255},
		"rgba(0%, 50%, 100%, .25)":         {0, 128, 255, 64},
		"rgb(10 20% none / 50%)":           {10, 51, 0, 128},
		"hsl(120, 100%, 25%)":              {0, 128, 0, 255},
		"hsl(-0.25turn 100% 50%)":          {128, 0, 255, 255},
		"hsla(210, 50%, 40%, 2)":           {51, 102, 153, 255},
		"hwb(60 20% 40%)":                  {153, 153, 51, 255},
		"hwb(0 60% 60%)":                   {128, 128, 128, 255},
		"lab(54.29 80.8 69.89)":            {255, 0, 0, 255},
		"lch(46.28% 67.98 134.38)":         {0, 128, 0, 255},
		"oklab(0.45201 -0.03246 -0.31153)": {0, 0, 255, 255},
		"oklch(51.975% 0.17686 142.495)":   {0, 128, 0, 255},
		"color(srgb 0.2 40% 1 / 0.2)":      {51, 102, 255, 51},
		"color(srgb-linear 0.5 0 1)":       {188, 0, 255, 255},
		"color(xyz 0.95047 1 1.08883)":     {255, 255, 255, 255},

		"color(display-p3 0.21604 0.49418 0.13151)":   {0, 128, 0, 255},
		"color(a98-rgb 0.281363 0.498012 0.116746)":   {0, 128, 0, 255},
		"color(prophoto-rgb 0.23048 0.39579 0.12997)": {0, 128, 0, 255},

		"light-dark(rgb(1, 2, 3), white)":           {1, 2, 3, 255},
		"color-mix(in srgb, red 20%, blue)":         {51, 0, 204, 255},
		"color-mix(in srgb, #f00, transparent 80%)": {255, 0, 0, 51},
	} {
		if got, err := Parse(text); err != nil || got != want {
			t.Errorf("Parse(%q) = %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{
		"", "#", "#12", "#12345", "#ggg", "ff0000", "reddish", "rgb(1, 2)", "rgb(1, 2, 3", "rgb(0, 50%, 0)",
		"rgb(1px 2 3)", "hsl(10% 1 1)", "color(cmyk 1 1 1)", "color-mix(in srgb, red)", "rgb(nan 0 0)",
	} {
		if got, err := Parse(text); err == nil {
			t.Errorf("Parse(%q) = %v, want an error", text, got)
		}
	}
}

func TestGammaAgreesWithPow(t *testing.T) {
	for x := 0.001; x < 2; x *= 1.7 {
		if got, want := gamma(12, 5)(x), math.Pow(x, 2.4); math.Abs(got/want-1) > 1e-8 {
			t.Errorf("%g to the 2.4 = %g, want %g", x, got, want)
		}
	}
}
