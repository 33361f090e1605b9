// Package effects reads SVG's filter elements and CSS's filter functions into a graph of primitives.
package effects

import (
	"image/color"

	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/scene"
	"glview/scene/svg/internal/value"
	"glview/scene/svg/internal/xmltree"
)

type element = xmltree.Element

// A Host is the document that a filter stands in, and the element that it is applied to.
type Host interface {
	Warn(el *element, kind, message string)
	OverLimit(el *element, most int, what string)
	// Spend counts an element that is read, and some more bytes. It reports whether reading may go on.
	Spend(el *element, bytes int) bool
	Origin(el *element) steps.Origin
	Style(el *element) Style

	// Image and Paint draw an feImage, and the fill or the stroke of a region. They return nil for nothing.
	Image(el *element, subregion scene.Rect) scene.Node
	Paint(stroke bool, region scene.Rect) scene.Node
}

// A Style holds the properties of a primitive.
type Style struct {
	Flood, Lighting color.NRGBA
	Linear          bool
	Units           value.Units
}

// A Chain is the filters of one element, each of which takes the last one's result.
type Chain struct {
	Host     Host
	Tables   *Tables
	Element  *element
	Box      scene.Rect // the element's bounding box
	Viewport scene.Point

	filter     scene.Filter
	primitives int
}

// Filter returns nil if none was added.
func (c *Chain) Filter() *scene.Filter {
	if len(c.filter.Graph) == 0 {
		return nil
	}
	return new(c.filter)
}

// result returns the primitive that the next filter starts from.
func (c *Chain) result() int {
	if len(c.filter.Graph) == 0 {
		c.add(filter.Primitive{Origin: c.Host.Origin(c.Element), Effect: filter.Source{}, Subregion: filter.Everywhere()})
	}
	return len(c.filter.Graph) - 1
}

func (c *Chain) add(p filter.Primitive) int {
	c.filter.Graph = append(c.filter.Graph, p)
	return len(c.filter.Graph) - 1
}

// then adds a primitive that is like another but for its effect and inputs.
func (c *Chain) then(like filter.Primitive, effect filter.Effect, inputs ...int) int {
	like.Effect, like.Inputs = effect, inputs
	return c.add(like)
}

// drawing returns the effect that draws a node.
func (c *Chain) drawing(node scene.Node) filter.Effect {
	if node == nil {
		return filter.Flood{}
	}
	c.filter.Images = append(c.filter.Images, node)
	return filter.Source{Index: len(c.filter.Images)}
}

// addShadow spells a drop shadow out. Only the last step is cut to the subregion.
func (c *Chain) addShadow(p filter.Primitive, input int, offset, deviation filter.Vector, shade color.NRGBA) int {
	uncut := p
	uncut.Subregion = filter.Everywhere()
	blurred := c.then(uncut, filter.Blur{Deviation: deviation}, c.then(uncut, filter.Alpha{}, input))
	moved := c.then(uncut, filter.Offset{By: offset}, blurred)
	shadow := c.then(uncut, filter.PerPixel{Operation: steps.Composite{Operator: steps.In}}, c.then(uncut, filter.Flood{Color: shade}), moved)
	return c.then(p, filter.Merge{}, shadow, input)
}

// Tables holds what is slow to work out, for all the filters of a document. The zero value is empty.
type Tables struct {
	lattices  map[float64]*steps.Lattice
	powers    map[float64]*steps.Powers
	transfers map[*element]steps.Transfer
}

// remembered makes a table only once, and counts it then as so much markup.
func remembered[Key comparable, Table *steps.Lattice | *steps.Powers | steps.Transfer](
	a attributes, known *map[Key]Table, key Key, create func() Table,
) Table {
	const tableCost = 8 << 10
	if *known == nil {
		*known = map[Key]Table{}
	}
	if _, ok := (*known)[key]; !ok {
		a.Host.Spend(a.el, tableCost)
		(*known)[key] = create()
	}
	return (*known)[key]
}
