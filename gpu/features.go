//go:build cgo

package gpu

import (
	"strconv"
	"strings"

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
	hasTranslucency
	hasAnyN
	hasTriangles
	patternUnit // Times the samples of a standard pattern.

	hasPerspective = hasDeepColors | hasDeepTextures
	pattern        = 15 * patternUnit
)

// featuresOf counts the drawings of filters in, so that one variant serves the whole frame.
func featuresOf(list *drawlist.List) features {
	f := featuresOfOps(list)
	for i := range list.Filters {
		for j := range list.Filters[i].Drawings {
			if drawing := &list.Filters[i].Drawings[j]; drawing.Sampling == list.Sampling {
				f |= featuresOfOps(list.ListOf(drawing))
			}
		}
	}
	return f
}

func featuresOfOps(list *drawlist.List) (f features) {
	ofKind := [drawlist.MaskLuma + 1]features{
		drawlist.FillTriangle: hasTriangles, drawlist.FillPath: hasPaths, drawlist.Hairline: hasHairlines, drawlist.PushLayer: hasLayers,
	}
	ofPaint := featuresOfPaints(list)
	for i := range list.Ops {
		op := &list.Ops[i]
		f |= ofKind[op.Kind] | ofPaint[op.Paint]
		if op.Blend != scene.BlendNormal {
			f |= hasBlendModes
		}
		if f&hasTranslucency == 0 && op.Kind.Draws() && !isOpaque(list, op) {
			f |= hasTranslucency
		}
	}
	if f&hasDeepTextures != 0 && mostTaps(list) > 1 {
		f |= hasTaps
	}
	if f&hasDeepTextures != 0 && showsTextureRule(list) {
		f |= hasViews
	}
	if list.Standard || list.N != blockSide(list) {
		f |= hasAnyN
	}
	if list.Standard {
		f |= features(list.N) * patternUnit
	}
	return f
}

// featuresInAnyView returns those of a list's inventory, if it has one.
func featuresInAnyView(list *drawlist.List) (f features) {
	holds := &list.Inventory
	add := func(feature features, held bool) {
		if held {
			f |= feature
		}
	}
	for paint, feature := range featuresOfPaints(list) {
		add(feature, holds.Paints[paint])
	}
	add(hasTriangles, holds.Taken)
	add(hasPaths, holds.Taken)        // Close enough, even a triangle is clipped to one.
	add(hasTranslucency, holds.Taken) // Far enough, even an opaque stroke is drawn faint.
	add(hasHairlines, holds.Hairlines)
	add(hasLayers, holds.Layers)
	add(hasBlendModes, holds.BlendModes)
	add(hasTaps, holds.Taps)
	add(hasViews, f&hasDeepTextures != 0 && showsTextureRule(list))
	return f
}

func featuresOfPaints(list *drawlist.List) [drawlist.Paints]features {
	shading := hasSampleShading
	if list.PerPixel {
		shading = hasPixelShading
	}
	return [...]features{
		drawlist.PaintColors: hasColors | shading, drawlist.PaintTexture: hasTextures | shading, drawlist.PaintGradient: hasGradients | shading,
		drawlist.PaintPerspectiveColors: hasDeepColors | shading, drawlist.PaintPerspectiveTexture: hasDeepTextures | shading,
		drawlist.PaintFiltered: hasTextures | shading,
	}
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

// defineFor returns the #define that specialises a stage.
func (f features) defineFor(stage string) string {
	if stage == "pyramid.comp" || isFilterStage(stage) {
		return ""
	}
	switch stage {
	case "raster.comp":
		if f&staged != 0 { // Few frames of 16 samples need several passes, so those have no variants of their own.
			f |= hasAnyN
		}
		return f.define()
	case "resolve.comp":
		return (f&pattern | hasAnyN).define()
	}
	// The other stages need only the size of a block, so the pattern of 4 stands for that of 8 too.
	needed := hasAnyN
	if f&pattern >= 4*patternUnit {
		needed |= 4 * patternUnit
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

func isFilterStage(stage string) bool { return strings.HasPrefix(stage, "fe_") }

func (f features) define() string { return "FEATURES " + strconv.Itoa(int(f)) }
