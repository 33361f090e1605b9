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

// A surface is a triangle or a parallelogram whose attributes lie in one plane, with how to paint it.
type surface struct {
	corners [4]vertex
	count   int
	ws      [3]float64 // of the first three corners

	texture    *texture.Texture // nil for vertex colours
	filter     texture.Filter
	wrap       texture.Wrap
	anisotropy uint8
	opacity    color.RGBA
}

func (b *Builder) newSurface(count int, tex *texture.Texture) surface {
	return surface{
		count: count, ws: [3]float64{1, 1, 1}, texture: tex,
		filter: b.options.Filter, anisotropy: uint8(max(b.options.Anisotropy, 1)), opacity: whiteWith(0),
	}
}

func (b *Builder) triangle(t *scene.Triangle, m scene.Matrix) {
	if flaw := triangleFlaw(t); flaw != "" {
		b.reject(flaw)
		return
	}
	s := b.newSurface(3, t.Texture)
	s.wrap, s.opacity = t.Wrap, whiteWith(t.Transparency)
	if t.Ws != [3]float64{} && !b.options.Affine {
		s.ws = t.Ws
	}
	for i := range t.Points {
		corner := &s.corners[i]
		corner.at = m.Apply(t.Points[i])
		if t.Texture == nil {
			for c, intensity := range t.Colors[i] {
				corner.attributes[c] = float64(clamp(intensity, 0, 1) * ColorOne)
			}
		} else if uv := t.UVs[i]; math.Abs(uv.X) <= limit.UV && math.Abs(uv.Y) <= limit.UV {
			corner.attributes = [3]float64{float64(uv.X * UVOne), float64(uv.Y * UVOne)}
		} else {
			b.fail(fmt.Errorf("a texture coordinate is over the limit of ±%d", limit.UV))
		}
	}
	b.interpolated(&s)
}

func (b *Builder) image(img *scene.Image, m scene.Matrix) {
	if img.Texture == nil || img.Texture.Level(0) == nil {
		b.reject("an image has no texture")
		return
	}
	s := b.newSurface(4, img.Texture)
	uvs := geom.Box{Max: scene.Point{X: UVOne, Y: UVOne}}.Corners()
	for i, corner := range geom.Box(img.Rect).Corners() {
		s.corners[i] = vertex{m.Apply(corner), [3]float64{uvs[i].X, uvs[i].Y}}
	}
	if img.Pixelated || b.texelsArePixels(img, m) {
		s.filter, s.anisotropy = texture.Nearest, 1
	}
	b.interpolated(&s)
}

// texelsArePixels reports whether an image lies pixel for pixel, where filtering at each sample would only blur it.
func (b *Builder) texelsArePixels(img *scene.Image, m scene.Matrix) bool {
	pixel, size := b.list.N*Step, img.Texture.Size()
	first, last := snap(intoGuard(m.Apply(img.Rect.Min))), snap(intoGuard(m.Apply(img.Rect.Max)))
	return m[1] == 0 && m[3] == 0 && b.list.Grid == texture.GridCenter && first.X%pixel == 0 && first.Y%pixel == 0 &&
		last == Point{first.X + int32(size.X)*pixel, first.Y + int32(size.Y)*pixel}
}

// interpolated fills a surface.
func (b *Builder) interpolated(s *surface) {
	corners := s.corners[:s.count]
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
	op.Color = s.opacity
	if b.needsPerspective(s) {
		b.addPerspective(&op, s, carrier, clipped)
	} else {
		b.addTriangle(&op, s, carrier)
	}
	b.add(op, bounds)
}

// addTriangle appends a surface's Triangle, whose vertices are the carrier's, and makes op paint it.
func (b *Builder) addTriangle(op *Op, s *surface, carrier [3]vertex) {
	paint := Triangle{Filter: s.filter}
	for i, corner := range carrier {
		paint.Vertices[i] = snap(intoGuard(corner.at))
		for a, value := range corner.attributes {
			paint.Attributes[a][i] = round(value)
		}
	}
	op.Paint, op.PaintIndex = PaintColors, int32(len(b.list.Triangles))
	if s.texture != nil {
		op.Paint, paint.Texture = PaintTexture, b.indexOf(s.texture)
	}
	b.list.Triangles = append(reserve(b.list.Triangles, 1), paint)
}

func (b *Builder) indexOf(tex *texture.Texture) int32 {
	frame := b.frame()
	index, ok := frame.textureIndex[tex]
	if !ok {
		if frame.textureIndex == nil {
			frame.textureIndex = map[*texture.Texture]int32{}
		}
		index = int32(len(frame.list.Textures))
		frame.textureIndex[tex], frame.list.Textures = index, append(frame.list.Textures, tex)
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
