// Package cpu draws scenes on the processor.
//
// [Reference] is docs/rules.md written as plain loops. [Renderer] gives the same bytes, fast.
// Each rule has a file here, and a twin of the same name in the shaders folder.
package cpu

import (
	"image"
	"image/color"

	"glview/internal/drawlist"
	"glview/internal/trace"
	"glview/scene"
)

// Reference is the rasterizer that the others are checked against. It is slow and simple:
// for each row of samples it goes through every op, and paints the covered samples one by one.
type Reference struct{}

// Render draws s over the whole of dst, replacing what was there.
func (Reference) Render(dst *image.RGBA, s *scene.Scene, o scene.Options) error {
	list, err := new(drawlist.Builder).Build(s, dst.Rect.Size(), o)
	if err != nil {
		return err
	}
	r := newReference(list)
	for y := range list.Size.Y {
		for x, pixel := range r.pixelRow(int32(y)) {
			dst.SetRGBA(dst.Rect.Min.X+x, dst.Rect.Min.Y+y, pixel)
		}
	}
	return nil
}

type reference struct {
	list   *drawlist.List
	paints []paint // for each op
	probe  *probe  // if a pixel is being traced
}

func newReference(list *drawlist.List) *reference {
	r := &reference{list: list, paints: make([]paint, len(list.Ops))}
	for i := range list.Ops {
		r.paints[i] = setUpPaint(list, &list.Ops[i])
	}
	return r
}

func (r *reference) pixelRow(y int32) []color.RGBA {
	n := r.list.N
	sums := make([]sampleSum, r.list.Size.X)
	for row := y * n; row < (y+1)*n; row++ {
		for column, sample := range r.sampleRow(row) {
			sums[column/int(n)].add(sample)
		}
	}
	pixels := make([]color.RGBA, len(sums))
	for x, sum := range sums {
		pixels[x] = resolve(sum, uint32(n*n))
	}
	return pixels
}

func (r *reference) sampleRow(row int32) []color.RGBA {
	top := make([]color.RGBA, r.list.Samples().X1)
	for column := range top {
		top[column] = r.list.Background
	}
	var below [][]color.RGBA
	for i := range r.list.Ops {
		switch op := &r.list.Ops[i]; {
		case row < op.Bounds.Y0 || row >= op.Bounds.Y1:
		case op.Kind.Draws():
			r.draw(int32(i), row, top)
		case op.Kind == drawlist.PushLayer:
			below, top = append(below, top), make([]color.RGBA, len(top))
		default:
			layer := top
			below, top = below[:len(below)-1], below[len(below)-1]
			for column := op.Bounds.X0; column < op.Bounds.X1; column++ {
				top[column] = closeLayer(op, layer[column], top[column])
				r.probe.record(&trace.Sample{Op: int32(i), Column: column, Row: row, Source: layer[column], Result: top[column]})
			}
		}
	}
	return top
}

func (r *reference) draw(index, row int32, samples []color.RGBA) {
	paint := &r.paints[index]
	for _, column := range coveredColumns(r.list, &r.list.Ops[index], row) {
		stages := trace.Sample{Op: index, Column: column, Row: row}
		stages.Source = paint.shade(column, row, &stages)
		stages.Result = over(fade(stages.Source, paint.opacity), samples[column])
		samples[column] = stages.Result
		r.probe.record(&stages)
	}
}
