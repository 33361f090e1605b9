//go:build cgo

package gpu

import (
	"math/bits"

	"glview/internal/drawlist"
)

const (
	anyShading = hasSampleShading | hasPixelShading
	// How a frame is sampled and run. The other features tell what it holds.
	modes = anyShading | hasAnyN | pattern | staged | traced

	outlines     = hasTriangles | hasPaths | hasTranslucency // Hardly any SVG file needs less.
	flatContent  = outlines | hasHairlines
	plainContent = flatContent | hasColors | hasTextures | hasGradients | hasLayers | hasBlendModes
	anyContent   = plainContent | hasPerspective | hasTaps | hasViews
)

// menu lists the contents that raster.comp is compiled for. Each feature on or off would make tens of thousands
// of variants; these are few enough to try them all on another compiler, and for scenes to share them in the cache.
var menu = [...]features{
	hasHairlines,
	hasTriangles,
	hasTriangles | hasHairlines,
	hasTriangles | hasHairlines | hasPaths,
	hasTriangles | hasHairlines | hasColors,
	hasTriangles | hasHairlines | hasTextures,
	hasTriangles | hasHairlines | hasTextures | hasTranslucency,
	hasTriangles | hasHairlines | hasDeepTextures,
	outlines,
	outlines | hasLayers,
	outlines | hasTextures,
	outlines | hasGradients,
	outlines | hasGradients | hasColors,
	outlines | hasGradients | hasTextures,
	outlines | hasGradients | hasLayers,
	outlines | hasGradients | hasLayers | hasTextures,
	outlines | hasGradients | hasLayers | hasBlendModes,
	flatContent,
	flatContent | hasColors | hasTextures,
	flatContent | hasPerspective | hasTaps,
	plainContent,
	anyContent,
}

// served returns the shortest entry of the menu that holds f, in f's modes.
func (f features) served() features {
	best := anyContent
	for _, content := range menu {
		if f&^modes&^content == 0 && bits.OnesCount32(uint32(content)) < bits.OnesCount32(uint32(best)) {
			best = content
		}
	}
	if best == anyContent {
		return f.withAnyContent()
	}
	return best | f&modes
}

// withAnyContent returns the set that can draw anything in f's pattern. It takes by far the longest to compile.
func (f features) withAnyContent() features { return anyContent | anyShading | hasAnyN | f&pattern }

// generalised returns the least of a few general sets that holds f. Only the grid has one for plain paints: it is the commonest.
func (f features) generalised() features {
	const flat, plain = flatContent | hasAnyN, plainContent | hasSampleShading | hasAnyN
	switch {
	case f&^(flat|pattern) == 0:
		return flat | f&pattern
	case f&^plain == 0:
		return plain
	}
	return f.withAnyContent()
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
		v.last, v.scene = v.share((needed|featuresInAnyView(list)).served(), list), list.Name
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
