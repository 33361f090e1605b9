package allowed

import (
	"image/color"
	"math"
	"slices"

	"glview/scene"
	"glview/texture"
)

// A doubt is a sample with several outcomes.
type doubt struct {
	span
	rest colorRange // what this sample and the doubts after it may add up to
}

// fits reports whether a site's samples can resolve to the picture's pixel.
func (c *Checker) fits(s *site, pinned pins) bool {
	c.stackLayers(s, pinned)
	c.pinnedLevel = -1
	levels, one := c.levelsOfOneTexture(s)
	if !one {
		return c.resolves(s)
	}
	// The nearest level may be either of two, but no mix of them, and it is the same at all the pixel's samples.
	for c.pinnedLevel = int(levels.finest); c.pinnedLevel <= int(levels.coarsest); c.pinnedLevel++ {
		if c.resolves(s) {
			return true
		}
	}
	return false
}

func (c *Checker) levelsOfOneTexture(s *site) (levels levelRange, one bool) {
	if c.rules.Level != texture.LevelNearest {
		return levels, false
	}
	for _, i := range c.stack {
		l := &s.layers[i]
		if l.mapping != nil && l.mapping.pyramid != nil {
			shader := c.shaderOf(i, l.primitive)
			if one || !shader.hasOneLevel(c.rules, l.mapping.pyramid.texture) {
				return levels, false
			}
			levels, one = shader.levels, true
		}
	}
	return levels, one
}

func (c *Checker) resolves(s *site) bool {
	samples := c.samples
	if c.isEven(s) {
		samples = samples[:1]
	}
	var sum colorRange
	c.outcomes, c.doubts, c.precedents = c.outcomes[:0], c.doubts[:0], c.precedents[:0]
	corner := scene.Point{X: float64(s.at.X), Y: float64(s.at.Y)}
	for _, place := range samples {
		if outcomes := c.outcomesAt(s, corner.Add(place)); outcomes.end == outcomes.first+1 {
			sum.add(&c.outcomes[outcomes.first])
		} else {
			c.doubts = append(c.doubts, doubt{span: outcomes})
		}
	}
	want := c.wantAt(s)
	for i := range want.low {
		want.low[i] *= float32(len(samples))
		want.high[i] *= float32(len(samples))
	}
	c.sumDoubts()
	const mostSteps = 256
	c.choicesLeft = mostSteps
	return c.addsUp(sum, c.doubts, &want)
}

// isEven reports whether all of a site's samples must fare alike, so that one can stand for them.
func (c *Checker) isEven(s *site) bool {
	return !slices.ContainsFunc(c.stack, func(i int) bool {
		l := &s.layers[i]
		return l.edges != nil || l.mapping != nil && !c.rules.PerPixel || l.kind == polygon && c.faultyCoverage
	})
}

// storeOutcomes lets one sample's outcomes be kept in a buffer. A single sample is the pixel, and is rounded as that.
func (c *Checker) storeOutcomes(first int) {
	outcomes := c.outcomes[first:]
	for i := range outcomes {
		if c.rules.N == 1 {
			outcomes[i].grow(tiny)
		} else {
			outcomes[i].store()
		}
	}
	if c.rules.ByArea { // The sample stands for a square, any part of which may be covered.
		for i := range outcomes {
			outcomes[0].include(&outcomes[i])
		}
		c.outcomes = c.outcomes[:first+1]
	}
}

func (c *Checker) sumDoubts() {
	var rest colorRange
	for i := len(c.doubts) - 1; i >= 0; i-- {
		d, all := &c.doubts[i], nothing()
		for j := d.first; j < d.end; j++ {
			all.include(&c.outcomes[j])
		}
		rest.add(&all)
		d.rest = rest
	}
}

// addsUp searches for an outcome of each doubtful sample such that the sum is the one wanted.
// If that takes too long, it settles for the sum lying within their bounds.
func (c *Checker) addsUp(sum colorRange, doubts []doubt, want *colorRange) bool {
	if len(doubts) == 0 {
		return sum.overlaps(want)
	}
	bounds := sum
	bounds.add(&doubts[0].rest)
	if !bounds.overlaps(want) {
		return false
	}
	c.choicesLeft--
	if c.choicesLeft < 0 {
		return true
	}
	for i := doubts[0].first; i < doubts[0].end; i++ {
		further := sum
		further.add(&c.outcomes[i])
		if c.addsUp(further, doubts[1:], want) {
			return true
		}
	}
	return false
}

func (c *Checker) wantAt(s *site) colorRange {
	if c.want != nil && s == &c.current {
		return *c.want
	}
	at := c.flipped(s.at)
	return c.valuesBehind(c.Picture.RGBAAt(at.X, at.Y))
}

// valuesBehind returns the values that may have been rounded, either way, to a pixel of the picture.
func (c *Checker) valuesBehind(pixel color.RGBA) colorRange {
	if c.rules.SwapRedBlue {
		pixel.R, pixel.B = pixel.B, pixel.R
	}
	values := exactly(pixel)
	values.grow(1 - tiny/2)
	for i := range 3 {
		if pixel.A < 255 { // The file holds it divided by its alpha, which is one more rounding.
			values.low[i]--
			values.high[i]++
		}
		if alpha := float64(pixel.A); c.rules.Gamma != NoGamma && alpha > 0 {
			// The curve may have been applied to a value that was already rounded.
			values.low[i] = float32(alpha*c.rules.Gamma.undo(float64(values.low[i])/alpha)) - 1
			values.high[i] = float32(alpha*c.rules.Gamma.undo(float64(values.high[i])/alpha)) + 1
		}
	}
	return values
}

// undo returns the intensity, from 0 to 1, that the curve takes to another.
func (g Gamma) undo(x float64) float64 {
	x = min(max(x, 0), 1)
	switch {
	case g == EncodePower:
		return math.Pow(x, 2.2)
	case g == DecodePower:
		return math.Pow(x, 1/2.2)
	case g == EncodeSRGB && x <= 0.04045:
		return x / 12.92
	case g == EncodeSRGB:
		return math.Pow((x+0.055)/1.055, 2.4)
	case x <= 0.0031308:
		return x * 12.92
	default:
		return 1.055*math.Pow(x, 1/2.4) - 0.055
	}
}
