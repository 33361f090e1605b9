package reference

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
	"glview/internal/trace"
)

// Trace returns the history of one pixel, for `glview explain`. It draws the pixel's rows as Draw does,
// and looks at them between one op and the next, so the rules know nothing of it.
func Trace(list *drawlist.List, pixel image.Point) trace.Pixel {
	var history trace.Pixel
	var rows [][]color.RGBA
	box := list.SamplesOf(image.Rect(0, 0, 1, 1).Add(pixel))
	paints := setUpPaints(list, box)
	for i, p := range paints {
		if filtered, ok := p.(*filterPaint); ok {
			history.Filters = append(history.Filters, trace.Filter{Op: int32(i), Pictures: filtered.pictures})
		}
	}
	for row := box.Y0; row < box.Y1; row++ {
		s := newScanline(list, row)
		for i := range list.Ops {
			if s.meets(&list.Ops[i]) {
				history.Samples = append(history.Samples, s.applyAndTrace(int32(i), paints[i], box)...)
			}
		}
		rows = append(rows, s.colors)
	}
	history.Color = resolve(list, rows, int32(pixel.X))
	return history
}

// applyAndTrace applies an op, and returns what it did to the samples within a box.
func (s *scanline) applyAndTrace(index int32, p paint, box drawlist.Box) (samples []trace.Sample) {
	op, layer := &s.list.Ops[index], s.colors
	s.apply(op, p)

	var touched []int32
	if op.Kind.Draws() {
		touched = coveredColumns(s.list, op, s.row)
	} else if op.Kind != drawlist.PushLayer {
		touched = appendColumns(nil, op.Bounds.X0, op.Bounds.X1)
	}
	for _, column := range touched {
		if column < box.X0 || column >= box.X1 || !s.list.HasSample(column, s.row) {
			continue
		}
		sample := trace.Sample{Op: index, Column: column, Row: s.row, Source: layer[column], Result: s.colors[column]}
		if op.Kind.Draws() {
			tracePaint(s.list, p, &sample)
			traceWeights(s.list, op, &sample)
		}
		samples = append(samples, sample)
	}
	return samples
}

func tracePaint(list *drawlist.List, p paint, s *trace.Sample) {
	column, row := shadingPoint(list, s.Column, s.Row)
	s.Source = p.colorAt(column, row)
	switch p := p.(type) {
	case *texturePaint:
		s.Level = p.level
		for i, level := range p.levels {
			s.Texels[i] = [2]int32{level.x.At(column, row), level.y.At(column, row)}
		}
	case gradientPaint:
		if t, ok := gradientPosition(p.gradient, column, row); ok {
			s.T = t
		}
	case *perspectiveColors:
		s.OverW = p.overW.WideAt(column, row)
	case *perspectiveTexture:
		l := p.lookupAt(column, row)
		s.OverW, s.Ratios, s.Footprint, s.Level = p.overW.WideAt(column, row), l.uv, l.footprint, l.level
		for i := range l.taps.count {
			s.Taps = append(s.Taps, p.traceTap(l.taps.tap(l.uv, i), l.level))
		}
	}
}

func (p *perspectiveTexture) traceTap(uv [2]int32, level int32) trace.Tap {
	tap := trace.Tap{Ratios: uv, Color: p.tapColor(uv, level)}
	tap.Texels[0] = p.positionIn(uv, level/oneLevel)
	if level%oneLevel != 0 {
		tap.Texels[1] = p.positionIn(uv, level/oneLevel+1)
	}
	return tap
}

// traceWeights adds the weights themselves, and the uv of level 0, which drawing may never need.
func traceWeights(list *drawlist.List, op *drawlist.Op, s *trace.Sample) {
	var weights barycentric
	switch {
	case op.Paint.HasPerspective():
		weights = barycentricWeights(list.Perspectives[op.PaintIndex].Vertices)
	case op.Paint == drawlist.PaintColors || op.Paint == drawlist.PaintTexture:
		weights = barycentricWeights(list.Triangles[op.PaintIndex].Vertices)
	default:
		return
	}
	column, row := shadingPoint(list, s.Column, s.Row)
	for i := range s.Weights {
		var values [3]int32
		values[i] = trace.WeightOne << 2 // A plane drops two fractional bits.
		s.Weights[i] = shadingPlane(list, weights.interpolate(values)).At(column, row)
	}
	if op.Paint == drawlist.PaintTexture {
		x, y := TexelPlanes(list, &list.Triangles[op.PaintIndex], 0)
		s.UV = [2]int32{x.At(column, row), y.At(column, row)}
	}
}
