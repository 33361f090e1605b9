package diagnosis

import (
	"image/color"
	"math"
	"slices"

	"glview/compare/internal/allowed"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

func sampleSides() []int        { return []int{1, 2, 4, 3, 8, 5, 6, 7} } // The commonest first.
func filters() []texture.Filter { return []texture.Filter{texture.Nearest, texture.Bilinear} }
func levelModes() []texture.LevelMode {
	return []texture.LevelMode{texture.LevelZero, texture.LevelNearest, texture.LevelLinear}
}

// modesOf returns the modes that options give. Those that they leave open are zero.
func modesOf(o scene.Options) allowed.Modes {
	modes := allowed.Modes{N: int(math.Sqrt(float64(o.Samples))), Filter: o.Filter, Level: o.Level, Grid: o.Grid, LODBias: o.LODBias}
	if o.Background != nil {
		modes.Background = drawlist.BackgroundColor(o.Background)
	}
	return modes
}

// optionsFor returns o with the modes filled in.
func optionsFor(o scene.Options, m allowed.Modes) scene.Options {
	o.Samples, o.Filter, o.Level, o.Grid, o.LODBias, o.Background = m.N*m.N, m.Filter, m.Level, m.Grid, m.LODBias, m.Background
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
		modes = vary(modes, func(m *allowed.Modes) *int { return &m.N }, sampleSides()...)
	}
	for _, m := range modes {
		// OpenGL measures the footprint for a pixel when it multisamples, and for a sample in a larger target.
		if j.subject.Holds.Textures && given.LODBias == 0 && m.N > 1 && m.Level != texture.LevelZero {
			m.LODBias = math.Log2(float64(m.N))
			modes = append(modes, m)
		}
	}
	for _, m := range modes {
		if given.Samples == 0 && !j.Scene.Course && m.N == 8 && m.LODBias == given.LODBias {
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

// inferModes returns the modes that fit the picture best. It tries them all on some pixels, draws the winner,
// and adds pixels at which that is off, until one wins that has been drawn.
func (j *judge) inferModes() (allowed.Modes, error) {
	const mostRounds, probesPerRound = 4, 160
	best, tried := j.modes[0], map[allowed.Modes]bool{}
	var probes []probe
	for !tried[best] && len(tried) < mostRounds && len(j.modes) > 1 {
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
		best = j.race(inModes(j.modes), probes)[0].modes
	}
	return best, nil
}
