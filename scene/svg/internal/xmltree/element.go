// Package xmltree reads an SVG file into a tree of elements, with encodings, entities and
// namespaces resolved. It opens nothing: not a DTD, and not an external entity.
package xmltree

import (
	"iter"
	"strings"
)

// An Element is an XML element. Its strings share the memory of the file's text.
type Element struct {
	Name     string // without prefix; empty outside SVG's namespace, but "html:…" for HTML in a foreignObject
	Attrs    []Attr // those in no namespace, and those named xlink:… and xml:…
	Parent   *Element
	Children []*Element
	Line     int32
	Index    int32 // among the parent's children

	first, last int32    // the numbers of the element and of the last one within it, in document order
	text        []string // text[i] stands before Children[i]
}

const htmlPrefix = "html:"

// IsHTML reports whether e is an HTML element within a foreignObject.
func (e *Element) IsHTML() bool { return strings.HasPrefix(e.Name, htmlPrefix) }

// LocalName returns the name that a type selector matches.
func (e *Element) LocalName() string { return strings.TrimPrefix(e.Name, htmlPrefix) }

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
// Text is kept within text, style and foreignObject elements only.
func (e *Element) TextBefore(i int) string {
	if i < len(e.text) {
		return e.text[i]
	}
	return ""
}

// TextLength counts the bytes of the text between e's children.
func (e *Element) TextLength() int {
	length := 0
	for _, text := range e.text {
		length += len(text)
	}
	return length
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
