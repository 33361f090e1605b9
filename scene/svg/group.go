package svg

import (
	"math"
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/value"
)

// applyEffects puts the nodes drawn since mark under an element's transform, clip, mask, opacity and blending.
func (d *document) applyEffects(el *element, s *style, at place, mark int, content extent) extent {
	transform := d.placement(el, s, at.viewport, content)
	if transform != scene.Identity() && !isInvertible(transform) {
		d.drawn = d.drawn[:mark]
		return extent{}
	}
	g := scene.Group{Transform: transform, Factors: d.factorsOf(s, transform)}
	visible := len(d.drawn) > mark
	if visible && s.clipPath != "" {
		g.Clip, visible = d.clipFor(el, s, at.viewport, content)
	}
	if visible && !at.clipping {
		visible = d.composite(&g, el, s, at.viewport, mark, &content)
	}
	if !visible {
		d.drawn = d.drawn[:mark]
	}
	d.group(el, mark, g)
	if transform == scene.Identity() {
		return content
	}
	return content.transformed(transform)
}

// composite sets how a group meets what lies below it, and reports whether any of it shows.
func (d *document) composite(g *scene.Group, el *element, s *style, viewport scene.Point, mark int, content *extent) bool {
	if s.filtered {
		d.warn(el, "filter", "filters are not applied")
	}
	if s.mask != "" {
		m, visible := d.maskFor(el, s.mask, viewport, *content)
		if !visible {
			return false
		}
		if m.Clip != nil && g.Clip != nil {
			d.group(el, mark, scene.Group{Clip: g.Clip})
		}
		g.Mask = m.Mask
		if m.Clip != nil {
			g.Clip = m.Clip
		}
	}
	if s.opacity < 1 && !d.fadeLoneNode(mark, s.opacity) {
		g.Transparency = 1 - s.opacity
	}
	g.Blend = s.blend
	isolated := s.isolate || s.opacity < 1 || s.clipPath != "" || s.mask != "" || s.blend != scene.BlendNormal
	g.Isolate = isolated && content.blends
	content.blends = content.blends && !isolated || s.blend != scene.BlendNormal
	return s.opacity > 0
}

// fadeLoneNode spares a layer where a node's own alpha does the same. The node may be shared, so it is copied.
func (d *document) fadeLoneNode(mark int, opacity float64) bool {
	if len(d.drawn) != mark+1 {
		return false
	}
	shape, ok := d.drawn[mark].(*scene.Shape)
	if !ok {
		return false
	}
	color, ok := shape.Paint.(scene.Color)
	if ok {
		faded := *shape
		faded.Paint = fade(color, opacity)
		d.drawn[mark] = &faded
	}
	return ok
}

func fade(c scene.Color, opacity float64) scene.Color {
	c.A = uint8(math.Round(float64(c.A) * opacity))
	return c
}

// group puts the nodes drawn since mark into g, unless there are none or it would change nothing.
func (d *document) group(el *element, mark int, g scene.Group) {
	if g.Transform == scene.Identity() {
		g.Transform = scene.Matrix{}
	}
	plain := g.Transform == scene.Matrix{} && g.Clip == nil && g.Mask == nil &&
		g.Transparency == 0 && g.Blend == scene.BlendNormal && !g.Isolate
	if !plain && len(d.drawn) > mark {
		g.Source, g.Children = d.source(el), d.take(mark)
		d.add(new(g))
	}
}

// takeNode pops the nodes drawn since mark as one node, or nil if there are none.
func (d *document) takeNode(el *element, mark int) scene.Node {
	switch nodes := d.take(mark); len(nodes) {
	case 0:
		return nil
	case 1:
		return nodes[0]
	default:
		return &scene.Group{Source: d.source(el), Children: nodes}
	}
}

// placement returns the transform from an element's user space to its parent's.
func (d *document) placement(el *element, s *style, viewport scene.Point, content extent) scene.Matrix {
	switch el.Name {
	case "symbol":
		return scene.Identity()
	case "use":
		shift := translation(d.attributes(el, s, viewport).point("x", "y"))
		return d.transformOf(el, s, viewport, content.transformed(shift)).Mul(shift)
	}
	return d.transformOf(el, s, viewport, content)
}

// factorsOf returns the functions of a transform property, if there are several and they are all there is to it.
func (d *document) factorsOf(s *style, transform scene.Matrix) []scene.Matrix {
	const mostFactors = 16
	if count := strings.Count(s.transform, "("); count < 2 || count > mostFactors {
		return nil
	}
	var factors []scene.Matrix
	product := scene.Identity()
	d.units(s).EachTransform(s.transform, scene.Point{}, func(factor scene.Matrix) {
		factors, product = append(factors, factor), product.Mul(factor)
	})
	if product != transform {
		return nil
	}
	return factors
}

// transformOf resolves the transform property, about its origin.
func (d *document) transformOf(el *element, s *style, viewport scene.Point, content extent) scene.Matrix {
	if s.transform == "" {
		return scene.Identity()
	}
	d.repeatIfLong(s.transform)
	d.repeatIfLong(s.transformOrigin)
	box, _ := content.box(s.transformBox, viewport)
	m, ok := d.units(s).Transform(s.transform, sizeOf(box))
	if !ok {
		d.warnOfValue(el, "transform", s.transform)
	}
	origin := box.Min
	if s.transformOrigin != "" {
		scanner := value.Scanner{Text: s.transformOrigin}
		if offset, ok := scanner.Position(d.units(s), sizeOf(box)); ok {
			origin = origin.Add(offset)
		} else {
			d.warnOfValue(el, "transform-origin", s.transformOrigin)
		}
	}
	return value.About(origin, m)
}
