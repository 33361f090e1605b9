package reference

import (
	"math"
	"testing"

	"glview/scene"
	"glview/texture"
)

// A small square around one place of the grid covers a sample only if the pattern has one there.
func TestTheStandardPatternsAreVulkans(t *testing.T) {
	for count, positions := range map[int][]scene.Point{
		2: {{X: 0.75, Y: 0.75}, {X: 0.25, Y: 0.25}},
		4: {{X: 0.375, Y: 0.125}, {X: 0.875, Y: 0.375}, {X: 0.125, Y: 0.625}, {X: 0.625, Y: 0.875}},
		8: {
			{X: 0.5625, Y: 0.3125}, {X: 0.4375, Y: 0.6875}, {X: 0.8125, Y: 0.5625}, {X: 0.3125, Y: 0.1875},
			{X: 0.1875, Y: 0.8125}, {X: 0.0625, Y: 0.4375}, {X: 0.6875, Y: 0.9375}, {X: 0.9375, Y: 0.0625},
		},
	} {
		for i := range count * count {
			at, want := scene.Point{X: float64(i%count) + 0.5, Y: float64(i/count) + 0.5}.Mul(1/float64(count)), 0
			for _, position := range positions {
				if position == at {
					want = (255 + count/2) / count
				}
			}
			at, reach := at.Add(scene.Point{X: 1, Y: 2}), scene.Point{X: 0.01, Y: 0.01}
			square := &scene.Shape{Path: scene.Rect{Min: at.Sub(reach), Max: at.Add(reach)}.Path(), Paint: scene.Color{A: 255}}
			if got := draw(t, 3, 3, scene.Options{Samples: count, Pattern: scene.PatternStandard}, square).RGBAAt(1, 2).A; int(got) != want {
				t.Errorf("%d samples, at %v: alpha %d, want %d", count, at, got, want)
			}
		}
	}
}

// Where a shape covers whole pixels, shading each once gives what one sample at its centre does, mip level and all.
func TestShadingOnceAPixelIsShadingAtItsCentre(t *testing.T) {
	const side = 12
	tex := noise(t, 50, 50)
	textured := covering(tex, texture.WrapClamp, side, scene.Point{}, scene.Point{X: 0.9, Y: 0.7})
	deep, colored := *textured, *textured
	deep.Ws = [3]float64{1, 3, 2}
	colored.Texture, colored.Colors = nil, [3][3]float64{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	stops := []scene.Stop{{Color: scene.Color{A: 255}}, {Offset: 1, Color: scene.Color{R: 255, A: 255}}}
	rings := &scene.RadialGradient{Gradient: scene.Gradient{Stops: stops, Spread: scene.SpreadReflect}, Radius: 2.3}
	for name, node := range map[string]scene.Node{"texture": textured, "in depth": &deep, "colours": &colored, "gradient": rectangle(side, side, rings)} {
		want := draw(t, side, side, scene.Options{}, node)
		for _, o := range []scene.Options{{Samples: 16}, {Samples: 9}, {Samples: 2, Pattern: scene.PatternStandard}, {Samples: 8, Pattern: scene.PatternStandard}} {
			o.Shading = scene.ShadingPixel
			for i, got := range draw(t, side, side, o, node).Pix {
				if math.Abs(float64(got)-float64(want.Pix[i])) > 1 {
					t.Fatalf("%s at %d samples: byte %d is %d, want %d", name, o.Samples, i, got, want.Pix[i])
				}
			}
		}
	}
}

func TestAPixelCentreOutsideTheShapeIsExtrapolatedTo(t *testing.T) {
	// Red runs from 0 at x = −0.75 to 102 at x = 0.25, where the triangle ends. At the pixel's centre it would be 127.5.
	triangle := &scene.Triangle{
		Points: [3]scene.Point{{X: -0.75}, {X: 0.25, Y: -50}, {X: 0.25, Y: 50}}, Colors: [3][3]float64{{}, {0.4}, {0.4}},
	}
	got := draw(t, 1, 1, scene.Options{Samples: 16, Shading: scene.ShadingPixel}, triangle).RGBAAt(0, 0)
	if got.R != 32 || got.A != 64 { // It covers a quarter of the samples.
		t.Errorf("got %v", got)
	}
}
