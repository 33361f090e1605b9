package svg

import (
	"image/color"
	"strings"

	"glview/internal/filter/steps"
	"glview/scene"
	"glview/scene/svg/internal/effects"
)

// A filtered is an element whose filters are being read. It is their effects.Host.
type filtered struct {
	*document
	el      *element
	style   *style
	at      place
	content extent
}

// apply puts the nodes drawn since mark under the element's filters. Even with no nodes, those may draw something.
func (f *filtered) apply(mark int) {
	s := f.style
	if f.course {
		f.warn(f.el, "filter", "filters are not applied in a course file")
		return
	}
	f.repeatIfLong(s.filter)
	functions, ok := effects.Parser{Units: f.units(s), Color: s.filterColor}.Parse(s.filter)
	if !ok {
		f.warnOfValue(f.el, "filter", s.filter)
	}
	chain := effects.Chain{Host: f, Tables: &f.filterTables, Element: f.el, Box: scene.Rect(f.content.fill), Viewport: f.at.viewport}
	for _, function := range functions {
		if function.Reference == "" {
			chain.AddFunction(function)
		} else if target := f.findKind(f.el, function.Reference, "filter"); target != nil {
			f.addElement(&chain, f.template(target))
		}
	}
	if filter := chain.Filter(); filter != nil && (len(f.drawn) > mark || !s.hidden) {
		f.add(&scene.Group{Source: f.source(f.el), Children: f.take(mark), Filter: filter})
	}
}

func (f *filtered) addElement(chain *effects.Chain, template *element) {
	if f.follow(f.el, template) {
		chain.AddElement(template, template.Parent)
		f.unfollow(template)
	}
}

func (s *style) filterColor(text string) (color.NRGBA, bool) {
	p, ok := parsePlainPaint(text)
	return color.NRGBA(p.plain(s.color)), ok && (p.kind == plainPaint || p.kind == currentColor)
}

func (f *filtered) Warn(el *element, kind, message string) { f.warn(el, kind, "%s", message) }

func (f *filtered) OverLimit(el *element, most int, what string) {
	f.fail(el, "over the limit of %d %s", most, what)
}

func (f *filtered) Spend(el *element, bytes int) bool {
	f.repeat(bytes)
	return f.charge(el)
}

func (f *filtered) Origin(el *element) steps.Origin {
	return steps.Origin{Element: el.Name, Line: f.line(el)}
}

func (f *filtered) Style(el *element) effects.Style {
	s := f.styleOf(el)
	return effects.Style{
		Flood: color.NRGBA(fade(s.floodColor.plain(s.color), s.floodOpacity)), Lighting: color.NRGBA(s.lightingColor.plain(s.color)),
		Linear: !s.filtersInSRGB, Units: f.units(s),
	}
}

// Image draws an element of the file as a use at the subregion's corner would, and another file as an image would.
func (f *filtered) Image(el *element, subregion scene.Rect) scene.Node {
	mark, s := len(f.drawn), f.styleOf(el)
	if !strings.HasPrefix(href(el), "#") {
		if p := f.pictureOf(el); p != nil && hasArea(subregion) {
			f.showPicture(f.attributes(el, s, f.at.viewport), s, p, subregion)
		}
		return f.takeNode(el, mark)
	}
	at := newPlace(f.at.viewport)
	if target := f.find(el, href(el)); target != nil && f.follow(el, target) {
		parent := new(initialStyle())
		if target.Parent != nil {
			parent = f.styleOf(target.Parent)
		}
		drawn := f.draw(target, parent, at)
		f.unfollow(target)
		f.group(el, mark, scene.Group{Transform: translation(subregion.Min), Isolate: drawn.blends})
	}
	return f.takeNode(el, mark)
}

func (f *filtered) Paint(stroke bool, region scene.Rect) scene.Node {
	p, opacity := f.style.fill, f.style.fillOpacity
	if stroke {
		p, opacity = f.style.stroke, f.style.strokeOpacity
	}
	if paint := f.resolvePaint(f.el, p, opacity, f.style, f.at, f.content); paint != nil && hasArea(region) {
		return &scene.Shape{Source: f.source(f.el), Path: region.Path(), Paint: paint}
	}
	return nil
}
