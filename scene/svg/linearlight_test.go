package svg_test

import (
	"math"
	"testing"

	"glview/scene/svg"
)

func TestAGradientInLinearLight(t *testing.T) {
	s := read(t, `<svg width="64" height="1"><linearGradient id="g" href="#stops" color-interpolation="linearRGB"/>
		<linearGradient id="stops">
		<stop stop-color="red"/><stop offset="1" stop-color="lime"/></linearGradient>
		<rect width="64" height="1" fill="url(#g)"/></svg>`, svg.Options{Strict: true}).Scene
	picture := render(t, s, s.Size())
	encoded := func(light float64) float64 { return 255 * (1.055*math.Pow(light, 1/2.4) - 0.055) }
	for x := 1; x < 63; x++ {
		share, got := (float64(x)+0.5)/64, picture.RGBAAt(x, 0)
		if math.Abs(float64(got.R)-encoded(1-share)) > 2 || math.Abs(float64(got.G)-encoded(share)) > 2 {
			t.Errorf("pixel %d is %v, want red %.0f and green %.0f", x, got, encoded(1-share), encoded(share))
		}
	}
}
