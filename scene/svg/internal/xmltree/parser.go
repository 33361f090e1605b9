package xmltree

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"glview/internal/limit"
)

const space = " \t\n\r"

type parser struct {
	*Reader
	tree *Tree

	text    string // the file's, or an entity's while that is expanded
	pos     int
	line    int // of the position counted
	counted int

	entities    map[string]entity
	entityDepth int
	defaults    map[string][]Attr // by tag
	foundRepeat bool              // of an attribute in a tag

	namespaces    map[string]string // by prefix
	rootNamespace string

	open       []openElement
	characters strings.Builder // the text since the last tag
	attrs      []Attr          // those of the tag being read
}

// An openElement waits for its end tag.
type openElement struct {
	*Element
	tag       string
	shadowed  []Attr // the namespace bindings to restore at its end
	keepsText bool
}

func (p *parser) document() error {
	if strings.Trim(p.text, space) == "" {
		return &Error{Line: 1, Cause: "the file is empty"}
	}
	for p.tree.Root == nil || len(p.open) > 0 {
		if len(p.open) == 0 {
			p.skipSpace()
		}
		if p.pos == len(p.text) {
			return p.cutShort()
		}
		if err := p.next(); err != nil {
			return err
		}
	}
	p.epilogue()
	return nil
}

// next reads one tag, comment or stretch of text.
func (p *parser) next() error {
	switch {
	case !p.accept("<"):
		return p.characterData()
	case p.accept("/"):
		return p.endTag()
	case p.accept("?"):
		return p.instruction()
	case !p.accept("!"):
		return p.startTag()
	case p.accept("--"):
		_, err := p.until("-->")
		return err
	case p.accept("[CDATA["):
		text, err := p.until("]]>")
		p.addText(text)
		return err
	case p.tree.Root == nil && (p.accept("DOCTYPE") || p.accept("doctype")):
		return p.doctype()
	}
	return p.unexpected("a comment after <!")
}

// epilogue looks at what follows the root element.
func (p *parser) epilogue() {
	for p.skipSpace(); p.accept("<!--") || p.accept("<?"); p.skipSpace() {
		end := "-->"
		if p.text[p.pos-1] == '?' {
			end = "?>"
		}
		if _, err := p.until(end); err != nil {
			break
		}
	}
	const padding = space + "\x00\x1a" // as old editors and fixed-size buffers leave it
	if strings.Trim(p.text[p.pos:], padding) != "" {
		p.warn("what follows </svg> is ignored")
	}
}

func (p *parser) instruction() error {
	line := p.currentLine()
	text, err := p.until("?>")
	if rest, ok := strings.CutPrefix(text, "xml-stylesheet"); ok {
		if kind := pseudoAttribute(rest, "type="); kind == "" || kind == "text/css" {
			p.tree.StyleSheets = append(p.tree.StyleSheets, Note{line, pseudoAttribute(rest, "href")})
			return p.countElement()
		}
	}
	return err
}

func (p *parser) characterData() error {
	if len(p.open) == 0 {
		return &Error{Line: p.currentLine(), Cause: "not an SVG file: it does not start with an XML tag"}
	}
	if p.accept("&") {
		return p.contentReference()
	}
	start := p.pos
	for p.pos < len(p.text) && p.text[p.pos] != '<' && p.text[p.pos] != '&' {
		p.pos++
	}
	p.addText(p.text[start:p.pos])
	return nil
}

func (p *parser) addText(text string) {
	if len(p.open) > 0 && p.open[len(p.open)-1].keepsText {
		p.characters.WriteString(text)
	}
}

// flushText gives the text since the last tag to the element that holds it.
func (p *parser) flushText() {
	if top := p.open[len(p.open)-1]; top.keepsText {
		top.text = append(top.text, p.characters.String())
		p.characters.Reset()
	}
}

func (p *parser) countElement() error {
	p.elements++
	if p.elements > limit.Elements {
		return p.overLimit("%d elements", limit.Elements)
	}
	return nil
}

func (p *parser) accept(prefix string) bool {
	if !strings.HasPrefix(p.text[p.pos:], prefix) {
		return false
	}
	p.pos += len(prefix)
	return true
}

func (p *parser) skipSpace() {
	for p.pos < len(p.text) && (p.text[p.pos] == ' ' || p.text[p.pos] == '\n' || p.text[p.pos] == '\t') {
		p.pos++
	}
}

// until returns the text before end, and moves past both.
func (p *parser) until(end string) (string, error) {
	length := strings.Index(p.text[p.pos:], end)
	if length < 0 {
		return "", p.errorf("the file is cut short: what starts here has no closing %s", end)
	}
	text := p.text[p.pos : p.pos+length]
	p.pos += length + len(end)
	return text, nil
}

func (p *parser) name() string {
	start := p.pos
	for p.pos < len(p.text) && isNameByte(p.text[p.pos]) {
		p.pos++
	}
	return p.text[start:p.pos]
}

func isNameByte(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= ':' || c == '-' || c == '_' || c == '.' || c >= utf8.RuneSelf
}

func (p *parser) quoted() (string, error) {
	switch {
	case p.accept(`"`):
		return p.until(`"`)
	case p.accept("'"):
		return p.until("'")
	}
	return "", p.unexpected("a value in quotes")
}

// currentLine stays at an entity's reference while the entity is expanded.
func (p *parser) currentLine() int {
	if p.entityDepth == 0 {
		p.line += strings.Count(p.text[p.counted:p.pos], "\n")
		p.counted = p.pos
	}
	return p.line
}

func (p *parser) warn(text string) {
	for _, earlier := range p.tree.Warnings {
		if earlier.Text == text {
			return
		}
	}
	p.tree.Warnings = append(p.tree.Warnings, Note{p.currentLine(), text})
}

func (p *parser) errorf(format string, args ...any) error {
	err := &Error{Line: p.currentLine(), Cause: fmt.Sprintf(format, args...)}
	if p.entityDepth == 0 {
		before := p.text[:p.pos]
		err.Column = 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
	}
	return err
}

func (p *parser) overLimit(what string, bound int) error {
	return &Error{Line: p.currentLine(), Cause: "over the limit of " + fmt.Sprintf(what, bound), OverLimit: true}
}

func (p *parser) unexpected(want string) error {
	if p.pos == len(p.text) {
		return p.cutShort()
	}
	return p.errorf("expected %s, found %.1q", want, p.text[p.pos:])
}

func (p *parser) cutShort() error {
	if len(p.open) == 0 {
		return p.errorf("the file is cut short: it has no whole <svg> tag")
	}
	top := p.open[len(p.open)-1]
	return p.errorf("the file is cut short: <%.40s> of line %d is not closed", top.tag, top.Line)
}
