package onefile

import (
	"fmt"
	"image/color"

	"glview/internal/drawlist"
	"glview/internal/tessellate"
	"glview/texture"
)

type (
	vec2 = [2]float32
	vec4 = [4]float32
)

// mostTriangles keeps their records within 512 MiB.
const mostTriangles = 1 << 22

// A frameRecord is the glviewFrame block.
type frameRecord struct {
	background    vec4
	size          [2]int32
	sampleCount   int32
	sampleSpacing float32
	levelMode     int32
	texelGrid     int32
	lodBias       float32
	cellShift     int32
	firstGroup    [2]int32
	groupSize     [2]int32
	shadePerPixel int32
	_             [3]int32
	samples       [64]vec4
}

func newFrameRecord(list *drawlist.List) frameRecord {
	n := list.N
	f := frameRecord{
		background: fractions(list.Background), size: [2]int32{int32(list.Size.X), int32(list.Size.Y)},
		sampleCount: list.SampleCount(), sampleSpacing: float32(list.FootprintStep) / float32(n*drawlist.Step),
		levelMode: int32(list.Level), texelGrid: int32(list.Grid), lodBias: float32(list.LODBias) / 256,
	}
	if list.PerPixel {
		f.shadePerPixel = 1
	}
	next := 0
	for i := range n * n {
		if column, row := i%n, i/n; list.HasSample(column, row) {
			f.samples[next] = vec4{(float32(column) + 0.5) / float32(n), (float32(row) + 0.5) / float32(n)}
			next++
		}
	}
	return f
}

func fractions(c color.RGBA) vec4 {
	return vec4{float32(c.R) / 255, float32(c.G) / 255, float32(c.B) / 255, float32(c.A) / 255}
}

// A triangleRecord is the eight texels that triangleNear reads.
type triangleRecord struct {
	positions        [3]vec2
	texture, filter  float32 // The texture is -1 if there is none.
	ws               [3]float32
	_                float32
	uvs              [3]vec2
	wrap, anisotropy float32
	colors           [3]vec4
}

// appendTriangles adds all that a list draws, in order.
func appendTriangles(records []triangleRecord, list *drawlist.List) ([]triangleRecord, error) {
	refuse := func(op *drawlist.Op, what string) error {
		return drawlist.ErrorAt(list.Name, op.Source, fmt.Errorf("%w %s", ErrUnsupported, what))
	}
	for i := range list.Ops {
		op := &list.Ops[i]
		if what := tessellate.Obstacle(list, op); what != "" {
			return nil, refuse(op, what)
		}
		if !op.Kind.Draws() {
			continue
		}
		triangles, err := tessellate.Op(list, op)
		if err != nil {
			return nil, refuse(op, err.Error())
		}
		if len(records)+len(triangles) > mostTriangles {
			return nil, refuse(op, fmt.Sprintf("more than %d of them", mostTriangles))
		}
		for _, t := range triangles {
			if r := newTriangleRecord(list, op, t); r.area() != 0 {
				records = append(records, r)
			}
		}
	}
	return records, nil
}

func newTriangleRecord(list *drawlist.List, op *drawlist.Op, corners tessellate.Triangle) triangleRecord {
	r := triangleRecord{texture: -1, anisotropy: 1}
	if op.Paint.HasTexture() {
		s := tessellate.SamplerOf(list, op)
		r.texture, r.filter, r.wrap, r.anisotropy = float32(s.Texture), float32(s.Filter), float32(s.Wrap), float32(s.Anisotropy)
	}
	ws := [3]float64{1, 1, 1}
	unitsPerPixel := float64(list.N * drawlist.Step)
	for i, corner := range corners {
		r.positions[i] = vec2{float32(corner.X / unitsPerPixel), float32(corner.Y / unitsPerPixel)}
		r.colors[i] = fractions(op.Color)
		if op.Paint == drawlist.PaintFlat {
			continue
		}
		values, w := tessellate.AttributesAt(list, op, corner)
		ws[i] = w
		if op.Paint.HasTexture() {
			r.uvs[i] = vec2{float32(values[0]), float32(values[1])}
			continue
		}
		for channel, value := range values {
			r.colors[i][channel] *= float32(min(max(value, 0), 1))
		}
	}
	r.ws = narrowed(ws)
	return r
}

// narrowed returns ws as they are, unless a shader's floats could not divide by them. Then the nearest is made 1.
func narrowed(ws [3]float64) [3]float32 {
	const far = 1 << 30
	unit := 1.0
	if nearest := min(ws[0], ws[1], ws[2]); nearest > far || nearest < 1.0/far {
		unit = nearest
	}
	return [3]float32{float32(ws[0] / unit), float32(ws[1] / unit), float32(ws[2] / unit)}
}

// area is twice the signed area.
func (r *triangleRecord) area() float64 {
	a, b, c := r.corner(0), r.corner(1), r.corner(2)
	return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X)
}

// A levelRecord is the texel that glviewLevel reads.
type levelRecord struct{ width, height, firstTexel, levelCount int32 }

// packTextures lays all levels of some textures end to end.
func packTextures(textures []*texture.Texture) (levels []levelRecord, texels []uint8) {
	const recordsPerTexture = 16 // Those past the last level repeat it.
	for _, t := range textures {
		var r levelRecord
		for i := range recordsPerTexture {
			if i < t.Levels() {
				level := t.Level(i)
				r = levelRecord{int32(level.Rect.Dx()), int32(level.Rect.Dy()), int32(len(texels) / 4), int32(t.Levels())}
				texels = append(texels, level.Pix...)
			}
			levels = append(levels, r)
		}
	}
	return levels, texels
}
