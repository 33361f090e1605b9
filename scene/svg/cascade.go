package svg

import (
	"slices"
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/support"
	"glview/scene/svg/internal/typeset"
)

// A styler computes styles, and reads the lengths and transforms that depend on them.
type styler struct {
	*messenger
	loader
	references

	course, isVersion1 bool
	sheet              css.Sheet
	fontFaces          *typeset.Declared // nil if there are none
	canvas             scene.Point
	rootFont           float64

	styles       map[*element]*style // where each stands in the file
	declarations []css.Declaration
	invalid      []css.Declaration // of the element whose style is being computed

	// What is not drawn, until an element needs it.
	gapSources map[support.Set]gapSource
	animations map[*element]*element // by their target
}

func newStyler(m *messenger, root *element) styler {
	return styler{
		messenger: m, loader: loader{m}, references: newReferences(m, root),
		course: m.Course && m.host == nil, isVersion1: strings.HasPrefix(root.Attr("version"), "1."),
		sheet: css.Sheet{Budget: &m.styling}, rootFont: mediumFont, styles: map[*element]*style{},
		gapSources: map[support.Set]gapSource{}, animations: map[*element]*element{},
	}
}

// cascade computes an element's style from its parent's, its attributes and the style sheets.
func (st *styler) cascade(el *element, parent *style) style {
	s := style{parent.inherited, initialOwn()}
	s.gaps = s.gaps.Inherited()
	s.clipsOverflow = el.Name == "symbol" || el.Name == "marker" || el.Name == "foreignObject" || el.Name == "svg" && el.Parent != nil

	all := st.declarations[:0]
	for _, attr := range el.Attrs {
		if isPresentation(el, attr.Name) {
			all = append(all, css.Declaration{Name: attr.Name, Value: strings.TrimSpace(attr.Value)})
		}
	}
	attributes := len(all)
	all = st.sheet.AppendCascade(all, el)
	if st.repeating > 0 {
		st.repeat(declarationCost * (len(all) - attributes))
	}
	st.declarations = all
	s.variables = s.variables.Extend(all)

	st.invalid = st.invalid[:0]
	for _, early := range [2]bool{true, false} {
		for i, declaration := range all {
			declaration.Name = support.Unaliased(declaration.Name)
			if comesFirst(declaration.Name) == early {
				st.noteValidity(st.apply(el, &s, parent, declaration, i < attributes))
			}
		}
	}
	st.completeText(&s, parent)
	if parent.patternedLines && s.decoration == (decoration{}) { // Text draws the lines of the groups around it.
		s.patternedLines = true
	}
	st.warnOfStyle(el, &s)
	return s
}

// comesFirst holds for the font and the colour scheme, since lengths and colours depend on them.
func comesFirst(name string) bool { return strings.HasPrefix(name, "font") || name == "color-scheme" }

// withVariables replaces each var() in a value. One that comes to nothing is unset.
func (st *styler) withVariables(text string, s *style) string {
	if !strings.Contains(text, "var(") {
		return text
	}
	if replaced, ok := st.styling.Substitute(text, s.variables); ok && replaced != "" {
		return replaced
	}
	return "unset"
}

// noteValidity keeps the invalid declarations that no valid one overrides.
func (st *styler) noteValidity(d css.Declaration, valid bool) {
	st.invalid = slices.DeleteFunc(st.invalid, func(earlier css.Declaration) bool { return earlier.Name == d.Name })
	if !valid {
		st.invalid = append(st.invalid, d)
	}
}

// warnOfStyle tells of what an element asks for in vain, if it could show.
func (st *styler) warnOfStyle(el *element, s *style) {
	if animation := st.animations[el]; animation != nil { // It may even change display.
		st.warnOfAnimation(animation)
	}
	if s.undisplayed && roleOf(el) != inert {
		return
	}
	for _, d := range st.invalid {
		if canMatter(el, d.Name) {
			st.warnOfValue(el, d.Name, d.Value)
		}
	}
	if s.gaps != 0 {
		st.warnOfGaps(s.gaps, st.targetOf(el, s))
	}
}

// isPresentation rules out the attributes whose names are properties in CSS only, and the commonest others.
func isPresentation(el *element, name string) bool {
	switch name {
	case "id", "class", "style", "href", "xlink:href", "points", "colors", "uvs",
		"color-scheme", "image-orientation", "mix-blend-mode", "isolation", "marker", "font", "font-kerning", "background", "background-color",
		"translate", "rotate", "scale", "mask-mode", "overflow-x", "overflow-inline", "animation", "animation-name":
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

// declare applies a declaration to an element that cascade does not serve, and warns at once.
func (st *styler) declare(el *element, s, parent *style, declaration css.Declaration) {
	if understood, valid := st.apply(el, s, parent, declaration, false); !valid {
		st.warnOfValue(el, understood.Name, understood.Value)
	}
	st.warnOfGaps(s.gaps&^parent.gaps, support.Text)
}

// apply sets a property. It returns the declaration as it was understood, and whether that is valid.
func (st *styler) apply(el *element, s, parent *style, declaration css.Declaration, isAttribute bool) (css.Declaration, bool) {
	name, text := declaration.Name, declaration.Value
	if text == "" || strings.HasPrefix(name, "--") {
		return css.Declaration{}, true
	}
	text = st.withVariables(text, s)
	if isGeometry(name) {
		st.declareGeometry(s, name, text)
		return declaration, true
	}
	text = s.inScheme(name, text)
	from := parent
	switch {
	case text[0] < 'A':
	case strings.EqualFold(text, inherit):
		text = inherit
		st.uncacheable++ // It may be a property that copyKey lacks.
	case strings.EqualFold(text, "initial"):
		text, from = inherit, new(initialStyle())
	case strings.EqualFold(text, "unset"), strings.EqualFold(text, "revert"):
		text, from = inherit, &style{parent.inherited, initialOwn()}
		from.gaps = from.gaps.Inherited()
	}
	declaration.Value = text
	isGap := st.noteGap(el, s, from, declaration, isAttribute)
	units := st.units(s)
	if name == "font-size" || name == "font" {
		units.Font = parent.font.Size
	}
	if st.course && (name == "fill" || name == "stroke") {
		text = withHash(text)
	}
	return declaration, s.set(name, text, from, units) || isGap
}

// declareGeometry lets CSS set geometry, as SVG 2 does, unless the file says that it is older.
func (st *styler) declareGeometry(s *style, name, text string) {
	if !st.isVersion1 {
		s.geometry = append(s.geometry, css.Declaration{Name: name, Value: text})
	}
}

// styleOf returns the style that an element has where it stands in the file.
func (st *styler) styleOf(el *element) *style {
	if st.styles[el] == nil {
		s := st.cascade(el, st.styleOf(el.Parent))
		s.geometry, st.styles[el] = nil, &s // CSS sets no geometry of a definition.
	}
	return st.styles[el]
}
