// Package suite makes the scenes that `glview verify` runs when it is given none:
// one or more aimed at each rule, and random ones.
package suite

import (
	"cmp"
	"image"
	"slices"

	"glview/cmd/glview/internal/input"
	"glview/scene"
	"glview/texture"
)

// A Case is a scene with the size and the modes to draw it in.
type Case struct {
	Source input.Source
	Size   image.Point
	Modes  []scene.Options

	BuiltIn bool // made here, rather than named by the user
	// OnTexelTies marks samples that fall exactly between texels or levels, where OpenGL lets a driver go either way.
	OnTexelTies bool
}

// With returns the case with the modes and the size that flags fix. Zero values fix nothing.
func (c Case) With(fixed scene.Options, size image.Point) Case {
	modes := c.Modes
	c.Size, c.Modes = cmp.Or(size, c.Size), nil
	for _, o := range modes {
		o = scene.Options{
			Samples: cmp.Or(fixed.Samples, o.Samples), Filter: cmp.Or(fixed.Filter, o.Filter), Level: cmp.Or(fixed.Level, o.Level),
			Grid: cmp.Or(fixed.Grid, o.Grid), LODBias: cmp.Or(fixed.LODBias, o.LODBias), Background: cmp.Or(fixed.Background, o.Background),
			Zoom: cmp.Or(fixed.Zoom, o.Zoom), Center: cmp.Or(fixed.Center, o.Center), Show: cmp.Or(fixed.Show, o.Show),
			Pattern: cmp.Or(fixed.Pattern, o.Pattern), Shading: cmp.Or(fixed.Shading, o.Shading),
			Anisotropy: cmp.Or(fixed.Anisotropy, o.Anisotropy), Affine: fixed.Affine || o.Affine,
			NoWorkLimit: fixed.NoWorkLimit || o.NoWorkLimit,
		}
		o = reconciled(o, fixed)
		if !slices.Contains(c.Modes, o) {
			c.Modes = append(c.Modes, o)
		}
	}
	return c
}

// reconciled makes a mode's sample count and pattern suit each other, by changing the one that is not fixed.
func reconciled(o, fixed scene.Options) scene.Options {
	standard := o.Pattern == scene.PatternStandard
	switch {
	case standard && slices.Contains(StandardSamples(), o.Samples), !standard && slices.Contains(AllSamples(), o.Samples), o.Samples == 0:
	case fixed.Samples != 0:
		o.Pattern = fixed.Pattern
	case standard:
		o.Samples = map[bool]int{true: 2, false: 8}[o.Samples < 4]
	default:
		o.Samples *= o.Samples // The whole grid, of which the pattern was a part.
	}
	return o
}

// BuiltIn returns the cases aimed at each rule. The simplest come first, so the first failure is the plainest.
func BuiltIn() []Case {
	return slices.Concat(
		coverageCases(), binningCases(), interpolationCases(), textureCases(), effectCases(), depthCases(), samplingCases(), filterCases())
}

func newCase(name string, svg []byte, width, height int, modes []scene.Options) Case {
	return Case{
		Source: input.Source{Name: "suite/" + name, Relative: name, Content: svg},
		Size:   image.Pt(width, height), Modes: modes, BuiltIn: true,
	}
}

// asCourse makes a case a course scene, which alone can hold points and hairlines.
func asCourse(c Case) Case {
	c.Source.Course = true
	return c
}

// StandardSamples lists the sample counts of the standard pattern.
func StandardSamples() []int { return []int{2, 4, 8} }

// AllSamples lists the sample counts of the grid.
func AllSamples() []int { return []int{1, 4, 9, 16, 25, 36, 49, 64} }

// AtSamples returns base at each of the sample counts.
func AtSamples(base scene.Options, counts ...int) []scene.Options {
	modes := make([]scene.Options, len(counts))
	for i, count := range counts {
		modes[i] = base
		modes[i].Samples = count
	}
	return modes
}

// GPUModes returns a few modes that between them have a standard pattern, shading once a pixel and anisotropic filtering.
func GPUModes() []scene.Options {
	return []scene.Options{
		{Samples: 8, Pattern: scene.PatternStandard},
		{Samples: 4, Pattern: scene.PatternStandard, Shading: scene.ShadingPixel, Anisotropy: 16},
		{Samples: 16, Shading: scene.ShadingPixel},
	}
}

// InTextureModes returns each of the modes with both filters and all three level modes, as far as it leaves them open.
func InTextureModes(modes []scene.Options) []scene.Options {
	var all []scene.Options
	for _, mode := range modes {
		for _, filter := range []texture.Filter{texture.Nearest, texture.Bilinear} {
			for _, level := range []texture.LevelMode{texture.LevelZero, texture.LevelNearest, texture.LevelLinear} {
				if (mode.Filter == 0 || mode.Filter == filter) && (mode.Level == 0 || mode.Level == level) {
					all = append(all, mode)
					all[len(all)-1].Filter, all[len(all)-1].Level = filter, level
				}
			}
		}
	}
	return all
}

func at(counts ...int) []scene.Options { return AtSamples(scene.Options{}, counts...) }
