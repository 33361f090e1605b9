// Package suite makes the scenes that `glview verify` runs when it is given none:
// one or more aimed at each rule, and random ones.
package suite

import (
	"image"

	"glview/internal/input"
	"glview/scene"
	"glview/texture"
)

// A Case is a scene with the size and the modes to draw it in.
type Case struct {
	Source input.Source
	Size   image.Point
	Modes  []scene.Options
}

// BuiltIn returns the cases aimed at each rule. The simplest come first, so the first failure is the plainest.
func BuiltIn() []Case {
	var cases []Case
	for _, group := range [][]Case{coverageCases(), binningCases(), interpolationCases(), textureCases(), effectCases()} {
		cases = append(cases, group...)
	}
	return cases
}

func newCase(name string, svg []byte, width, height int, modes []scene.Options) Case {
	return Case{input.Source{Name: "suite/" + name, Relative: name, Content: svg}, image.Pt(width, height), modes}
}

// asCourse makes a case a course scene, which alone can hold points and hairlines.
func asCourse(c Case) Case {
	c.Source.Course = true
	return c
}

// AllSamples lists every sample count.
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
