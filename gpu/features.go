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
	hasDeepColors
	hasDeepTextures
	hasTaps
	hasViews
	hasSampleShading
	hasPixelShading
	patternUnit // Times the samples of a standard pattern.

	hasPerspective = hasDeepColors | hasDeepTextures
	pattern        = 15 * patternUnit

	// The general sets. The last takes by far the longest to compile.
	flatKinds  = hasPaths | hasHairlines
	plainKinds = staged - 1 | hasSampleShading
	allKinds   = plainKinds | hasPerspective | hasTaps | hasViews | hasPixelShading
)

func featuresOf(list *drawlist.List) (f features) {
	ofKind := [drawlist.MaskLuma + 1]features{
		drawlist.FillPath: hasPaths, drawlist.Hairline: hasHairlines, drawlist.PushLayer: hasLayers,
	}
	shading := hasSampleShading
	if list.PerPixel {
		shading = hasPixelShading
	}
	ofPaint := [...]features{
		drawlist.PaintColors: hasColors | shading, drawlist.PaintTexture: hasTextures | shading, drawlist.PaintGradient: hasGradients | shading,
		drawlist.PaintPerspectiveColors: hasDeepColors | shading, drawlist.PaintPerspectiveTexture: hasDeepTextures | shading,
	}
	for i := range list.Ops {
		op := &list.Ops[i]
		f |= ofKind[op.Kind] | ofPaint[op.Paint]
		if op.Blend != scene.BlendNormal {
			f |= hasBlendModes
		}
	}
	if f&hasDeepTextures != 0 && mostTaps(list) > 1 {
		f |= hasTaps
	}
	if f&hasDeepTextures != 0 && showsTextureRule(list) {
		f |= hasViews
	}
	if list.Standard {
		f |= features(list.N) * patternUnit
	}
	return f
}

func showsTextureRule(list *drawlist.List) bool {
	return list.ShowLevel || list.ShowTaps || list.ShowUV
}

func mostTaps(list *drawlist.List) (most int) {
	for i := range list.Perspectives {
		most = max(most, int(list.Perspectives[i].Anisotropy))
	}
	return most
}

// variants remembers which feature sets have been compiled.
type variants map[features]bool

// choose returns the features to compile for a list. A driver takes up to a second for each new set,
// which a run of many small scenes would never win back; after a few, those share a general one.
func (v variants) choose(list *drawlist.List) features {
	const few, smallFrame = 10, 1 << 20
	f, samples := featuresOf(list), list.Samples()
	if !v[f] && len(v) >= few && int(samples.X1)*int(samples.Y1) < smallFrame {
		return f.generalised()
	}
	v[f] = true
	return f
}

// generalised returns the least general set that holds f. Only the grid has one for plain paints: it is the commonest.
func (f features) generalised() features {
	switch {
	case f&^(flatKinds|pattern) == 0:
		return flatKinds | f&pattern
	case f&^plainKinds == 0:
		return plainKinds
	}
	return allKinds | f&pattern
}

// defineFor returns the #define that specialises a stage.
func (f features) defineFor(stage string) string {
	switch stage {
	case "pyramid.comp":
		return ""
	case "raster.comp":
		return f.define()
	case "resolve.comp":
		return (f & pattern).define()
	}
	// The other stages need only the size of a block, so the pattern of 4 stands for that of 8 too.
	var needed features
	if f&pattern >= 4*patternUnit {
		needed = 4 * patternUnit
	}
	if stage == "bin_tiles.comp" {
		needed |= f & (staged | traced)
	}
	if stage == "setup.comp" {
		needed |= f & traced
		if f&hasPerspective != 0 {
			needed |= hasPerspective
		}
	}
	return needed.define()
}

func (f features) define() string { return "FEATURES " + strconv.Itoa(int(f)) }
