// Package label lays out the HTML in a foreignObject, as far as the labels of diagrams need it: blocks with CSS's
// box model, wrapped lines of styled text, and a flex box or table around one item. It warns of all else.
//
// A label passes through three stages. The builder turns elements into a tree of boxes, layout gives each box a size
// and a place in its parent, and the painter hands them to the Host. No box is measured or laid out twice.
package label

import (
	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/typeset"
	"glview/scene/svg/internal/value"
	"glview/scene/svg/internal/xmltree"
)

type element = xmltree.Element

// A Host is the reader of the SVG around a label. It applies style sheets, sets type and draws.
type Host interface {
	// Enter goes one element deeper, and reports whether the limits allow it. Either way, Leave follows.
	Enter(el *element) bool
	Leave()
	// Spend counts characters, and reports whether the limits allow them.
	Spend(el *element, characters int) bool
	Warn(el *element, kind, message string)

	// Cascade styles the text of an HTML element. It returns the declarations that do not concern type,
	// from weakest to strongest, with their variables replaced.
	Cascade(el *element, parent Text, defaults []css.Declaration) (Text, []css.Declaration)
	// Surrounding returns the units and declarations of an SVG element.
	Surrounding(el *element) (value.Units, []css.Declaration)

	// Shape sets runs on one baseline, with all their spaces.
	Shape(runs []Run) Shaped
	Fill(el *element, color scene.Color, corners []scene.Point)
	// Group fades what draw draws, and clips it unless clip is nil.
	Group(el *element, opacity float64, clip *scene.Rect, draw func())
}

// Text is what layout must know of the style that the Host keeps for an element.
type Text struct {
	ID      int // the Host's
	Units   value.Units
	Metrics typeset.Metrics
	Color   scene.Color
	Opacity float64

	Dark, Hidden, RightToLeft bool
}

// A Run is characters in the style of the Text that has an ID.
type Run struct {
	ID         int
	Characters string
}

// Shaped is text that is ready to be drawn, given the left end of its baseline.
type Shaped struct {
	Width float64
	Draw  func(origin scene.Point)
}

// A Reader draws the labels of one document. The zero Reader is ready for use.
type Reader struct {
	passedOn map[*element]inherited // by the SVG elements around labels
}

// Draw draws the content of a foreignObject, which has the given style and area.
func (r *Reader) Draw(host Host, el *element, text Text, area scene.Rect) {
	parent := initialStyle(r.inheritedFrom(host, el.Parent))
	own := initialStyle(parent.inherited)
	_, declarations := host.Surrounding(el)
	for _, d := range declarations {
		own.set(d.Name, normalized(d.Value), &parent, &text)
	}
	own.display = flowRoot
	root := newBox(el, text, own)
	builder{host}.warnOfPatternedBorder(root)
	builder{host}.fill(root)

	root.size = area.Max.Sub(area.Min)
	root.resolveEdges(exactly(root.size.X))
	layout{host}.arrange(root, max(root.size.X-root.inset.across(), 0), exactly(max(root.size.Y-root.inset.down(), 0)))

	p := painter{host, area.Min}
	p.paintFrame(root, scene.Rect{Max: root.size}, root.borders())
	p.paintContent(root, point(root.inset[left], root.inset[top]))
}

// inheritedFrom finds the properties that mean nothing to SVG, but pass through its elements to the HTML.
func (r *Reader) inheritedFrom(host Host, el *element) inherited {
	if el == nil {
		return inherited{}
	}
	if known, ok := r.passedOn[el]; ok {
		return known
	}
	parent := r.inheritedFrom(host, el.Parent)
	own := parent
	units, declarations := host.Surrounding(el)
	for _, d := range declarations {
		own.set(d.Name, normalized(d.Value), &parent, units)
	}
	if r.passedOn == nil {
		r.passedOn = map[*element]inherited{}
	}
	r.passedOn[el] = own
	return own
}
