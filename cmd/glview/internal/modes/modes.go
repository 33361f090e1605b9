// Package modes turns the lists that sheet and bench take into the options to draw with.
package modes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"glview/internal/drawlist"
	"glview/scene"
)

// Lists holds the values to go through. An empty list leaves its mode at the default.
type Lists struct {
	Patterns     []scene.SamplePattern
	Shadings     []scene.Shading
	Samples      []int
	Anisotropies []int
}

// Check refuses a count of samples that none of the patterns has, and a pattern that has none of the counts.
func (l Lists) Check() error {
	patterns := orDefault(l.Patterns)
	for _, samples := range l.Samples {
		if !slices.ContainsFunc(patterns, func(p scene.SamplePattern) bool { return mismatch(p, samples) == nil }) {
			return mismatch(patterns[0], samples)
		}
	}
	for _, pattern := range patterns {
		if len(l.samplesFor(pattern)) == 0 {
			return mismatch(pattern, l.Samples[0])
		}
	}
	return nil
}

// Over returns base in each combination. A pattern gets those counts of samples that it has.
func (l Lists) Over(base scene.Options) (all []scene.Options) {
	for _, base.Pattern = range orDefault(l.Patterns) {
		for _, base.Shading = range orDefault(l.Shadings) {
			for _, base.Samples = range l.samplesFor(base.Pattern) {
				for _, base.Anisotropy = range orDefault(l.Anisotropies) {
					all = append(all, base)
				}
			}
		}
	}
	return all
}

func (l Lists) samplesFor(pattern scene.SamplePattern) []int {
	return slices.DeleteFunc(slices.Clone(orDefault(l.Samples)), func(samples int) bool { return mismatch(pattern, samples) != nil })
}

// mismatch says why a pattern does not have some count of samples. 0 stands for its default.
func mismatch(pattern scene.SamplePattern, samples int) error {
	_, err := drawlist.SamplingFor(scene.Options{Pattern: pattern, Samples: cmp.Or(samples, 4)})
	return err
}

func orDefault[T comparable](list []T) []T {
	if len(list) == 0 {
		return make([]T, 1)
	}
	return list
}

// Label names those of the pattern, shading, anisotropy and perspective that are not the default.
func Label(o scene.Options) string {
	var words []string
	if o.Pattern == scene.PatternStandard {
		words = append(words, "standard")
	}
	if o.Shading == scene.ShadingPixel {
		words = append(words, "shading pixel")
	}
	if o.Anisotropy > 1 {
		words = append(words, fmt.Sprint("anisotropy ", o.Anisotropy))
	}
	if o.Affine {
		words = append(words, "affine")
	}
	return strings.Join(words, ", ")
}
