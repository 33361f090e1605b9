package conformance

import (
	"testing"

	"glview/cmd/glview/internal/explain"
	"glview/internal/testenv"
)

func filterMutants() []aimedMutant {
	const colors, blurs, neighbors, lights = "filter-colours", "filter-blurs", "filter-neighbours", "filter-noise-and-light"
	return []aimedMutant{
		{blurs, mutant{"a blur that lacks its last tap", "feGaussianBlur", "fe_blur.comp", "away <= radius", "away < radius"}},
		{blurs, mutant{"a shape drawn wrong for a filter", explain.Resolve, "resolve.glsl", " + count / 2u", ""}},

		{blurs, mutant{"a truncated mean", "feGaussianBlur", "fe_mean.glsl", "(1u << bits >> 1) * 0x10001u", "0u"}},
		{blurs, mutant{"a block shrunk without its last row", "feGaussianBlur", "fe_shrink.comp", "y < block.y", "y < max(block.y - 1, 1)"}},
		{blurs, mutant{"an enlargement with swapped weights", "feGaussianBlur", "fe_resample.comp", "weight = position & 255", "weight = position.yx & 255"}},
		{blurs, mutant{"an input read past its box", "feDropShadow", "fe.glsl", "lessThan(p, picture.box.zw)", "lessThanEqual(p, picture.box.zw)"}},
		{blurs, mutant{"a drawing taken over mirrored", "g", "fe_draw.comp", "imageLoad(drawing, p)", "imageLoad(drawing, p.yx)"}},
		{colors, mutant{"curves for the wrong channels", "feComponentTransfer", "fe_transfer.comp", "straight[i])))[i]", "straight[i])))[3 - i]"}},
		{colors, mutant{"a matrix without its offsets", "feColorMatrix", "fe_matrix.comp", "columns[4] * 255", "ivec4(0)"}},
		{colors, mutant{"a truncated sum", "feColorMatrix", "fe_color.glsl", "(sum + (1 << (bits - 1)))", "sum"}},
		{colors, mutant{"atop read as over", "feComposite", "fe_composite.comp", " || operator == ATOP", ""}},
		{colors, mutant{"k2 and k3 swapped", "feComposite", "fe_arithmetic.comp", "k[1] * a + k[2] * b", "k[1] * b + k[2] * a"}},
		{colors, mutant{"a blend upside down", "feBlend", "fe_blend.comp", "read(current.in1, p), read(current.in2, p)", "read(current.in2, p), read(current.in1, p)"}},
		{colors, mutant{"a copy from a pixel too far", "feOffset", "fe_copy.comp", "in1, p)", "in1, p + 1)"}},
		{neighbors, mutant{"an erosion of one side", "feMorphology", "fe_morphology.comp", "min(min(before, after), own)", "min(before, own)"}},
		{neighbors, mutant{"a convolution that never wraps", "feConvolveMatrix", "fe_convolve.comp", "edge == TRANSPARENT", "edge != DUPLICATE"}},
		{neighbors, mutant{"a bias that is not premultiplied", "feConvolveMatrix", "fe_convolve.comp", "bias * straight.a", "bias * 255"}},
		{neighbors, mutant{"a map that is left premultiplied", "feDisplacementMap", "fe_displace.comp", "unpremultiplied(", "channelsOf("}},
		{neighbors, mutant{"tiles without their phase", "feTile", "fe_tile.comp", "(p + phase)", "p"}},
		{lights, mutant{"noise that is not eased", "feTurbulence", "fe_turbulence.comp", "(b - a) * weight", "(b - a) * t"}},
		{lights, mutant{"a seam one cell late", "feTurbulence", "fe_turbulence.comp", "greaterThanEqual(lines", "greaterThan(lines"}},
		{lights, mutant{"a plane that is level along y", "feTurbulence", "fe_plane.glsl", "uint(p.y)", "0u"}},
		{lights, mutant{"the inner factor at a border", "feDiffuseLighting", "fe_lighting.comp", "24 / (max(span, 1) * (span.yx + 2))", "ivec2(3)"}},
		{lights, mutant{"a spot without its cone", "feSpecularLighting", "fe_lighting.comp", " || offAim < cone", ""}},
		{lights, mutant{"an opaque highlight", "feSpecularLighting", "fe_lighting.comp", "isSpecular ? highest(lit) : 255", "255"}},
	}
}

// Unless the full run is asked for, only a fault in a primitive and one in a drawing are tried.
func TestMutantsOfFiltersAreCaughtAndTheirPrimitiveNamed(t *testing.T) {
	t.Parallel()
	for i, m := range filterMutants() {
		if i < 2 || testenv.Full() {
			t.Run(m.name, func(t *testing.T) { m.expectCaught(t, caseNamed(t, m.scene)) })
		}
	}
}

func filterGoMutants() []goMutant {
	const rules, planner, reader = "cpu/reference/filters/", "internal/filter/planner/", "scene/svg/internal/effects/"
	return []goMutant{
		{"xor read as out", rules + "color.go", "255-b[alpha], 255-a[alpha]", "255-b[alpha], 0"},
		{"a matrix on premultiplied colours", rules + "color.go", "straight := unpremultiply(c)\n\tvar result", "straight := c\n\tvar result"},
		{"an erosion that dilates", rules + "neighbors.go", "min(before[i], own[i], after[i])", "max(before[i], own[i], after[i])"},
		{"octaves of equal strength", rules + "turbulence.go", "value >> octave", "value"},
		{"a normal that points downhill", rules + "lighting.go", "{-o.SurfaceScale * alongX", "{o.SurfaceScale * alongX"},
		{"a blur given too few pixels", planner + "blur.go", "grown(g.box, g.radius()), g.block()", "g.box, g.block()"},
		{"a blur that is never drawn coarser", planner + "task.go", "> mostDeviation", "> 1e9*mostDeviation"},
		{"an offset that asks the wrong way", planner + "task.go", "t.box.Sub(t.grid.nearest", "t.box.Add(t.grid.nearest"},
		{"pictures that share their room", planner + "room.go", "readers[step] < i", "readers[step] <= i"},
		{"a region with no margin", reader + "element.go", ".Mul(0.1)", ".Mul(0)"},
		{"a subregion that is not inherited", reader + "element.go", "len(p.Inputs) == 0 ||", "len(p.Inputs) >= 0 ||"},
		{"a shadow on top", reader + "effects.go", "filter.Merge{}, shadow, input", "filter.Merge{}, input, shadow"},
	}
}
