package svg

import (
	"strings"

	"glview/scene/svg/internal/css"
)

// cascade computes an element's style from its parent's, its attributes and the style sheets.
func (d *document) cascade(el *element, parent *style) style {
	s := style{parent.inherited, initialOwn()}
	s.clipsOverflow = el.Name == "symbol" || el.Name == "marker" || el.Name == "svg" && el.Parent != nil

	all := d.declarations[:0]
	for _, attr := range el.Attrs {
		if isPresentation(el, attr.Name) {
			all = append(all, css.Declaration{Name: attr.Name, Value: strings.TrimSpace(attr.Value)})
		}
	}
	attributes := len(all)
	all = d.sheet.AppendCascade(all, el)
	if d.repeating > 0 {
		d.repeat(declarationCost * (len(all) - attributes))
	}
	d.declarations = all
	s.variables = s.variables.Extend(all)

	// The font comes first, since other lengths are measured by it.
	for _, ofFont := range [2]bool{true, false} {
		for _, declaration := range all {
			if strings.HasPrefix(declaration.Name, "font") == ofFont {
				d.declare(el, &s, parent, declaration)
			}
		}
	}
	return s
}

// isPresentation rules out the attributes whose names are properties in CSS only, and the commonest others.
func isPresentation(el *element, name string) bool {
	switch name {
	case "id", "class", "style", "href", "xlink:href", "points", "colors", "uvs",
		"mix-blend-mode", "isolation", "marker", "font", "font-kerning", "background", "background-color":
		return false
	case "transform":
		return !isPaintServer(el)
	}
	return !isGeometry(name)
}

func isGeometry(name string) bool {
	switch name {
	case "d", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry":
		return true
	}
	return false
}

func (d *document) declare(el *element, s, parent *style, declaration css.Declaration) {
	name, text := declaration.Name, declaration.Value
	if text == "" || strings.HasPrefix(name, "-") {
		return
	}
	if strings.Contains(text, "var(") {
		var ok bool
		if text, ok = d.styling.Substitute(text, s.variables); !ok || text == "" {
			text = "unset"
		}
	}
	if isGeometry(name) {
		d.declareGeometry(s, name, text)
		return
	}
	from := parent
	switch {
	case text[0] < 'A':
	case strings.EqualFold(text, inherit):
		text = inherit
		d.uncacheable++ // It may be a property that copyKey lacks.
	case strings.EqualFold(text, "initial"):
		text, from = inherit, new(initialStyle())
	case strings.EqualFold(text, "unset"), strings.EqualFold(text, "revert"):
		text, from = inherit, &style{parent.inherited, initialOwn()}
	}
	if isUnsupported(name, text) {
		d.warn(el, name, "%s %.40q is not supported", name, text)
	}
	units := d.units(s)
	if name == "font-size" || name == "font" {
		units.Font = parent.font.Size
	}
	if d.course && (name == "fill" || name == "stroke") {
		text = withHash(text)
	}
	if !s.set(name, text, from, units) {
		d.warnOfValue(el, name, text)
	}
}

// declareGeometry lets CSS set geometry, as SVG 2 does, unless the file says that it is older.
func (d *document) declareGeometry(s *style, name, text string) {
	if !d.isVersion1 {
		s.geometry = append(s.geometry, css.Declaration{Name: name, Value: text})
	}
}

func isUnsupported(name, text string) bool {
	switch name {
	case "color-interpolation":
		return strings.EqualFold(text, "linearRGB")
	case "writing-mode":
		return isOneOf(text, "tb tb-rl vertical-rl vertical-lr")
	case "clip":
		return strings.HasPrefix(text, "rect")
	}
	return false
}

// styleOf returns the style that an element has where it stands in the file.
func (d *document) styleOf(el *element) *style {
	if d.styles[el] == nil {
		s := d.cascade(el, d.styleOf(el.Parent))
		s.geometry, d.styles[el] = nil, &s // CSS sets no geometry of a definition.
	}
	return d.styles[el]
}
