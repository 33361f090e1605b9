package xmltree

import (
	"html"
	"strings"

	"glview/internal/limit"
)

// An entity is declared in the DOCTYPE. An external one has no text, since it is never fetched.
type entity struct {
	text     string
	external bool
}

// doctype takes the entities and default attributes from a DOCTYPE, and skips the rest.
func (p *parser) doctype() error {
	p.entities, p.defaults = map[string]entity{}, map[string][]Attr{}
	var err error
	for open := 1; open > 0 && err == nil; {
		switch {
		case p.pos == len(p.text):
			return p.cutShort()
		case p.text[p.pos] == '"' || p.text[p.pos] == '\'':
			_, err = p.quoted()
		case p.accept("<!--"):
			_, err = p.until("-->")
		case p.accept("<!ENTITY"):
			open++
			err = p.entityDeclaration()
		case p.accept("<!ATTLIST"):
			open++
			err = p.attributeList()
		case p.accept("<"):
			open++
		case p.accept(">"):
			open--
		default:
			p.pos++
		}
	}
	return err
}

func (p *parser) entityDeclaration() error {
	p.skipSpace()
	name := p.name()
	if name == "" { // A parameter entity, which only a DTD can use.
		return nil
	}
	p.skipSpace()
	declared := entity{external: p.name() != ""} // SYSTEM or PUBLIC
	if !declared.external {
		written, err := p.quoted()
		if err != nil {
			return err
		}
		declared.text = withCharacters(written)
	}
	if _, repeated := p.entities[name]; !repeated {
		p.entities[name] = declared
	}
	return p.countElement()
}

// reference resolves what follows an ampersand. The text of a declared entity has to be parsed in turn.
func (p *parser) reference(after string, depth int) (text string, declared bool, length int, err error) {
	name, ends := referenceName(after)
	if !ends {
		return "", false, 0, p.errorf("a lone & must be written &amp;")
	}
	e, declared := p.entities[name]
	c, isCharacter := character(name)
	const leastCost = 8 // Empty entities take time too.
	p.entityBytes += max(len(e.text), leastCost)
	switch {
	case p.entityBytes > limit.EntityBytes:
		err = p.overLimit("%d MiB of entity expansion", limit.EntityBytes>>20)
	case depth > limit.SyntaxNesting:
		err = p.overLimit("%d nested entities", limit.SyntaxNesting)
	case e.external:
		p.warn("external entities are not read")
	case isCharacter:
		e.text = string(c)
	case !declared:
		// HTML's names include XML's five, and files cut from web pages use the others.
		written := "&" + name + ";"
		e.text = html.UnescapeString(written)
		if len(e.text) > 1 && strings.HasSuffix(e.text, ";") {
			err = p.errorf("unknown entity %.40s", written)
		}
	}
	return e.text, declared, len(name) + 1, err
}

// expand writes an attribute's value with its references resolved and its white space normalised.
func (p *parser) expand(out *strings.Builder, value string, depth int) error {
	for {
		before, after, found := strings.Cut(value, "&")
		writeWithSpaces(out, before)
		if !found {
			return nil
		}
		text, declared, length, err := p.reference(after, depth)
		if err != nil {
			return err
		}
		if !declared {
			out.WriteString(text)
		} else if err := p.expand(out, text, depth+1); err != nil {
			return err
		}
		value = after[length:]
	}
}

// contentReference resolves a reference between tags, where an entity may hold elements.
func (p *parser) contentReference() error {
	text, declared, length, err := p.reference(p.text[p.pos:], p.entityDepth)
	if err != nil {
		return err
	}
	p.pos += length
	if !declared {
		p.addText(text)
		return nil
	}
	p.currentLine()
	outerText, outerPos, depth := p.text, p.pos, len(p.open)
	p.text, p.pos = text, 0
	p.entityDepth++
	for err == nil && p.pos < len(p.text) && len(p.open) >= depth {
		err = p.next()
	}
	p.entityDepth--
	p.text, p.pos = outerText, outerPos
	if err == nil && len(p.open) != depth {
		return p.errorf("the tags in an entity do not pair up")
	}
	return err
}
