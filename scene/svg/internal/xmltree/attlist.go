package xmltree

import (
	"slices"
	"strings"

	"glview/internal/limit"
)

// attributeList takes the default values from an ATTLIST declaration. It stops at anything that it does not know.
func (p *parser) attributeList() error {
	p.skipSpace()
	tag := p.name()
	for {
		p.skipSpace()
		name := p.name()
		if name == "" {
			return nil
		}
		if !p.skipToDefault() {
			continue
		}
		written, err := p.quoted()
		if err != nil {
			return err
		}
		if err := p.declareDefault(tag, name, written); err != nil {
			return err
		}
	}
}

// skipToDefault moves past an attribute's type, and reports whether a value follows.
func (p *parser) skipToDefault() bool {
	for ; p.pos < len(p.text); p.pos++ {
		switch c := p.text[p.pos]; {
		case c == '"' || c == '\'':
			return true
		case c == '<' || c == '>' || p.accept("#IMPLIED") || p.accept("#REQUIRED"):
			return false
		}
	}
	return false
}

func (p *parser) declareDefault(tag, name, written string) error {
	if len(p.defaults[tag]) == limit.ElementAttributes {
		return p.overLimit("%d attributes on one element", limit.ElementAttributes)
	}
	var value strings.Builder
	if p.expand(&value, written, 0) != nil {
		p.warn("a default value in the DOCTYPE cannot be read, and is ignored")
	} else if !hasAttr(p.defaults[tag], name) {
		p.defaults[tag] = append(p.defaults[tag], Attr{name, value.String()})
	}
	return p.countElement()
}

// addDefaults gives an element the declared attributes that its tag leaves out.
func (p *parser) addDefaults(el *openElement) error {
	written, bound := p.attrs, el.shadowed
	for _, attr := range p.defaults[el.tag] {
		// Like an entity, a default is text that the file has once and uses often. The search for it counts too.
		p.entityBytes += len(attr.Value) + len(written) + len(bound)
		if p.entityBytes > limit.EntityBytes {
			return p.overLimit("%d MiB of default attributes", limit.EntityBytes>>20)
		}
		if prefix, binds := boundPrefix(attr.Name); hasAttr(written, attr.Name) || binds && hasAttr(bound, prefix) {
			continue
		}
		if err := p.addAttribute(el, attr); err != nil {
			return err
		}
	}
	return nil
}

func hasAttr(attrs []Attr, name string) bool {
	return slices.ContainsFunc(attrs, func(a Attr) bool { return a.Name == name })
}
