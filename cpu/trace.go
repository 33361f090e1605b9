package cpu

import (
	"image"

	"glview/internal/drawlist"
	"glview/internal/trace"
)

// Trace returns the history of one pixel. It serves glview's own tools: no other module can make a list.
func (Reference) Trace(list *drawlist.List, pixel image.Point) trace.Pixel {
	r := newReference(list)
	r.probe = &probe{box: list.SamplesOf(image.Rect(0, 0, 1, 1).Add(pixel))}
	history := trace.Pixel{Color: r.pixelRow(int32(pixel.Y))[pixel.X]}
	history.Samples = r.probe.samples
	for i := range history.Samples {
		traceInterpolation(list, &history.Samples[i])
	}
	return history
}

// A probe keeps the samples of one pixel. A nil probe keeps none.
type probe struct {
	box     drawlist.Box
	samples []trace.Sample
}

func (p *probe) record(s *trace.Sample) {
	if p != nil && s.Column >= p.box.X0 && s.Column < p.box.X1 {
		p.samples = append(p.samples, *s)
	}
}

// traceInterpolation adds the weights and uv, which drawing needs only in other scales.
func traceInterpolation(list *drawlist.List, s *trace.Sample) {
	op := &list.Ops[s.Op]
	if op.Paint != drawlist.Colors && op.Paint != drawlist.Textured {
		return
	}
	triangle := &list.Triangles[op.PaintIndex]
	for i := range s.Weights {
		var values [3]int32
		values[i] = trace.WeightOne << 2 // A plane drops two fractional bits.
		s.Weights[i] = newPlane(triangle.Vertices, values).At(s.Column, s.Row)
	}
	if op.Paint == drawlist.Textured {
		for axis, values := range texelCoordinates(triangle, list.Textures[triangle.Texture].Size(), list.Grid) {
			s.UV[axis] = newPlane(triangle.Vertices, values).At(s.Column, s.Row)
		}
	}
}
