package textbook

import "image"

// A texture is an image, or one level of its pyramid.
type texture struct {
	width, height int
	texels        []color
	wrap          string // repeat or mirror; anything else clamps
}

func newTexture(width, height int, texel func(x, y int) color) *texture {
	t := &texture{width: width, height: height, texels: make([]color, width*height)}
	for i := range t.texels {
		t.texels[i] = texel(i%width, i/width)
	}
	return t
}

func textureOf(picture image.Image) *texture {
	return newTexture(picture.Bounds().Dx(), picture.Bounds().Dy(), func(x, y int) color {
		r, g, b, a := picture.At(x, y).RGBA()
		return color{float32(r) / 0xFFFF, float32(g) / 0xFFFF, float32(b) / 0xFFFF, float32(a) / 0xFFFF}
	})
}

// at clamps to the texture's edges.
func (t *texture) at(x, y int) color {
	return t.texels[min(max(y, 0), t.height-1)*t.width+min(max(x, 0), t.width-1)]
}

// pyramid returns a texture's levels, which it builds at the first call.
func (r *rasterizer) pyramid(t *texture) []*texture {
	if levels, built := r.pyramids[t]; built {
		return levels
	}
	level := r.upload(t)
	levels := []*texture{level}
	for level.width > 1 || level.height > 1 {
		level = r.halve(level)
		levels = append(levels, level)
	}
	for _, level := range levels {
		level.wrap = t.wrap
	}
	r.pyramids[t] = levels
	return levels
}

func (r *rasterizer) upload(t *texture) *texture {
	return newTexture(t.width, t.height, func(x, y int) color {
		if r.planted[FlippedVRows] {
			y = t.height - 1 - y
		}
		c := t.at(x, y)
		if r.planted[ChannelOrderTextures] {
			c.r, c.b = c.b, c.r
		}
		return c
	})
}

// halve returns the next level, which is stored in 8 bits.
func (r *rasterizer) halve(t *texture) *texture {
	width, height := max(t.width/2, 1), max(t.height/2, 1)
	spanX, spanY := float32(t.width)/float32(width), float32(t.height)/float32(height)
	return newTexture(width, height, func(x, y int) color {
		if r.AreaPyramid {
			return r.stored(t.mean(point{float32(x) * spanX, float32(y) * spanY}, point{spanX, spanY}))
		}
		sum := t.at(2*x, 2*y).plus(t.at(2*x+1, 2*y)).plus(t.at(2*x, 2*y+1)).plus(t.at(2*x+1, 2*y+1))
		return r.stored(sum.times(0.25))
	})
}

// mean weighs each texel by how much of it lies in a rectangle.
func (t *texture) mean(from, size point) color {
	to := from.plus(size)
	overlap := func(i int, from, to float32) float32 { return min(float32(i+1), to) - max(float32(i), from) }
	var sum color
	for y := floor(from.y); y <= floor(to.y); y++ {
		for x := floor(from.x); x <= floor(to.x); x++ {
			sum = sum.plus(t.at(x, y).times(overlap(x, from.x, to.x) * overlap(y, from.y, to.y)))
		}
	}
	return sum.times(1 / (size.x * size.y))
}
