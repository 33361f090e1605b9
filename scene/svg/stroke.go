package svg

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/value"
)

func parseDashes(text string, u value.Units) (*[]value.Length, bool) {
	if strings.EqualFold(text, "none") {
		return nil, true
	}
	const most = math.MaxUint16
	dashes, ok := u.Lengths(text, most+1)
	negative := slices.ContainsFunc(dashes, func(l value.Length) bool { return cmp.Or(l.Units, l.Percent) < 0 })
	return &dashes, ok && !negative && len(dashes) <= most
}

// strokeOf returns the stroke that a style asks for, or nil.
func (d *document) strokeOf(s *style, viewport scene.Point) *scene.Stroke {
	if s.stroke.isNone() {
		return nil
	}
	whole := diagonal(viewport)
	solid := solidStroke{s.strokeWidth.Of(whole), s.miterLimit, s.cap, s.join, s.nonScalingStroke}
	if solid.width <= 0 {
		return nil
	}
	if d.lastStroke == nil || solid != d.lastSolid {
		d.lastSolid = solid
		d.lastStroke = &scene.Stroke{
			Width: solid.width, Cap: s.cap, Join: s.join, MiterLimit: s.miterLimit, NonScaling: s.nonScalingStroke,
		}
	}
	if s.dashes == nil {
		return d.lastStroke
	}
	d.repeat(dashCost * len(*s.dashes))
	if !slices.ContainsFunc(*s.dashes, func(l value.Length) bool { return l.Of(whole) > 0 }) {
		return d.lastStroke
	}
	dashed := *d.lastStroke
	dashed.Dashes, dashed.DashOffset = make([]float64, len(*s.dashes)), s.dashOffset.Of(whole)
	for i, dash := range *s.dashes {
		dashed.Dashes[i] = max(dash.Of(whole), 0)
	}
	return &dashed
}

// A solidStroke tells whether a shape can share the stroke of the one before, as most can.
type solidStroke struct {
	width, miterLimit float64
	cap               scene.Cap
	join              scene.Join
	nonScaling        bool
}

// fitDashes scales the dashes of a path that states its own length.
func (d *document) fitDashes(el *element, stroke *scene.Stroke, f figure) {
	if stroke.Dashes == nil {
		return
	}
	if stated, ok := value.Number(el.Attr("pathLength")); ok && stated > 0 {
		if d.repeating > 0 {
			d.repeat(pointCost * len(f.Points))
		}
		scale := f.Length() / stated
		stroke.DashOffset *= scale
		for i := range stroke.Dashes {
			stroke.Dashes[i] *= scale
		}
	}
}
