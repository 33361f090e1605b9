package svg

import (
	"glview/scene"
	"glview/scene/svg/internal/css"
)

// clipFor resolves an element's clip-path. The node is nil if nothing is clipped, or if nothing stays visible.
func (d *document) clipFor(el *element, s *style, viewport scene.Point, content extent) (clip scene.Node, visible bool) {
	d.repeatIfLong(s.clipPath)
	reference, _, isReference := css.URL(s.clipPath)
	if !isReference {
		return d.shapeClip(el, s, viewport, content)
	}
	target := d.findKind(el, reference, "clipPath")
	if target == nil || !d.follow(el, target) {
		return nil, true
	}
	defer d.unfollow(target)

	own := d.styleOf(target)
	transform := d.transformOf(target, own, viewport, content)
	if d.attributes(target, own, viewport).usesBox("clipPathUnits", false) {
		unitSpace, _ := content.unitSpace()
		transform = transform.Mul(unitSpace)
	}
	if !isInvertible(transform) {
		return nil, false
	}
	var outer scene.Node
	if own.clipPath != "" {
		if outer, visible = d.clipFor(target, own, viewport, content); !visible {
			return nil, false
		}
	}
	mark, at := len(d.drawn), newPlace(viewport)
	at.clipping = true
	d.drawDefinition(target, at)
	d.group(target, mark, scene.Group{Transform: transform})
	d.group(target, mark, scene.Group{Clip: outer})
	clip = d.takeNode(target, mark)
	return clip, clip != nil
}
