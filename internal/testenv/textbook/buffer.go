package textbook

import (
	"image"
	"math"
)

// A color is premultiplied, from 0 to 1.
type color struct{ r, g, b, a float32 }

var black, white = color{0, 0, 0, 1}, color{1, 1, 1, 1}

func fromBytes(r, g, b, a uint8) color {
	return color{float32(r) / 255, float32(g) / 255, float32(b) / 255, float32(a) / 255}
}

func (c color) plus(d color) color    { return color{c.r + d.r, c.g + d.g, c.b + d.b, c.a + d.a} }
func (c color) times(k float32) color { return color{c.r * k, c.g * k, c.b * k, c.a * k} }

func lerp(c, d color, t float32) color { return c.times(1 - t).plus(d.times(t)) }

func saturate(v float32) float32 { return min(max(v, 0), 1) }

func (r *rasterizer) toByte(v float32) uint8 {
	if r.Truncate {
		return uint8(saturate(v) * 255)
	}
	return uint8(saturate(v)*255 + 0.5)
}

// stored returns what is left of a colour in 8 bits a channel.
func (r *rasterizer) stored(c color) color {
	return fromBytes(r.toByte(c.r), r.toByte(c.g), r.toByte(c.b), r.toByte(c.a))
}

func (r *rasterizer) blend(x, y int, source color) {
	sample := &r.samples[y*r.Width*r.n+x]
	*sample = source.plus(sample.times(1 - source.a))
	if r.ByteBuffer {
		*sample = r.stored(*sample)
	}
}

func (r *rasterizer) fillPixel(x, y int, c color) {
	if x < 0 || y < 0 || x >= r.Width || y >= r.Height {
		return
	}
	for i := range r.n * r.n {
		r.blend(x*r.n+i%r.n, y*r.n+i/r.n, c)
	}
}

// resolve averages each pixel's samples.
func (r *rasterizer) resolve() *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, r.Width, r.Height))
	for y := range r.Height {
		row := y
		if r.planted[FlippedYRows] {
			row = r.Height - 1 - y
		}
		for x := range r.Width {
			c := r.mean(x, y)
			if r.planted[ChannelOrderPicture] {
				c.r, c.b = c.b, c.r
			}
			pixel := [4]uint8{r.toByte(r.encode(c.r)), r.toByte(r.encode(c.g)), r.toByte(r.encode(c.b)), 255}
			copy(picture.Pix[picture.PixOffset(x, row):], pixel[:])
		}
	}
	return picture
}

func (r *rasterizer) mean(x, y int) color {
	var sum color
	for j := range r.n {
		for _, sample := range r.samples[((y*r.n+j)*r.Width+x)*r.n:][:r.n] {
			sum = sum.plus(sample)
		}
	}
	return sum.times(1 / float32(r.n*r.n))
}

// encode should change nothing, since a scene's colours are encoded already.
func (r *rasterizer) encode(v float32) float32 {
	power := func(base, exponent float32) float32 { return float32(math.Pow(float64(base), float64(exponent))) }
	switch {
	case r.planted[GammaEncoded] && v <= 0.0031308:
		return 12.92 * v
	case r.planted[GammaEncoded]:
		return 1.055*power(v, 1/2.4) - 0.055
	case r.planted[GammaDecoded] && v <= 0.04045:
		return v / 12.92
	case r.planted[GammaDecoded]:
		return power((v+0.055)/1.055, 2.4)
	case r.planted[GammaPower]:
		return power(v, 1/2.2)
	}
	return v
}
