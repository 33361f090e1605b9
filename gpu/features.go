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
	hasTranslucency
	hasAnyN
	patternUnit // Times the samples of a standard pattern.

	hasPerspective = hasDeepColors | hasDeepTextures
	pattern        = 15 * patternUnit

	// The general sets. The last takes by far the longest to compile.
	flatKinds  = hasPaths | hasHairlines | hasTranslucency | hasAnyN
	plainKinds = staged - 1 | hasSampleShading | hasTranslucency | hasAnyN
	allKinds   = plainKinds | hasPerspective | hasTaps | hasViews | hasPixelShading
)

func featuresOf(list *drawlist.List) (f features) {
	ofKind := [drawlist.MaskLuma + 1]features{
		drawlist.FillPath: hasPaths, drawlist.Hairline: hasHairlines, drawlist.PushLayer: hasLayers,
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
	add(hasPaths, holds.Taken)        // Close enough, even a triangle is clipped to one.
	add(hasTranslucency, holds.Taken) // Far enough, even an opaque stroke is drawn faint.
	add(hasHairlines, holds.Hairlines)
	add(hasLayers, holds.Layers)
	add(hasBlendModes, holds.BlendModes)
	add(hasTaps, holds.Taps)
	add(hasViews, f&hasDeepTextures != 0 && showsTextureRule(list))
	return f
}

func featuresOfPaints(list *drawlist.List) [drawlist.PaintPerspectiveTexture + 1]features {
	shading := hasSampleShading
	if list.PerPixel {
		shading = hasPixelShading
	}
	return [...]features{
		drawlist.PaintColors: hasColors | shading, drawlist.PaintTexture: hasTextures | shading, drawlist.PaintGradient: hasGradients | shading,
		drawlist.PaintPerspectiveColors: hasDeepColors | shading, drawlist.PaintPerspectiveTexture: hasDeepTextures | shading,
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

// variants remembers which feature sets have been compiled.
type variants struct {
	compiled map[features]bool
	last     features // chosen for the last list,
	scene    string   // which had this name
}

// choose returns the features to compile for a list. Another view of the last scene keeps that one's, if they will do.
func (v *variants) choose(list *drawlist.List) features {
	needed, holds := featuresOf(list), list.Inventory
	keeps := holds.Taken && !holds.Moving && list.Name == v.scene && needed&^v.last == 0 && needed&pattern == v.last&pattern
	if !keeps {
		v.last, v.scene = v.share(needed|featuresInAnyView(list), list), list.Name
	}
	return v.last
}

// share may return a set that holds f. A driver takes up to a second for each new set,
// which a run of many small scenes would never win back; after a few, those share a general one.
func (v *variants) share(f features, list *drawlist.List) features {
	const few, smallFrame = 10, 1 << 20
	if !v.compiled[f] && len(v.compiled) >= few && area(list.Samples()) < smallFrame && !list.Inventory.Moving {
		return f.generalised()
	}
	if v.compiled == nil {
		v.compiled = map[features]bool{}
	}
	v.compiled[f] = true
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

func (f features) define() string { return "FEATURES " + strconv.Itoa(int(f)) }
