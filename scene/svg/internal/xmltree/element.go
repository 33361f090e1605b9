// Package xmltree reads an SVG file into a tree of elements, with encodings, entities and
// namespaces resolved. It opens nothing: not a DTD, and not an external entity.
package xmltree

import (
	"iter"
	"strings"
)

// An Element is an XML element. Its strings share the memory of the file's text.
type Element struct {
	Name     string // without prefix; empty for an element outside SVG's namespace
	Attrs    []Attr // those in no namespace, and those named xlink:… and xml:…
	Parent   *Element
	Children []*Element
	Line     int32
	Index    int32 // among the parent's children

	first, last int32    // the numbers of the element and of the last one within it, in document order
	text        []string // text[i] stands before Children[i]
}

// An Attr is an attribute.
type Attr struct{ Name, Value string }

// Lookup returns an attribute's value, and whether the element has it.
func (e *Element) Lookup(name string) (string, bool) {
	for i := range e.Attrs {
		if e.Attrs[i].Name == name {
			return e.Attrs[i].Value, true
		}
	}
	return "", false
}

// Attr returns an attribute's value without the space around it, or "".
func (e *Element) Attr(name string) string {
	value, _ := e.Lookup(name)
	return strings.TrimSpace(value)
}

// TextBefore returns the text before child i; at len(Children), the text after the last child.
// Text is kept within text and style elements only.
func (e *Element) TextBefore(i int) string {
	if i < len(e.text) {
		return e.text[i]
	}
	return ""
}

// Contains reports whether other is e or lies within it.
func (e *Element) Contains(other *Element) bool {
	return e.first <= other.first && other.first <= e.last
}

// All yields e and every element within it, in document order.
func (e *Element) All() iter.Seq[*Element] {
	return func(yield func(*Element) bool) { e.walk(yield) }
}

func (e *Element) walk(yield func(*Element) bool) bool {
	if !yield(e) {
		return false
	}
	for _, child := range e.Children {
		if !child.walk(yield) {
			return false
		}
	}
	return true
}
