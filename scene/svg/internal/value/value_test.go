package value

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"glview/scene"
)

func TestNumberRoundsAsStrconvDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		text := strconv.FormatFloat(random.NormFloat64()*math.Pow10(random.IntN(12)-4), "feE"[random.IntN(3)], random.IntN(20), 64)
		want, _ := strconv.ParseFloat(text, 64)
		if got, ok := Number(text); !ok || got != want {
			t.Fatalf("Number(%q) = %v, %v; want %v", text, got, ok, want)
		}
	}
}

func TestNumbers(t *testing.T) {
	got, want := make([]float64, 6), []float64{1, -2.5, .5, 300, 4, .01}
	if text := " 1,-2.5.5\t3e2 , +4. 1E-2 "; !Numbers(got, text) || !slices.Equal(got, want) {
		t.Errorf("Numbers(%q) = %v, want %v", text, got, want)
	}
	for _, text := range []string{"1", "1 2 3", "1,,2", "1 .", "1 -", "1 1e99", "1 NaN", "1 0x2"} {
		if Numbers(got[:2], text) {
			t.Errorf("%q passed for two numbers", text)
		}
	}
}

func TestLength(t *testing.T) {
	u := Units{Font: 10, RootFont: 20, Canvas: scene.Point{X: 200, Y: 400}}
	for text, want := range map[string]float64{
		"3": 3, "3PX": 3, "1in": 96, "2.54cm": 96, "25.4mm": 96, "101.6Q": 96, "72pt": 96, "6pc": 96,
		"1e1em": 100, "2ex": 10, "2rem": 40, "10%": 5, "10vw": 20, "10vmax": 40,
		"calc(100% - 2 * (1em + 4px) / 4)": 43,
	} {
		if got, ok := u.Length(text); !ok || math.Abs(got.Of(50)-want) > 1e-12 {
			t.Errorf("Length(%q) = %v, %v; want %v", text, got.Of(50), ok, want)
		}
	}
	for _, text := range []string{"", "px", "1 px", "1furlong", "calc(1 +", "calc(1 / 0)", "calc(1e38 * 1e38)"} {
		if got, ok := u.Length(text); ok {
			t.Errorf("Length(%q) = %v, want a refusal", text, got)
		}
	}
}

func TestTransform(t *testing.T) {
	size := scene.Point{X: 10, Y: 100}
	for text, want := range map[string]scene.Point{ // the image of (1, 2)
		"none":                           {X: 1, Y: 2},
		"matrix(1 2 3 4 5 6)":            {X: 12, Y: 16},
		"translate(5),scale(2 3)":        {X: 7, Y: 6},
		"translate (50%, 50%)":           {X: 6, Y: 52},
		"rotate(90 1 0)":                 {X: -1, Y: 0},
		"rotate(.5turn) translateY(1in)": {X: -1, Y: -98},
		"skewX(45)":                      {X: 3, Y: 2},
		"skewY(45deg)":                   {X: 1, Y: 3},
	} {
		m, ok := Units{}.Transform(text, size)
		if got := m.Apply(scene.Point{X: 1, Y: 2}); !ok || math.Abs(got.X-want.X)+math.Abs(got.Y-want.Y) > 1e-12 {
			t.Errorf("%q gives %v, %v; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"scale()", "rotate(1 2)", "scale(1", "spin(1)", "matrix(1 2 3 4 5 6 7)", "scale(2) 3"} {
		if _, ok := (Units{}).Transform(text, size); ok {
			t.Errorf("%q passed for a transform", text)
		}
	}
}

func TestPosition(t *testing.T) {
	for text, want := range map[string]scene.Point{
		"center": {X: 5, Y: 50}, "top": {X: 5}, "bottom left": {Y: 100}, "3 10%": {X: 3, Y: 10}, "center right": {X: 10, Y: 50},
	} {
		s := Scanner{Text: text}
		if got, ok := s.Position(Units{}, scene.Point{X: 10, Y: 100}); !ok || got != want {
			t.Errorf("Position(%q) = %v, %v; want %v", text, got, ok, want)
		}
	}
}

func TestFit(t *testing.T) {
	box, _ := ViewBox("10 10 10 10")
	viewport := scene.Rect{Max: scene.Point{X: 40, Y: 20}}
	for text, want := range map[string]scene.Matrix{
		"":               {2, 0, -10, 0, 2, -20},
		"none":           {4, 0, -40, 0, 2, -20},
		"xMaxYMin":       {2, 0, 0, 0, 2, -20},
		"xMinYMax slice": {4, 0, -40, 0, 4, -60},
	} {
		if aspect, ok := ParseAspect(text); !ok || aspect.Fit(box, viewport) != want {
			t.Errorf("%q gives %v, %v; want %v", text, aspect.Fit(box, viewport), ok, want)
		}
	}
}
