package textbook

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// A Scene is a course file, ready to be drawn.
type Scene struct {
	width, height float32
	root          *element
}

type element struct {
	name         string
	transforms   []matrix // as they are listed
	fill, stroke color
	opacity      float32 // of a colortri, a textri or an image
	points       []point
	colors       [3]color
	uvs          [3]point
	ws           [3]float32
	texture      *texture
	children     []*element
}

// A tag is an XML element.
type tag struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []tag      `xml:",any"`
}

func (t tag) get(name string) string {
	for _, a := range t.Attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// A style holds the attributes that children inherit.
type style struct{ fill, fillOpacity, stroke, strokeOpacity string }

func (s style) within(t tag) style {
	return style{
		cmp.Or(t.get("fill"), s.fill), cmp.Or(t.get("fill-opacity"), s.fillOpacity),
		cmp.Or(t.get("stroke"), s.stroke), cmp.Or(t.get("stroke-opacity"), s.strokeOpacity),
	}
}

type parser struct {
	folder   string
	textures map[string]*texture
	err      error // the first
}

// Load reads a scene in the course format.
func Load(path string) (*Scene, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var root tag
	if err := xml.Unmarshal(text, &root); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	p := parser{folder: filepath.Dir(path), textures: map[string]*texture{}}
	p.loadTextures(root)
	s := &Scene{width: p.number(root.get("width")), height: p.number(root.get("height"))}
	s.root = p.element(root, style{fill: "#000000", fillOpacity: "1", stroke: "none", strokeOpacity: "1"})
	if s.width <= 0 || s.height <= 0 {
		p.fail(errors.New("the canvas has no width or no height"))
	}
	if p.err != nil {
		return nil, fmt.Errorf("%s: %w", path, p.err)
	}
	return s, nil
}

func (p *parser) fail(err error) { p.err = cmp.Or(p.err, err) }

func (p *parser) loadTextures(t tag) {
	if t.XMLName.Local == "texture" {
		if loaded := p.texture(t.get("filename")); loaded != nil {
			loaded.wrap = t.get("wrap")
			p.textures[t.get("texid")] = loaded
		}
	}
	for _, child := range t.Children {
		p.loadTextures(child)
	}
}

func (p *parser) element(t tag, inherited style) *element {
	s := inherited.within(t)
	opacity := p.number(cmp.Or(t.get("opacity"), "1"))
	e := &element{name: t.XMLName.Local, transforms: p.transforms(t.get("transform"))}
	e.opacity = opacity * p.number(s.fillOpacity)
	e.fill = p.color(s.fill).times(e.opacity)
	e.stroke = p.color(s.stroke).times(opacity * p.number(s.strokeOpacity))
	e.ws = [3]float32(p.exactly(3, cmp.Or(t.get("ws"), "1 1 1")))
	pair := func(x, y string) point { return point{p.number(t.get(x)), p.number(t.get(y))} }

	switch e.name {
	case "svg", "g":
		for _, child := range t.Children {
			e.children = append(e.children, p.element(child, s))
		}
	case "line":
		e.points = []point{pair("x1", "y1"), pair("x2", "y2")}
	case "polyline", "polygon":
		e.points = pairs(p.numbers(t.get("points")))
	case "rect":
		e.points = corners(pair("x", "y"), pair("width", "height"))
	case "image":
		e.points = corners(pair("x", "y"), pair("width", "height"))
		e.texture, e.opacity = p.texture(t.get("href")), opacity
	case "colortri":
		e.points = pairs(p.exactly(6, t.get("points")))
		rgba := p.exactly(12, t.get("colors"))
		for i := range e.colors {
			e.colors[i] = color{rgba[4*i], rgba[4*i+1], rgba[4*i+2], 1}
		}
	case "textri":
		e.points = pairs(p.exactly(6, t.get("points")))
		e.uvs = [3]point(pairs(p.exactly(6, t.get("uvs"))))
		e.texture = p.textures[t.get("texid")]
		if e.texture == nil {
			p.fail(fmt.Errorf("no texture has the texid %q", t.get("texid")))
		}
	}
	if opacity < 1 && (len(e.children) > 0 || e.fill.a > 0 && e.stroke.a > 0) {
		p.fail(fmt.Errorf("the opacity of this <%s> needs a layer, and there are none", e.name))
	}
	return e
}

// corners returns a rectangle's corners, clockwise from the top left.
func corners(at, size point) []point {
	return []point{at, {at.x + size.x, at.y}, at.plus(size), {at.x, at.y + size.y}}
}

func pairs(numbers []float32) []point {
	points := make([]point, len(numbers)/2)
	for i := range points {
		points[i] = point{numbers[2*i], numbers[2*i+1]}
	}
	return points
}
