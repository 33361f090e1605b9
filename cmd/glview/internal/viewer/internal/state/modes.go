package state

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"glview/cmd/glview/internal/report"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

// Uses says which rules a scene needs.
type Uses uint8

// What a scene may use.
const (
	UsesPaints   Uses = 1 << iota // a colour that changes from place to place
	UsesTextures                  // on a triangle, or as an image
	UsesDepth                     // a triangle with ws
)

// A Mode is one of a side's options, as the panel, the keys and the labels know it.
type Mode struct {
	Name, Key string
	Needs     Uses
	Choices   []Choice
	// Value and Phrase take options with their defaults. The first gives a choice's label; the second stands alone.
	Value, Phrase func(scene.Options) string
	// Quiet marks a mode that goes without saying while it has its first choice.
	Quiet bool
}

// A Choice is one value of a mode.
type Choice struct {
	Label string
	Apply func(*scene.Options)
}

// Modes lists them in the order of the pipeline.
var Modes = []Mode{
	{
		Name: "Samples", Key: "−/=", Choices: choices(strconv.Itoa, setSamples, 1, 2, 4, 8, 9, 16, 25, 36, 49, 64),
		Value:  func(o scene.Options) string { return strconv.Itoa(o.Samples) },
		Phrase: func(o scene.Options) string { return report.Count(o.Samples, "sample") },
	},
	mode(Mode{Name: "Pattern", Key: "M", Quiet: true}, "%s pattern", scene.SamplePattern.String,
		func(o scene.Options) scene.SamplePattern { return o.Pattern }, setPattern, scene.PatternGrid, scene.PatternStandard),
	mode(Mode{Name: "Shading", Key: "O", Needs: UsesPaints, Quiet: true}, "shading %s", func(s scene.Shading) string { return "per " + s.String() },
		func(o scene.Options) scene.Shading { return o.Shading },
		func(o *scene.Options, s scene.Shading) { o.Shading = s }, scene.ShadingSample, scene.ShadingPixel),
	mode(Mode{Name: "Depth", Key: "W", Needs: UsesDepth, Quiet: true}, "%s", depthName,
		func(o scene.Options) bool { return o.Affine },
		func(o *scene.Options, affine bool) { o.Affine = affine }, false, true),
	mode(Mode{Name: "Filter", Key: "P", Needs: UsesTextures}, "%s", texture.Filter.String,
		func(o scene.Options) texture.Filter { return o.Filter },
		func(o *scene.Options, f texture.Filter) { o.Filter = f }, texture.Nearest, texture.Bilinear),
	mode(Mode{Name: "Mip level", Key: "L", Needs: UsesTextures}, "level %s", texture.LevelMode.String,
		func(o scene.Options) texture.LevelMode { return o.Level },
		func(o *scene.Options, l texture.LevelMode) { o.Level = l }, texture.LevelZero, texture.LevelNearest, texture.LevelLinear),
	mode(Mode{Name: "Anisotropy", Key: "A", Needs: UsesTextures, Quiet: true}, "anisotropy %s", strconv.Itoa,
		func(o scene.Options) int { return max(o.Anisotropy, 1) },
		func(o *scene.Options, taps int) { o.Anisotropy = taps }, 1, 2, 4, 8, 16),
	mode(Mode{Name: "Texel grid", Key: "G", Needs: UsesTextures, Quiet: true}, "grid %s", texture.Grid.String,
		func(o scene.Options) texture.Grid { return o.Grid },
		func(o *scene.Options, g texture.Grid) { o.Grid = g }, texture.GridCenter, texture.GridCorner),
	mode(Mode{Name: "Show", Key: "V", Quiet: true}, "showing %s", func(s scene.Show) string { return cmp.Or(string(s), "picture") },
		func(o scene.Options) scene.Show { return o.Show },
		func(o *scene.Options, s scene.Show) { o.Show = s }, shows[:]...),
}

var shows = drawlist.Shows()

// mode completes a mode that reads and writes one field.
func mode[T comparable](m Mode, phrase string, label func(T) string, get func(scene.Options) T, set func(*scene.Options, T), values ...T) Mode {
	m.Choices = choices(label, set, values...)
	m.Value = func(o scene.Options) string { return label(get(o)) }
	m.Phrase = func(o scene.Options) string { return fmt.Sprintf(phrase, label(get(o))) }
	return m
}

func choices[T comparable](label func(T) string, set func(*scene.Options, T), values ...T) (all []Choice) {
	for _, value := range values {
		all = append(all, Choice{label(value), func(o *scene.Options) { set(o, value) }})
	}
	return all
}

func depthName(affine bool) string {
	if affine {
		return "affine"
	}
	return "perspective"
}

func sampleCounts(pattern scene.SamplePattern) []int {
	if pattern == scene.PatternStandard {
		return []int{2, 4, 8}
	}
	return []int{1, 4, 9, 16, 25, 36, 49, 64}
}

// setSamples also changes the pattern, if that has no such count.
func setSamples(o *scene.Options, count int) {
	o.Samples = count
	if !slices.Contains(sampleCounts(o.Pattern), count) {
		o.Pattern = After(cmp.Or(o.Pattern, scene.PatternGrid), scene.PatternGrid, scene.PatternStandard)
	}
}

// setPattern also sets the one count that both patterns have.
func setPattern(o *scene.Options, pattern scene.SamplePattern) {
	if pattern != cmp.Or(o.Pattern, scene.PatternGrid) {
		o.Pattern, o.Samples = pattern, 4
	}
}

// MattersTo reports whether the mode can change a scene's picture.
func (m Mode) MattersTo(uses Uses) bool { return uses&m.Needs == m.Needs }

// Change applies a function to the options of the sides being edited. It leaves an image's for check to infer.
func (s *State) Change(change func(*scene.Options)) {
	for _, which := range BothSides {
		if s.Edits(which) && s.Side(which).Image == "" {
			change(&s.Sides[which].Options)
		}
	}
}

// Cycle gives a mode its next choice. The scene supplies the defaults.
func (s *State) Cycle(m Mode, defaults *scene.Scene) {
	s.Change(func(o *scene.Options) {
		now := slices.IndexFunc(m.Choices, func(c Choice) bool { return c.Label == m.Value(o.WithDefaults(defaults)) })
		m.Choices[(now+1)%len(m.Choices)].Apply(o)
	})
}

// StepSamples goes up or down the counts that the pattern has.
func (s *State) StepSamples(by int, defaults *scene.Scene) {
	s.Change(func(o *scene.Options) {
		counts := sampleCounts(o.Pattern)
		now := slices.Index(counts, o.WithDefaults(defaults).Samples)
		o.Samples = counts[min(max(now+by, 0), len(counts)-1)]
	})
}

// Contrast words the modes that matter, of options with their defaults: those that are not the other side's, and the rest.
func Contrast(o, other scene.Options, uses Uses) (own, shared []string) {
	for _, m := range Modes {
		switch {
		case !m.MattersTo(uses):
		case m.Name == "Show" && o.Show == scene.ShowPicture: // That goes without saying, whatever the other side shows.
		case m.Value(o) != m.Value(other):
			own = append(own, m.Phrase(o))
		case !m.Quiet || m.Value(o) != m.Choices[0].Label:
			shared = append(shared, m.Phrase(o))
		}
	}
	switch bias := fmt.Sprintf("bias %g", o.LODBias); {
	case uses&UsesTextures == 0:
	case o.LODBias != other.LODBias:
		own = append(own, bias)
	case o.LODBias != 0:
		shared = append(shared, bias)
	}
	return own, shared
}
