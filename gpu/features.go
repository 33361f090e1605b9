//go:build cgo

package gpu

import (
	"math/bits"
	"strconv"

	"glview/internal/drawlist"
	"glview/scene"
)

// features mirrors shaders/features.glsl.
type features uint32

const (
	hasPaths features = 1 << iota
	hasHairlines
	hasColors
	hasTextures
	hasGradients
	hasLayers
	hasBlendModes
	staged
	traced
)

func featuresOf(list *drawlist.List) (f features) {
	ofKind := [drawlist.MaskLuma + 1]features{
		drawlist.FillPath: hasPaths, drawlist.Hairline: hasHairlines, drawlist.PushLayer: hasLayers,
	}
	ofPaint := [...]features{drawlist.Colors: hasColors, drawlist.Textured: hasTextures, drawlist.Graded: hasGradients}
	for i := range list.Ops {
		op := &list.Ops[i]
		f |= ofKind[op.Kind] | ofPaint[op.Paint]
		if op.Blend != scene.BlendNormal {
			f |= hasBlendModes
		}
	}
	return f
}

// defineFor returns the #define that specialises a stage.
func (f features) defineFor(stage string) string {
	switch stage {
	case "raster.comp":
		return "FEATURES " + strconv.Itoa(int(f))
	case "setup.comp":
		return "FEATURES " + strconv.Itoa(int(f&traced))
	default:
		return ""
	}
}

// itemsPerPass bounds the work of one invocation of raster.comp. llvmpipe silently ends
// all loops after 65,535 iterations in all, and real drivers reset a GPU that runs for seconds.
func (c *compute) itemsPerPass() int32 {
	const (
		iterations = 60_000
		anyItem    = 28 // the loops over a tile's bits, and one round of each loop that the item skips
		samples    = 16
		squareRoot = 6
	)
	perSample := 0
	if c.features&(hasColors|hasTextures|hasLayers|traced) != 0 {
		perSample = 3 // its own round, and two mip levels
	}
	if c.features&hasBlendModes != 0 {
		perSample = 3 + 3*squareRoot
	}
	if c.features&hasGradients != 0 {
		mostStops := int32(0)
		for i := range c.list.Gradients {
			mostStops = max(mostStops, c.list.Gradients[i].StopCount)
		}
		perSample = max(perSample, 3+squareRoot+bits.Len32(uint32(mostStops)))
	}
	return int32(iterations / (anyItem + samples*perSample))
}
