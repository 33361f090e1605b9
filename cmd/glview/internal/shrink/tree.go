package shrink

import (
	"bytes"
	"compress/gzip"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
)

// A node is an element, or, with no name, some text.
type node struct {
	name, text string
	attributes []attribute
	children   []*node
}

type attribute struct{ name, value string }

// parse takes apart a file that package svg has already read, so its size and nesting are within the limits.
func parse(file []byte) (*node, error) {
	var content io.Reader = bytes.NewReader(file)
	if unzipped, err := gzip.NewReader(bytes.NewReader(file)); err == nil {
		content = unzipped
	}
	decoder := xml.NewDecoder(content)
	decoder.Entity = map[string]string{}
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // Fine while it is ASCII.
	open := []*node{{}}
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return nil, err
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.Directive:
			for _, entity := range regexp.MustCompile(`<!ENTITY\s+(\S+)\s+"([^"]*)"`).FindAllSubmatch(token, -1) {
				decoder.Entity[string(entity[1])] = string(entity[2])
			}
		case xml.StartElement:
			n := &node{name: qualified(token.Name)}
			for _, a := range token.Attr {
				n.attributes = append(n.attributes, attribute{qualified(a.Name), a.Value})
			}
			parent.children, open = append(parent.children, n), append(open, n)
		case xml.CharData:
			if len(bytes.TrimSpace(token)) > 0 {
				parent.children = append(parent.children, &node{text: string(token)})
			}
		case xml.EndElement:
			switch open = open[:len(open)-1]; len(open) {
			case 0:
				return nil, errors.New("an end tag comes first")
			case 1:
				return parent, nil
			}
		}
	}
}

func qualified(name xml.Name) string { return strings.TrimPrefix(name.Space+":"+name.Local, ":") }

// relink replaces each reference to a texture or an image.
func (n *node) relink(replace func(reference string) string) {
	for i, a := range n.attributes {
		if n.name == "texture" && a.name == "filename" || n.name == "image" && strings.HasSuffix(a.name, "href") {
			n.attributes[i].value = replace(a.value)
		}
	}
	for _, child := range n.children {
		child.relink(replace)
	}
}

func (n *node) bytes() []byte {
	var file bytes.Buffer
	n.write(&file, true)
	return file.Bytes()
}

// write gives each element a line of its own, except within text, where white space shows.
func (n *node) write(file *bytes.Buffer, ownLine bool) {
	escaped := func(text string) { _ = xml.EscapeText(file, []byte(text)) } // A Buffer cannot fail.
	if n.name == "" {
		escaped(n.text)
		return
	}
	file.WriteString("<" + n.name)
	for _, a := range n.attributes {
		file.WriteString(" " + a.name + `="`)
		escaped(a.value)
		file.WriteByte('"')
	}
	if len(n.children) == 0 {
		file.WriteString("/>")
	} else {
		childLines := ownLine && n.name != "text"
		if file.WriteByte('>'); childLines {
			file.WriteByte('\n')
		}
		for _, child := range n.children {
			child.write(file, childLines)
		}
		file.WriteString("</" + n.name + ">")
	}
	if ownLine {
		file.WriteByte('\n')
	}
}
