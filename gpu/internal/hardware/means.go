//go:build cgo

package hardware

import (
	"glview/internal/drawlist"
	"glview/internal/tessellate"
	"glview/texture"
)

// The fragment shaders that paint. The first two leave everything to the driver.
const (
	colorShader     = "hw/color.frag"
	textureShader   = "hw/texture.frag"
	projectedShader = "hw/projected.frag"
	hairlineShader  = "hw/hairline.frag"
	cornerShader    = "hw/corner.frag"
	centerShader    = "hw/center.frag"
	tapsShader      = "hw/taps.frag"
)

// The means are how this driver gets a list's samples: by multisampling if it has that very pattern,
// and else from a target that is N times the size.
type means struct {
	driverSamples  int // in each fragment; 0 without multisampling
	enlargement    int // fragments along a pixel's side
	mostAnisotropy float32
}

func (h *Rasterizer) meansFor(list *drawlist.List) means {
	m := means{enlargement: int(list.N), mostAnisotropy: h.mostAnisotropy}
	if !list.Standard {
		return m
	}
	if _, asked := h.patterns[list.N]; !asked {
		h.patterns[list.N] = driverHasPattern(&list.Sampling)
	}
	if h.patterns[list.N] {
		m.driverSamples, m.enlargement = int(list.N), 1
	}
	return m
}

func (m means) multisamples() bool { return m.driverSamples > 0 }

// footprintStep returns the step of rules 15 and 16, in fragments.
func (m means) footprintStep(list *drawlist.List) float64 {
	return float64(list.FootprintStep) * float64(m.enlargement) / float64(list.N*drawlist.Step)
}

// blockSide returns a shader's N: the side of the blocks of fragments that it paints alike.
func (m means) blockSide(list *drawlist.List, shader string) int {
	if list.PerPixel || shader == hairlineShader {
		return m.enlargement
	}
	return 1
}

// shaderFor returns the shader that leaves the most of an op's paint to the driver.
func (m means) shaderFor(list *drawlist.List, op *drawlist.Op) string {
	seeksCenter := list.PerPixel && m.enlargement > 1
	// When it shades each sample, llvmpipe still divides by the 1/w of the pixel's centre.
	divides := op.Paint.HasPerspective() && m.multisamples() && !list.PerPixel
	switch {
	case op.Paint == drawlist.PaintFlat:
		return colorShader
	case op.Paint.HasTexture():
		return m.textureShaderFor(list, tessellate.SamplerOf(list, op), seeksCenter, divides)
	case seeksCenter, divides, list.PerPixel && op.Color.A != 255: // The driver clamps colours to 1, not to their alpha.
		return centerShader
	}
	return colorShader
}

func (m means) textureShaderFor(list *drawlist.List, s tessellate.Sampler, seeksCenter, divides bool) string {
	corner := list.Grid == texture.GridCorner
	// Drivers offer anisotropy on top of trilinear filtering, over a step of one fragment. What else they make of it is open.
	trilinear := s.Filter == texture.Bilinear && list.Level == texture.LevelLinear && !corner
	driverTakesTaps := trilinear && m.footprintStep(list) == 1 && float32(s.Anisotropy) <= m.mostAnisotropy
	switch {
	case seeksCenter, s.Anisotropy > 1 && !driverTakesTaps, corner && (s.Wrap != texture.WrapClamp || divides):
		return tapsShader
	case divides:
		return projectedShader
	case corner && list.Level != texture.LevelZero: // For level zero alone, moving the vertices' uvs does.
		return cornerShader
	}
	return textureShader
}
