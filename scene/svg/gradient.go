package svg

import (
	"slices"

	"glview/scene"
	"glview/scene/svg/internal/value"
)

func (d *document) gradient(a attributes, s *style, transform scene.Matrix, job paintJob) (scene.Paint, bool) {
	stops := d.stopsOf(a.el.Parent)
	if len(stops) == 0 {
		return nil, false
	}
	if s.linearLight {
		stops = d.inLinearLight(a.el, stops)
	}
	if a.usesBox("gradientUnits", true) {
		unitSpace, ok := job.extent.unitSpace()
		if !ok {
			return nil, false
		}
		a, transform = a.inBoxUnits(), unitSpace.Mul(transform)
	}
	if job.opacity < 1 {
		d.repeat(stopCost * len(stops))
		stops = slices.Clone(stops)
		for i := range stops {
			stops[i].Color = fade(stops[i].Color, job.opacity)
		}
	}
	last := stops[len(stops)-1].Color
	if len(stops) == 1 {
		return last, true
	}
	g := scene.Gradient{Stops: stops, Transform: job.toShape.Mul(transform)}
	if text := a.el.Attr("spreadMethod"); text != "" && !choose(&g.Spread, scene.SpreadPad, text, "pad reflect repeat") {
		d.warnOfValue(a.el, "spreadMethod", text)
	}
	if a.el.Name == "linearGradient" {
		to := point(a.lengthOr("x2", a.viewport.X), a.lengthOr("y2", 0))
		return &scene.LinearGradient{Gradient: g, From: a.point("x1", "y1"), To: to}, true
	}
	middle := a.viewport.Mul(0.5)
	radial := &scene.RadialGradient{Gradient: g, Center: point(a.lengthOr("cx", middle.X), a.lengthOr("cy", middle.Y))}
	radial.Focus = point(a.lengthOr("fx", radial.Center.X), a.lengthOr("fy", radial.Center.Y))
	radial.FocalRadius, _ = a.size("fr")
	radial.Radius = a.lengthOr("r", diagonal(middle))
	if radial.Radius <= 0 {
		return last, true
	}
	return radial, true
}

func (d *document) stopsOf(gradient *element) []scene.Stop {
	stops, known := d.stops[gradient]
	if known {
		return stops
	}
	parent, offset := d.styleOf(gradient), 0.0
	for _, el := range gradient.Children {
		if el.Name != "stop" || !d.charge(el) {
			continue
		}
		if own, ok := value.Fraction(el.Attr("offset")); ok {
			offset = max(offset, own)
		} else if el.Attr("offset") != "" {
			d.warnOfValue(el, "offset", el.Attr("offset"))
		}
		s := d.cascade(el, parent)
		stops = append(stops, scene.Stop{Offset: offset, Color: fade(s.stopColor.plain(s.color), s.stopOpacity)})
	}
	d.stops[gradient] = stops
	return stops
}
