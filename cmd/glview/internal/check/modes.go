package check

import (
	"cmp"
	"slices"

	"glview/scene"
	"glview/texture"
)

// modes returns the modes to ask for. Those that are zero are inferred from the picture.
func (k *Checker) modes(s subject) []scene.Options {
	if s.Picture != nil {
		return []scene.Options{k.Options.Options}
	}
	wanted := []scene.Options{
		{Samples: 1, Filter: texture.Nearest, Level: texture.LevelZero},
		{Samples: 4, Filter: texture.Bilinear, Level: texture.LevelNearest},
		{Samples: 16, Filter: texture.Bilinear, Level: texture.LevelLinear},
	}
	if s.Lesson != nil {
		wanted = s.Lesson.Modes
	}
	var modes []scene.Options
	for _, mode := range wanted {
		if o := k.ask(mode); !slices.Contains(modes, o) {
			modes = append(modes, o)
		}
	}
	return modes
}

// ask returns as much of a wanted mode as the flags leave open and the rasterizer can be told.
func (k *Checker) ask(wanted scene.Options) scene.Options {
	o := k.Options.Options
	canAsk := func(mode string) bool { return k.Program == nil || k.Program.Takes(mode) }
	if o.Pattern == 0 && canAsk("pattern") {
		o.Pattern = scene.PatternGrid
		if wanted.Pattern == scene.PatternStandard && o.Samples == countFor(wanted.Pattern, o.Samples) {
			o.Pattern = wanted.Pattern
		}
	}
	if o.Samples == 0 && canAsk("samples") {
		o.Samples = countFor(o.Pattern, wanted.Samples)
	}
	if o.Shading == 0 && canAsk("shading") {
		o.Shading = cmp.Or(wanted.Shading, scene.ShadingSample)
	}
	if o.Filter == 0 && canAsk("pixel") {
		o.Filter = wanted.Filter
	}
	if o.Level == 0 && canAsk("level") {
		o.Level = wanted.Level
	}
	if o.Anisotropy == 0 && canAsk("anisotropy") {
		o.Anisotropy = cmp.Or(wanted.Anisotropy, 1)
	}
	if o.Grid == 0 && k.Program == nil {
		o.Grid = texture.GridCenter // OpenGL has no other.
	}
	return o
}

// countFor returns the count of samples that a pattern has in place of some count. 0 stays 0.
func countFor(pattern scene.SamplePattern, samples int) int {
	switch standard := pattern == scene.PatternStandard; {
	case standard && samples == 1:
		return 2
	case standard:
		return min(samples, 8)
	case samples == 2:
		return 4
	case samples == 8:
		return 9
	}
	return samples
}

// withoutDefaults leaves out the modes that are asked for when no flag is given, to keep a command short.
func withoutDefaults(o scene.Options) scene.Options {
	if o.Pattern == scene.PatternGrid {
		o.Pattern = 0
	}
	if o.Shading == scene.ShadingSample {
		o.Shading = 0
	}
	if o.Anisotropy == 1 {
		o.Anisotropy = 0
	}
	return o
}
