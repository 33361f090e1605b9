package xmltree

import (
	"fmt"
	"slices"
	"strings"

	"glview/internal/limit"
)

const (
	svgNamespace   = "http://www.w3.org/2000/svg"
	xlinkNamespace = "http://www.w3.org/1999/xlink"

	// HTMLNamespace is XHTML's.
	HTMLNamespace = "http://www.w3.org/1999/xhtml"
)

func (p *parser) startTag() error {
	el := openElement{Element: &Element{Line: int32(p.currentLine())}, tag: p.name()}
	if el.tag == "" {
		return p.unexpected("a name after <")
	}
	prefix, name := splitName(el.tag)
	if p.tree.Root == nil && name != "svg" {
		return p.errorf("not an SVG file: it starts with <%.40s>", el.tag)
	}
	if len(p.open) == limit.ElementNesting {
		return p.overLimit("%d nested elements", limit.ElementNesting)
	}
	if err := p.countElement(); err != nil {
		return err
	}
	if err := p.readAttributes(&el); err != nil {
		return err
	}
	el.first = int32(p.elements)
	if p.tree.Root == nil {
		p.tree.Root, p.rootNamespace = el.Element, p.namespaces[prefix]
	} else {
		p.flushText()
		parent := p.open[len(p.open)-1]
		el.Parent, el.Index, el.keepsText = parent.Element, int32(len(parent.Children)), parent.keepsText
		parent.Children = append(parent.Children, el.Element)
	}
	isHTML := p.namespaces[prefix] == HTMLNamespace
	switch {
	case el.Parent == nil || p.isSVG(prefix):
		el.Name = name
	case isHTML && (el.Parent.Name == "foreignObject" || el.Parent.IsHTML()):
		el.Name = htmlName(name)
	case isHTML && name == "style": // A browser applies it wherever it stands.
		el.Name = name
	}
	el.Attrs = p.resolveAttributes()
	el.keepsText = el.keepsText || name == "text" || name == "style" || name == "foreignObject"
	p.open = append(p.open, el)
	if p.accept("/") {
		p.closeElement()
	}
	if !p.accept(">") {
		return p.unexpected(">")
	}
	return nil
}

// htmlName keeps HTML's elements apart from SVG's, but for the two that act alike in both.
func htmlName(name string) string {
	if name == "style" || name == "script" {
		return name
	}
	return htmlPrefix + name
}

// readAttributes fills p.attrs, and binds the namespaces that the tag declares.
func (p *parser) readAttributes(el *openElement) error {
	p.attrs = p.attrs[:0]
	for {
		p.skipSpace()
		name := p.name()
		if name == "" {
			p.warnOfRepeats(el)
			return p.addDefaults(el)
		}
		value, err := p.attributeValue(name)
		if err != nil {
			return err
		}
		if err := p.addAttribute(el, Attr{name, value}); err != nil {
			return err
		}
	}
}

func (p *parser) addAttribute(el *openElement, attr Attr) error {
	p.attributes++
	if p.attributes > limit.Attributes {
		return p.overLimit("%d attributes", limit.Attributes)
	}
	if len(p.attrs)+len(el.shadowed) == limit.ElementAttributes {
		return p.overLimit("%d attributes on one element", limit.ElementAttributes)
	}
	if prefix, binds := boundPrefix(attr.Name); binds {
		el.shadowed = append(el.shadowed, Attr{prefix, p.namespaces[prefix]})
		p.namespaces[prefix] = attr.Value
	} else {
		p.attrs = append(p.attrs, attr)
	}
	return nil
}

// boundPrefix returns the prefix whose namespace an attribute declares, if it declares one.
func boundPrefix(name string) (string, bool) {
	if name == "xmlns" {
		return "", true
	}
	return strings.CutPrefix(name, "xmlns:")
}

// warnOfRepeats tells of the first attribute that a tag has twice. Browsers refuse such a file.
func (p *parser) warnOfRepeats(el *openElement) {
	if p.foundRepeat {
		return
	}
	if name, found := repeatedName(p.attrs); found {
		p.foundRepeat = true
		p.warn(fmt.Sprintf("<%.40s> has the attribute %.40s twice: only one counts", el.tag, name))
	} else if _, found := repeatedName(el.shadowed); found {
		p.foundRepeat = true
		p.warn(fmt.Sprintf("<%.40s> declares a namespace prefix twice: the last counts", el.tag))
	}
}

func repeatedName(attrs []Attr) (string, bool) {
	const few = 24 // Comparing all their pairs is quicker than a map.
	if len(attrs) <= few {
		for i, attr := range attrs {
			if hasAttr(attrs[:i], attr.Name) {
				return attr.Name, true
			}
		}
		return "", false
	}
	seen := make(map[string]bool, len(attrs))
	for _, attr := range attrs {
		if seen[attr.Name] {
			return attr.Name, true
		}
		seen[attr.Name] = true
	}
	return "", false
}

func (p *parser) attributeValue(name string) (string, error) {
	p.skipSpace()
	if !p.accept("=") {
		return "", p.unexpected("= after an attribute's name")
	}
	p.skipSpace()
	value, err := p.quoted()
	if err != nil || !strings.Contains(value, "&") && !needsSpaces(name, value) {
		return value, err
	}
	var expanded strings.Builder
	expanded.Grow(len(value))
	err = p.expand(&expanded, value, 0)
	return expanded.String(), err
}

// resolveAttributes returns a copy of p.attrs without those of other namespaces.
func (p *parser) resolveAttributes() []Attr {
	kept := p.attrs[:0]
	for _, attr := range p.attrs {
		switch prefix, name := splitName(attr.Name); {
		case prefix == "" || prefix == "xml" || prefix == "xlink" && p.namespaces[prefix] == "":
		case p.namespaces[prefix] == xlinkNamespace:
			attr.Name = "xlink:" + name
		default:
			continue
		}
		kept = append(kept, attr)
	}
	return slices.Clone(kept)
}

// isSVG forgives a namespace that is missing, or misspelt on the root.
func (p *parser) isSVG(prefix string) bool {
	namespace := p.namespaces[prefix]
	if namespace == "" {
		return prefix == "" || prefix == "svg"
	}
	return namespace == svgNamespace || namespace == p.rootNamespace
}

func splitName(qualified string) (prefix, name string) {
	colon := strings.IndexByte(qualified, ':')
	return qualified[:max(colon, 0)], qualified[colon+1:]
}

func (p *parser) endTag() error {
	tag := p.name()
	p.skipSpace()
	if !p.accept(">") {
		return p.unexpected(">")
	}
	if len(p.open) == 0 {
		return p.errorf("</%.40s> closes nothing", tag)
	}
	if top := p.open[len(p.open)-1]; top.tag != tag {
		return p.errorf("</%.40s> does not close <%.40s> of line %d", tag, top.tag, top.Line)
	}
	p.closeElement()
	return nil
}

func (p *parser) closeElement() {
	p.flushText()
	last := len(p.open) - 1
	p.open[last].last = int32(p.elements)
	for _, binding := range slices.Backward(p.open[last].shadowed) {
		p.namespaces[binding.Name] = binding.Value
		if binding.Value == "" {
			delete(p.namespaces, binding.Name)
		}
	}
	p.open = p.open[:last]
}
