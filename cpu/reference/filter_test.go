package reference

import (
	"image"
	"math"
	"testing"

	"glview/scene"
	"glview/texture"
)

func greyTexture(t *testing.T, width int, texels ...uint8) *texture.Texture {
	t.Helper()
	tex, err := texture.New(&image.Gray{Pix: texels, Stride: width, Rect: image.Rect(0, 0, width, len(texels)/width)})
	if err != nil {
		t.Fatal(err)
	}
	return tex
}

func TestTexelFilters(t *testing.T) {
	tex := greyTexture(t, 2,
		0, 80,
		160, 240)
	for name, c := range map[string]struct {
		options scene.Options
		u, v    float64
		want    float64
	}{
		"nearest":                      {scene.Options{Filter: texture.Nearest}, 0.55, 0.45, 80},
		"bilinear at a texel's centre": {scene.Options{}, 0.75, 0.25, 80},
		"bilinear between four":        {scene.Options{}, 0.375, 0.625, 0.25*80 + 0.75*160},
		"clamped beyond the edge":      {scene.Options{}, -1, 2, 160},
		"the corner grid":              {scene.Options{Grid: texture.GridCorner}, 0.25, 0.75, 0.25*80 + 0.75*160},
	} {
		t.Run(name, func(t *testing.T) {
			uv := scene.Point{X: c.u, Y: c.v}
			triangle := &scene.Triangle{Points: [3]scene.Point(points(0, 0, 4, 0, 0, 4)), Texture: tex, UVs: [3]scene.Point{uv, uv, uv}}
			grey := c.want / 255
			expectColor(t, draw(t, 1, 1, c.options, triangle).RGBAAt(0, 0), exact{grey, grey, grey, 1})
		})
	}
}

// As in OpenGL, the level is log2 of the longer of the two steps that a sample makes through the texels.
func TestTheLevelIsTheLogarithmOfTheFootprint(t *testing.T) {
	const side = 64
	tex := greyTexture(t, side, make([]uint8, side*side)...)
	for name, c := range map[string]struct {
		options        scene.Options
		alongX, alongY scene.Point // in texels, for one pixel
		want           float64
	}{
		"magnified":           {scene.Options{}, scene.Point{X: 0.5}, scene.Point{Y: 0.5}, 0},
		"minified":            {scene.Options{}, scene.Point{X: 4}, scene.Point{Y: 4}, 2},
		"longer along x":      {scene.Options{}, scene.Point{X: 8}, scene.Point{Y: 2}, 3},
		"longer along y":      {scene.Options{}, scene.Point{X: 2}, scene.Point{Y: 8}, 3},
		"turned":              {scene.Options{}, scene.Point{X: 3, Y: 4}, scene.Point{X: -4, Y: 3}, math.Log2(5)},
		"beyond the last":     {scene.Options{}, scene.Point{X: 256}, scene.Point{Y: 1}, 6},
		"biased":              {scene.Options{LODBias: -0.5}, scene.Point{X: 4}, scene.Point{Y: 4}, 1.5},
		"nearest, rounded up": {scene.Options{Level: texture.LevelNearest}, scene.Point{X: 3}, scene.Point{Y: 3}, 2},
		"always zero":         {scene.Options{Level: texture.LevelZero}, scene.Point{X: 4}, scene.Point{Y: 4}, 0},
	} {
		t.Run(name, func(t *testing.T) {
			triangle := &scene.Triangle{
				Points: [3]scene.Point(points(0, 0, 2, 0, 0, 2)), Texture: tex,
				UVs: [3]scene.Point{{}, c.alongX.Mul(2.0 / side), c.alongY.Mul(2.0 / side)},
			}
			list := build(t, 2, 2, c.options, triangle)
			if got := float64(ChooseLevel(list, &list.Triangles[0])) / 256; math.Abs(got-c.want) > 1.0/256 {
				t.Errorf("level %g, want %g", got, c.want)
			}
		})
	}
}

func TestTrilinearFilteringMixesTwoLevels(t *testing.T) {
	// The first texel is black, and the next level is one texel of 150.
	picture := &scene.Image{Rect: scene.Rect{Max: scene.Point{X: 2, Y: 2}}, Texture: greyTexture(t, 2, 0, 200, 200, 200)}
	const grey = 0.25 * 150 / 255
	expectColor(t, draw(t, 2, 2, scene.Options{LODBias: 0.25}, picture).RGBAAt(0, 0), exact{grey, grey, grey, 1})
}
