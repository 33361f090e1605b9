package texture

import (
	"image"
	"math/bits"
)

// Levels returns the number of levels in the pyramid, the last of which is 1×1.
func (t *Texture) Levels() int {
	return bits.Len(uint(max(t.Size().X, t.Size().Y)))
}

// Level returns one level of the mip pyramid, premultiplied. The caller must not change it.
// Levels above 0 are computed on first use.
func (t *Texture) Level(level int) *image.RGBA {
	if level == 0 {
		return t.base
	}
	t.buildPyramid.Do(func() {
		t.pyramid = []*image.RGBA{t.base}
		for i := 1; i < t.Levels(); i++ {
			t.pyramid = append(t.pyramid, halve(t.pyramid[i-1]))
		}
	})
	return t.pyramid[level]
}

// halve is rule 7: each texel is the area-weighted mean of those it covers.
func halve(src *image.RGBA) *image.RGBA {
	size := src.Rect.Max
	dst := image.NewRGBA(image.Rect(0, 0, max(size.X/2, 1), max(size.Y/2, 1)))
	for y := range dst.Rect.Max.Y {
		rows, height := areaWeights(y, size.Y)
		for x := range dst.Rect.Max.X {
			columns, width := areaWeights(x, size.X)
			var r, g, b, a uint64
			for j, rowWeight := range rows {
				for i, columnWeight := range columns {
					if weight := rowWeight * columnWeight; weight != 0 {
						p := src.Pix[(2*y+j)*src.Stride+(2*x+i)*4:][:4]
						r += weight * uint64(p[0])
						g += weight * uint64(p[1])
						b += weight * uint64(p[2])
						a += weight * uint64(p[3])
					}
				}
			}
			area := width * height
			for c, sum := range [4]uint64{r, g, b, a} {
				dst.Pix[y*dst.Stride+x*4+c] = uint8((sum + area/2) / area)
			}
		}
	}
	return dst
}

// areaWeights says how much of source texels 2i, 2i+1 and 2i+2 lies under texel i of the next level.
func areaWeights(i, size int) (weights [3]uint64, total uint64) {
	switch half := size / 2; {
	case size == 1:
		return [3]uint64{1, 0, 0}, 1
	case size%2 == 0:
		return [3]uint64{1, 1, 0}, 2
	default:
		return [3]uint64{uint64(half - i), uint64(half), uint64(i + 1)}, uint64(size)
	}
}
