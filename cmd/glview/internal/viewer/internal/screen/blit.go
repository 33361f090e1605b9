package screen

import (
	"encoding/binary"
	"image"
	"math"
	"slices"

	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
)

func translation(to image.Point) scene.Matrix { return scene.Translate(float64(to.X), float64(to.Y)) }

// blit copies a picture, scaled and shifted, by taking the nearest pixel. The paper is the part of dst that its
// canvas takes. There it is laid over white squares; elsewhere, what it leaves clear stays as it was.
func blit(dst, picture *image.RGBA, m scene.Matrix, paper image.Rectangle) {
	area := ui.Snap(picture.Rect, m).Intersect(dst.Rect)
	nearest := func(at int, scale, shift float64, size int) int {
		return min(max(int((float64(at)+0.5-shift)/scale), 0), size-1)
	}
	offsets := make([]int, area.Dx())
	for i := range offsets {
		offsets[i] = 4 * nearest(area.Min.X+i, m[0], m[2], picture.Rect.Dx())
	}
	checked := m[0] < 3 // Beside large pixels, the squares would pass for pixels too.
	for y := area.Min.Y; y < area.Max.Y; y++ {
		from := picture.Pix[nearest(y, m[4], m[5], picture.Rect.Dy())*picture.Stride:]
		to := dst.Pix[dst.PixOffset(area.Min.X, y):][:4*len(offsets)]
		for i, offset := range offsets {
			pixel := binary.LittleEndian.Uint32(from[offset:])
			if pixel < 0xFF000000 {
				x := area.Min.X + i
				switch {
				case !image.Pt(x, y).In(paper) && pixel == 0:
					continue
				case checked && ((x-paper.Min.X)^(y-paper.Min.Y))&8 != 0:
					pixel = overGrey(pixel, 236)
				default:
					pixel = overGrey(pixel, 255)
				}
			}
			binary.LittleEndian.PutUint32(to[4*i:], pixel)
		}
	}
}

func overGrey(premultiplied, grey uint32) uint32 {
	return (premultiplied + (255-premultiplied>>24)*grey/255*0x010101) | 0xFF000000
}

// shrunkPictures keeps the last few pictures that were made smaller, since that takes longer than a frame.
type shrunkPictures []shrunkPicture

type shrunkPicture struct {
	original, small *image.RGBA
	scale           float64
}

func (s *shrunkPictures) get(original *image.RGBA, scale float64, brightest bool) *image.RGBA {
	const kept = 4
	i := slices.IndexFunc(*s, func(p shrunkPicture) bool { return p.original == original && p.scale == scale })
	if i < 0 {
		*s = append(shrunkPictures{{original, shrink(original, scale, brightest), scale}}, (*s)[:min(len(*s), kept-1)]...)
		i = 0
	}
	return (*s)[i].small
}

// shrink gives each pixel the mean of those that fall in it, so that a thin line grows faint and is not lost.
// For a map of errors it takes the brightest, so that a single one stays as easy to see.
func shrink(picture *image.RGBA, scale float64, brightest bool) *image.RGBA {
	size := picture.Rect.Size()
	small := image.NewRGBA(image.Rect(0, 0, max(int(math.Round(float64(size.X)*scale)), 1), max(int(math.Round(float64(size.Y)*scale)), 1)))
	width, height := small.Rect.Dx(), small.Rect.Dy()
	for i := range width * height {
		x, y := i%width, i/width
		block := image.Rect(x*size.X/width, y*size.Y/height, (x+1)*size.X/width, (y+1)*size.Y/height)
		var sum [4]int
		to, most := small.Pix[4*i:][:4], -1
		for row := block.Min.Y; row < block.Max.Y; row++ {
			for p := picture.Pix[picture.PixOffset(block.Min.X, row):][:4*block.Dx()]; len(p) > 0; p = p[4:] {
				sum = [4]int{sum[0] + int(p[0]), sum[1] + int(p[1]), sum[2] + int(p[2]), sum[3] + int(p[3])}
				if brightness := int(p[0]) + int(p[1]) + int(p[2]); brightest && brightness > most {
					most = brightness
					copy(to, p)
				}
			}
		}
		if count := block.Dx() * block.Dy(); !brightest {
			for channel := range to {
				to[channel] = uint8((sum[channel] + count/2) / count)
			}
		}
	}
	return small
}
