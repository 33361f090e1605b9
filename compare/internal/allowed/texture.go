package allowed

import (
	"math"

	"glview/scene"
	"glview/texture"
)

// texelPrecision is how finely a position in a texture must be worked out: to 8 fractional bits.
const texelPrecision = 1.0 / 256

// A region is the u and v that a sample may have: up to a reach from the middle, along each axis.
type region struct{ middle, reach scene.Point }

// shadeTexture returns the colours of all the levels and positions that are allowed at a sample.
func (c *Checker) shadeTexture(m *mapping, s *shader, at scene.Point, reach float64) colorRange {
	var uv region
	uv.middle.X, uv.reach.X = s.at(0, at, reach)
	uv.middle.Y, uv.reach.Y = s.at(1, at, reach)
	levels := s.levels
	switch {
	case c.rules.Anisotropy > 1 && !m.pixelated && !m.lifeSize:
		return c.shadeTaps(m, s, at, uv)
	case c.pinnedLevel >= 0:
		levels = levelRange{float64(c.pinnedLevel), float64(c.pinnedLevel)}
	case s.inDepth:
		levels = c.rules.levelsFor(m.pyramid.texture, s.measureAt(c.rules, m.pyramid.texture, at))
	}
	return c.shadeLevels(m, uv, levels)
}

func (c *Checker) shadeLevels(m *mapping, uv region, levels levelRange) colorRange {
	first, last := int(levels.finest), int(math.Ceil(levels.coarsest))
	finer := c.shadeLevel(m, uv, first)
	if first == last {
		return finer
	}
	// A mix of two levels moves evenly from one to the other, so its extremes are at the ends of the range.
	colors := nothing()
	for level := first; level < last; level++ {
		coarser := c.shadeLevel(m, uv, level+1)
		from, to := float32(max(levels.finest-float64(level), 0)), float32(min(levels.coarsest-float64(level), 1))
		for _, weight := range [2]float32{from, to} {
			var mixed colorRange
			for i := range mixed.low {
				mixed.low[i] = finer.low[i] + (coarser.low[i]-finer.low[i])*weight
				mixed.high[i] = finer.high[i] + (coarser.high[i]-finer.high[i])*weight
			}
			colors.include(&mixed)
		}
		finer = coarser
	}
	if c.rules.Level == texture.LevelLinear {
		colors.grow(1) // Each level's colour may be rounded before they are mixed.
	}
	return colors
}

func (c *Checker) shadeLevel(m *mapping, uv region, level int) colorRange {
	lowest := m.pyramid.texture.Level(level)
	highest := lowest
	if level > 0 && c.rules.FreeLevel {
		lowest, highest = m.pyramid.bounds(level, c.rules.BottomUp)
	}
	size, wrap := lowest.Rect.Max, m.wrap
	if c.rules.ClampAll {
		wrap = texture.WrapClamp
	}
	var room [2][2]stretch
	columns := c.appendStretches(room[0][:0], uv.middle.X, uv.reach.X, size.X, wrap)
	rows := c.appendStretches(room[1][:0], uv.middle.Y, uv.reach.Y, size.Y, wrap)
	if c.rules.SwapIndices {
		columns, rows = rows, columns
	}
	colors := nothing()
	for _, across := range columns {
		for _, down := range rows {
			w := window{across.within(size.X, wrap), down.within(size.Y, wrap), wrap == texture.WrapRepeat}
			part := c.filter(m, lowest, &w)
			if highest != lowest {
				part.high = c.filter(m, highest, &w).high
			}
			colors.include(&part)
		}
	}
	colors.grow(float32(level) + tiny) // Each halving may be rounded the other way.
	if m.pyramid.texture.Opaque() {
		colors.low[3], colors.high[3] = 255, 255
	}
	return colors
}

// A stretch is the positions along one axis of a mip level that a sample may read, in texels.
type stretch struct{ from, to float64 }

// appendStretches adds the positions of a range of u or v. One that wraps is cut in two where it passes a border.
func (c *Checker) appendStretches(stretches []stretch, middle, reach float64, texels int, wrap texture.Wrap) []stretch {
	scale, offset, precision := float64(texels), c.rules.TexelShift, 0.0
	if c.rules.Grid == texture.GridCorner {
		scale, offset = scale-1, offset+0.5
	}
	if c.rules.Slack > 0 {
		reach, precision = reach+math.Abs(middle)*floatError, texelPrecision
	}
	positions := func(low, high float64) stretch {
		return stretch{low*scale + offset - precision, high*scale + offset + precision}
	}
	low, high := middle-reach, middle+reach
	switch {
	case wrap == texture.WrapClamp:
		return append(stretches, positions(low, high))
	case !(reach < 0.5 && math.Abs(middle) < 1<<40):
		return append(stretches, positions(0, 1))
	}
	for tile := math.Floor(low); tile <= high; tile++ {
		from, to := max(low-tile, 0), min(high-tile, 1)
		if wrap == texture.WrapMirror && int64(tile)%2 != 0 {
			from, to = 1-to, 1-from
		}
		stretches = append(stretches, positions(from, to))
	}
	return stretches
}

// within keeps a stretch between the centres of a level's outermost texels. If the level repeats,
// it moves the stretch on by two repeats instead, so that no position is negative.
func (s stretch) within(texels int, wrap texture.Wrap) stretch {
	if wrap == texture.WrapRepeat {
		return stretch{s.from + float64(2*texels), s.to + float64(2*texels)}
	}
	clamp := func(x float64) float64 {
		switch last := float64(texels) - 0.5; {
		case x > last:
			return last
		case x > 0.5:
			return x
		}
		return 0.5
	}
	return stretch{clamp(s.from), clamp(s.to)}
}
