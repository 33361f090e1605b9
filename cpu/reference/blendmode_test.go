package reference

import (
	"image/color"
	"math"
	"math/rand/v2"
	"testing"

	"glview/scene"
)

// The formulas here are those of W3C's Compositing and Blending Level 1: b is the backdrop and s the source.

func exactHardLight(b, s float64) float64 {
	if s <= 0.5 {
		return b * 2 * s
	}
	return 1 - (1-b)*(2-2*s)
}

func exactSoftLight(b, s float64) float64 {
	switch {
	case s <= 0.5:
		return b - (1-2*s)*b*(1-b)
	case b <= 0.25:
		return b + (2*s-1)*(((16*b-12)*b+4)*b-b)
	}
	return b + (2*s-1)*(math.Sqrt(b)-b)
}

func exactDodge(b, s float64) float64 {
	if b == 0 {
		return 0
	}
	return min(1, b/(1-s))
}

func exactBurn(b, s float64) float64 {
	if b == 1 {
		return 1
	}
	return 1 - min(1, (1-b)/s)
}

func TestSeparableBlendModesForEveryPairOfLevels(t *testing.T) {
	for _, c := range []struct {
		name    string
		mode    scene.BlendMode
		formula func(b, s float64) float64
		levels  float64 // how far off rounding may leave it
	}{
		{"normal", scene.BlendNormal, func(_, s float64) float64 { return s }, 0},
		{"multiply", scene.BlendMultiply, func(b, s float64) float64 { return b * s }, 0.5},
		{"screen", scene.BlendScreen, func(b, s float64) float64 { return b + s - b*s }, 0.5},
		{"overlay", scene.BlendOverlay, func(b, s float64) float64 { return exactHardLight(s, b) }, 0.5},
		{"darken", scene.BlendDarken, math.Min, 0},
		{"lighten", scene.BlendLighten, math.Max, 0},
		{"color-dodge", scene.BlendColorDodge, exactDodge, 0.5},
		{"color-burn", scene.BlendColorBurn, exactBurn, 0.5},
		{"hard-light", scene.BlendHardLight, exactHardLight, 0.5},
		{"soft-light", scene.BlendSoftLight, exactSoftLight, 1.5}, // A root is rounded down, and a product to the nearest.
		{"difference", scene.BlendDifference, func(b, s float64) float64 { return math.Abs(b - s) }, 0},
		{"exclusion", scene.BlendExclusion, func(b, s float64) float64 { return b + s - 2*b*s }, 0.5},
	} {
		t.Run(c.name, func(t *testing.T) {
			for pair := range 256 * 256 {
				b, s := uint8(pair/256), uint8(pair%256)
				got := popWith(c.mode, color.RGBA{s, s, s, 255}, color.RGBA{b, b, b, 255})
				grey := c.formula(float64(b)/255, float64(s)/255)
				if (exact{grey, grey, grey, 1}).levelsFrom(got) > c.levels+1e-9 {
					t.Fatalf("%d on %d gives %v, want %.2f", s, b, got, 255*grey)
				}
			}
		})
	}
}

type triple [3]float64

func (c triple) lum() float64 { return 0.3*c[0] + 0.59*c[1] + 0.11*c[2] }

func (c triple) sat() float64 { return max(c[0], c[1], c[2]) - min(c[0], c[1], c[2]) }

func (c triple) setSat(sat float64) (result triple) {
	if c.sat() > 0 {
		for i := range c {
			result[i] = (c[i] - min(c[0], c[1], c[2])) * sat / c.sat()
		}
	}
	return result
}

func (c triple) setLum(lum float64) triple {
	shift := lum - c.lum()
	c = triple{c[0] + shift, c[1] + shift, c[2] + shift}
	lowest, highest := min(c[0], c[1], c[2]), max(c[0], c[1], c[2])
	for i := range c {
		if lowest < 0 {
			c[i] = lum + (c[i]-lum)*lum/(lum-lowest)
		}
		if highest > 1 {
			c[i] = lum + (c[i]-lum)*(1-lum)/(highest-lum)
		}
	}
	return c
}

func TestNonSeparableBlendModes(t *testing.T) {
	// A luma is rounded to a level. Where blue alone has to make up for that, its weight of 0.11 magnifies it.
	const levels = 0.75 / 0.11
	for _, c := range []struct {
		name    string
		mode    scene.BlendMode
		formula func(b, s triple) triple
	}{
		{"hue", scene.BlendHue, func(b, s triple) triple { return s.setSat(b.sat()).setLum(b.lum()) }},
		{"saturation", scene.BlendSaturation, func(b, s triple) triple { return b.setSat(s.sat()).setLum(b.lum()) }},
		{"color", scene.BlendColor, func(b, s triple) triple { return s.setLum(b.lum()) }},
		{"luminosity", scene.BlendLuminosity, func(b, s triple) triple { return b.setLum(s.lum()) }},
	} {
		t.Run(c.name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 0))
			opaque := func() (color.RGBA, triple) {
				c := color.RGBA{uint8(random.Uint32()), uint8(random.Uint32()), uint8(random.Uint32()), 255}
				return c, triple{float64(c.R) / 255, float64(c.G) / 255, float64(c.B) / 255}
			}
			const count = 5000
			total := 0.0
			for range count {
				backdrop, b := opaque()
				source, s := opaque()
				got, want := popWith(c.mode, source, backdrop), c.formula(b, s)
				off := exact{want[0], want[1], want[2], 1}.levelsFrom(got)
				if off > levels {
					t.Fatalf("%v on %v gives %v, want 255 × %.3f", source, backdrop, got, want)
				}
				total += off
			}
			if mean := total / count; mean > 0.75 {
				t.Errorf("the worst channel is off by %.2f levels on average", mean)
			}
		})
	}
}

// With alphas, the result is αs·(1 − αb)·Cs + αb·(1 − αs)·Cb + αs·αb·B(Cb, Cs).
func TestABlendModeActsOnlyWhereBothHaveAlpha(t *testing.T) {
	yellow, cyan := color.RGBA{153, 153, 0, 153}, color.RGBA{0, 102, 102, 102} // Their alphas are 0.6 and 0.4.
	for name, c := range map[string]struct {
		source, backdrop color.RGBA
		want             exact
	}{
		"no backdrop":      {yellow, color.RGBA{}, exact{0.6, 0.6, 0, 0.6}},
		"no source":        {color.RGBA{}, cyan, exact{0, 0.4, 0.4, 0.4}},
		"both translucent": {yellow, cyan, exact{0.36, 0.36 + 0.16 + 0.24, 0.16, 0.76}},
	} {
		t.Run(name, func(t *testing.T) { expectColor(t, popWith(scene.BlendMultiply, c.source, c.backdrop), c.want) })
	}
}
