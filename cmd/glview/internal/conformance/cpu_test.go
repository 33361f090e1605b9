package conformance

import (
	"image"
	"testing"

	"glview/cmd/glview/internal/suite"
	"glview/compare"
	"glview/cpu"
)

func TestTheCPUMatchesTheReferenceOnRandomScenes(t *testing.T) {
	renderers := []*cpu.Renderer{cpu.New(), {Portable: true, Threads: 1}, {Threads: 7}}
	for i := range 600 {
		c := suite.Random(11, i)
		d, err := compare.Renderers(cpu.Reference{}, renderers[i%3], load(t, c.Source), c.Size, c.Modes[0])
		if err != nil || !d.Same() {
			t.Errorf("%s: %v, %v", c.Source.Name, d, err)
		}
	}
}

// The random scenes fit one column of strips.
func TestTheCPUMatchesTheReferenceAcrossStripColumns(t *testing.T) {
	r := cpu.New()
	for i := range 60 {
		c := suite.Random(12, i)
		o, size := c.Modes[0], image.Pt(4500, 2+i%20)
		o.Zoom = 4500 / float64(size.Y) * float64(c.Size.Y) / float64(c.Size.X)
		if d, err := compare.Renderers(cpu.Reference{}, r, load(t, c.Source), size, o); err != nil || !d.Same() {
			t.Errorf("%s: %v, %v", c.Source.Name, d, err)
		}
	}
}
