package svg

import (
	"cmp"
	"strings"

	"glview/internal/csscolor"
	"glview/scene"
	"glview/scene/svg/internal/css"
)

// A paint is the value of fill or stroke. With a server, the rest is the fallback.
type paint struct {
	server string
	kind   paintKind
	color  scene.Color
}

type paintKind uint8

const (
	noPaint paintKind = iota
	currentColor
	contextFill
	contextStroke
	plainPaint
)

func parseColor(text string) (scene.Color, bool) {
	if fallback, _, found := strings.Cut(text, "icc-color("); found {
		text = fallback
	}
	color, err := csscolor.Parse(text)
	return scene.Color(color), err == nil
}

func parsePlainPaint(text string) (paint, bool) {
	if text[0] != '#' {
		if kind, ok := keyword(text, "none currentColor context-fill context-stroke"); ok {
			return paint{kind: paintKind(kind)}, true
		}
	}
	color, ok := parseColor(text)
	return paint{kind: plainPaint, color: color}, ok
}

func parsePaint(text string) (paint, bool) {
	server, fallback, isReference := css.URL(text)
	if isReference && fallback == "" {
		return paint{server: server}, true
	}
	p, ok := parsePlainPaint(fallback)
	p.server = server
	return p, ok
}

// parseBackground finds the colour among the words of the shorthand.
func parseBackground(text string) (paint, bool) {
	if p, ok := parsePlainPaint(text); ok {
		return p, true
	}
	for word := range css.Split(singleSpaced(text), ' ') {
		if p, ok := parsePlainPaint(cmp.Or(word, "none")); ok && p.kind != noPaint {
			return p, true
		}
	}
	return paint{}, true
}

func (p paint) isNone() bool { return p.kind == noPaint && p.server == "" }

func (p paint) isOfContext() bool {
	return p.server == "" && (p.kind == contextFill || p.kind == contextStroke)
}

// plain returns the paint's colour, which is transparent if it has none.
func (p paint) plain(current scene.Color) scene.Color {
	if p.kind == currentColor {
		return current
	}
	return p.color
}

// A paintContext is the use element, or the shape with markers, that context-fill and context-stroke refer to.
type paintContext struct {
	fill, stroke paint
	color        scene.Color
	at           place
	extent       extent
	extentUsed   bool
}

func newContext(s *style, at place, e extent) *paintContext {
	return &paintContext{fill: s.fill, stroke: s.stroke, color: s.color, at: at, extent: e}
}

// A paintJob is what a paint server needs to know of the shape that it paints.
type paintJob struct {
	el       *element
	opacity  float64
	extent   extent
	viewport scene.Point
	toShape  scene.Matrix // from the space of extent, which is not the shape's if the paint is its context's
}

// resolvePaint returns nil if nothing would show.
func (d *document) resolvePaint(el *element, p paint, opacity float64, s *style, at place, e extent) scene.Paint {
	job, current := paintJob{el, opacity, e, at.viewport, scene.Identity()}, s.color
	for context := at.context; p.isOfContext(); context = context.at.context {
		d.uncacheable++
		if context == nil {
			return nil
		}
		if p.kind == contextFill {
			p = context.fill
		} else {
			p = context.stroke
		}
		current = context.color
		if p.server != "" {
			fromOutermost, _ := at.transform.Invert()
			job.extent, job.viewport, job.toShape = context.extent, context.at.viewport, fromOutermost.Mul(context.at.transform)
			context.extentUsed = true
		}
	}
	if p.server != "" && opacity > 0 {
		if served, usable := d.serve(p.server, job); usable {
			return served
		}
	}
	if color := fade(p.plain(current), opacity); color.A > 0 {
		return color
	}
	return nil
}

func isPaintServer(el *element) bool { return isGradient(el) || el.Name == "pattern" }

func isGradient(el *element) bool { return el.Name == "linearGradient" || el.Name == "radialGradient" }

// serve returns a gradient's or pattern's paint, and false if the fallback applies.
func (d *document) serve(reference string, job paintJob) (scene.Paint, bool) {
	server := d.find(job.el, reference)
	if server == nil {
		return nil, false
	}
	if !isPaintServer(server) {
		d.warn(job.el, "wrong reference", "%.40q is not a gradient or pattern", reference)
		return nil, false
	}
	template := d.template(server)
	if !d.follow(job.el, template) {
		return nil, true
	}
	defer d.unfollow(template)

	s := *d.styleOf(server)
	s.translate, s.rotate, s.scale = "", "", ""
	if s.transform == "" {
		s.transform = template.Attr("gradientTransform") + template.Attr("patternTransform")
	}
	transform := d.transformOf(server, &s, job.viewport, job.extent)
	if !isInvertible(transform) {
		return nil, true
	}
	a := d.attributes(template, &s, job.viewport)
	if isGradient(server) {
		return d.gradient(a, &s, transform, job)
	}
	return d.pattern(a, transform, job)
}
