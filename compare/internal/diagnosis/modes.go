package diagnosis

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"glview/compare/internal/allowed"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

func sampleSides() []int        { return []int{1, 2, 4, 3, 8, 5, 6, 7} } // The commonest first.
func standardSides() []int      { return []int{4, 2, 8} }
func filters() []texture.Filter { return []texture.Filter{texture.Nearest, texture.Bilinear} }
func levelModes() []texture.LevelMode {
	return []texture.LevelMode{texture.LevelZero, texture.LevelNearest, texture.LevelLinear}
}

// modesOf returns the modes that options give. Those that they leave open are zero.
func modesOf(o scene.Options) allowed.Modes {
	modes := allowed.Modes{
		N: int(math.Sqrt(float64(o.Samples))), PerPixel: o.Shading == scene.ShadingPixel, Affine: o.Affine,
		Filter: o.Filter, Level: o.Level, Grid: o.Grid, LODBias: o.LODBias, Anisotropy: o.Anisotropy,
	}
	if o.Pattern == scene.PatternStandard {
		modes.N, modes.Standard = o.Samples, true
	}
	if o.Background != nil {
		modes.Background = drawlist.BackgroundColor(o.Background)
	}
	return modes
}

// optionsFor returns o with the modes filled in.
func optionsFor(o scene.Options, m allowed.Modes) scene.Options {
	o.Samples, o.Filter, o.Level, o.Grid, o.LODBias, o.Background = m.Samples(), m.Filter, m.Level, m.Grid, m.LODBias, m.Background
	o.Anisotropy = m.Anisotropy
	if m.Standard {
		o.Pattern = scene.PatternStandard
	}
	if m.PerPixel {
		o.Shading = scene.ShadingPixel
	}
	return o
}

// vary returns each of the modes as it is, and then with each of the other values in one field.
func vary[T comparable](modes []allowed.Modes, field func(*allowed.Modes) *T, values ...T) []allowed.Modes {
	all := slices.Clone(modes)
	for _, value := range values {
		for _, m := range modes {
			if *field(&m) != value {
				*field(&m) = value
				all = append(all, m)
			}
		}
	}
	return all
}

// openModes returns the modes in which a picture may have been drawn, the scene's defaults first.
func (j *judge) openModes() []allowed.Modes {
	given := j.Options
	modes := []allowed.Modes{modesOf(given.WithDefaults(j.Scene))}
	if j.subject.Holds.Textures {
		if given.Filter == 0 {
			modes = vary(modes, func(m *allowed.Modes) *texture.Filter { return &m.Filter }, filters()...)
		}
		if given.Grid == 0 {
			modes = vary(modes, func(m *allowed.Modes) *texture.Grid { return &m.Grid }, texture.GridCenter, texture.GridCorner)
		}
		if given.Level == 0 {
			modes = vary(modes, func(m *allowed.Modes) *texture.LevelMode { return &m.Level }, levelModes()...)
		}
	}
	if given.Samples == 0 {
		sides := sampleSides()
		if given.Pattern == scene.PatternStandard {
			sides = standardSides()
		}
		modes = vary(modes, func(m *allowed.Modes) *int { return &m.N }, sides...)
	}
	for _, m := range modes {
		// OpenGL measures the footprint for a pixel when it multisamples, and for a sample in a larger target.
		if j.subject.Holds.Textures && given.LODBias == 0 && m.N > 1 && !m.PerPixel && m.Level != texture.LevelZero {
			m.LODBias = perPixelBias(m)
			modes = append(modes, m)
		}
	}
	for _, m := range modes {
		if given.Samples == 0 && !j.Scene.Course && m.Samples() == 64 && m.LODBias == given.LODBias {
			m.ByArea = true
			modes = append(modes, m)
		}
	}
	if given.Background == nil && !j.Scene.Course && j.Picture.Opaque() {
		white, black := color.RGBA{255, 255, 255, 255}, color.RGBA{A: 255}
		modes = vary(modes, func(m *allowed.Modes) *color.RGBA { return &m.Background }, white, black)
	}
	if j.FrameOptional && j.Scene.Course {
		modes = vary(modes, func(m *allowed.Modes) *bool { return &m.NoFrame }, true)
	}
	return modes
}

// perPixelBias is what measuring the footprint for a pixel adds to the level.
func perPixelBias(m allowed.Modes) float64 { return math.Log2(float64(m.Samples())) / 2 }

// rarerModes returns the open modes once more, with the standard patterns, shading once a pixel or anisotropy.
// There are too many to try on every picture, and with so many, one might fit a fault by chance.
func (j *judge) rarerModes() (rarer []allowed.Modes) {
	given, holds := j.Options, j.subject.Holds
	var common []allowed.Modes
	for _, m := range j.modes {
		if m.ByArea || m.LODBias != given.LODBias || given.Samples == 0 && !slices.Contains([]int{1, 2, 4, 8}, m.N) {
			continue
		}
		common = append(common, m)
		if given.Pattern == 0 && (given.Samples == 0 && m.N > 1 || given.Samples == 4) {
			m.N, m.Standard = cmp.Or(given.Samples, m.N), true
			common = append(common, m)
		}
	}
	for _, m := range common {
		same := []allowed.Modes{m}
		if m.N > 1 && given.Shading == 0 && (holds.VertexColors || holds.Textures) {
			same = vary(same, func(m *allowed.Modes) *bool { return &m.PerPixel }, true)
		}
		if holds.Textures && m.Standard && given.LODBias == 0 && !m.PerPixel && m.Level != texture.LevelZero {
			m.LODBias = perPixelBias(m)
			same = append(same, m)
		}
		if holds.Textures && given.Anisotropy == 0 && m.Level == texture.LevelLinear && m.Filter == texture.Bilinear && m.Samples() <= 16 {
			same = vary(same, func(m *allowed.Modes) *int { return &m.Anisotropy }, 16, 8, 4, 2)
		}
		rarer = append(rarer, same...)
	}
	return slices.DeleteFunc(rarer, func(m allowed.Modes) bool { return slices.Contains(j.modes, m) })
}

// bestModes races the open modes. Rarer ones win only where those fall short and one of them fits every probe.
func (j *judge) bestModes(probes []probe) allowed.Modes {
	best := j.race(inModes(j.modes), probes)[0]
	const fewInDoubt = 8 // So few probes may need a freedom in the true modes.
	if best.misses == 0 && best.loose*fewInDoubt <= len(probes) {
		return best.modes
	}
	field := j.withoutMisses(inModes(j.rarerModes()), probes)
	if len(field) > 0 {
		rarer := j.race(field, probes)[0]
		if rarer.misses == 0 && (best.misses > 0 || rarer.loose*fewInDoubt <= best.loose) && !j.mayBeLevelZero(rarer.modes, probes) {
			return rarer.modes
		}
	}
	return best.modes
}

// mayBeLevelZero reports whether anisotropic modes fit no better than reading level 0 once. Both keep a picture sharp,
// and the second is the far likelier.
func (j *judge) mayBeLevelZero(m allowed.Modes, probes []probe) bool {
	if m.Anisotropy == j.Options.Anisotropy {
		return false
	}
	m.Anisotropy, m.Level = j.Options.Anisotropy, texture.LevelZero
	return j.race(inModes([]allowed.Modes{m}), probes)[0].misses == 0
}

// inferModes returns the modes that fit the picture best. It tries them all on some pixels, draws the winner,
// and adds pixels at which that is off, until one wins that has been drawn.
func (j *judge) inferModes() (allowed.Modes, error) {
	const mostRounds, probesPerRound = 4, 160
	best, tried := j.modes[0], map[allowed.Modes]bool{}
	var probes []probe
	for !tried[best] && len(tried) < mostRounds {
		tried[best] = true
		ours, err := j.draw(best)
		if err != nil {
			return best, err
		}
		off := j.pick(probesPerRound, func(at probe) bool { return j.errorAt(ours, at) > 1 })
		if len(off) == 0 {
			break
		}
		if probes == nil {
			probes = j.pick(probesPerRound, func(at probe) bool { return isBusy(j.Picture, at) })
		}
		probes = interleave(off, probes)
		best = j.bestModes(probes)
	}
	return best, nil
}
