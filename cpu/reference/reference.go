// Package reference is the rasterizer that all others are checked against: docs/rules.md as plain loops.
// It is slow and simple. Read it in this order:
//
//	reference.go    the loops over rows, ops and samples
//	coverage.go     edge functions, the top-left rule, winding numbers     rules 1 and 3
//	hairline.go     lines one pixel wide                                   rule 4
//	paint.go        where a covered sample's colour comes from
//	interpolate.go  barycentric weights                                    rule 5
//	filter.go       nearest and bilinear filtering                         rule 6
//	level.go        the footprint, and the mip level                       rule 8
//	blend.go        source-over                                            rule 9
//	resolve.go      from samples to a pixel                                rule 10
//
// Then what GPUs add to that:
//
//	shading.go      shading once a pixel, for multisampling                rule 16
//	perspective.go  dividing by w; footprint.go for the level in depth     rule 17
//	wrap.go         textures that repeat                                   rule 18
//	anisotropy.go   several taps along a footprint; taps.go reads them     rule 19
//
// gradient.go, layer.go, blendmode.go and package filters add what SVG needs. Each rule has a twin of the same name in the
// shaders folder. All arithmetic is on integers, so that the twins can give the same bytes on any GPU.
//
// What is exported takes glview's internal draw list, and so serves glview's own packages only.
// Other programs draw with it through cpu.Reference.
package reference

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
)

// Draw draws a list over the whole of dst, which has the list's size.
func Draw(dst *image.RGBA, list *drawlist.List) {
	paints := setUpPaints(list, list.Samples())
	for y := range int32(list.Size.Y) {
		// A pixel is N×N samples, so a row of pixels is N rows of samples.
		rows := make([][]color.RGBA, list.N)
		for j := range list.N {
			rows[j] = drawRow(list, paints, y*list.N+j)
		}
		for x := range int32(list.Size.X) {
			dst.SetRGBA(dst.Rect.Min.X+int(x), dst.Rect.Min.Y+int(y), resolve(list, rows, x))
		}
	}
}

// drawRow goes through the ops in document order, and returns the colours of one row of samples.
func drawRow(list *drawlist.List, paints []paint, row int32) []color.RGBA {
	s := newScanline(list, row)
	for i := range list.Ops {
		if op := &list.Ops[i]; s.meets(op) {
			s.apply(op, paints[i])
		}
	}
	return s.colors
}

// A scanline is one row of samples, while it is being drawn.
type scanline struct {
	list   *drawlist.List
	row    int32
	colors []color.RGBA   // of the layer on top
	below  [][]color.RGBA // the layers that wait under it
}

func newScanline(list *drawlist.List, row int32) *scanline {
	s := &scanline{list: list, row: row, colors: make([]color.RGBA, list.Samples().X1)}
	for column := range s.colors {
		s.colors[column] = list.Background
	}
	return s
}

func (s *scanline) meets(op *drawlist.Op) bool { return op.Bounds.Y0 <= s.row && s.row < op.Bounds.Y1 }

func (s *scanline) apply(op *drawlist.Op, p paint) {
	switch {
	case op.Kind.Draws():
		s.fill(op, p)
	case op.Kind == drawlist.PushLayer:
		s.pushLayer()
	default:
		s.popLayer(op)
	}
}

// fill is the heart of rasterization: find the covered samples, shade each, and blend it in.
func (s *scanline) fill(op *drawlist.Op, p paint) {
	opacity := opacityOf(op)
	for _, column := range coveredColumns(s.list, op, s.row) {
		if s.list.HasSample(column, s.row) {
			source := p.colorAt(shadingPoint(s.list, column, s.row))
			s.colors[column] = over(fade(source, opacity), s.colors[column])
		}
	}
}
