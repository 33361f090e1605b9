package svg

import (
	"glview/scene"
	"glview/scene/svg/internal/outline"
	"glview/scene/svg/internal/value"
)

// drawMarkers draws a shape's markers, and reports whether any blends with what lies below it.
func (d *document) drawMarkers(el *element, o outline.Outline, s *style, at place, e extent) (blends bool) {
	if d.repeating > 0 {
		d.repeat(pointCost * len(o.Points))
	}
	var groups [3][]outline.Vertex // start, middle, end
	for position, vertex := range o.Vertices() {
		if s.markers[position] == "" {
			continue
		}
		d.repeat(markerCost)
		if !d.withinLimits(d.line(el)) {
			return false
		}
		groups[position] = append(groups[position], vertex)
	}
	at.context = newContext(s, at, e)
	strokeWidth := s.strokeWidth.Of(diagonal(at.viewport))
	for position, vertices := range groups {
		if len(vertices) == 0 {
			continue
		}
		if target := d.findKind(el, s.markers[position], "marker"); target != nil && d.follow(el, target) {
			blends = d.drawMarker(target, vertices, position == outline.Start, strokeWidth, at) || blends
			d.unfollow(target)
		}
	}
	return blends
}

func (d *document) drawMarker(el *element, vertices []outline.Vertex, atStart bool, strokeWidth float64, at place) bool {
	s := d.styleOf(el)
	a := d.attributes(el, s, at.viewport)
	const defaultSide = 3
	size := point(a.lengthOr("markerWidth", defaultSide), a.lengthOr("markerHeight", defaultSide))
	viewport := a.anchored(scene.Rect{Max: size})
	fit, _ := a.fit(viewport)
	scale := scene.Scale(strokeWidth, strokeWidth)
	if el.Attr("markerUnits") == "userSpaceOnUse" {
		scale = scene.Identity()
	}
	if !hasArea(viewport) || !isInvertible(fit) || scale[0] <= 0 {
		return false
	}
	angle, followsPath := d.orientation(el, atStart)
	at.use = useSite{}

	var content scene.Node
	visits, reusable, blends := 0, false, false
	for _, vertex := range vertices {
		if !d.withinLimits(d.line(el)) {
			break
		}
		turn := angle
		if followsPath {
			turn += vertex.Angle()
		}
		placement := translation(vertex.At).Mul(scene.Rotate(turn)).Mul(scale)
		mark := len(d.drawn)
		if reusable {
			d.spent.visits += visits
		} else {
			before := d.spent.visits
			blends = d.drawDefinition(el, at.within(placement.Mul(fit))).blends
			d.group(el, mark, scene.Group{Transform: fit})
			if s.clipsOverflow {
				d.clipTo(el, mark, viewport)
			}
			// Only a gradient or pattern of the context looks different at each vertex.
			content, visits, reusable = d.takeNode(el, mark), d.spent.visits-before, !at.context.hasServer()
		}
		if content != nil {
			d.add(content)
			d.group(el, mark, scene.Group{Transform: placement})
		}
	}
	return blends
}

// orientation returns a marker's angle, and whether the path's direction adds to it.
func (d *document) orientation(el *element, atStart bool) (degrees float64, followsPath bool) {
	switch text := el.Attr("orient"); {
	case text == "auto-start-reverse" && atStart:
		return 180, true
	case text == "auto" || text == "auto-start-reverse":
		return 0, true
	case text != "":
		if degrees, ok := value.Angle(text); ok {
			return degrees, false
		}
		d.warnOfValue(el, "orient", text)
	}
	return 0, false
}

func (c *paintContext) hasServer() bool {
	return c != nil && (c.fill.server != "" || c.stroke.server != "" || c.at.context.hasServer())
}
