package reference

import (
	"image"
	"math"
	"testing"

	"glview/internal/drawlist"
	"glview/internal/testenv/scenetest"
	"glview/scene"
	"glview/texture"
)

func TestTapsFollowOpenGLsExtension(t *testing.T) {
	const side, texels = 16, 1024
	tex := blank(t, texels, texels)
	for _, c := range []struct {
		alongX, alongY float64 // the footprint, in texels
		most, taps     int
	}{
		{4, 4, 16, 1}, {12, 4, 16, 3}, {4, 13, 16, 4}, {2, 64, 16, 16}, {2, 64, 5, 5}, {64, 2, 1, 1},
		{0.1, 0.9, 16, 1}, {0.1, 2.5, 16, 3}, // No more taps than texels.
	} {
		to := scene.Point{X: c.alongX * side / texels, Y: c.alongY * side / texels}
		list := build(t, side, side, scene.Options{Anisotropy: c.most}, covering(tex, texture.WrapRepeat, side, scene.Point{}, to))
		l := newPerspectiveTexture(list, &list.Perspectives[0]).lookupAt(5, 9)
		longer, axis := max(c.alongX, c.alongY), map[bool]int{false: 0, true: 1}[c.alongY >= c.alongX]
		if want := max(math.Log2(longer/float64(c.taps)), 0); int(l.taps.count) != c.taps || math.Abs(float64(l.level)/oneLevel-want) > 0.01 {
			t.Errorf("%+v: %d taps at level %d/256, want level %.3f", c, l.taps.count, l.level, want)
		}
		for i := range l.taps.count {
			tap := l.taps.tap(l.uv, i)
			got, want := float64(tap[axis]-l.uv[axis])/drawlist.UVOne*texels, longer*(float64(i+1)/float64(c.taps+1)-0.5)
			if math.Abs(got-want) > 1.0/32 || tap[1-axis] != l.uv[1-axis] {
				t.Errorf("%+v: tap %d lies %.3f texels along, want %.3f", c, i, got, want)
			}
		}
	}
}

func TestAnisotropyChangesOnlyWhatIsStretched(t *testing.T) {
	tex := noise(t, 64, 64)
	for height, changes := range map[float64]bool{16: false, 4: true} {
		img := &scene.Image{Rect: scene.Rect{Max: scene.Point{X: 16, Y: height}}, Texture: tex}
		plain, sharp := draw(t, 16, 16, scene.Options{}, img), draw(t, 16, 16, scene.Options{Anisotropy: 16}, img)
		if (string(plain.Pix) != string(sharp.Pix)) != changes {
			t.Errorf("an image of 16×%g: want a change to be %v", height, changes)
		}
	}
}

// trueFloor returns the red of a pixel of the floor, from 256 samples of level 0 in floats.
func trueFloor(triangles []*scene.Triangle, x, y float64) (sum float64) {
	t := triangles[0] // The two lie in one plane.
	for i := range 256 {
		at := scene.Point{X: x + (float64(i%16)+0.5)/16, Y: y + (float64(i/16)+0.5)/16}
		var u, v, weights float64
		for corner := range t.Points {
			p, q := t.Points[(corner+1)%3].Sub(at), t.Points[(corner+2)%3].Sub(at)
			weight := (p.X*q.Y - p.Y*q.X) / t.Ws[corner]
			u, v, weights = u+weight*t.UVs[corner].X, v+weight*t.UVs[corner].Y, weights+weight
		}
		sum += openGLBilinear(t.Texture.Level(0), t.Wrap, u/weights, v/weights)
	}
	return sum / 256
}

func TestAnisotropyHalvesTheErrorOnTheFloor(t *testing.T) {
	floor := scenetest.Example(t, "floor")
	var triangles []*scene.Triangle
	for _, node := range floor.Children {
		if triangle, ok := node.(*scene.Triangle); ok {
			triangles = append(triangles, triangle)
		}
	}
	size := floor.Size()
	var pictures [2]*image.RGBA
	for i, taps := range []int{1, 16} {
		pictures[i] = draw(t, size.X, size.Y, scene.Options{Anisotropy: taps}, floor.Children...)
	}
	var squares [2]float64
	for y := int(triangles[0].Points[1].Y) + 1; y < size.Y; y++ {
		for x := y % 13; x < size.X; x += 13 {
			want := trueFloor(triangles, float64(x), float64(y))
			for i, picture := range pictures {
				squares[i] += math.Pow(float64(picture.RGBAAt(x, y).R)-want, 2)
			}
		}
	}
	ratio := math.Sqrt(squares[1] / squares[0])
	t.Logf("16 taps have %.2f of trilinear's RMS error", ratio)
	if !(ratio <= 0.5) {
		t.Fail()
	}
}
