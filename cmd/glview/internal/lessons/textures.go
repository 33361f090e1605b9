package lessons

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math/rand/v2"
	"path/filepath"
)

func textureFiles(folder string) map[string][]byte {
	files := map[string][]byte{}
	for name, img := range map[string]image.Image{"patches.png": patches(), "octaves.png": octaves(), "stripes.png": stripes()} {
		var file bytes.Buffer
		_ = png.Encode(&file, img) // A Buffer cannot fail.
		files[filepath.Join(folder, name)] = file.Bytes()
	}
	return files
}

// patches is a texture for magnifying. Red grows with u and green with v, so a flip or a swap is plain to see,
// and blue alternates, so that neighbours differ much.
func patches() image.Image {
	const side = 8
	img := image.NewRGBA(image.Rect(0, 0, side, side))
	for y := range side {
		for x := range side {
			img.SetRGBA(x, y, color.RGBA{uint8(30 + 30*x), uint8(20 + 28*y), uint8(40 + (x+y)%2*170), 255})
		}
	}
	return img
}

// stripes is a texture for squeezing along v. Its stripes run that way, so only a filter that also blurs along u loses them.
func stripes() image.Image {
	const width, height, stripe = 64, 512, 8
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			light := uint8(x / stripe % 2 * 170)
			img.SetRGBA(x, y, color.RGBA{uint8(x) + light, uint8(y/8) + light, 60 + light, 255})
		}
	}
	return img
}

// octaves is a texture for minifying: the sum of random squares of 1, 2, 4, 8 and 16 texels.
// Each mip level averages one of these away, so no level looks like the next.
func octaves() image.Image {
	const side, count = 256, 5
	img := image.NewRGBA(image.Rect(0, 0, side, side))
	random := rand.NewPCG(1, 1)
	for octave := range count {
		across := side >> octave
		squares := make([]uint64, across*across)
		for i := range squares {
			squares[i] = random.Uint64()
		}
		for y := range side {
			for x := range side {
				bits, texel := squares[(y>>octave)*across+x>>octave], img.Pix[img.PixOffset(x, y):]
				for channel := range 3 {
					texel[channel] += uint8(bits>>channel&1) * (255 / count)
				}
				texel[3] = 255
			}
		}
	}
	return img
}
