package svg

import (
	"net/url"
	"strings"

	"glview/scene"
)

// references is what a document remembers in order to follow its references cheaply.
type references struct {
	ids        map[string]*element // built on first use
	following  map[link]bool
	definition *element // the innermost clipPath, mask, marker or pattern being drawn
	repeating  int      // how many references lie between the root and the element being read

	styles    map[*element]*style
	templates map[*element]*element
	stops     map[*element][]scene.Stop
	figures   map[*element]figure
	images    map[*element]*picture
	copies    map[*element]*sharedCopy

	// uncacheable counts the times that a result depended on more than a copyKey. If it rises during
	// a drawing, that drawing cannot be shared.
	uncacheable int
}

// A link is a reference that is being followed.
type link struct{ target, within *element }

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

func newReferences() references {
	return references{
		following: map[link]bool{}, styles: map[*element]*style{}, templates: map[*element]*element{},
		stops: map[*element][]scene.Stop{}, figures: map[*element]figure{}, images: map[*element]*picture{},
		copies: map[*element]*sharedCopy{},
	}
}

// find returns the element that a reference such as "#id" names, or warns and returns nil.
func (d *document) find(from *element, reference string) *element {
	d.repeatIfLong(reference)
	id, local := strings.CutPrefix(reference, "#")
	if !local {
		d.warn(from, "foreign reference", "%.40q is not followed: only #id within the file is", reference)
		return nil
	}
	if d.ids == nil {
		d.indexIDs()
	}
	target := d.ids[id]
	if target == nil {
		if unescaped, err := url.PathUnescape(id); err == nil {
			target = d.ids[unescaped]
		}
	}
	if target == nil {
		d.warn(from, "missing id", "no element has the id %.40q", id)
	}
	return target
}

func (d *document) indexIDs() {
	d.ids = map[string]*element{}
	for el := range d.root.All() {
		if id := el.Attr("id"); id != "" && d.ids[id] == nil {
			d.ids[id] = el
		}
	}
}

// findKind is find for a reference that must lead to an element of the given name.
func (d *document) findKind(from *element, reference, name string) *element {
	target := d.find(from, reference)
	if target != nil && target.Name != name {
		d.warn(from, "wrong reference", "%.40q is not a <%s>", reference, name)
		return nil
	}
	return target
}

// linkTo lets a definition use an element once more, since any cycle through it is cut at the definition.
func (d *document) linkTo(target *element) link {
	if roleOf(target) == inert && target.Name != "symbol" {
		return link{target: target}
	}
	return link{target, d.definition}
}

// follow starts to read a referenced element, unless that would close a cycle. If it does, call unfollow after.
func (d *document) follow(from, target *element) bool {
	if d.following[d.linkTo(target)] {
		d.warnOfCycle(from)
		return false
	}
	d.following[d.linkTo(target)] = true
	d.repeating++
	if !d.enter(target) {
		d.unfollow(target)
		return false
	}
	return true
}

func (d *document) unfollow(target *element) {
	d.leave()
	d.repeating--
	delete(d.following, d.linkTo(target))
}

func (d *document) warnOfCycle(el *element) {
	d.uncacheable++
	d.warn(el, "circular reference", "a circular reference is not followed")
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
