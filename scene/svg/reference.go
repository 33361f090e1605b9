package svg

import (
	"net/url"
	"strings"
)

// references finds the elements that others name, and keeps cycles out.
type references struct {
	*messenger
	root       *element
	ids        map[string]*element // built on first use
	following  map[link]bool
	definition *element // the innermost clipPath, mask, marker or pattern being drawn
	repeating  int      // how many references lie between the root and the element being read

	templates map[*element]*element

	// uncacheable counts the times that a result depended on more than a copyKey. If it rises during
	// a drawing, that drawing cannot be shared.
	uncacheable int
}

// A link is a reference that is being followed.
type link struct{ target, within *element }

func newReferences(m *messenger, root *element) references {
	return references{messenger: m, root: root, following: map[link]bool{}, templates: map[*element]*element{}}
}

// find returns the element that a reference such as "#id" names, or warns and returns nil.
func (r *references) find(from *element, reference string) *element {
	r.repeatIfLong(reference)
	id, local := strings.CutPrefix(reference, "#")
	if !local {
		r.warn(from, "foreign reference", "%.40q is not followed: only #id within the file is", reference)
		return nil
	}
	if r.ids == nil {
		r.indexIDs()
	}
	target := r.ids[id]
	if target == nil {
		if unescaped, err := url.PathUnescape(id); err == nil {
			target = r.ids[unescaped]
		}
	}
	if target == nil {
		r.warn(from, "missing id", "no element has the id %.40q", id)
	}
	return target
}

func (r *references) indexIDs() {
	r.ids = map[string]*element{}
	for el := range r.root.All() {
		if id := el.Attr("id"); id != "" && r.ids[id] == nil {
			r.ids[id] = el
		}
	}
}

// findKind is find for a reference that must lead to an element of the given name.
func (r *references) findKind(from *element, reference, name string) *element {
	target := r.find(from, reference)
	if target != nil && target.Name != name {
		r.warn(from, "wrong reference", "%.40q is not a <%s>", reference, name)
		return nil
	}
	return target
}

// linkTo lets a definition use an element once more, since any cycle through it is cut at the definition.
func (r *references) linkTo(target *element) link {
	if roleOf(target) == inert && target.Name != "symbol" {
		return link{target: target}
	}
	return link{target, r.definition}
}

// follow starts to read a referenced element, unless that would close a cycle. If it does, call unfollow after.
func (r *references) follow(from, target *element) bool {
	if r.following[r.linkTo(target)] {
		r.warnOfCycle(from)
		return false
	}
	r.following[r.linkTo(target)] = true
	r.repeating++
	if !r.enter(target) {
		r.unfollow(target)
		return false
	}
	return true
}

func (r *references) unfollow(target *element) {
	r.leave()
	r.repeating--
	delete(r.following, r.linkTo(target))
}

func (r *references) warnOfCycle(el *element) {
	r.uncacheable++
	r.warn(el, "circular reference", "a circular reference is not followed")
}
