package reference

import (
	"image/color"
	"testing"

	"glview/internal/drawlist"
	"glview/scene"
)

// popWith closes a layer of full opacity.
func popWith(mode scene.BlendMode, source, backdrop color.RGBA) color.RGBA {
	return CloseLayer(&drawlist.Op{Kind: drawlist.PopLayer, Blend: mode, Color: color.RGBA{A: 255}}, source, backdrop)
}

func TestClosingALayer(t *testing.T) {
	white, red, blue := color.RGBA{255, 255, 255, 255}, color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}
	faded := drawlist.Op{Kind: drawlist.PopLayer, Color: color.RGBA{A: 102}}
	fadedScreen := drawlist.Op{Kind: drawlist.PopLayer, Color: color.RGBA{A: 102}, Blend: scene.BlendScreen}
	byAlpha, byLuminance := drawlist.Op{Kind: drawlist.MaskAlpha}, drawlist.Op{Kind: drawlist.MaskLuma}
	for name, c := range map[string]struct {
		op         drawlist.Op
		top, below color.RGBA
		want       exact
	}{
		"opacity":                        {faded, red, blue, exact{0.4, 0, 0.6, 1}},
		"opacity with a blend mode":      {fadedScreen, red, blue, exact{0.4, 0, 1, 1}},
		"an alpha mask ignores colour":   {byAlpha, color.RGBA{A: 51}, red, exact{0.2, 0, 0, 0.2}},
		"the luminance of red":           {byLuminance, red, blue, exact{0, 0, 0.2125, 0.2125}},
		"the luminance of green":         {byLuminance, color.RGBA{0, 255, 0, 255}, blue, exact{0, 0, 0.7154, 0.7154}},
		"the luminance of blue":          {byLuminance, blue, red, exact{0.0721, 0, 0, 0.0721}},
		"the luminance of white":         {byLuminance, white, red, exact{1, 0, 0, 1}},
		"luminance is scaled with alpha": {byLuminance, color.RGBA{51, 51, 51, 51}, red, exact{0.2, 0, 0, 0.2}},
	} {
		t.Run(name, func(t *testing.T) { expectColor(t, CloseLayer(&c.op, c.top, c.below), c.want) })
	}
}

func TestSourceOverRoundsToTheNearest(t *testing.T) {
	for pair := range 256 * 256 {
		s, b := uint8(pair/256), uint8(pair%256)
		source, shows := float64(s)/255, float64(b)/255*(1-float64(s)/255)
		got := over(color.RGBA{R: s, A: s}, color.RGBA{B: b, A: b})
		if (exact{source, 0, shows, source + shows}).levelsFrom(got) > 0.5 {
			t.Fatalf("red of alpha %d over blue of alpha %d gives %v", s, b, got)
		}
	}
}
