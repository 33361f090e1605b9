package conformance

import "slices"

// goMutants are faults that comparing back ends cannot be relied on to find. All of them share the reader and the
// front end, and the reference is what the others are compared with.
func goMutants() []goMutant {
	return slices.Concat(frontEndMutants(), readerMutants(), referenceMutants(), filterGoMutants())
}

func frontEndMutants() []goMutant {
	const dir = "internal/drawlist/"
	return []goMutant{
		{"miter joins drawn as bevels", dir + "stroke.go", "case s.join == scene.JoinBevel:", "case s.join == scene.JoinBevel || s.join == scene.JoinMiter:"},
		{"round joins drawn as miters", dir + "stroke.go", "case !corner || s.join == scene.JoinRound:", "case !corner:"},
		{"a miter limit that is not squared", dir + "stroke.go", "s.miterLimit*s.miterLimit*(1+cosine)", "s.miterLimit*(1+cosine)"},
		{"a miter clipped too far out", dir + "stroke.go", "s.miterLimit - cosHalf", "s.miterLimit + cosHalf"},
		{"square caps drawn as butt", dir + "stroke.go", "beyond := p.Add(direction.Mul(s.radius))", "beyond := p"},
		{"round caps drawn as butt", dir + "stroke.go", "s.turn(p, direction, back, 0)", ""},
		{"a closed path left open", dir + "stroke.go", "s.trace(s.segments, closed)", "s.trace(s.segments, false)"},
		{"a dash offset the wrong way", dir + "dash.go", "cursor.skip(s.dashOffset)", "cursor.skip(-s.dashOffset)"},
		{"an odd dash list not repeated", dir + "dash.go", "len(dashes)%2 == 1", "false"},
		{"dashes that start at the border", dir + "dash.go", "cursor.skip(done)", "cursor.skip(0)"},
		{"a forgotten gradient transform", dir + "gradient.go", "m.Mul(g.Transform)", "m"},
		{"a forgotten focal radius", dir + "gradient.go", "along.constant += float64(g.FocalRadius * growth)", ""},
		{"a cone with two halves", dir + "gradient.go", "paint.MinT = vanishing - slack", ""},
		{"an inner clip that replaces the outer", dir + "layer.go", "b.scissor.Intersect(box), nil", "box, nil"},
		{"a mask read by its alpha", dir + "layer.go", "MaskLuma, g.Mask", "MaskAlpha, g.Mask"},
		{"forgotten isolation", dir + "layer.go", " && !g.Isolate", ""},
	}
}

func readerMutants() []goMutant {
	const dir, xml = "scene/svg/", "scene/svg/internal/xmltree/"
	return []goMutant{
		{"two blend modes under each other's names", dir + "property.go", "color-dodge color-burn", "color-burn color-dodge"},
		{"two spreads under each other's names", dir + "gradient.go", "pad reflect repeat", "pad repeat reflect"},
		{"gradients in user space by default", dir + "gradient.go", `"gradientUnits", true`, `"gradientUnits", false`},
		{"a focus that ignores the centre", dir + "gradient.go", `"fx", radial.Center.X`, `"fx", middle.X`},
		{"a forgotten stop-opacity", dir + "gradient.go", "s.stopOpacity", "1"},
		{"a forgotten stroke-miterlimit", dir + "stroke.go", "MiterLimit: s.miterLimit", "MiterLimit: 4"},
		{"a dash offset that ignores pathLength", dir + "stroke.go", "stroke.DashOffset *= scale", ""},
		{"a clip path's own clip read as a mask", dir + "clip.go", "scene.Group{Clip: outer}", "scene.Group{Mask: outer}"},
		{"a mask region with no margin", dir + "mask.go", "a.viewport.Mul(-0.1)", "a.viewport.Mul(0)"},
		{"chunks that are not anchored apart", dir + "textlayout.go", "(c.hasX || c.hasY)", "c.hasY"},
		{"a middle baseline by the whole x-height", dir + "textlayout.go", "m.XHeight / 2", "m.XHeight"},
		{"baseline shifts that do not add up", dir + "textcontent.go", "parent.shift + ", ""},
		{"the last declaration of an entity wins", xml + "entity.go", "; !repeated {", "; !repeated || true {"},
		{"a namespace that outlives its element", xml + "tag.go", "slices.Backward(p.open[last].shadowed)", "p.open[last].shadowed[:0]"},
		{"CR LF read as two lines", xml + "encoding.go", `i+1 == len(text) || text[i+1] != '\n'`, "true"},
	}
}

func referenceMutants() []goMutant {
	const dir = "cpu/reference/"
	return []goMutant{
		// The fast CPU path borrows these rules.
		{"screen returning its source", dir + "blendmode.go", "return s + b - divide255(s*b)", "return s"},
		{"overlay read as hard light", dir + "blendmode.go", "hardLight(b, s)", "hardLight(s, b)"},
		{"soft light without its dark curve", dir + "blendmode.go", "b < 64", "b < 0"},
		{"hue with the source's saturation", dir + "blendmode.go", "withSaturation(s, saturation(b))", "s"},
		{"blending premultiplied colours", dir + "blendmode.go", "alpha := max(int32(c.A), 1)", "alpha := int32(255)"},
		{"swapped luminance weights", dir + "layer.go", "54*uint32(c.R) + 183*uint32(c.G)", "183*uint32(c.R) + 54*uint32(c.G)"},
		{"a blended layer's forgotten opacity", dir + "layer.go", "op.Blend, fade(top, opacity)", "op.Blend, top"},
		{"reflect read as repeat", dir + "gradient.go", "one - abs(thereAndBack-one)", "thereAndBack % one"},
		{"the earlier circle of a cone", dir + "gradient.go", "t = along + root", "t = along - root"},
		{"swapped barycentric weights", dir + "interpolate.go", "int64(c.Y - a.Y), int64(a.Y - b.Y)", "int64(a.Y - b.Y), int64(c.Y - a.Y)"},
		{"the shorter side of the footprint", dir + "level.go", "longerSide := max(", "longerSide := min("},
		{"a corner grid without its half texel", dir + "filter.go", "texels-1, 512", "texels-1, 0"},
		{"shading at a pixel's first sample", dir + "shading.go", "p.Origin + toCenter", "p.Origin + 0*toCenter"},
		{"planes in depth taken at the sample's corner", dir + "perspective.go", "samplePosition(0, 0)", "drawlist.Point{}"},
		{"a footprint in depth of one grid step", dir + "footprint.go", "int64(texels[1] * list.FootprintStep)", "int64(texels[1] * drawlist.Step)"},

		// These it has twins of.
		{"ties to the bottom edge", dir + "coverage.go", "b.X > a.X", "b.X < a.X"},
		{"even-odd read as nonzero", dir + "coverage.go", "winding%2 != 0", "winding != 0"},
		{"a half-texel offset", dir + "filter.go", "halfTexel = 128", "halfTexel = 0"},
		{"truncation in blending", dir + "blend.go", "(x + 127) / 255", "x / 255"},
		{"a truncated resolve", dir + "resolve.go", "(sum + s.count/2)", "sum"},
		{"a truncated colour in depth", dir + "perspective.go", "w) + half)", "w))"},
		{"half of the quotient rule", dir + "footprint.go", "int64(ratio)*int64(slopes.OverW[along][axis])>>30", "0*int64(ratio)"},
		{"mirror read as repeat", dir + "wrap.go", "min(thereAndBack, 2*one-1-thereAndBack)", "thereAndBack % one"},
		{"a seam where a texture repeats", dir + "wrap.go", "if wrap == texture.WrapRepeat {", "if false {"},
		{"taps on one side of the sample", dir + "anisotropy.go", "2*index + 1 - t.count", "2 * index"},
		{"only the first tap", dir + "taps.go", "l.taps.tap(l.uv, i)", "l.taps.tap(l.uv, 0*i)"},
	}
}
