package svg

import (
	"strings"

	"glview/internal/geom"
	"glview/scene"
)

// A maskMode overrides the type of a mask.
type maskMode uint8

const (
	matchSource maskMode = iota
	alphaMode
	luminanceMode

	maskModes = "match-source alpha luminance"
)

// parseModeOfMask finds the mode among the words of the shorthand.
func parseModeOfMask(text string) (maskMode, bool) {
	for word := range strings.FieldsSeq(text) {
		if mode, ok := keyword(word, maskModes); ok {
			return maskMode(mode), true
		}
	}
	return matchSource, true
}

// maskFor resolves a mask into a group's Mask, or its Clip if the mask is of type alpha.
func (d *document) maskFor(el *element, user *style, viewport scene.Point, content extent) (g scene.Group, visible bool) {
	target := d.findKind(el, user.mask, "mask")
	if target == nil || !d.follow(el, target) {
		return g, true
	}
	defer d.unfollow(target)

	s := d.styleOf(target)
	a := d.attributes(target, s, viewport)
	unitSpace, _ := content.unitSpace()
	region, transform := a.maskRegion(), scene.Identity()
	if a.usesBox("maskUnits", true) {
		region = a.inBoxUnits().maskRegion()
		if hasArea(region) {
			region = scene.Rect(geom.Box(region).Transform(unitSpace))
		}
	}
	if a.usesBox("maskContentUnits", false) {
		transform = unitSpace
	}
	if !hasArea(region) || !isInvertible(transform) {
		return g, false
	}
	var outer scene.Group
	if s.mask != "" {
		if outer, visible = d.maskFor(target, s, viewport, content); !visible {
			return g, false
		}
	}
	mark := len(d.drawn)
	d.drawDefinition(target, newPlace(viewport))
	d.group(target, mark, scene.Group{Transform: transform})
	d.clipTo(target, mark, region)
	d.group(target, mark, outer)
	node := d.takeNode(target, mark)
	if user.maskMode == alphaMode || user.maskMode == matchSource && s.alphaMask {
		return scene.Group{Clip: node}, node != nil
	}
	return scene.Group{Mask: node}, node != nil
}

// maskRegion reaches a tenth past each side by default.
func (a attributes) maskRegion() scene.Rect {
	corner, size := a.viewport.Mul(-0.1), a.viewport.Mul(1.2)
	return rectAt(
		point(a.lengthOr("x", corner.X), a.lengthOr("y", corner.Y)),
		point(a.lengthOr("width", size.X), a.lengthOr("height", size.Y)))
}
