package allowed

import (
	"math"

	"glview/scene"
	"glview/texture"
)

// shadeTaps returns the colours that anisotropic filtering may give at a sample.
func (c *Checker) shadeTaps(m *mapping, s *shader, at scene.Point, uv region) colorRange {
	r, tex := c.rules, m.pyramid.texture
	f := s.footprintAt(r, at)
	long, short := f.alongY, f.alongX
	shorter, longer := f.sides(r, tex)
	if shorter > longer {
		long, short, longer, shorter = short, long, shorter, longer
	}
	// The extension's count of taps, and rule 19's, which takes no side for shorter than a texel.
	count := func(ratio float64) int {
		if !(ratio > 1) {
			return 1
		}
		return int(math.Ceil(min(ratio, float64(r.Anisotropy))))
	}
	const tolerance = 1.011 // Rule 19's.
	fewest, most := count(longer/max(shorter, 1)/tolerance), count(longer/shorter)
	length := s.measureAt(r, tex, at)
	levels := func(fewest, most int) levelRange {
		return r.levelsFor(tex, lengths{length.shortest / float64(most), length.longest / float64(fewest)})
	}
	switch {
	case !r.FreeLevel:
		return c.meanOfTaps(m, uv, long.Mul(1/float64(fewest+1)), fewest, levels(fewest, fewest))
	case r.AnyTaps: // The extension lets the count be rounded up, beyond the most that was asked for.
		return c.anyMean(m, uv, long, short, fewest, levels(max(fewest/2, 1), 2*most))
	}
	colors, last := nothing(), 0
	for _, n := range [3]int{fewest, count(longer / max(shorter, 1) * tolerance), most} {
		if n == last {
			continue
		}
		last = n
		for _, parts := range [2]int{n + 1, n} { // Each tap is between two parts of the side, or in the middle of one.
			mean := c.meanOfTaps(m, uv, long.Mul(1/float64(parts)), n, levels(n, n))
			colors.include(&mean)
		}
	}
	return colors
}

func (c *Checker) meanOfTaps(m *mapping, uv region, spacing scene.Point, count int, levels levelRange) colorRange {
	var sum colorRange
	for i := range count {
		tap := uv
		tap.middle = uv.middle.Add(spacing.Mul(float64(2*i+1-count) / 2))
		colors := c.shadeLevels(m, tap, levels)
		sum.add(&colors)
	}
	for i := range sum.low {
		sum.low[i] /= float32(count)
		sum.high[i] /= float32(count)
	}
	sum.grow(1) // Each tap may be rounded before they are added up.
	return sum
}

// anyMean returns the range of all that lies under a footprint, and under as much again around it, which a Gaussian
// reaches. OpenGL leaves the scheme to the driver, and every weighted mean of those texels lies in that range.
func (c *Checker) anyMean(m *mapping, uv region, long, short scene.Point, pieces int, levels levelRange) colorRange {
	if c.rules.Level == texture.LevelLinear { // Some schemes read the finer level alone.
		levels.finest = math.Floor(levels.finest)
	}
	piece := long.Mul(2 / float64(pieces))
	uv.reach.X += math.Abs(piece.X)/2 + math.Abs(short.X)
	uv.reach.Y += math.Abs(piece.Y)/2 + math.Abs(short.Y)
	colors := nothing()
	for i := range pieces {
		part := uv
		part.middle = uv.middle.Add(piece.Mul(float64(2*i+1-pieces) / 2))
		under := c.shadeLevels(m, part, levels)
		colors.include(&under)
	}
	colors.grow(1)
	return colors
}
