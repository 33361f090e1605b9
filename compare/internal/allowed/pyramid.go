package allowed

import (
	"image"
	"sync"

	"glview/texture"
)

// A pyramid is a texture with the bounds of what its mip levels may hold.
type pyramid struct {
	texture *texture.Texture

	once            sync.Once
	lowest, highest []*image.RGBA
}

// bounds returns the least and the greatest that each texel of a level may be. Each halving may round either way.
// An odd side may be weighted by area, as rule 7 has it, or lose its last texel to a plain box of 2×2.
func (p *pyramid) bounds(level int) (lowest, highest *image.RGBA) {
	p.once.Do(func() {
		plain := p.texture.Level(0)
		p.lowest, p.highest = []*image.RGBA{plain}, []*image.RGBA{plain}
		for i := 1; i < p.texture.Levels(); i++ {
			plain = halveByBox(plain)
			low, high := image.NewRGBA(plain.Rect), image.NewRGBA(plain.Rect)
			for j, weighted := range p.texture.Level(i).Pix {
				low.Pix[j], high.Pix[j] = min(weighted, plain.Pix[j]), max(weighted, plain.Pix[j])
			}
			p.lowest, p.highest = append(p.lowest, low), append(p.highest, high)
		}
	})
	return p.lowest[level], p.highest[level]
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
