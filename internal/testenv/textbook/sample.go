package textbook

import "math"

// sample reads a texture at uv, given how uv changes from one sample to the next.
func (r *rasterizer) sample(t *texture, uv, alongX, alongY point) color {
	levels := r.pyramid(t)
	if r.planted[FlippedVCoordinate] {
		uv.y = 1 - uv.y
	}
	if r.Level == "zero" {
		return r.filter(levels[0], uv)
	}
	level := min(max(r.level(t, alongX, alongY), 0), float32(len(levels)-1))
	if nearest := r.Level == "nearest"; nearest != r.planted[WrongLevelOtherMode] {
		return r.filter(levels[floor(level+0.5)], uv)
	}
	lower := floor(level)
	upper := min(lower+1, len(levels)-1)
	return lerp(r.filter(levels[lower], uv), r.filter(levels[upper], uv), level-float32(lower))
}

// level is the logarithm of the footprint's longer side, in texels.
func (r *rasterizer) level(t *texture, alongX, alongY point) float32 {
	scale := r.texelsPerUnit(t)
	if r.planted[WrongLevelZero] {
		scale = point{1, 1}
	}
	x, y := point{alongX.x * scale.x, alongX.y * scale.y}, point{alongY.x * scale.x, alongY.y * scale.y}
	longer := float32(math.Sqrt(float64(max(x.x*x.x+x.y*x.y, y.x*y.x+y.y*y.y))))
	u, v := max(abs(x.x), abs(y.x)), max(abs(x.y), abs(y.y))
	switch {
	case r.MaxNorm:
		longer = max(u, v)
	case r.SumNorm:
		longer = u + v
	}
	if r.PerPixel {
		longer *= float32(r.n)
	}
	if r.planted[WrongLevelFromOne] {
		longer *= 2
	}
	if r.planted[WrongLevelNoRoot] {
		longer *= longer
	}
	return float32(math.Log2(float64(longer)))
}

// texelsPerUnit says how many texels lie between a u or v of 0 and of 1.
func (r *rasterizer) texelsPerUnit(t *texture) point {
	if r.Grid == "corner" {
		return point{float32(t.width - 1), float32(t.height - 1)}
	}
	return point{float32(t.width), float32(t.height)}
}

// wrapped brings a u or v of a texture that repeats or mirrors between 0 and 1.
func (t *texture) wrapped(u float32) float32 {
	tile := floor(u)
	switch {
	case t.wrap == "mirror" && tile%2 != 0:
		return 1 - (u - float32(tile))
	case t.wrap == "mirror" || t.wrap == "repeat":
		return u - float32(tile)
	}
	return u
}

// fetch returns a texel that may lie a little past a border.
func (t *texture) fetch(x, y int) color {
	if t.wrap == "repeat" {
		return t.at((x%t.width+t.width)%t.width, (y%t.height+t.height)%t.height)
	}
	return t.at(x, y)
}

// filter reads one level.
func (r *rasterizer) filter(t *texture, uv point) color {
	uv = point{t.wrapped(uv.x), t.wrapped(uv.y)}
	// In these coordinates, texel i has its middle at i.
	scale := r.texelsPerUnit(t)
	p := point{uv.x * scale.x, uv.y * scale.y}
	half := point{0.5, 0.5}
	if r.Grid == "center" {
		p = p.minus(half)
	}
	if r.planted[TexelOffsetForward] {
		p = p.plus(half)
	}
	if r.planted[TexelOffsetBack] {
		p = p.minus(half)
	}
	texel := func(x, y int) color {
		if r.planted[SwappedUVIndices] {
			return t.fetch(y, x)
		}
		return t.fetch(x, y)
	}
	if nearest := r.Pixel == "nearest"; nearest != r.planted[WrongFilterOther] {
		return texel(floor(p.x+0.5), floor(p.y+0.5))
	}
	x, y := floor(p.x), floor(p.y)
	across, down := p.x-float32(x), p.y-float32(y)
	return lerp(lerp(texel(x, y), texel(x+1, y), across), lerp(texel(x, y+1), texel(x+1, y+1), across), down)
}
