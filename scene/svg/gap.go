package svg

import (
	"strings"

	"glview/scene"
	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/effects"
	"glview/scene/svg/internal/icc"
	"glview/scene/svg/internal/outline"
	"glview/scene/svg/internal/support"
)

// A gapSource is the declaration that last asked for something that is not drawn.
type gapSource struct {
	el *element
	css.Declaration
}

// noteGap records whether a declaration asks for something that is not drawn, and reports that too.
// The warning waits for an element that it would change.
func (st *styler) noteGap(el *element, s, from *style, d css.Declaration, isAttribute bool) bool {
	p := support.Find(d.Name)
	switch {
	case p.Gap == nil || isAttribute && !p.Gap.IsAttribute:
	case d.Value == inherit && d.Name != "all":
		s.gaps = s.gaps&^p.Bit | from.gaps&p.Bit
	case p.Lacks(d.Value):
		s.gaps |= p.Bit
		st.gapSources[p.Bit] = gapSource{el, d}
		return true
	case p.Name == d.Name: // A pattern's bit is shared: border-top does not undo border-left.
		s.gaps &^= p.Bit
	}
	return false
}

// warnOfGaps tells of the properties that would change an element of some kinds, and are not drawn.
func (st *styler) warnOfGaps(gaps support.Set, target support.Target) {
	for p := range gaps.On(target) {
		switch source := st.gapSources[p.Bit]; {
		case p.Gap.On == support.Animated:
			st.warnOfAnimation(source.el)
		case p.Name == "onload":
			st.warnOfScript(source.el)
		case p.Name[0] == '@':
			st.warn(source.el, p.Name, "a style rule is ignored, since %s is not supported", p.Name)
		case p.Name == "all":
			st.warn(source.el, p.Name, "the property all is not supported")
		default:
			st.warn(source.el, p.Name, "%.40s %.40q is not supported", source.Name, source.Value)
		}
	}
}

func (st *styler) targetOf(el *element, s *style) support.Target {
	target := support.Anything
	st.repeatIfLong(s.animation)
	if st.namesKeyframes(s.animation) {
		target |= support.Animated
	}
	if s.hidden && roleOf(el) != container {
		return target
	}
	const leaf = support.Content | support.Leaf
	switch el.Name {
	case "text", "tspan", "textPath", "tref", "altGlyph":
		if el.Name == "tref" || len(el.Children) > 0 || strings.TrimSpace(el.TextBefore(0)) != "" {
			target |= leaf | support.Text
		}
		if target&support.Text != 0 && s.decorationAround != (decoration{}) {
			target |= support.Decorated
		}
	case "foreignObject":
		target |= leaf | support.Text | support.Sized | support.Box
	case "image":
		target |= leaf | support.Viewport | support.Sized
	case "rect":
		target |= leaf | support.Sized
	case "svg", "symbol":
		target |= support.Content | support.Viewport
	case "marker", "pattern":
		target |= support.Viewport
	case "use", "mask", "clipPath":
		target |= support.Content
	case "g", "a", "switch":
		if len(el.Children) > 0 {
			target |= support.Content
		}
	default:
		if role := roleOf(el); role == basicShape || role == graphic {
			target |= leaf
		}
	}
	if el.Parent == nil {
		target |= support.Box | support.Root
	}
	return target
}

// warnOfProfile tells of an image that was drawn, if its colours are not sRGB's.
func (d *document) warnOfProfile(el *element, s *style) {
	p := d.images[el]
	if p == nil || p.bitmap == nil || s.hidden || d.course || d.profiled[p.bitmap] {
		return
	}
	d.profiled[p.bitmap] = true
	if icc.Differs(p.bitmap.file) {
		d.warn(el, "colour profile", "an image's colour profile is ignored: it is drawn as sRGB")
	}
}

// canMatter reports whether a property could change an element or its children. Editors write those of text on shapes too.
func canMatter(el *element, name string) bool {
	switch {
	case strings.HasPrefix(name, "background"):
		return el.Parent == nil || el.Name == "foreignObject"
	case roleOf(el) != basicShape && el.Name != "image" || name == "font" || name == "font-size":
		return true
	}
	return !strings.HasPrefix(name, "font-") && !strings.HasPrefix(name, "text-") && !strings.Contains(name, "baseline") &&
		!isOneOf(name, "letter-spacing word-spacing writing-mode direction unicode-bidi white-space")
}

// supports answers @supports: whether a declaration can be read, and nothing of it is left out of the picture.
func (st *styler) supports(d css.Declaration) bool {
	name, s := support.Unaliased(d.Name), initialStyle()
	p, text, units := support.Find(name), s.inScheme(name, d.Value), st.units(&s)
	switch {
	case !p.IsKnown || p.Lacks(text) && !isWideKeyword(text):
		return false
	case !p.IsDrawn || isWideKeyword(text) || strings.Contains(text, "var("):
		return true
	case !s.set(name, text, new(initialStyle()), units):
		return false
	}
	// These are read only when they are drawn.
	ok := true
	switch _, _, isReference := css.URL(text); {
	case s.transform != "":
		_, ok = units.Transform(text, scene.Point{})
	case s.filter != "":
		_, ok = effects.Parser{Units: units, Color: s.filterColor}.Parse(text)
	case s.clipPath != "" && !isReference:
		_, ok = readClipShape(text, &outline.Builder{}, units, scene.Point{}, extent{})
	case name == "display":
		ok = isDisplay(text)
	case isGeometry(name) && name != "d":
		_, ok = units.Length(text)
		ok = ok || text == "auto"
	}
	return ok
}

func isWideKeyword(text string) bool { return isOneOf(text, "inherit initial unset revert") }

func isDisplay(text string) bool {
	first, _, _ := strings.Cut(strings.TrimPrefix(text, "inline-"), " ")
	return isOneOf(first, "none inline block flex grid flow-root list-item") || strings.HasPrefix(first, "table")
}
