package drawlist

import (
	"fmt"
	"image/color"
	"math"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
	"glview/texture"
)

// A vertex is a corner with its attributes, before snapping.
type vertex struct {
	at         scene.Point
	attributes [3]float64
}

func (b *Builder) triangle(t *scene.Triangle, m scene.Matrix) {
	if t.Texture != nil && t.Texture.Level(0) == nil {
		b.reject("a texture was not made by texture.New or texture.Decode")
		return
	}
	var corners [3]vertex
	for i := range corners {
		corners[i].at = m.Apply(t.Points[i])
		if t.Texture == nil {
			for c, intensity := range t.Colors[i] {
				corners[i].attributes[c] = float64(clamp(intensity, 0, 1) * ColorOne)
			}
		} else if uv := t.UVs[i]; math.Abs(uv.X) <= limit.UV && math.Abs(uv.Y) <= limit.UV {
			corners[i].attributes = [3]float64{float64(uv.X * UVOne), float64(uv.Y * UVOne)}
		} else {
			b.fail(fmt.Errorf("a texture coordinate is over the limit of ±%d", limit.UV))
		}
	}
	b.interpolated(corners[:], t.Texture, b.options.Filter, whiteWith(t.Transparency))
}

func (b *Builder) image(img *scene.Image, m scene.Matrix) {
	if img.Texture == nil || img.Texture.Level(0) == nil {
		b.reject("an image has no texture")
		return
	}
	var corners [4]vertex
	uvs := geom.Box{Max: scene.Point{X: UVOne, Y: UVOne}}.Corners()
	for i, corner := range geom.Box(img.Rect).Corners() {
		corners[i] = vertex{m.Apply(corner), [3]float64{uvs[i].X, uvs[i].Y}}
	}
	filter := b.options.Filter
	if img.Pixelated || b.texelsArePixels(img, m) {
		filter = texture.Nearest
	}
	b.interpolated(corners[:], img.Texture, filter, whiteWith(0))
}

// texelsArePixels reports whether an image lies pixel for pixel, where filtering at each sample would only blur it.
func (b *Builder) texelsArePixels(img *scene.Image, m scene.Matrix) bool {
	pixel, size := b.list.N*Step, img.Texture.Size()
	first, last := snap(intoGuard(m.Apply(img.Rect.Min))), snap(intoGuard(m.Apply(img.Rect.Max)))
	return m[1] == 0 && m[3] == 0 && b.list.Grid == texture.GridCenter && first.X%pixel == 0 && first.Y%pixel == 0 &&
		last == Point{first.X + int32(size.X)*pixel, first.Y + int32(size.Y)*pixel}
}

// interpolated fills a convex polygon whose attributes lie in one plane.
func (b *Builder) interpolated(corners []vertex, tex *texture.Texture, filter texture.Filter, opacity color.RGBA) {
	b.outline.begin(&b.list)
	b.outline.moveTo(corners[0].at)
	clipped := !insideGuard(corners[0].at)
	for _, corner := range corners[1:] {
		b.outline.lineTo(corner.at)
		clipped = clipped || !insideGuard(corner.at)
	}
	op, bounds, ok := b.finishOutline()
	if !ok {
		return
	}
	carrier := [3]vertex(corners)
	if clipped {
		carrier = largestTriangleInGuard(corners)
	}
	paint := Triangle{Filter: filter}
	for i, corner := range carrier {
		paint.Vertices[i] = snap(intoGuard(corner.at))
		for a, value := range corner.attributes {
			paint.Attributes[a][i] = round(value)
		}
	}
	op.Paint, op.PaintIndex, op.Color = PaintColors, int32(len(b.list.Triangles)), opacity
	if tex != nil {
		op.Paint, paint.Texture = PaintTexture, b.indexOf(tex)
	}
	b.list.Triangles = append(reserve(b.list.Triangles, 1), paint)
	b.add(op, bounds)
}

func (b *Builder) indexOf(tex *texture.Texture) int32 {
	index, ok := b.textureIndex[tex]
	if !ok {
		if b.textureIndex == nil {
			b.textureIndex = map[*texture.Texture]int32{}
		}
		index = int32(len(b.list.Textures))
		b.textureIndex[tex], b.list.Textures = index, append(b.list.Textures, tex)
		b.counts.texels += tex.Size().X * tex.Size().Y
		if b.counts.texels > limit.Texels {
			b.overLimit(limit.Texels, "texels")
		}
	}
	return index
}

// largestTriangleInGuard clips a convex polygon to the guard box and picks three of its corners to
// carry the attributes. With the largest triangle, no weight in the polygon goes beyond ±1.
func largestTriangleInGuard(corners []vertex) (largest [3]vertex) {
	var storage [2][16]vertex
	for i, normal := range [4]scene.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
		kept := storage[i%2][:0]
		for j, from := range corners {
			to := corners[(j+1)%len(corners)]
			fromDepth, toDepth := Guard-geom.Dot(from.at, normal), Guard-geom.Dot(to.at, normal)
			if fromDepth >= 0 {
				kept = append(kept, from)
			}
			if fromDepth < 0 != (toDepth < 0) {
				kept = append(kept, between(from, to, fromDepth/(fromDepth-toDepth)))
			}
		}
		corners = kept
	}
	most := -1.0
	for i, p := range corners {
		for j, q := range corners[:i] {
			for _, r := range corners[:j] {
				if area := math.Abs(geom.Cross(q.at.Sub(p.at), r.at.Sub(p.at))); area > most {
					most, largest = area, [3]vertex{r, q, p}
				}
			}
		}
	}
	return largest
}

func between(from, to vertex, t float64) vertex {
	from.at = geom.Lerp(from.at, to.at, t)
	for a := range from.attributes {
		from.attributes[a] += float64((to.attributes[a] - from.attributes[a]) * t)
	}
	return from
}
