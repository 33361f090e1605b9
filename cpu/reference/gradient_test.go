package reference

import (
	"image/color"
	"testing"

	"glview/scene"
)

// colorAtOffset returns a linear gradient's colour at an offset, which may lie beyond its ends.
func colorAtOffset(t *testing.T, g scene.Gradient, offset float64) color.RGBA {
	t.Helper()
	const length = 100
	start := 0.5 - offset*length // That puts the offset on the one sample.
	p := &scene.LinearGradient{Gradient: g, From: scene.Point{X: start}, To: scene.Point{X: start + length}}
	return draw(t, 1, 1, scene.Options{}, rectangle(1, 1, p)).RGBAAt(0, 0)
}

func TestSpreadMethods(t *testing.T) {
	blackToRed := []scene.Stop{{Color: scene.Color{A: 255}}, {Offset: 1, Color: scene.Color{R: 255, A: 255}}}
	offsets := []float64{-1.2, -0.2, 0.2, 1.2, 2.2}
	for name, c := range map[string]struct {
		spread scene.Spread
		want   []float64
	}{
		"pad":     {scene.SpreadPad, []float64{0, 0, 0.2, 1, 1}},
		"reflect": {scene.SpreadReflect, []float64{0.8, 0.2, 0.2, 0.8, 0.2}},
		"repeat":  {scene.SpreadRepeat, []float64{0.8, 0.8, 0.2, 0.2, 0.2}},
	} {
		t.Run(name, func(t *testing.T) {
			for i, offset := range offsets {
				expectColor(t, colorAtOffset(t, scene.Gradient{Stops: blackToRed, Spread: c.spread}, offset), exact{c.want[i], 0, 0, 1})
			}
		})
	}
}

func TestStops(t *testing.T) {
	red := func(offset float64) scene.Stop { return scene.Stop{Offset: offset, Color: scene.Color{R: 255, A: 255}} }
	blue := func(offset float64) scene.Stop { return scene.Stop{Offset: offset, Color: scene.Color{B: 255, A: 255}} }
	clearBlue := scene.Stop{Offset: 1, Color: scene.Color{B: 255}}
	for name, c := range map[string]struct {
		stops  []scene.Stop
		offset float64
		want   exact
	}{
		"before the first":           {[]scene.Stop{red(0.4), blue(0.6)}, 0.3, exact{1, 0, 0, 1}},
		"after the last":             {[]scene.Stop{red(0.4), blue(0.6)}, 0.7, exact{0, 0, 1, 1}},
		"between two":                {[]scene.Stop{red(0.4), blue(0.6)}, 0.45, exact{0.75, 0, 0.25, 1}},
		"between the later two":      {[]scene.Stop{red(0), blue(0.2), red(1)}, 0.4, exact{0.25, 0, 0.75, 1}},
		"just before a double stop":  {[]scene.Stop{red(0.5), blue(0.5)}, 0.499, exact{1, 0, 0, 1}},
		"just after a double stop":   {[]scene.Stop{red(0.5), blue(0.5)}, 0.501, exact{0, 0, 1, 1}},
		"before a double stop at 0":  {[]scene.Stop{red(0), blue(0)}, -0.1, exact{1, 0, 0, 1}},
		"after a double stop at 1":   {[]scene.Stop{red(1), blue(1)}, 1.1, exact{0, 0, 1, 1}},
		"mixed before premultiplied": {[]scene.Stop{red(0), clearBlue}, 0.5, exact{0.25, 0, 0.25, 0.5}},
	} {
		t.Run(name, func(t *testing.T) { expectColor(t, colorAtOffset(t, scene.Gradient{Stops: c.stops}, c.offset), c.want) })
	}
}

// Circles of radius 2 move from x = 10 to x = 20, and on beyond both. They sweep a strip, and two pass through each point of it.
func TestAConeTakesTheLaterCircleAndLeavesTheRestClear(t *testing.T) {
	cone := &scene.RadialGradient{
		Gradient: scene.Gradient{Stops: []scene.Stop{{Color: scene.Color{A: 255}}, {Offset: 1, Color: scene.Color{R: 255, A: 255}}}},
		Focus:    scene.Point{X: 10.5, Y: 0.5}, FocalRadius: 2,
		Center: scene.Point{X: 20.5, Y: 0.5}, Radius: 2,
	}
	picture := draw(t, 30, 5, scene.Options{}, rectangle(30, 5, cone))
	expectColor(t, picture.RGBAAt(14, 0), exact{0.6, 0, 0, 1})
	expectColor(t, picture.RGBAAt(14, 3), exact{})
}
