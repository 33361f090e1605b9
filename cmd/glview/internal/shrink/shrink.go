// Package shrink cuts an SVG file down to the least that still shows a fault.
package shrink

import (
	"slices"
	"strings"
	"time"

	"glview/internal/svgwriter"
)

// budget bounds the trials, each of which draws the scene twice.
const budget = 600

// SVG removes elements, groups, attributes and polygon corners for as long as the file still fails.
// It returns the file as it was if it cannot be taken apart, or if it passes once put together again.
// Files that it refers to are embedded, with the help of read, so that the result stands alone.
func SVG(file []byte, read func(reference string) ([]byte, error), fails func(file []byte) bool) []byte {
	root, err := parse(file)
	if err != nil {
		return file
	}
	root.relink(func(reference string) string {
		if content, err := read(reference); err == nil {
			return svgwriter.DataURL("", content)
		}
		return reference
	})
	s := shrinker{root: root, fails: fails}
	if !s.stillFails() {
		return file
	}
	for before := -1; before != len(root.bytes()) && !s.spent(); {
		before = len(root.bytes())
		s.dropChildren(root)
		s.simplify(root)
	}
	return root.bytes()
}

// Elements is SVG for a scene that someone else's program must still read. It removes only whole elements and
// groups, replaces each reference to a file by what relink returns for it, and starts no trial after the deadline.
// It returns nil if the file cannot be taken apart, or if it passes once put together again.
func Elements(file []byte, relink func(reference string) string, fails func(file []byte) bool, deadline time.Time) []byte {
	root, err := parse(file)
	if err != nil {
		return nil
	}
	root.relink(relink)
	s := shrinker{root: root, fails: fails, deadline: deadline}
	if !s.spent() && !s.stillFails() {
		return nil
	}
	for before := -1; before != len(root.bytes()) && !s.spent(); {
		before = len(root.bytes())
		s.dropChildren(root)
	}
	return root.bytes()
}

type shrinker struct {
	root     *node
	fails    func([]byte) bool
	trials   int
	deadline time.Time // zero for none
}

func (s *shrinker) spent() bool {
	return s.trials >= budget || !s.deadline.IsZero() && time.Now().After(s.deadline)
}

func (s *shrinker) stillFails() bool {
	if s.spent() {
		return false
	}
	s.trials++
	return s.fails(s.root.bytes())
}

// thin removes runs of items, from all of them down to single ones, and keeps each removal after which it still fails.
func thin[T *node | attribute | string](s *shrinker, items []T, set func([]T)) {
	for run := len(items); run > 0; run = (run + min(run-1, 1)) / 2 {
		for start := 0; start < len(items) && !s.spent(); {
			fewer := slices.Concat(items[:start], items[min(start+run, len(items)):])
			if set(fewer); s.stillFails() {
				items = fewer
			} else {
				start += run
			}
		}
	}
	set(items)
}

func (s *shrinker) dropChildren(n *node) {
	thin(s, n.children, func(children []*node) { n.children = children })
	for i := 0; i < len(n.children); i++ {
		child, all := n.children[i], n.children
		s.dropChildren(child)
		if child.name != "g" {
			continue
		}
		if n.children = slices.Concat(all[:i], child.children, all[i+1:]); s.stillFails() {
			i += len(child.children) - 1
		} else {
			n.children = all
		}
	}
}

func (s *shrinker) simplify(n *node) {
	if n != s.root { // The root's attributes keep the file an ordinary SVG of the same size.
		thin(s, n.attributes, func(attributes []attribute) { n.attributes = attributes })
	}
	for i, a := range n.attributes {
		if a.name != "points" || n.name != "polygon" && n.name != "polyline" {
			continue
		}
		var corners []string
		for pair := range slices.Chunk(strings.Fields(strings.ReplaceAll(a.value, ",", " ")), 2) {
			corners = append(corners, strings.Join(pair, ","))
		}
		thin(s, corners, func(corners []string) { n.attributes[i].value = strings.Join(corners, " ") })
	}
	for _, child := range n.children {
		s.simplify(child)
	}
}
