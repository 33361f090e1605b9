package svg

import "glview/scene"

// A sharedCopy is the last drawing of a referenced element, kept for the next reference that would draw the same.
type sharedCopy struct {
	key    copyKey
	node   scene.Node
	extent extent
	visits int
}

type copyKey struct {
	inherited
	setting
}

// share pushes what draw draws for el as a single node, or reuses the last result if it would be the same.
func (d *document) share(el *element, from *style, at place, draw func() extent) extent {
	key := copyKey{from.inherited, at.setting}
	last := d.copies[el]
	if last != nil && last.key == key {
		d.spent.visits += last.visits
		if d.withinLimits(d.line(el)) && last.node != nil {
			d.add(last.node)
		}
		return last.extent
	}
	mark, visits, uncacheable := len(d.drawn), d.spent.visits, d.uncacheable
	drawn := draw()
	node := d.takeNode(el, mark)
	if node != nil {
		d.add(node)
	}
	if d.uncacheable == uncacheable {
		if last == nil {
			last = d.newCopy(el)
		}
		*last = sharedCopy{key, node, drawn, d.spent.visits - visits}
	}
	return drawn
}

func (d *document) newCopy(el *element) *sharedCopy {
	d.repeat(copyCost)
	d.copies[el] = &sharedCopy{}
	return d.copies[el]
}

// drawDefinition pushes the children of a clipPath, mask, marker or pattern, which inherit from it.
func (d *document) drawDefinition(el *element, at place) extent {
	s, outer := d.styleOf(el), d.definition
	d.definition = el
	defer func() { d.definition = outer }()
	return d.share(el, s, at, func() extent { return d.drawChildren(el, s, at) })
}
