package allowed

import (
	"math"

	"glview/internal/drawlist"
	"glview/scene"
)

// Samples returns how many a pixel has.
func (m *Modes) Samples() int {
	if m.Standard {
		return m.N
	}
	return m.N * m.N
}

// step returns the distance, in pixels, over which a footprint is measured.
func (m *Modes) step() float64 {
	if m.PerPixel {
		return 1
	}
	return 1 / math.Sqrt(float64(m.Samples()))
}

// appendSamples adds the places of a pixel's samples, counted from its corner.
func (r *Rules) appendSamples(places []scene.Point) []scene.Point {
	sampling := drawlist.Sampling{N: int32(r.N), Standard: r.Standard}
	step, offset := 1/float64(r.N), 0.5+r.SampleShift
	for row := range sampling.N {
		for column := range sampling.N {
			if sampling.HasSample(column, row) {
				places = append(places, scene.Point{X: float64(column) + offset, Y: float64(row) + offset}.Mul(step))
			}
		}
	}
	return places
}

// shadingPoint returns where a sample's paint is worked out, and how much further off than by the slack that may be.
// Shaded once, a pixel that an edge passes through may be shaded at any of its samples, as with centroid interpolation.
func (c *Checker) shadingPoint(s *site, l *layer, sample scene.Point) (at scene.Point, reach float64) {
	r := c.rules
	shift := scene.Point{X: r.ShadeShift, Y: r.ShadeShift}
	if !r.PerPixel {
		return sample.Add(shift.Mul(1 / float64(r.N))), 0
	}
	if l.edges != nil && r.Slack > 0 {
		reach = 0.5
	}
	return scene.Point{X: float64(s.at.X) + 0.5, Y: float64(s.at.Y) + 0.5}.Add(shift), reach
}
