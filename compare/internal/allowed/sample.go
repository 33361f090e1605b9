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

// stackLayers puts the layers that may show at a site into c.stack, the topmost first.
// It settles what holds for the whole pixel, and starts the shaders afresh.
func (c *Checker) stackLayers(s *site, pinned pins) {
	c.stack = c.stack[:0]
	c.shaders = slices.Grow(c.shaders[:0], len(s.layers))[:len(s.layers)]
	c.stamped = slices.Grow(c.stamped[:0], len(s.layers))[:len(s.layers)]
	for i := len(s.layers) - 1; i >= 0; i-- {
		c.shaders[i].ready = false
		if l := &s.layers[i]; l.kind != polygon {
			c.stamped[i] = c.coverStamp(l.primitive, s.at, pinned)
			if c.stamped[i] == no {
				continue
			}
		}
		c.stack = append(c.stack, i)
	}
	c.reorderStack(s)
	for depth, i := range c.stack {
		l := &s.layers[i]
		coversAll := l.kind == polygon && l.edges == nil && !c.faultyCoverage || l.kind != polygon && c.stamped[i] == yes
		if coversAll && c.hides(l.primitive) {
			c.stack = c.stack[:depth+1]
			return
		}
	}
}

// reorderStack plants a fault in the order of drawing.
func (c *Checker) reorderStack(s *site) {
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

// A span is the outcomes of one sample, in Checker.outcomes.
type span struct{ first, end int }

// A precedent is the outcomes of a sample that only flat paints cover, with no edge near it.
// They hold for each other sample of the pixel that has the same layers on it.
type precedent struct {
	layers uint64 // a bit for each
	span
}

// outcomesAt returns the colours that one sample may end up with.
func (c *Checker) outcomesAt(s *site, at scene.Point) span {
	certain := c.findCovers(s, at)
	layers, plain := c.plainLayers()
	for _, p := range c.precedents {
		if plain && p.layers == layers {
			return p.span
		}
	}
	first := len(c.outcomes)
	c.appendOutcomes(certain)
	c.storeOutcomes(first)
	outcomes := span{first, len(c.outcomes)}
	if plain {
		c.precedents = append(c.precedents, precedent{layers, outcomes})
	}
	return outcomes
}

// plainLayers returns the set of layers that cover a sample, if that alone decides its outcomes.
func (c *Checker) plainLayers() (layers uint64, plain bool) {
	for i := range c.covers {
		v := &c.covers[i]
		if v.mapping != nil || v.vanishes != no || v.doubles != no || v.layer >= 64 {
			return 0, false
		}
		layers |= 1 << v.layer
	}
	return layers, len(c.crossings) == 0
}

// appendOutcomes adds what a sample's covers may give to c.outcomes.
func (c *Checker) appendOutcomes(certain bool) {
	if certain || c.hasTooManyChoices() {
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

// hasTooManyChoices foresees that the search would give up: each translucent stamp in doubt doubles it.
func (c *Checker) hasTooManyChoices() bool {
	ways := 1
	for i := range c.covers {
		if v := &c.covers[i]; v.kind != polygon && v.covers == maybe && !c.hides(v.primitive) {
			ways *= 2
		}
		if 2*ways > choicesPerCover*len(c.covers) { // A binary tree has twice as many nodes as leaves.
			return true
		}
	}
	return false
}

// findCovers lists what may cover a sample, from the top down to the first that surely hides the rest.
// It reports whether there is no doubt about any of them.
func (c *Checker) findCovers(s *site, at scene.Point) (certain bool) {
	c.covers, c.crossings, certain = c.covers[:0], c.crossings[:0], true
	for _, i := range c.stack {
		l := &s.layers[i]
		v := cover{primitive: l.primitive, layer: i}
		if l.kind == polygon {
			v.covers, v.winding = c.coverPolygon(l, at)
		} else {
			v.covers = c.stamped[i]
		}
		if v.covers == no {
			continue
		}
		if l.kind == polygon && c.faultyCoverage {
			v.plantFaults(c.rules, at)
		}
		v.paint = c.shade(s, i, at)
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
