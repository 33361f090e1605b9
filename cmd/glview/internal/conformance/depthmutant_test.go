package conformance

import (
	"testing"

	"glview/cmd/glview/internal/explain"
	"glview/internal/testenv"
)

// An aimedMutant is a fault in one of rules 15 to 19, with the scene of the suite that must catch it. Those scenes
// come last, and compiling a mutant's shaders for all before them would take long.
type aimedMutant struct {
	scene string
	mutant
}

func aimedMutants() []aimedMutant {
	return []aimedMutant{
		{"standard-ties-4", mutant{"a mirrored pattern of 4", explain.Coverage, "coverage.glsl", "0x2031", "0x1302"}},
		{"standard-ties-2", mutant{"a mirrored pattern of 2", explain.Coverage, "coverage.glsl", "? 0x10 :", "? 0x01 :"}},
		{"standard-ties-8", mutant{"two rows of 8 swapped", explain.Coverage, "coverage.glsl", "0x51360427", "0x15360427"}},
		{"standard-far", mutant{"edges stepped from a large block's corner", explain.Coverage, "coverage.glsl", "BLOCK == 8 ? 4 : 0", "0"}},
		{"standard-ties-4", mutant{"a pattern's samples counted twice", explain.Resolve, "resolve.glsl", ": PATTERN)", ": 2 * PATTERN)"}},
		{"standard-overdraw", mutant{"a pattern read from memory as the grid", explain.Resolve, "slabs.glsl", "PATTERN == 0 ? sampleIndex :", "true ? sampleIndex :"}},
		{"standard-textures", mutant{"a footprint of one grid step", explain.Level, "level.glsl", "footprint + longerSteps", "footprint"}},

		{"pixel-colours", mutant{"shading at a pixel's first sample", explain.Interpolation, "shading.glsl", "add(p.origin, toCenter)", "p.origin"}},
		{"pixel-gradients", mutant{"a gradient left over samples", explain.Gradient, "setup.comp", "shadingPlane(g.planes[p])", "g.planes[p]"}},
		{"pixel-colours", mutant{"one colour for a whole block", explain.Interpolation, "shading.glsl", "boxMask(ivec4(first, first + frame.n), block)", "ALL_SAMPLES"}},

		{"perspective", mutant{"a reciprocal that is one too small", explain.Perspective, "perspective.glsl", "return quotient;", "return quotient - 1u;"}},
		{"perspective-colours", mutant{"a truncated colour in depth", explain.Perspective, "perspective.glsl", "(ratios + (1 << 19))", "ratios"}},
		{"perspective-colours", mutant{"a lost carry in a long product", explain.Perspective, "wide.glsl", ", wide(middle.y, 0u))", ", wide(0u))"}},
		{"pixel-perspective", mutant{"no floor under 1/w", explain.Perspective, "perspective.glsl", "isNegative(overW) || ", ""}},

		{"perspective", mutant{"half of the quotient rule", explain.Footprint, "footprint.glsl", " - shiftedDown(product(uv[i & 1], s.ofOverW[i]), 30)", ""}},
		{"perspective", mutant{"a footprint that ignores the corner grid", explain.Footprint, "footprint.glsl", " - int(frame.grid == GRID_CORNER)", ""}},
		{"pixel-perspective", mutant{"a footprint in depth of one grid step", explain.Footprint, "footprint.glsl", "texels * frame.footprintStep", "texels * STEP"}},

		{"wraps", mutant{"mirror read as repeat", explain.Wrap, "wrap.glsl", "(wrapMode == WRAP_REPEAT) return", "(wrapMode != WRAP_CLAMP) return"}},
		{"wraps", mutant{"a truncated texel position", explain.Wrap, "wrap.glsl", "widen(1 << 15)", "widen(0)"}},
		{"wraps", mutant{"a seam where a texture repeats", explain.Filter, "wrap.glsl", "index < 0 ? index + size : ", ""}},

		{"anisotropy", mutant{"taps along the shorter side", explain.Taps, "anisotropy.glsl", "logs.y >= logs.x", "logs.y < logs.x"}},
		{"anisotropy", mutant{"taps that reach the footprint's ends", explain.Taps, "anisotropy.glsl", "2 * (count + 1)", "2 * count"}},
		{"anisotropy", mutant{"taps for a magnified texture", explain.Taps, "anisotropy.glsl", "max(shorter, 0)", "shorter"}},
		{"anisotropy", mutant{"no tolerance in counting taps", explain.Taps, "anisotropy.glsl", "TOLERANCE = 4", "TOLERANCE = 0"}},
		{"anisotropy", mutant{"a truncated mean of taps", explain.Taps, "taps.glsl", "(sum + count / 2)", "sum"}},
		{"anisotropy", mutant{"taps from the level of the whole footprint", explain.Level, "anisotropy.glsl", "longer - log2Count", "longer"}},
		{"depth-views", mutant{"taps shown by their square root", explain.Taps, "taps.glsl", "uint(taps * taps)", "uint(taps)"}},
	}
}

// Unless the full run is asked for, only one for each rule's own file is tried.
func TestMutantsOfTheGPUsRulesAreCaughtAndTheirStageNamed(t *testing.T) {
	t.Parallel()
	quick := map[string]bool{"coverage.glsl": true, "shading.glsl": true, "perspective.glsl": true, "footprint.glsl": true, "wrap.glsl": true, "anisotropy.glsl": true}
	for _, m := range aimedMutants() {
		if quick[m.file] || testenv.Full() {
			delete(quick, m.file)
			t.Run(m.name, func(t *testing.T) { m.expectCaught(t, caseNamed(t, m.scene)) })
		}
	}
}
