package svg

import (
	"glview/scene"
	"glview/scene/svg/internal/support"
)

// A place is what an element takes from its surroundings, apart from style.
type place struct {
	setting
	context   *paintContext
	transform scene.Matrix // from user space to that of the outermost context element; kept up only within one
}

// A setting is the part of a place that decides whether two copies of an element look alike.
type setting struct {
	viewport scene.Point
	clipping bool // in a clipPath, where only geometry counts
	use      useSite
}

func newPlace(viewport scene.Point) place {
	return place{setting: setting{viewport: viewport}, transform: scene.Identity()}
}

// within returns the place inside a transform.
func (at place) within(m scene.Matrix) place {
	at.transform = at.transform.Mul(m)
	return at
}

// A role says what an element does where it stands.
type role uint8

const (
	unknown role = iota
	inert        // a definition, or metadata
	container
	basicShape
	graphic
)

func roleOf(el *element) role {
	switch el.Name {
	case "path", "polygon", "rect", "circle", "ellipse", "line", "polyline":
		return basicShape
	case "g", "a", "switch", "svg":
		return container
	case "use", "text", "image", "foreignObject", "colortri", "textri":
		return graphic
	case "", "texture":
		return inert
	}
	if support.IsInert(el.Name) {
		return inert
	}
	return unknown
}

// isDrawn reports whether el can be drawn in its place, and warns if it should be but cannot.
func (d *document) isDrawn(el *element, at *place) bool {
	switch role := roleOf(el); {
	case role == inert:
		return el.Name == "symbol" && at.use.direct && !at.clipping
	case role == unknown:
		d.warn(el, "unknown element", "the unknown element <%.40s> is not drawn", el.Name)
	case d.course && !inCourseFormat(el):
		d.warn(el, el.Name, "<%s> is not drawn in a course file", el.Name)
	case at.clipping && role != basicShape && el.Name != "text" && el.Name != "use":
		d.warn(el, "clipPath child", "<%s> cannot be part of a clipPath", el.Name)
	default:
		return true
	}
	return false
}

// draw pushes the nodes of an element, and returns their extent in its parent's space.
func (d *document) draw(el *element, parent *style, at place) extent {
	if !d.isDrawn(el, &at) {
		d.charge(el)
		return extent{}
	}
	defer d.leave()
	if !d.enter(el) {
		return extent{}
	}
	if !d.conditionsHold(el) {
		return extent{}
	}
	s := d.cascade(el, parent)
	if s.undisplayed {
		return extent{}
	}
	mark, inner := len(d.drawn), at
	if at.context != nil {
		inner = at.within(d.placement(el, &s, at.viewport, extent{}))
	}
	return d.applyEffects(el, &s, at, mark, d.drawContent(el, &s, inner))
}

func (d *document) drawContent(el *element, s *style, at place) extent {
	switch el.Name {
	case "g", "a":
		return d.drawChildren(el, s, at)
	case "switch":
		return d.drawSwitch(el, s, at)
	case "svg", "symbol":
		return d.drawViewport(el, s, at)
	case "use":
		return d.drawUse(el, s, at)
	case "image":
		e := d.drawImage(el, s, at)
		d.warnOfProfile(el, s)
		return e
	case "text":
		return drawText(d, el, s, at)
	case "foreignObject":
		return drawForeignObject(d, el, s, at)
	case "colortri", "textri":
		return d.drawTriangle(el, s)
	}
	return d.drawShape(el, s, at)
}

func (d *document) drawChildren(el *element, s *style, at place) extent {
	at.use = useSite{}
	var all extent
	for _, child := range el.Children {
		if d.err != nil {
			break
		}
		all = all.union(d.draw(child, s, at))
	}
	return all
}
