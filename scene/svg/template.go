package svg

import (
	"slices"

	"glview/scene/svg/internal/effects"
)

// template returns a gradient, pattern or filter together with what it takes from those that its href leads to.
// The result's Parent is the element that gives it its children.
func (r *references) template(el *element) *element {
	if merged := r.templates[el]; merged != nil {
		return merged
	}
	merged := &element{Name: el.Name, Line: el.Line, Parent: el}
	for _, attr := range el.Attrs {
		if passesOn(el, attr.Name) {
			merged.Attrs = append(merged.Attrs, attr)
		}
	}
	if base := r.baseOf(el); base != nil {
		for _, attr := range base.Attrs {
			if _, overridden := merged.Lookup(attr.Name); !overridden {
				merged.Attrs = append(merged.Attrs, attr)
			}
		}
		if !slices.ContainsFunc(el.Children, func(child *element) bool { return isContentOf(el, child) }) {
			merged.Parent = base.Parent
		}
	}
	r.templates[el] = merged
	return merged
}

func (r *references) baseOf(el *element) *element {
	if href(el) == "" {
		return nil
	}
	base := r.find(el, href(el))
	if base == nil {
		return nil
	}
	if alike := base.Name == el.Name || isGradient(base) && isGradient(el); !alike {
		r.warn(el, "wrong reference", "a <%s> cannot be based on %.40q", el.Name, href(el))
		return nil
	}
	if !r.follow(el, base) {
		return nil
	}
	defer r.unfollow(base)
	return r.template(base)
}

func passesOn(el *element, attribute string) bool {
	const ofGradients = " gradientUnits gradientTransform spreadMethod"
	switch el.Name {
	case "linearGradient":
		return isOneOf(attribute, "x1 y1 x2 y2"+ofGradients)
	case "filter":
		return isOneOf(attribute, "x y width height filterUnits primitiveUnits filterRes")
	case "radialGradient":
		return isOneOf(attribute, "cx cy r fx fy fr"+ofGradients)
	}
	return isOneOf(attribute, "x y width height viewBox preserveAspectRatio patternUnits patternContentUnits patternTransform")
}

func isContentOf(server, child *element) bool {
	if isGradient(server) {
		return child.Name == "stop"
	}
	if server.Name == "filter" {
		return effects.IsPrimitive(child)
	}
	return roleOf(child) != inert
}
