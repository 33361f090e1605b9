package effects

import (
	"fmt"
	"slices"
	"strings"

	"glview/internal/filter"
	"glview/internal/limit"
	"glview/scene"
)

// A filterElement is one that is being read.
type filterElement struct {
	attributes
	region  filter.Region
	source  int            // the primitive that is its SourceGraphic
	last    int            // that gave the latest result
	results map[string]int // by name, the standard inputs too
}

// AddElement adds a filter element, whose attributes may have come from others. Its primitives are the children of content.
func (c *Chain) AddElement(el, content *element) {
	a := attributes{Chain: c, el: el}
	a.warnIfSet("filterRes", "")
	a.inBox = a.keyword("filterUnits", "objectBoundingBox userSpaceOnUse") == 0
	around := scene.Rect{Max: c.Viewport}
	if a.inBox {
		around = c.Box
	}
	margin := around.Max.Sub(around.Min).Mul(0.1)
	region := a.region(regionOf(scene.Rect{Min: around.Min.Sub(margin), Max: around.Max.Add(margin)}), c.Host.Style(content).Units)
	a.inBox = a.keyword("primitiveUnits", "userSpaceOnUse objectBoundingBox") == 1

	whole := filter.Primitive{Origin: c.Host.Origin(el), Subregion: region}
	f := filterElement{attributes: a, region: region, source: c.then(whole, filter.Offset{}, c.result()), results: map[string]int{}}
	f.last = f.source
	for _, child := range content.Children {
		if !c.Host.Spend(child, 0) || !c.withinLimit() {
			return
		}
		if IsPrimitive(child) {
			f.addPrimitive(a.of(child))
		} else if strings.HasPrefix(child.Name, "fe") {
			c.Host.Warn(child, "unknown primitive", fmt.Sprintf("<%.40s> is no filter primitive, and is ignored", child.Name))
		}
	}
	if f.last == f.source {
		c.Host.Warn(el, "empty filter", "a filter with no primitive hides what it is applied to")
		c.then(whole, filter.Flood{})
	}
}

// withinLimit counts a primitive, a merge node or a function, and reports whether it may be added.
func (c *Chain) withinLimit() bool {
	c.primitives++
	if c.primitives > limit.FilterPrimitives {
		c.Host.OverLimit(c.Element, limit.FilterPrimitives, "primitives in a filter")
		return false
	}
	return true
}

// IsPrimitive reports whether an element is a filter primitive.
func IsPrimitive(el *element) bool { return inputCount(el) >= 0 }

// inputCount returns how many of in and in2 a primitive has, and −1 for any other element.
func inputCount(el *element) int {
	switch el.Name {
	case "feFlood", "feImage", "feTurbulence", "feMerge":
		return 0
	case "feColorMatrix", "feComponentTransfer", "feConvolveMatrix", "feDiffuseLighting", "feDropShadow",
		"feGaussianBlur", "feMorphology", "feOffset", "feSpecularLighting", "feTile":
		return 1
	case "feBlend", "feComposite", "feDisplacementMap":
		return 2
	}
	return -1
}

func (f *filterElement) addPrimitive(a attributes) {
	style := f.Host.Style(a.el)
	p := filter.Primitive{Origin: f.Host.Origin(a.el), Linear: style.Linear, Inputs: f.inputsOf(a.el)}
	for _, input := range p.Inputs {
		p.Subregion = p.Subregion.Union(f.filter.Graph[input].Subregion)
	}
	if len(p.Inputs) == 0 || a.el.Name == "feTile" {
		p.Subregion = f.region
	}
	subregion := a.region(p.Subregion, style.Units)
	p.Subregion = subregion.Intersect(f.region)

	switch a.el.Name {
	case "feDropShadow":
		offset := a.inUserSpace(filter.Vector{a.number("dx", 2), a.number("dy", 2)})
		f.last = f.addShadow(p, p.Inputs[0], offset, a.inUserSpace(a.pair("stdDeviation", 2)), style.Flood)
	case "feImage":
		f.last = f.then(p, f.drawing(f.Host.Image(a.el, rectOf(subregion))))
	default:
		f.last = f.then(p, a.effect(style), p.Inputs...)
	}
	if name := a.el.Attr("result"); name != "" && !slices.Contains(standardInputs(), name) {
		f.results[name] = f.last
	}
}

func (f *filterElement) inputsOf(el *element) (inputs []int) {
	for _, name := range []string{"in", "in2"}[:inputCount(el)] {
		inputs = append(inputs, f.input(el, el.Attr(name)))
	}
	for _, child := range el.Children {
		if f.Host.Spend(child, 0) && el.Name == "feMerge" && child.Name == "feMergeNode" && f.withinLimit() {
			inputs = append(inputs, f.input(child, child.Attr("in")))
		}
	}
	return inputs
}

func standardInputs() []string {
	return []string{"SourceGraphic", "SourceAlpha", "FillPaint", "StrokePaint", "BackgroundImage", "BackgroundAlpha"}
}

// input returns the primitive that a name stands for. One that is unknown means the latest result, as none does.
func (f *filterElement) input(el *element, name string) int {
	if index, ok := f.results[name]; ok {
		return index
	}
	whole := filter.Primitive{Origin: f.Host.Origin(el), Subregion: f.region}
	switch name {
	case "SourceGraphic":
		return f.source
	case "SourceAlpha":
		f.results[name] = f.then(whole, filter.Alpha{}, f.source)
	case "FillPaint", "StrokePaint":
		f.results[name] = f.then(whole, f.drawing(f.Host.Paint(name == "StrokePaint", rectOf(f.region))))
	case "BackgroundImage", "BackgroundAlpha":
		f.Host.Warn(el, "BackgroundImage", name+" is not supported: it is transparent")
		f.results[name] = f.then(whole, filter.Flood{})
	default:
		return f.last
	}
	return f.results[name]
}

func regionOf(r scene.Rect) filter.Region {
	return filter.Region{Min: filter.Vector{r.Min.X, r.Min.Y}, Max: filter.Vector{r.Max.X, r.Max.Y}}
}

func rectOf(r filter.Region) scene.Rect {
	return scene.Rect{Min: scene.Point{X: r.Min[0], Y: r.Min[1]}, Max: scene.Point{X: r.Max[0], Y: r.Max[1]}}
}
