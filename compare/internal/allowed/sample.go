package allowed

import (
	"cmp"
	"slices"

	"glview/scene"
)

const (
	// mostOutcomes bounds the colours that are kept apart for one sample. Further ones widen the last.
	mostOutcomes = 16
	// choicesPerCover bounds the search at a sample. Opaque covers and those of one seam take a step or two each,
	// but translucent ones that have nothing to do with one another double the steps.
	choicesPerCover = 12
)

// stackLayers puts a site's layers into c.stack, the topmost first, and starts their shaders afresh.
func (c *Checker) stackLayers(s *site) {
	c.stack = c.stack[:0]
	for i := range s.layers {
		c.stack = append(c.stack, len(s.layers)-1-i)
	}
	c.shaders = slices.Grow(c.shaders[:0], len(s.layers))[:len(s.layers)]
	for i := range c.shaders {
		c.shaders[i].ready = false
	}
	if c.rules.Order == FirstToLast {
		return
	}
	depth := func(layer int) int {
		switch l := &s.layers[layer]; {
		case l.isFrame && c.rules.Order == ElementsReversed:
			return -1
		case c.rules.Order == ElementsReversed:
			return l.element
		default:
			return l.index
		}
	}
	slices.SortStableFunc(c.stack, func(a, b int) int { return cmp.Compare(depth(a), depth(b)) })
}

// appendOutcomes adds the colours that one sample may end up with to c.outcomes.
func (c *Checker) appendOutcomes(s *site, at scene.Point, pinned pins) {
	certain := c.findCovers(s, at, pinned)
	if certain {
		c.outcomes = append(c.outcomes, c.blendAll())
		return
	}
	c.findSeams()
	c.firstOutcome, c.choicesLeft, c.chosen = len(c.outcomes), choicesPerCover*len(c.covers), c.chosen[:0]
	c.choose(0)
	if c.choicesLeft < 0 {
		c.outcomes = append(c.outcomes[:c.firstOutcome], c.blendAll())
	}
}

// findCovers lists what may cover a sample, from the top down to the first that surely hides the rest.
// It reports whether there is no doubt about any of them.
func (c *Checker) findCovers(s *site, at scene.Point, pinned pins) (certain bool) {
	c.covers, c.crossings, certain = c.covers[:0], c.crossings[:0], true
	for _, i := range c.stack {
		l := &s.layers[i]
		v := cover{primitive: l.primitive, layer: i}
		if l.kind == polygon {
			v.covers, v.winding = c.coverPolygon(l, at)
		} else {
			v.covers = c.coverStamp(l.primitive, s.at, pinned)
		}
		if v.covers == no {
			continue
		}
		if l.kind == polygon && c.faultyCoverage {
			v.plantFaults(c.rules, at)
		}
		v.paint = c.shade(&v, at)
		c.covers = append(c.covers, v)
		certain = certain && v.covers == yes && v.vanishes != maybe && v.doubles == no
		if v.covers == yes && v.vanishes == no && c.hides(v.primitive) {
			break
		}
	}
	return certain
}

func (c *Checker) blend(v *cover, backdrop *colorRange) colorRange {
	if c.hides(v.primitive) {
		return v.paint
	}
	return over(&v.paint, c.opacityOf(v.primitive), backdrop)
}

// blendAll returns one range that holds every outcome, with each doubtful cover taken on its own.
func (c *Checker) blendAll() colorRange {
	colors := c.background
	for i := len(c.covers) - 1; i >= 0; i-- {
		v := &c.covers[i]
		if v.vanishes == yes {
			continue
		}
		blended := c.blend(v, &colors)
		if v.covers == maybe || v.vanishes == maybe {
			blended.include(&colors)
		}
		colors = blended
	}
	return colors
}

// choose tries each way in which the covers from one on down can fall, as far as their seams let them.
func (c *Checker) choose(next int) {
	c.choicesLeft--
	if c.choicesLeft < 0 {
		return
	}
	if next == len(c.covers) {
		c.keepOutcome()
		return
	}
	v := &c.covers[next]
	s := &c.seams[v.seam]
	s.left--
	if s.used < s.most {
		s.used++
		c.chooseCovering(next)
		s.used--
	}
	if v.covers == maybe && s.used+s.left >= s.least {
		c.choose(next + 1)
	}
	s.left++
}

func (c *Checker) chooseCovering(next int) {
	v, before := &c.covers[next], len(c.chosen)
	if v.vanishes != no {
		c.choose(next + 1)
	}
	if v.vanishes == yes {
		return
	}
	c.chosen = append(c.chosen, v)
	if c.hides(v.primitive) {
		c.keepOutcome()
	} else {
		c.choose(next + 1)
		if v.doubles != no {
			c.chosen = append(c.chosen, v)
			c.choose(next + 1)
		}
	}
	c.chosen = c.chosen[:before]
}

func (c *Checker) keepOutcome() {
	colors := c.background
	for i := len(c.chosen) - 1; i >= 0; i-- {
		colors = c.blend(c.chosen[i], &colors)
	}
	switch own := c.outcomes[c.firstOutcome:]; {
	case slices.Contains(own, colors):
	case len(own) == mostOutcomes:
		own[len(own)-1].include(&colors)
	default:
		c.outcomes = append(c.outcomes, colors)
	}
}
