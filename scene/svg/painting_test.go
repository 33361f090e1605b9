package svg_test

import (
	"image"
	"math"
	"reflect"
	"testing"

	"glview/cpu"
	"glview/scene"
	"glview/scene/svg"
)

// expectPixel checks the centre of one pixel of a strip against premultiplied channels from 0 to 1, to within a level.
func expectPixel(t *testing.T, body string, x int, want [4]float64) {
	t.Helper()
	s := read(t, strip(body), svg.Options{Strict: true}).Scene
	picture := image.NewRGBA(image.Rectangle{Max: s.Size()})
	if err := cpu.New().Render(picture, s, scene.Options{Samples: 1}); err != nil {
		t.Fatal(err)
	}
	got := picture.Pix[4*x:][:4]
	for i := range want {
		if math.Abs(float64(got[i])-255*want[i]) > 1 {
			t.Fatalf("pixel %d is %v, want 255 × %v", x, got, want)
		}
	}
}

// The values follow from Compositing and Blending Level 1, for a source of 0.2, 0.6, 0.4 on a backdrop of 0.4, 0.2, 0.8.
func TestBlendModeKeywords(t *testing.T) {
	for mode, want := range map[string][4]float64{
		"normal":      {0.2, 0.6, 0.4, 1},
		"multiply":    {0.08, 0.12, 0.32, 1},
		"screen":      {0.52, 0.68, 0.88, 1},
		"overlay":     {0.16, 0.24, 0.76, 1},
		"darken":      {0.2, 0.2, 0.4, 1},
		"lighten":     {0.4, 0.6, 0.8, 1},
		"color-dodge": {0.5, 0.5, 1, 1},
		"color-burn":  {0, 0, 0.5, 1},
		"hard-light":  {0.16, 0.36, 0.64, 1},
		"soft-light":  {0.256, 0.2496, 0.768, 1},
		"difference":  {0.2, 0.4, 0.4, 1},
		"exclusion":   {0.44, 0.56, 0.56, 1},
		"hue":         {0, 0.5054, 0.2527, 1},
		"saturation":  {0.3753, 0.242, 0.642, 1},
		"color":       {0.068, 0.468, 0.268, 1},
		"luminosity":  {0.532, 0.332, 0.932, 1},
	} {
		t.Run(mode, func(t *testing.T) {
			expectPixel(t, `<rect width="1" height="1" fill="#63c"/><rect width="1" height="1" fill="#396" style="mix-blend-mode:`+mode+`"/>`, 0, want)
		})
	}
}

func TestStrokeProperties(t *testing.T) {
	for attributes, want := range map[string]scene.Stroke{
		``:                             {Width: 1, MiterLimit: 4},
		`stroke-width="10%"`:           {Width: 5, MiterLimit: 4}, // The whole is √((70² + 10²)/2) = 50.
		`stroke-linecap="round"`:       {Width: 1, MiterLimit: 4, Cap: scene.CapRound},
		`stroke-linecap="square"`:      {Width: 1, MiterLimit: 4, Cap: scene.CapSquare},
		`stroke-linejoin="round"`:      {Width: 1, MiterLimit: 4, Join: scene.JoinRound},
		`stroke-linejoin="bevel"`:      {Width: 1, MiterLimit: 4, Join: scene.JoinBevel},
		`stroke-linejoin="miter-clip"`: {Width: 1, MiterLimit: 4, Join: scene.JoinMiterClip},
		`stroke-miterlimit="10"`:       {Width: 1, MiterLimit: 10},
		`stroke-dasharray="0 0"`:       {Width: 1, MiterLimit: 4},
		`stroke-dasharray="3 -1"`:      {Width: 1, MiterLimit: 4},

		`stroke-dasharray="3, 10%" stroke-dashoffset="-2"`:             {Width: 1, MiterLimit: 4, Dashes: []float64{3, 5}, DashOffset: -2},
		`stroke-dasharray="3 1" stroke-dashoffset="2" pathLength="10"`: {Width: 1, MiterLimit: 4, Dashes: []float64{12, 4}, DashOffset: 8},
	} {
		t.Run(attributes, func(t *testing.T) {
			s := read(t, `<svg width="70" height="10"><path d="M0 5h40" fill="none" stroke="red" `+attributes+`/></svg>`, svg.Options{}).Scene
			if got := *leaves(s.Children)[0].(*scene.Shape).Stroke; !reflect.DeepEqual(got, want) {
				t.Errorf("got %+v, want %+v", got, want)
			}
		})
	}
}

// The gradient runs from black to red, and fills a box from (1, −0.5) to (5, 1.5). The pixel that is read has its centre
// at (2.5, 0.5), which is 3/8 of the way across the box and halfway down.
func TestGradientAttributes(t *testing.T) {
	const userSpace = `gradientUnits="userSpaceOnUse" `
	for name, c := range map[string]struct {
		element, attributes string
		want                float64
	}{
		"across the box by default":    {"linearGradient", ``, 0.375},
		"down the box":                 {"linearGradient", `x2="0" y2="1"`, 0.5},
		"percentages of the box":       {"linearGradient", `x1="25%" x2="75%"`, 0.25},
		"user space":                   {"linearGradient", userSpace + `x2="10"`, 0.25},
		"percentages of the viewport":  {"linearGradient", userSpace, 0.625},
		"a transform in the box":       {"linearGradient", `gradientTransform="translate(.25)"`, 0.125},
		"pad":                          {"linearGradient", userSpace + `x2="2"`, 1},
		"reflect":                      {"linearGradient", userSpace + `x2="2" spreadMethod="reflect"`, 0.75},
		"repeat":                       {"linearGradient", userSpace + `x2="2" spreadMethod="repeat"`, 0.25},
		"from the middle by default":   {"radialGradient", ``, 0.25},
		"the focus follows the centre": {"radialGradient", `cx="0" r="1"`, 0.375},
		"a focus":                      {"radialGradient", `fx=".25"`, 0.125 / 0.75},
		"a focal radius":               {"radialGradient", `cx="0" fr=".25" r=".75"`, 0.25},
		"a radius of zero":             {"radialGradient", `r="0"`, 1},
	} {
		t.Run(name, func(t *testing.T) {
			gradient := `<` + c.element + ` id="a" ` + c.attributes + `><stop/><stop offset="1" stop-color="red"/></` + c.element + `>`
			expectPixel(t, gradient+`<rect x="1" y="-.5" width="4" height="2" fill="url(#a)"/>`, 2, [4]float64{c.want, 0, 0, 1})
		})
	}
}

// The pixel that is read lies at an offset of 0.5.
func TestStopAttributes(t *testing.T) {
	const red, blue = `stop-color="red"/>`, `stop-color="blue"/>`
	for name, c := range map[string]struct {
		stops string
		want  [4]float64
	}{
		"none paints nothing":   {``, [4]float64{}},
		"one paints its colour": {`<stop offset="1" ` + red, [4]float64{1, 0, 0, 1}},
		"percentages":           {`<stop offset="40%" ` + red + `<stop offset="80%" ` + blue, [4]float64{0.75, 0, 0.25, 1}},
		"offsets are clamped":   {`<stop offset="-3" ` + red + `<stop offset="2" ` + blue, [4]float64{0.5, 0, 0.5, 1}},
		"offsets never fall":    {`<stop offset=".2"/><stop offset="0" ` + red + `<stop offset=".8" ` + blue, [4]float64{0.5, 0, 0.5, 1}},
		"stop-opacity":          {`<stop stop-opacity=".2" ` + red + `<stop offset="1" ` + red, [4]float64{0.6, 0, 0, 0.6}},
		"currentColor":          {`<stop color="blue" stop-color="currentColor"/>`, [4]float64{0, 0, 1, 1}},
	} {
		t.Run(name, func(t *testing.T) {
			expectPixel(t, `<linearGradient id="a">`+c.stops+`</linearGradient><rect width="3" height="1" fill="url(#a)"/>`, 1, c.want)
		})
	}
}
