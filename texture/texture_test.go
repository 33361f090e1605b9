package texture_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"glview/texture"
)

func greys(t *testing.T, width, height int, values []uint8) *texture.Texture {
	t.Helper()
	tex, err := texture.New(&image.Gray{Pix: values, Stride: width, Rect: image.Rect(0, 0, width, height)})
	if err != nil {
		t.Fatal(err)
	}
	return tex
}

// overlap returns how much of texel i of a row lies under texel j of a shorter one.
func overlap(i, j, size, shorter int) float64 {
	scale := float64(size) / float64(shorter)
	return max(min(float64(i+1), float64(j+1)*scale)-max(float64(i), float64(j)*scale), 0) / scale
}

func TestEachTexelIsTheAreaWeightedMean(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, size := range []image.Point{{1, 1}, {2, 2}, {1, 13}, {7, 1}, {5, 6}, {37, 23}} {
		values := make([]uint8, size.X*size.Y)
		for i := range values {
			values[i] = uint8(random.Uint32())
		}
		tex := greys(t, size.X, size.Y, values)
		if last := tex.Level(tex.Levels() - 1).Rect.Size(); last != image.Pt(1, 1) {
			t.Errorf("%v: the last level is %v", size, last)
		}
		for level := 1; level < tex.Levels(); level++ {
			from, to := tex.Level(level-1), tex.Level(level)
			f, s := from.Rect.Max, to.Rect.Max
			if s != image.Pt(max(f.X/2, 1), max(f.Y/2, 1)) {
				t.Fatalf("%v halves to %v", f, s)
			}
			for j := range s.X * s.Y {
				mean := 0.0
				for i := range f.X * f.Y {
					mean += overlap(i%f.X, j%s.X, f.X, s.X) * overlap(i/f.X, j/s.X, f.Y, s.Y) * float64(from.Pix[4*i])
				}
				if got := to.Pix[4*j]; math.Abs(float64(got)-mean) > 0.5+1e-9 {
					t.Fatalf("%v, level %d, texel %d: %d, want %.3f", size, level, j, got, mean)
				}
			}
		}
	}
}

func TestFilters(t *testing.T) {
	tex := greys(t, 2, 2, []uint8{0, 100, 200, 40})
	for _, c := range []struct {
		filter texture.Filter
		x, y   int32
		want   uint8
	}{
		{texture.Nearest, 255, 0, 0}, {texture.Nearest, 256, 0, 100}, {texture.Nearest, -9000, 9000, 200},
		{texture.Bilinear, 128, 128, 0}, {texture.Bilinear, 192, 128, 25}, {texture.Bilinear, 256, 256, 85},
		{texture.Bilinear, 9000, -9000, 100},
	} {
		if got := tex.Sample(0, c.x, c.y, c.filter); got != (color.RGBA{c.want, c.want, c.want, 255}) {
			t.Errorf("%v at %d,%d: %v, want grey %d", c.filter, c.x, c.y, got, c.want)
		}
	}
}

func TestAColourAboveItsAlphaIsClamped(t *testing.T) {
	tex, err := texture.New(&image.RGBA{Pix: []uint8{200, 5, 90, 50}, Stride: 4, Rect: image.Rect(0, 0, 1, 1)})
	if err != nil || tex.Opaque() || tex.Level(0).RGBAAt(0, 0) != (color.RGBA{50, 5, 50, 50}) {
		t.Errorf("got %v, %v", tex.Level(0).Pix, err)
	}
}

func TestDecodeRefuses(t *testing.T) {
	var file bytes.Buffer
	if err := png.Encode(&file, image.NewGray(image.Rect(0, 0, 9, 9))); err != nil {
		t.Fatal(err)
	}
	huge := bytes.Clone(file.Bytes())
	binary.BigEndian.PutUint32(huge[16:], 60000)
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	for want, content := range map[string][]byte{
		"not a PNG": []byte("hello"), "corrupt png": file.Bytes()[:45], "60000×9, over the limit": huge,
	} {
		if _, err := texture.Decode(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
