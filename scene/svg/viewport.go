package svg

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"glview/internal/geom"
	"glview/scene"
)

// unsizedCanvas is what percentages refer to in a file that gives no size at all.
const unsizedCanvas = 100

func (d *document) drawRoot() *scene.Scene {
	el := d.root
	s := d.rootStyle(el)
	d.rootFont, d.styles[el] = s.font.Size, &s
	a := d.attributes(el, &s, point(unsizedCanvas, unsizedCanvas))
	size, sized := a.canvasSize()
	d.canvas = point(cmp.Or(size.X, unsizedCanvas), cmp.Or(size.Y, unsizedCanvas))
	fit, viewport := a.fit(scene.Rect{Max: d.canvas})
	if d.course {
		fit, viewport = scene.Identity(), d.canvas
	}
	if sized && !isDrawableSize(size) || !isDrawableSize(d.canvas) || !isInvertible(fit) {
		d.warn(el, "no area", "nothing is drawn, since the width, height or viewBox leaves no area")
		return &scene.Scene{Width: unsizedCanvas, Height: unsizedCanvas, Course: d.course}
	}
	var content extent
	if !s.undisplayed && d.conditionsHold(el) {
		at, inner := newPlace(viewport), s
		if !d.course {
			inner.transform, inner.translate, inner.rotate, inner.scale = "", "", "", "" // They apply outside the viewBox.
		}
		content = d.applyEffects(el, &inner, at, 0, d.drawChildren(el, &s, at))
		d.group(el, 0, scene.Group{Transform: fit, Isolate: content.blends})
	}
	if reach := content.stroke.Max; !sized && isDrawableSize(reach) {
		d.canvas = point(cmp.Or(size.X, reach.X), cmp.Or(size.Y, reach.Y))
	}
	if s.transforms() != "" && !d.course {
		d.transformCanvas(s)
	}
	d.withinLimits(d.line(el))
	return &scene.Scene{
		Width: d.canvas.X, Height: d.canvas.Y, Course: d.course,
		Children: slices.Insert(d.drawn, 0, d.background(&s)...),
	}
}

// mediaViewport returns the size that media queries see. Style sheets have no say in it, since they depend on it.
func (st *styler) mediaViewport() scene.Point {
	// Any fault in the attributes is told of when the canvas is sized.
	a := st.attributes(st.root, new(initialStyle()), point(unsizedCanvas, unsizedCanvas))
	a.messenger = &messenger{reading: &reading{warned: map[string]bool{}}}
	size, _ := a.canvasSize()
	return point(cmp.Or(size.X, unsizedCanvas), cmp.Or(size.Y, unsizedCanvas))
}

// transformCanvas applies the root's transform as to a box on a web page: to the whole canvas, and by default about its centre.
func (d *document) transformCanvas(s style) {
	s.transformOrigin, s.transformBox = cmp.Or(s.transformOrigin, "center"), ""
	switch transform := d.transformOf(d.root, &s, d.canvas, extent{}); {
	case !isInvertible(transform):
		d.drawn = d.drawn[:0]
	case transform != scene.Identity():
		d.clipTo(d.root, 0, scene.Rect{Max: d.canvas})
		d.group(d.root, 0, scene.Group{Transform: transform})
	}
}

func isDrawableSize(size scene.Point) bool {
	return size.X > 0 && size.Y > 0 && max(size.X, size.Y) <= math.MaxFloat32
}

func (d *document) background(s *style) []scene.Node {
	color := s.background.plain(s.color)
	if color.A == 0 || s.undisplayed {
		return nil
	}
	return []scene.Node{&scene.Shape{Source: d.source(d.root), Path: scene.Rect{Max: d.canvas}.Path(), Paint: color}}
}

// canvasSize returns the root's size, and false if the content must decide a side that is 0 here.
func (a attributes) canvasSize() (scene.Point, bool) {
	side := func(name string) (float64, bool) {
		for _, text := range [2]string{a.text(name), a.el.Attr(name)} {
			// With no page around the picture, there is nothing to take a share of.
			if !strings.ContainsAny(text, "%v") {
				if length, ok := a.parse(name, text); ok {
					return length, true
				}
			}
		}
		return 0, false
	}
	width, hasWidth := side("width")
	height, hasHeight := side("height")
	if box, ok := a.viewBox(); ok && hasArea(box) {
		return completeSize(point(width, height), hasWidth, hasHeight, sizeOf(box)), true
	}
	return point(width, height), hasWidth && hasHeight || hasWidth && width <= 0 || hasHeight && height <= 0
}

// completeSize fills in the missing sides of a size, keeping natural proportions.
func completeSize(size scene.Point, hasWidth, hasHeight bool, natural scene.Point) scene.Point {
	switch {
	case hasWidth && hasHeight:
		return size
	case hasWidth:
		return point(size.X, size.X*natural.Y/natural.X)
	case hasHeight:
		return point(size.Y*natural.X/natural.Y, size.Y)
	}
	return natural
}

// drawViewport draws a nested svg, or a symbol.
func (d *document) drawViewport(el *element, s *style, at place) extent {
	a := d.attributes(el, s, at.viewport)
	side := func(name, ofUse string) float64 {
		if length, ok := a.parse(name, ofUse); ok {
			return length
		}
		return a.lengthOr(name, a.whole(name))
	}
	viewport := rectAt(a.point("x", "y"), point(side("width", at.use.width), side("height", at.use.height)))
	if el.Name == "symbol" {
		viewport = a.anchored(viewport)
	}
	fit, size := a.fit(viewport)
	if !hasArea(viewport) || !isInvertible(fit) {
		return extent{}
	}
	mark, inner := len(d.drawn), at.within(fit)
	inner.viewport = size
	content := d.drawChildren(el, s, inner).transformed(fit)
	d.group(el, mark, scene.Group{Transform: fit})
	if s.clipsOverflow {
		d.clipTo(el, mark, viewport)
	}
	return content
}

// anchored moves a symbol's or marker's viewport so that its reference point lies where its corner was.
func (a attributes) anchored(viewport scene.Rect) scene.Rect {
	fit, size := a.fit(viewport)
	box, _ := a.viewBox()
	coordinate := func(name, keywords string, start, length float64) (float64, bool) {
		if i, ok := keyword(a.el.Attr(name), keywords); ok {
			return start + float64(float64(i)*length/2), true
		}
		ref, ok := a.lookup(name)
		return ref, ok || a.el.Name == "marker"
	}
	x, hasX := coordinate("refX", "left center right", box.Min.X, size.X)
	y, hasY := coordinate("refY", "top center bottom", box.Min.Y, size.Y)
	shift := viewport.Min.Sub(fit.Apply(point(x, y)))
	if !hasX {
		shift.X = 0
	}
	if !hasY {
		shift.Y = 0
	}
	return scene.Rect(geom.Box(viewport).Transform(translation(shift)))
}

func opaque() scene.Color { return scene.Color{A: 0xff} }
