package studio

import (
	"image"
	"image/color"
	"math"

	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/internal/geom"
	"glview/internal/trace"
	"glview/scene"
	"glview/texture"
)

// Rules is what the rules do at one sample of a pixel, for the topmost shape there. It is the reference's trace.
type Rules struct {
	Request
	Source   *scene.Source // nil if nothing covers the pixel
	At       scene.Point   // where the paint is worked out, in the picture's pixels
	Color    color.RGBA    // of the paint
	Triangle *Triangle     // nil for other shapes
	Lookup   *Lookup       // nil without a texture
}

// A Triangle has the weights of its corners at the sample.
type Triangle struct {
	Corners [3]scene.Point
	Weights [3]float64
	// With perspective, the weights are corrected by each corner's w. Without it, W is 0.
	W         float64
	Corrected [3]float64
}

// A Lookup is one sample's reading of a texture.
type Lookup struct {
	Texture   *texture.Texture
	Filter    texture.Filter
	Wrap      texture.Wrap
	Level     float64
	Footprint [2]scene.Point // the steps to the next sample along x and y, in texels of level 0
	Reads     []Read         // the finer level first
}

// A Read is what a lookup takes from one level.
type Read struct {
	Level int
	Share float64
	Taps  []scene.Point // in the level's texels. Across a repeating border they run on, and so stay in a row
}

type inspecting struct {
	Request
	pixel image.Point
}

// An inspector keeps its list while only the pixel changes.
type inspector struct {
	builder drawlist.Builder
	built   Request
	list    *drawlist.List
}

func (in *inspector) inspect(q inspecting) *Rules {
	if q.Request != in.built {
		plain := q.Request
		plain.Side.Options.Show = scene.ShowPicture
		in.built = q.Request
		in.list, _ = plain.build(&in.builder) // The side's painter reports the same failure.
	}
	rules, list := &Rules{Request: q.Request}, in.list
	if list == nil || !q.pixel.In(image.Rectangle{Max: q.Size}) {
		return rules
	}
	center := scene.Point{X: float64(q.pixel.X) + 0.5, Y: float64(q.pixel.Y) + 0.5}
	sample := topSample(list, reference.Trace(list, q.pixel).Samples, center)
	if sample == nil {
		return rules
	}
	op := &list.Ops[sample.Op]
	rules.Source, rules.Color, rules.At = op.Source, sample.Source, placeOf(list, sample)
	if list.PerPixel {
		rules.At = center
	}
	if op.Kind == drawlist.FillTriangle {
		rules.Triangle = triangleAt(list, op, sample, rules.At)
	}
	if op.Paint.HasTexture() {
		rules.Lookup = lookupAt(list, op, sample)
	}
	return rules
}

func placeOf(list *drawlist.List, s *trace.Sample) scene.Point {
	return scene.Point{X: float64(s.Column) + 0.5, Y: float64(s.Row) + 0.5}.Mul(1 / float64(list.N))
}

// topSample returns, of the last shape that covers any, the sample nearest to a point.
// It looks through shapes that are mostly transparent, such as a glow, if there is another below.
func topSample(list *drawlist.List, samples []trace.Sample, near scene.Point) (top *trace.Sample) {
	distance := func(s *trace.Sample) float64 { return geom.Length(placeOf(list, s).Sub(near)) }
	rank := func(s *trace.Sample) int {
		if mostlyOpaque := min(s.Source.A, list.Ops[s.Op].Color.A) >= 128; mostlyOpaque {
			return len(list.Ops) + int(s.Op)
		}
		return int(s.Op)
	}
	for i := range samples {
		s := &samples[i]
		if list.Ops[s.Op].Kind.Draws() && (top == nil || rank(s) > rank(top) || rank(s) == rank(top) && distance(s) < distance(top)) {
			top = s
		}
	}
	return top
}

func triangleAt(list *drawlist.List, op *drawlist.Op, s *trace.Sample, at scene.Point) *Triangle {
	t, edges := new(Triangle), list.EdgesOf(op)
	vertices := [3]drawlist.Point{edges[0].From, edges[1].From, edges[2].From}
	switch op.Paint {
	case drawlist.PaintColors, drawlist.PaintTexture:
		vertices = list.Triangles[op.PaintIndex].Vertices
	case drawlist.PaintPerspectiveColors, drawlist.PaintPerspectiveTexture:
		vertices = list.Perspectives[op.PaintIndex].Vertices
	}
	for i, vertex := range vertices {
		t.Corners[i] = inUnits(vertex).Mul(1 / float64(list.N*drawlist.Step))
	}
	whole := geom.Cross(t.Corners[1].Sub(t.Corners[0]), t.Corners[2].Sub(t.Corners[0]))
	for i := range t.Weights {
		t.Weights[i] = float64(s.Weights[i]) / trace.WeightOne
		if s.Weights == [3]int32{} { // A flat colour or a gradient needs none, so the trace has none.
			t.Weights[i] = geom.Cross(t.Corners[(i+1)%3].Sub(at), t.Corners[(i+2)%3].Sub(at)) / whole
		}
	}
	if op.Paint.HasPerspective() && s.OverW > 0 {
		if p := &list.Perspectives[op.PaintIndex]; p.OverW[0] != p.OverW[1] || p.OverW[0] != p.OverW[2] {
			t.W = p.NearestW * drawlist.NearestOverW / float64(s.OverW)
			for i, weight := range t.Weights {
				t.Corrected[i] = weight * float64(p.OverW[i]) / float64(s.OverW)
			}
		}
	}
	return t
}

func lookupAt(list *drawlist.List, op *drawlist.Op, s *trace.Sample) *Lookup {
	const unit = 256 // of levels and of texel positions in a trace
	l, taps := &Lookup{Level: float64(s.Level) / unit}, s.Taps
	if op.Paint == drawlist.PaintTexture {
		t := &list.Triangles[op.PaintIndex]
		l.Texture, l.Filter, l.Footprint = list.Textures[t.Texture], t.Filter, affineFootprint(list, t)
		taps = []trace.Tap{{Texels: s.Texels}}
	} else {
		p := &list.Perspectives[op.PaintIndex]
		l.Texture, l.Filter, l.Wrap, l.Footprint = list.Textures[p.Texture], p.Filter, p.Wrap, tracedFootprint(p, s)
	}
	coarserShare := float64(s.Level%unit) / unit
	for i, share := range []float64{1 - coarserShare, coarserShare} {
		if share == 0 {
			continue
		}
		read := Read{Level: int(s.Level/unit) + i, Share: share}
		size := l.Texture.Level(read.Level).Rect.Size()
		for _, tap := range taps {
			at := scene.Point{X: float64(tap.Texels[i][0]) / unit, Y: float64(tap.Texels[i][1]) / unit}
			if count := len(read.Taps); count > 0 && l.Wrap == texture.WrapRepeat {
				last := read.Taps[count-1]
				at = last.Add(scene.Point{X: math.Remainder(at.X-last.X, float64(size.X)), Y: math.Remainder(at.Y-last.Y, float64(size.Y))})
			}
			read.Taps = append(read.Taps, at)
		}
		l.Reads = append(l.Reads, read)
	}
	return l
}

// affineFootprint takes the slopes of the planes that give a position in level 0, in 1/256 texel in their top 32 bits.
func affineFootprint(list *drawlist.List, t *drawlist.Triangle) [2]scene.Point {
	unshaded := *list
	unshaded.PerPixel = false
	u, v := reference.TexelPlanes(&unshaded, t, 0)
	scale := float64(list.FootprintStep) / drawlist.Step / (256 << 32)
	return [2]scene.Point{
		scene.Point{X: float64(u.PerColumn), Y: float64(v.PerColumn)}.Mul(scale), scene.Point{X: float64(u.PerRow), Y: float64(v.PerRow)}.Mul(scale),
	}
}

func tracedFootprint(p *drawlist.Perspective, s *trace.Sample) (footprint [2]scene.Point) {
	scales := [2]float64{1.0 / 4096, 1.0 / 4096}
	for axis, ratio := range s.Ratios {
		if reflected := p.Wrap == texture.WrapMirror && ratio<<p.UVShift&drawlist.UVOne != 0; reflected {
			scales[axis] *= -1
		}
	}
	for along, side := range s.Footprint {
		footprint[along] = scene.Point{X: float64(side[0]) * scales[0], Y: float64(side[1]) * scales[1]}
	}
	return footprint
}
