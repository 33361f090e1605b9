package allowed

import (
	"image"
	"sync"

	"glview/texture"
)

// A pyramid is a texture with the bounds of what its mip levels may hold.
type pyramid struct {
	texture           *texture.Texture
	topDown, bottomUp levelBounds // by the order of the rows that it is built from
}

type levelBounds struct {
	once            sync.Once
	lowest, highest []*image.RGBA
}

// bounds returns the least and the greatest that each texel of a level may be. Each halving may round either way.
// An odd side may be weighted by area, as rule 7 has it, or lose its last texel to a plain box of 2×2.
func (p *pyramid) bounds(level int, bottomUp bool) (lowest, highest *image.RGBA) {
	b := &p.topDown
	if bottomUp {
		b = &p.bottomUp
	}
	b.once.Do(func() {
		plain := p.texture.Level(0)
		b.lowest, b.highest = []*image.RGBA{plain}, []*image.RGBA{plain}
		for i := 1; i < p.texture.Levels(); i++ {
			if height := plain.Rect.Dy(); bottomUp && height > 1 && height%2 == 1 { // The row that is lost is the top one.
				plain = plain.SubImage(image.Rect(0, 1, plain.Rect.Dx(), height)).(*image.RGBA)
			}
			plain = halveByBox(plain)
			low, high := image.NewRGBA(plain.Rect), image.NewRGBA(plain.Rect)
			for j, weighted := range p.texture.Level(i).Pix {
				low.Pix[j], high.Pix[j] = min(weighted, plain.Pix[j]), max(weighted, plain.Pix[j])
			}
			b.lowest, b.highest = append(b.lowest, low), append(b.highest, high)
		}
	})
	return b.lowest[level], b.highest[level]
}

func halveByBox(src *image.RGBA) *image.RGBA {
	size := src.Rect.Size()
	dst := image.NewRGBA(image.Rect(0, 0, max(size.X/2, 1), max(size.Y/2, 1)))
	right, below := 4*min(size.X-1, 1), src.Stride*min(size.Y-1, 1)
	for y := range dst.Rect.Dy() {
		row := dst.Pix[y*dst.Stride:][:4*dst.Rect.Dx()]
		for i := range row {
			four := src.Pix[2*y*src.Stride+i/4*8+i%4:]
			row[i] = uint8((int(four[0]) + int(four[right]) + int(four[below]) + int(four[below+right]) + 2) / 4)
		}
	}
	return dst
}
