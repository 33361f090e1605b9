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
)

// An Explanation is what `glview explain --json` prints.
type Explanation struct {
	Scene   string `json:"scene"`
	X       int    `json:"x"`
	Y       int    `json:"y"`
	Samples int    `json:"samples"`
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
	Op      int32    `json:"op"`
	Element string   `json:"element"`
	ID      string   `json:"id,omitempty"`
	Line    int      `json:"line"`
	Action  string   `json:"action"`
	Samples []Sample `json:"samples"`
}

// A Sample is one of the pixel's samples under one element.
type Sample struct {
	I         int32   `json:"i"`
	J         int32   `json:"j"`
	Reference Stages  `json:"reference"`
	GPU       *Stages `json:"gpu,omitempty"`
	Diverges  Stage   `json:"diverges,omitempty"`
}

// Stages holds a sample's values, in plain units. Those that the element's paint lacks are nil.
type Stages struct {
	Covered  bool        `json:"covered"`
	Weights  *[3]float64 `json:"weights,omitempty"`
	UV       *[2]float64 `json:"uv,omitempty"` // in texels of level 0
	Level    *float64    `json:"level,omitempty"`
	Gradient *float64    `json:"gradient_position,omitempty"`
	Color    *RGBA       `json:"color,omitempty"`
	Blended  *RGBA       `json:"blended,omitempty"`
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
		e.Divergence.Files = blame(list, at, gpu, e.Divergence.Stage)
	}
	return e, err
}

func compareHistories(list *drawlist.List, at image.Point, gpu Tracer) (*Explanation, error) {
	if !at.In(image.Rectangle{Max: list.Size}) {
		return nil, fmt.Errorf("%s: pixel %d,%d is outside the image of %d×%d", list.Name, at.X, at.Y, list.Size.X, list.Size.Y)
	}
	want := cpu.Reference{}.Trace(list, at)
	e := &Explanation{
		Scene: list.Name, X: at.X, Y: at.Y, Samples: int(list.N * list.N), Reference: rgba(want.Color), Elements: []Element{},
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
	if gpu != nil {
		e.Divergence = sides.firstDivergence(e)
	}
	return e, nil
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
	e := Element{Op: index, Action: action(op)}
	if op.Source != nil {
		e.Element, e.ID, e.Line = op.Source.Element, op.Source.ID, op.Source.Line
	}
	for j := range n {
		for i := range n {
			key := sampleKey{index, int32(pixel.X)*n + i, int32(pixel.Y)*n + j}
			sample := Sample{I: i, J: j, Reference: h.stages(op, h.want.samples[key])}
			if h.got != nil {
				got := h.stages(op, h.got.samples[key])
				sample.GPU, sample.Diverges = &got, h.diverges(key)
			}
			e.Samples = append(e.Samples, sample)
		}
	}
	return e
}

func action(op *drawlist.Op) string {
	shapes := [...]string{
		drawlist.FillPath: "path", drawlist.FillTriangle: "triangle", drawlist.FillBox: "box", drawlist.Hairline: "hairline",
		drawlist.PopLayer: "layer", drawlist.MaskAlpha: "clip", drawlist.MaskLuma: "mask",
	}
	paints := [...]string{drawlist.PaintColors: " with vertex colours", drawlist.PaintTexture: " with a texture", drawlist.PaintGradient: " with a gradient"}
	return shapes[op.Kind] + paints[op.Paint]
}

func (h histories) stages(op *drawlist.Op, s *trace.Sample) Stages {
	if s == nil {
		return Stages{}
	}
	stages := Stages{Covered: true, Color: new(rgba(s.Source)), Blended: new(rgba(s.Result))}
	switch op.Paint {
	case drawlist.PaintGradient:
		stages.Gradient = new(float64(s.T) / drawlist.GradientOne)
	case drawlist.PaintTexture:
		stages.UV, stages.Level = &[2]float64{float64(s.UV[0]) / 256, float64(s.UV[1]) / 256}, new(float64(s.Level)/256)
		fallthrough
	case drawlist.PaintColors:
		stages.Weights = new([3]float64)
		for i, weight := range s.Weights {
			stages.Weights[i] = float64(weight) / trace.WeightOne
		}
	}
	return stages
}
