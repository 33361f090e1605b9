package explain

import (
	"slices"

	"glview/internal/drawlist"
	"glview/internal/trace"
)

// A Stage is a part of the rasterizer that can go wrong.
type Stage string

// The stages, in the order in which a sample passes them.
const (
	Binning       Stage = "binning"
	Coverage      Stage = "coverage"
	Interpolation Stage = "interpolation"
	Level         Stage = "level"
	MipPyramid    Stage = "mip pyramid"
	Filter        Stage = "filter"
	Gradient      Stage = "gradient"
	Blend         Stage = "blend"
	Layer         Stage = "layer"
	Resolve       Stage = "resolve"
)

// files names the shaders that make up a stage.
func (s Stage) files() []string {
	return map[Stage][]string{
		Binning:       {"binning.glsl", "backdrop.glsl", "bin_backdrop.comp", "bin_sum.comp", "bin_coarse.comp", "bin_list.comp", "bin_fine.comp"},
		Coverage:      {"coverage.glsl"},
		Interpolation: {"interpolate.glsl"},
		Level:         {"level.glsl"},
		MipPyramid:    {"pyramid.comp"},
		Filter:        {"filter.glsl"},
		Gradient:      {"gradient.glsl"},
		Blend:         {"blend.glsl"},
		Layer:         {"layer.glsl", "blendmode.glsl"},
		Resolve:       {"resolve.glsl", "resolve.comp"},
	}[s]
}

// A Divergence is where the GPU first parts from the reference. Resolve has no element or sample.
type Divergence struct {
	Stage   Stage     `json:"stage"`
	Element string    `json:"element,omitempty"`
	Line    int       `json:"line,omitempty"`
	Sample  *[2]int32 `json:"sample,omitempty"`
	Files   []string  `json:"files"` // the shaders to look at
}

func (h histories) firstDivergence(e *Explanation) *Divergence {
	latest := map[sampleKey]int32{}
	for _, s := range h.got.Samples {
		key := sampleKey{column: s.Column, row: s.Row}
		if before, ok := latest[key]; ok && s.Op <= before { // Out of order, or twice.
			return &Divergence{Stage: Binning}
		}
		latest[key] = s.Op
	}
	for _, element := range e.Elements {
		for _, s := range element.Samples {
			if s.Diverges != "" {
				return &Divergence{Stage: s.Diverges, Element: element.Element, Line: element.Line, Sample: &[2]int32{s.I, s.J}}
			}
		}
	}
	if h.got.Color != h.want.Color {
		return &Divergence{Stage: Resolve}
	}
	return nil
}

// diverges returns the first stage at which one op differs on one sample, or "".
func (h histories) diverges(key sampleKey) Stage {
	want, got, op := h.want.samples[key], h.got.samples[key], &h.list.Ops[key.op]
	switch {
	case want == nil && got == nil:
		return ""
	case want == nil || got == nil:
		if h.wasBinned(key) {
			return Coverage
		}
		return Binning
	}
	if stage := h.divergesInPaint(op, want, got); stage != "" {
		return stage
	}
	switch {
	case want.Result == got.Result && want.Source == got.Source:
		return ""
	case op.Kind.Draws():
		return Blend
	}
	return Layer
}

func (h histories) divergesInPaint(op *drawlist.Op, want, got *trace.Sample) Stage {
	switch {
	case op.Paint == drawlist.PaintTexture && h.list.ShowLevel:
		if want.Source != got.Source {
			return Level
		}
	case want.Weights != got.Weights || want.UV != got.UV:
		return Interpolation
	case want.Level != got.Level:
		return Level
	case want.Texels != got.Texels:
		return Interpolation
	case want.T != got.T:
		return Gradient
	case want.Source == got.Source:
	case op.Paint == drawlist.PaintColors:
		return Interpolation
	case op.Paint == drawlist.PaintGradient:
		return Gradient
	case op.Paint == drawlist.PaintTexture && h.pyramidDiffers(op):
		return MipPyramid
	case op.Paint == drawlist.PaintTexture:
		return Filter
	}
	return ""
}

func (h histories) pyramidDiffers(op *drawlist.Op) bool {
	index := h.list.Triangles[op.PaintIndex].Texture
	return slices.ContainsFunc(h.got.Texels, func(t trace.Texel) bool {
		return t.Texture == index && t.Color != h.list.Textures[index].Level(int(t.Level)).RGBAAt(t.At.X, t.At.Y)
	})
}
