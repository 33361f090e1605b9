// Package tessellate turns a draw list's shapes into plain triangles, for rasterizers that know nothing else.
package tessellate

import (
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

// Obstacle names what an op needs that plain triangles lack, or returns "".
func Obstacle(list *drawlist.List, op *drawlist.Op) string {
	switch {
	case op.Paint == drawlist.PaintGradient:
		return "gradients"
	case op.Paint == drawlist.PaintFiltered:
		return "filters"
	case op.Paint.HasTexture() && list.ShowLevel:
		return "mip levels as colours"
	case op.Paint.HasTexture() && list.ShowTaps:
		return "counts of taps as colours"
	case op.Paint.HasTexture() && list.ShowUV:
		return "wrapped or corrected uvs as colours"
	case op.Kind == drawlist.MaskAlpha:
		return "clip paths and patterns"
	case op.Kind == drawlist.MaskLuma:
		return "masks"
	case op.Kind == drawlist.PopLayer && op.Blend != 0:
		return "blend modes"
	case op.Kind == drawlist.PopLayer:
		return "group opacity"
	}
	return ""
}

// A Sampler is a texture, with how an op reads it.
type Sampler struct {
	Texture    int32 // into List.Textures
	Filter     texture.Filter
	Wrap       texture.Wrap
	Anisotropy uint8 // the most taps, from 1 to 16
}

// SamplerOf returns the sampler of an op that has a texture.
func SamplerOf(list *drawlist.List, op *drawlist.Op) Sampler {
	if op.Paint.HasPerspective() {
		p := &list.Perspectives[op.PaintIndex]
		return Sampler{p.Texture, p.Filter, p.Wrap, p.Anisotropy}
	}
	t := &list.Triangles[op.PaintIndex]
	return Sampler{t.Texture, t.Filter, texture.WrapClamp, 1}
}

// AttributesAt returns what an op interpolates, at one of its vertices or at a corner that clipping made:
// red, green and blue from 0 to 1, or u and v. It also returns the clip-space w there.
func AttributesAt(list *drawlist.List, op *drawlist.Op, at scene.Point) (values [3]float64, w float64) {
	if op.Paint.HasPerspective() {
		return attributesInDepth(&list.Perspectives[op.PaintIndex], op.Paint.HasTexture(), at)
	}
	t, one := &list.Triangles[op.PaintIndex], float64(drawlist.ColorOne)
	if op.Paint.HasTexture() {
		one = drawlist.UVOne
	}
	weights := weightsAt(t.Vertices, at)
	for a, corners := range t.Attributes {
		values[a] = weighted(corners, weights) / one
	}
	return values, 1
}

// attributesInDepth undoes the division by w, and the scales, of rule 17.
func attributesInDepth(p *drawlist.Perspective, textured bool, at scene.Point) (values [3]float64, w float64) {
	scale := float64(drawlist.RatioOne>>drawlist.ColorShift) / 255
	if textured {
		scale = float64(int(drawlist.RatioOne/drawlist.UVOne) << p.UVShift)
	}
	const leastOverW = 1 << 33 // Rounding may put a clipped corner just beyond the horizon.
	weights := weightsAt(p.Vertices, at)
	overW := max(weighted(p.OverW, weights), leastOverW)
	for a, corners := range p.Attributes {
		values[a] = weighted(corners, weights) / overW * scale
	}
	return values, p.NearestW * (drawlist.NearestOverW / overW)
}

// weightsAt returns a point's barycentric weights.
func weightsAt(vertices [3]drawlist.Point, p scene.Point) [3]float64 {
	var parts [3]float64
	for i := range parts {
		from, to := Position(vertices[(i+1)%3]).Sub(p), Position(vertices[(i+2)%3]).Sub(p)
		parts[i] = from.X*to.Y - from.Y*to.X
	}
	area := parts[0] + parts[1] + parts[2]
	if area == 0 {
		return [3]float64{1, 0, 0}
	}
	return [3]float64{parts[0] / area, parts[1] / area, parts[2] / area}
}

func weighted[T int32 | int64](values [3]T, weights [3]float64) float64 {
	return weights[0]*float64(values[0]) + weights[1]*float64(values[1]) + weights[2]*float64(values[2])
}

// Position returns a snapped vertex in floats, and in the same units.
func Position(p drawlist.Point) scene.Point { return scene.Point{X: float64(p.X), Y: float64(p.Y)} }
