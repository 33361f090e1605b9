//go:build cgo

package gpu

import (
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

	allKinds = staged - 1
)

func featuresOf(list *drawlist.List) (f features) {
	ofKind := [drawlist.MaskLuma + 1]features{
		drawlist.FillPath: hasPaths, drawlist.Hairline: hasHairlines, drawlist.PushLayer: hasLayers,
	}
	ofPaint := [...]features{drawlist.PaintColors: hasColors, drawlist.PaintTexture: hasTextures, drawlist.PaintGradient: hasGradients}
	for i := range list.Ops {
		op := &list.Ops[i]
		f |= ofKind[op.Kind] | ofPaint[op.Paint]
		if op.Blend != scene.BlendNormal {
			f |= hasBlendModes
		}
	}
	return f
}

// variants remembers which feature sets have been compiled.
type variants map[features]bool

// choose returns the features to compile for a list. A driver takes up to a second for each new set,
// which a run of many small scenes would never win back; after a few, those share the general one.
func (v variants) choose(list *drawlist.List) features {
	const few, smallFrame = 10, 1 << 20
	f, samples := featuresOf(list), list.Samples()
	if !v[f] && len(v) >= few && int(samples.X1)*int(samples.Y1) < smallFrame {
		return allKinds
	}
	v[f] = true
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
