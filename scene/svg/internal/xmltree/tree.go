package xmltree

import (
	"fmt"
	"io"
)

// A Tree is a parsed file.
type Tree struct {
	Root        *Element
	StyleSheets []Note // the href of each <?xml-stylesheet?>
	Warnings    []Note
}

// A Note is a piece of text and the line that it concerns.
type Note struct {
	Line int
	Text string
}

// An Error says where and why a file was refused.
type Error struct {
	Line, Column int // Column is 0 where it would not help
	Cause        string
	OverLimit    bool // the file is too much, and not malformed
}

func (e *Error) Error() string {
	if e.Column == 0 {
		return fmt.Sprintf("%d: %s", e.Line, e.Cause)
	}
	return fmt.Sprintf("%d:%d: %s", e.Line, e.Column, e.Cause)
}

// A Reader reads files, and holds them to the limits together. The zero Reader is ready for use.
type Reader struct {
	bytes, entityBytes, elements, attributes int

	chunk []byte
}

// Read parses an SVG file, which may be compressed with gzip. Its errors are of type *Error.
func (r *Reader) Read(file io.Reader) (*Tree, error) {
	text, err := r.readAll(file)
	if err != nil {
		return nil, err
	}
	tree := &Tree{}
	if text, err = r.toUTF8(text, tree); err != nil {
		return nil, err
	}
	p := parser{Reader: r, tree: tree, text: text, line: 1, namespaces: map[string]string{}}
	if err := p.document(); err != nil {
		return nil, err
	}
	return tree, nil
}
