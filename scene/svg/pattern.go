package svg

import (
	"glview/internal/geom"
	"glview/scene"
)

func (d *document) pattern(a attributes, transform scene.Matrix, job paintJob) (scene.Paint, bool) {
	unitSpace, hasBox := job.extent.unitSpace()
	tile := a.rect()
	if a.usesBox("patternUnits", true) {
		tile = scene.Rect(geom.Box(a.inBoxUnits().rect()).Transform(unitSpace))
	}
	fit, _ := a.fit(tile)
	if _, hasViewBox := a.viewBox(); !hasViewBox && a.usesBox("patternContentUnits", false) {
		if !hasBox {
			return nil, false
		}
		fit = fit.Mul(scene.Scale(unitSpace[0], unitSpace[4]))
	}
	if !hasArea(tile) || !isInvertible(fit) {
		return nil, false
	}
	mark, owner := len(d.drawn), a.el.Parent
	content := d.drawDefinition(owner, newPlace(job.viewport))
	d.group(owner, mark, scene.Group{Transform: fit, Isolate: content.blends})
	node := d.takeNode(owner, mark)
	if node == nil {
		return nil, len(owner.Children) > 0
	}
	return &scene.Pattern{Tile: tile, Content: node, Transform: job.toShape.Mul(transform), Transparency: 1 - job.opacity}, true
}
