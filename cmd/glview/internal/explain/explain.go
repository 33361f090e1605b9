// Package explain lays the history of one pixel on the reference beside that on the GPU,
// and names the first stage at which they part.
package explain

import (
	"cmp"
	"fmt"
	"image"
	"image/color"
	"maps"
	"slices"

	"glview/cpu"
	"glview/internal/drawlist"
	"glview/internal/trace"
	"glview/scene"
)

// An Explanation is what `glview explain --json` prints.
type Explanation struct {
	Scene   string `json:"scene"`
	X       int    `json:"x"`
	Y       int    `json:"y"`
	Samples int    `json:"samples"`
	Pattern string `json:"pattern"`
	Shading string `json:"shading"`
	Driver  string `json:"driver,omitempty"`

	Reference RGBA  `json:"reference"`
	GPU       *RGBA `json:"gpu,omitempty"`
	// Divergence is nil if the two agree at every stage.
	Divergence *Divergence `json:"divergence"`
	Elements   []Element   `json:"elements"`
}

// An RGBA is a premultiplied colour.
type RGBA [4]uint8

func rgba(c color.RGBA) RGBA { return RGBA{c.R, c.G, c.B, c.A} }

// An Element is one op that covers a sample of the pixel, on either side.
type Element struct {
	Op      int32  `json:"op"`
	Element string `json:"element"`
	ID      string `json:"id,omitempty"`
	Line    int    `json:"line"`
	Action  string `json:"action"`
	// ShadedOnce says that its samples share one colour, from the pixel's centre.
	ShadedOnce bool     `json:"shaded_once,omitempty"`
	Samples    []Sample `json:"samples"`
	// FilterSteps made the picture that it paints, if that is a filter's result.
	FilterSteps []FilterStep `json:"filter_steps,omitempty"`
}

// A Sample is one of the pixel's samples under one element.
type Sample struct {
	I         int32   `json:"i"`
	J         int32   `json:"j"`
	Reference Stages  `json:"reference"`
	GPU       *Stages `json:"gpu,omitempty"`
	Diverges  Stage   `json:"diverges,omitempty"`
}

// A Tracer is a rasterizer that can record one pixel's history, as *gpu.Renderer can.
type Tracer interface {
	Trace(list *drawlist.List, pixel image.Point) (trace.Pixel, error)
	Driver() string
}

// Pixel explains one pixel of a list. With a nil gpu it tells the reference's side only.
func Pixel(list *drawlist.List, at image.Point, gpu Tracer) (*Explanation, error) {
	e, err := compareHistories(list, at, gpu)
	if err == nil && e.Divergence != nil {
		e.Divergence.Files = blame(list, at, gpu, e.Divergence.Files)
	}
	return e, err
}

func compareHistories(list *drawlist.List, at image.Point, gpu Tracer) (*Explanation, error) {
	if !at.In(image.Rectangle{Max: list.Size}) {
		return nil, fmt.Errorf("%s: pixel %d,%d is outside the image of %d×%d", list.Name, at.X, at.Y, list.Size.X, list.Size.Y)
	}
	want := cpu.Reference{}.Trace(list, at)
	e := &Explanation{
		Scene: list.Name, X: at.X, Y: at.Y, Samples: int(list.SampleCount()), Reference: rgba(want.Color), Elements: []Element{},
		Pattern: scene.PatternGrid.String(), Shading: scene.ShadingSample.String(),
	}
	if list.Standard {
		e.Pattern = scene.PatternStandard.String()
	}
	if list.PerPixel {
		e.Shading = scene.ShadingPixel.String()
	}
	sides := histories{list: list, want: index(want)}
	if gpu != nil {
		got, err := gpu.Trace(list, at)
		if err != nil {
			return nil, err
		}
		pixel := rgba(got.Color)
		e.Driver, e.GPU, sides.got = gpu.Driver(), &pixel, index(got)
	}
	for _, op := range sides.ops() {
		e.Elements = append(e.Elements, sides.element(op, at))
	}
	if gpu == nil {
		return e, nil
	}
	var err error
	e.Divergence, err = sides.firstDivergence(e, gpu)
	return e, err
}

// A sampleKey is one op at one sample.
type sampleKey struct{ op, column, row int32 }

// A history is a trace, indexed.
type history struct {
	trace.Pixel
	samples map[sampleKey]*trace.Sample
	visits  map[int32][]trace.Visit // by op
}

func index(p trace.Pixel) *history {
	h := &history{Pixel: p, samples: map[sampleKey]*trace.Sample{}, visits: map[int32][]trace.Visit{}}
	for i, s := range p.Samples {
		h.samples[sampleKey{s.Op, s.Column, s.Row}] = &p.Samples[i]
	}
	for _, v := range p.Visits {
		h.visits[v.Op] = append(h.visits[v.Op], v)
	}
	return h
}

type histories struct {
	list      *drawlist.List
	want, got *history
}

// ops returns the ops that cover a sample on either side, in document order.
func (h histories) ops() []int32 {
	ops := map[int32]bool{}
	for _, side := range []*history{h.want, cmp.Or(h.got, h.want)} {
		for _, s := range side.Samples {
			ops[s.Op] = true
		}
	}
	return slices.Sorted(maps.Keys(ops))
}

func (h histories) element(index int32, pixel image.Point) Element {
	op, n := &h.list.Ops[index], h.list.N
	e := Element{Op: index, Action: action(h.list, op), ShadedOnce: h.list.PerPixel && op.Paint != drawlist.PaintFlat}
	if op.Paint == drawlist.PaintFiltered {
		e.FilterSteps = h.filterSteps(index)
	}
	if op.Source != nil {
		e.Element, e.ID, e.Line = op.Source.Element, op.Source.ID, op.Source.Line
	}
	for j := range n {
		for i := range n {
			key := sampleKey{index, int32(pixel.X)*n + i, int32(pixel.Y)*n + j}
			if !h.list.HasSample(i, j) && (h.got == nil || h.got.samples[key] == nil) { // A faulty shader may have a sample anywhere.
				continue
			}
			sample := Sample{I: i, J: j, Reference: stagesOf(h.list, op, h.want.samples[key])}
			if h.got != nil {
				got := stagesOf(h.list, op, h.got.samples[key])
				sample.GPU, sample.Diverges = &got, h.diverges(key, &e)
			}
			e.Samples = append(e.Samples, sample)
		}
	}
	return e
}

func action(list *drawlist.List, op *drawlist.Op) string {
	shapes := [...]string{
		drawlist.FillPath: "path", drawlist.FillTriangle: "triangle", drawlist.FillBox: "box", drawlist.Hairline: "hairline",
		drawlist.PopLayer: "layer", drawlist.MaskAlpha: "clip", drawlist.MaskLuma: "mask",
	}
	paints := [...]string{
		drawlist.PaintColors: " with vertex colours", drawlist.PaintTexture: " with a texture", drawlist.PaintGradient: " with a gradient",
		drawlist.PaintPerspectiveColors: " with vertex colours", drawlist.PaintPerspectiveTexture: " with a texture",
		drawlist.PaintFiltered: " with a filter's result",
	}
	text := shapes[op.Kind] + paints[op.Paint]
	if !op.Paint.HasPerspective() {
		return text
	}
	p := &list.Perspectives[op.PaintIndex]
	if p.OverW[0] != p.OverW[1] || p.OverW[0] != p.OverW[2] {
		text += ", in depth"
	}
	if op.Paint.HasTexture() {
		text += ", wrap " + p.Wrap.String()
	}
	return text
}
