package explain

import (
	"slices"

	"glview/internal/drawlist"
	"glview/internal/trace"
)

// A Stage is a part of the rasterizer that can go wrong.
type Stage string

// The stages, in the order in which a sample passes them. Each primitive of an SVG filter is a stage too, under its own name.
const (
	Binning       Stage = "binning"
	Coverage      Stage = "coverage"
	Interpolation Stage = "interpolation"
	Perspective   Stage = "perspective"
	Footprint     Stage = "footprint"
	Taps          Stage = "taps"
	Level         Stage = "level"
	Wrap          Stage = "wrap"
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
		Binning:       {"binning.glsl", "backdrop.glsl", "bin_backdrop.comp", "bin_sum.comp", "bin_coarse.comp", "bin_list.comp", "bin_fine.comp", "bin_tiles.comp"},
		Coverage:      {"coverage.glsl", "tile.glsl"},
		Interpolation: {"interpolate.glsl"},
		Perspective:   {"perspective.glsl"},
		Footprint:     {"footprint.glsl"},
		Taps:          {"anisotropy.glsl", "taps.glsl"},
		Level:         {"level.glsl"},
		Wrap:          {"wrap.glsl"},
		MipPyramid:    {"pyramid.comp"},
		Filter:        {"filter.glsl"},
		Gradient:      {"gradient.glsl"},
		Blend:         {"blend.glsl"},
		Layer:         {"layer.glsl", "blendmode.glsl"},
		Resolve:       {"resolve.glsl", "resolve.comp", "bin_tiles.comp"},
	}[s]
}

// filesFor adds the shaders that have a part in a stage only for some ops.
func (h histories) filesFor(stage Stage, op *drawlist.Op) []string {
	files := stage.files()
	switch {
	case h.list.PerPixel && (stage == Interpolation || stage == Gradient):
		return append(files, "shading.glsl")
	case op.Paint.HasPerspective() && stage == Level:
		return append(files, "footprint.glsl", "anisotropy.glsl")
	case op.Paint.HasPerspective() && stage == Filter:
		return append(files, "wrap.glsl", "taps.glsl")
	}
	return files
}

// A Divergence is where the GPU first parts from the reference. Resolve has no element or sample.
type Divergence struct {
	Stage   Stage       `json:"stage"`
	Element string      `json:"element,omitempty"`
	Line    int         `json:"line,omitempty"`
	Sample  *[2]int32   `json:"sample,omitempty"`
	Step    *FilterStep `json:"filter_step,omitempty"` // in place of a sample, if the stage is a primitive
	Within  string      `json:"within,omitempty"`      // if the element is drawn for a filter, and the sample is in that picture
	Files   []string    `json:"files"`                 // the shaders to look at
}

func (h histories) firstDivergence(e *Explanation, gpu Tracer) (*Divergence, error) {
	latest := map[sampleKey]int32{}
	for _, s := range h.got.Samples {
		key := sampleKey{column: s.Column, row: s.Row}
		if before, ok := latest[key]; ok && s.Op <= before { // Out of order, or twice.
			return &Divergence{Stage: Binning, Files: Binning.files()}, nil
		}
		latest[key] = s.Op
	}
	for _, element := range e.Elements {
		for _, s := range element.Samples {
			if step := element.firstWrongStep(); step >= 0 && s.Diverges == element.FilterSteps[step].Primitive {
				return h.filterDivergence(&element, gpu)
			}
			if s.Diverges != "" {
				return &Divergence{
					Stage: s.Diverges, Element: element.Element, Line: element.Line, Sample: &[2]int32{s.I, s.J},
					Files: h.filesFor(s.Diverges, &h.list.Ops[element.Op]),
				}, nil
			}
		}
	}
	if h.got.Color != h.want.Color {
		return &Divergence{Stage: Resolve, Files: Resolve.files()}, nil
	}
	return nil, nil
}

// diverges returns the first stage at which one op differs on one sample, or "".
func (h histories) diverges(key sampleKey, e *Element) Stage {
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
	if step := e.firstWrongStep(); step >= 0 && want.Source != got.Source {
		return e.FilterSteps[step].Primitive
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
	case op.Paint.HasPerspective():
		return h.divergesInDepth(op, want, got)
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
	case op.Paint == drawlist.PaintTexture && h.pyramidDiffers(h.list.Triangles[op.PaintIndex].Texture):
		return MipPyramid
	case op.Paint == drawlist.PaintTexture || op.Paint == drawlist.PaintFiltered:
		return Filter
	}
	return ""
}

// divergesInDepth goes on from the weights, through rules 17 to 19.
func (h histories) divergesInDepth(op *drawlist.Op, want, got *trace.Sample) Stage {
	switch {
	case want.OverW != got.OverW || want.Ratios != got.Ratios:
		return Perspective
	case want.Footprint != got.Footprint:
		return Footprint
	case !slices.EqualFunc(want.Taps, got.Taps, func(a, b trace.Tap) bool { return a.Ratios == b.Ratios }):
		return Taps
	case want.Level != got.Level:
		return Level
	case !slices.EqualFunc(want.Taps, got.Taps, func(a, b trace.Tap) bool { return a.Texels == b.Texels }):
		return Wrap
	case !slices.Equal(want.Taps, got.Taps) && h.pyramidDiffers(h.list.Perspectives[op.PaintIndex].Texture):
		return MipPyramid
	case !slices.Equal(want.Taps, got.Taps):
		return Filter
	case want.Source == got.Source:
		return ""
	case op.Paint.HasTexture():
		return Taps // Their mean, or the colour of a view.
	}
	return Perspective
}

func (h histories) pyramidDiffers(index int32) bool {
	return slices.ContainsFunc(h.got.Texels, func(t trace.Texel) bool {
		return t.Texture == index && t.Color != h.list.Textures[index].Level(int(t.Level)).RGBAAt(t.At.X, t.At.Y)
	})
}
