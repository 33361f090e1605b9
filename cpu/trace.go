package cpu

import (
	"image"

	"glview/internal/drawlist"
	"glview/internal/trace"
)

// Trace returns the history of one pixel. It serves glview's own tools: no other module can make a list.
func (Reference) Trace(list *drawlist.List, pixel image.Point) trace.Pixel {
	x, y, n := int32(pixel.X), int32(pixel.Y), list.N
	r := newReference(list)
	r.probe = &probe{box: drawlist.Box{X0: x * n, Y0: y * n, X1: (x + 1) * n, Y1: (y + 1) * n}}
	history := trace.Pixel{Color: r.pixelRow(y)[x], Visits: edgeVisits(list, r.probe.box)}
	history.Samples = r.probe.samples
	for i := range history.Samples {
		sample := &history.Samples[i]
		traceInterpolation(list, sample)
		history.Visits = append(history.Visits, visit(sample.Op, trace.NoEdge, sample.Column, sample.Row))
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

// edgeVisits returns the edges of paths that count towards the winding number of each sample in a box.
func edgeVisits(list *drawlist.List, box drawlist.Box) []trace.Visit {
	var visits []trace.Visit
	for i := range list.Ops {
		op := &list.Ops[i]
		shared := op.Bounds.Intersect(box)
		if op.Kind != drawlist.FillPath || shared.Empty() {
			continue
		}
		for e, edge := range list.EdgesOf(op) {
			for row := shared.Y0; row < shared.Y1; row++ {
				c, ok := crossRow(edge, row)
				for column := max(shared.X0, c.column); ok && column < shared.X1; column++ {
					visits = append(visits, visit(int32(i), op.FirstEdge+int32(e), column, row))
				}
			}
		}
	}
	return visits
}

func visit(op, edge, column, row int32) trace.Visit {
	return trace.Visit{Op: op, Edge: edge, Samples: drawlist.Box{X0: column, Y0: row, X1: column + 1, Y1: row + 1}}
}
