package svg

import (
	"math"

	"glview/scene"
)

// applyEffects puts the nodes drawn since mark under an element's transform, filters, clip, mask, opacity and blending.
func (d *document) applyEffects(el *element, s *style, at place, mark int, content extent) extent {
	transform := d.placement(el, s, at.viewport, content)
	if transform != scene.Identity() && !isInvertible(transform) {
		d.drawn = d.drawn[:mark]
		return extent{}
	}
	g := scene.Group{Transform: transform, Factors: d.factorsOf(s, transform)}
	if s.filter != "" && !at.clipping {
		// With a copy, the styles of all other elements stay off the heap.
		(&filtered{d, el, new(*s), at, content}).apply(mark)
	}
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
	if s.mask != "" {
		m, visible := d.maskFor(el, s, viewport, *content)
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
	isolated := s.isolate || s.opacity < 1 || s.clipPath != "" || s.mask != "" || s.filter != "" || s.blend != scene.BlendNormal
	g.Isolate = isolated && content.blends
	content.blends = content.blends && !isolated || s.blend != scene.BlendNormal
	return s.opacity > 0
}

func fade(c scene.Color, opacity float64) scene.Color {
	c.A = uint8(math.Round(float64(c.A) * opacity))
	return c
}
