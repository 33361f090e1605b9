package reference

import (
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"glview/scene"
	"glview/texture"
)

func noise(t *testing.T, width, height int) *texture.Texture {
	t.Helper()
	img, random := image.NewGray(image.Rect(0, 0, width, height)), rand.New(rand.NewPCG(4, 0))
	for i := range img.Pix {
		img.Pix[i] = uint8(random.Uint32())
	}
	tex, err := texture.New(img)
	if err != nil {
		t.Fatal(err)
	}
	return tex
}

// covering returns a triangle over all of a square canvas, on which uv runs from one corner's value to the other's.
func covering(tex *texture.Texture, wrap texture.Wrap, side float64, from, to scene.Point) *scene.Triangle {
	return &scene.Triangle{
		Texture: tex, Wrap: wrap, Points: [3]scene.Point{{}, {X: 2 * side}, {Y: 2 * side}},
		UVs: [3]scene.Point{from, {X: 2*to.X - from.X, Y: from.Y}, {X: from.X, Y: 2*to.Y - from.Y}},
	}
}

// openGLBilinear filters a level as section 8.14.2 of OpenGL 4.3 does: it wraps each texel's index, not the coordinate.
func openGLBilinear(level *image.RGBA, wrap texture.Wrap, u, v float64) float64 {
	index := func(i float64, size int) int {
		n := float64(size)
		switch wrap {
		case texture.WrapRepeat:
			return int(i - n*math.Floor(i/n))
		case texture.WrapMirror:
			i -= 2 * n * math.Floor(i/(2*n))
			return int(min(i, 2*n-1-i))
		}
		return int(min(max(i, 0), n-1))
	}
	size := level.Rect.Size()
	x, y := u*float64(size.X)-0.5, v*float64(size.Y)-0.5
	sum := 0.0
	for _, i := range []float64{math.Floor(x), math.Floor(x) + 1} {
		for _, j := range []float64{math.Floor(y), math.Floor(y) + 1} {
			sum += (1 - math.Abs(x-i)) * (1 - math.Abs(y-j)) * float64(level.RGBAAt(index(i, size.X), index(j, size.Y)).R)
		}
	}
	return sum
}

func TestEveryLevelOfAnySizeWrapsAsInOpenGL(t *testing.T) {
	const side, span = 32, 2.5
	for _, size := range []image.Point{{1, 1}, {5, 3}, {16, 16}, {47, 23}} {
		tex := noise(t, size.X, size.Y)
		for _, wrap := range []texture.Wrap{texture.WrapRepeat, texture.WrapMirror, texture.WrapClamp} {
			for _, from := range []scene.Point{{X: -1.25, Y: -0.75}, {X: -1000.25, Y: 998.5}} {
				for level := range tex.Levels() {
					own := math.Log2(span * float64(size.X) / side)
					o := scene.Options{Level: texture.LevelNearest, LODBias: float64(level) - own}
					picture := draw(t, side, side, o, covering(tex, wrap, side, from, from.Add(scene.Point{X: span, Y: span})))
					for i := range side * side {
						u, v := from.X+span*(float64(i%side)+0.5)/side, from.Y+span*(float64(i/side)+0.5)/side
						if got, want := picture.Pix[4*i], openGLBilinear(tex.Level(level), wrap, u, v); math.Abs(float64(got)-want) > 2 {
							t.Fatalf("%v, %v, level %d, at %g,%g: %d, want %.2f", size, wrap, level, u, v, got, want)
						}
					}
				}
			}
		}
	}
}
