package support

import (
	"iter"
	"math/bits"
	"slices"
	"strings"

	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/value"
)

// A Gap says when some properties would change the picture.
type Gap struct {
	Names       string
	On          Target
	When        func(value string) bool // given in lower case
	IsAttribute bool                    // it may be written as one too
	Inherits    bool
}

// A Target is a set of kinds of element.
type Target uint16

// The kinds of element that a property can apply to.
const (
	Anything  Target = 1 << iota // definitions too
	Content                      // what is drawn, and the groups around it
	Leaf                         // a shape, text or image
	Viewport                     // svg, symbol, image, marker, pattern
	Sized                        // what takes its width and height from CSS
	Box                          // what is laid out as on a web page: the root, and foreignObject
	Root                         // the outermost svg
	Text                         // text, and the spans in it
	Decorated                    // text with a line under, over or through it
	Animated                     // what names keyframes that exist
)

// A Set holds properties that have a gap, a bit for each.
type Set uint64

// A Property is what the table says of a name.
type Property struct {
	Name             string // as it is listed
	IsDrawn, IsKnown bool
	Gap              *Gap
	Bit              Set // 0 if it has no gap
}

// The table, indexed.
var (
	byName    = map[string]*Property{}
	patterns  []*Property
	withGap   []*Property // by the number of their bit
	inherited Set

	aliases, animations, inert = setOf(WebKitAliases), setOf(Animations),
		setOf(Definitions, Animations, UnusableDefinitions, IdleElements)
)

func init() {
	for i := range Gaps {
		for name := range strings.FieldsSeq(Gaps[i].Names) {
			p := entry(name)
			p.Gap, p.Bit = &Gaps[i], 1<<len(withGap)
			withGap = append(withGap, p)
			if p.Gap.Inherits {
				inherited |= p.Bit
			}
		}
	}
	for name := range strings.FieldsSeq(DrawnProperties) {
		entry(name).IsDrawn = true
	}
	for name := range strings.FieldsSeq(IdleProperties) {
		entry(name)
	}
}

func entry(name string) *Property {
	if byName[name] == nil {
		byName[name] = &Property{Name: name, IsKnown: true}
		if strings.Contains(name, "*") {
			patterns = append(patterns, byName[name])
		}
	}
	return byName[name]
}

func setOf(lists ...string) map[string]bool {
	set := map[string]bool{}
	for name := range strings.FieldsSeq(strings.Join(lists, " ")) {
		set[name] = true
	}
	return set
}

// Find returns the entry for a property, which is zero if it has none.
func Find(name string) Property {
	if p := byName[name]; p != nil {
		return *p
	}
	for _, p := range patterns {
		if before, after, _ := strings.Cut(p.Name, "*"); strings.HasPrefix(name, before) && strings.HasSuffix(name, after) {
			return *p
		}
	}
	return Property{}
}

// Lacks reports whether a value falls into the property's gap.
func (p Property) Lacks(text string) bool { return p.Gap != nil && p.Gap.When(strings.ToLower(text)) }

// Unaliased returns the standard name of a property.
func Unaliased(name string) string {
	if standard, ok := strings.CutPrefix(name, "-webkit-"); ok && aliases[standard] {
		return standard
	}
	return name
}

// IsInert reports whether an element is never drawn where it stands.
func IsInert(element string) bool { return inert[element] }

// IsAnimation reports whether an element is one of the Animations.
func IsAnimation(element string) bool { return animations[element] }

// Inherited returns the part of s that passes to children.
func (s Set) Inherited() Set { return s & inherited }

// On yields the properties of s that apply to a target.
func (s Set) On(target Target) iter.Seq[*Property] {
	return func(yield func(*Property) bool) {
		for rest := s; rest != 0; rest &= rest - 1 {
			if p := withGap[bits.TrailingZeros64(uint64(rest))]; p.Gap.On&target != 0 && !yield(p) {
				return
			}
		}
	}
}

// words splits a value at the spaces and commas outside brackets. It spells every length of zero as "0".
func words(text string) []string {
	const most = 32
	var list []string
	for text != "" && len(list) < most {
		var item string
		item, text = css.Cut(text, ',')
		for item = strings.Join(strings.Fields(item), " "); item != "" && len(list) < most; {
			var word string
			word, item = css.Cut(item, ' ')
			if length, ok := (value.Units{Font: 1, RootFont: 1}).Length(word); ok && length == (value.Length{}) {
				word = "0"
			}
			list = append(list, strings.ReplaceAll(word, " ", ""))
		}
	}
	return list
}

// anyOf holds for a value with one of the keywords.
func anyOf(keywords string) func(string) bool {
	list := strings.Fields(keywords)
	return func(text string) bool {
		return slices.ContainsFunc(list, func(keyword string) bool {
			return strings.Contains(text, keyword) && slices.Contains(words(text), keyword)
		})
	}
}

// except holds for a value with anything but the keywords.
func except(keywords string) func(string) bool {
	harmless := setOf(keywords)
	return func(text string) bool {
		return !harmless[text] && slices.ContainsFunc(words(text), func(word string) bool { return !harmless[word] })
	}
}

var hasLineStyle = anyOf("solid dotted dashed double groove ridge inset outset auto")

// isLine holds for a border or outline that shows.
func isLine(text string) bool {
	return hasLineStyle(text) && !slices.Contains(words(text), "0") && !slices.Contains(words(text), "transparent")
}

func hasImage(text string) bool {
	return strings.Contains(text, "url(") || strings.Contains(text, "gradient(") || strings.Contains(text, "image-set(")
}

func isLayersOrGradient(text string) bool {
	first, rest := css.Cut(text, ',')
	return rest != "" || strings.Contains(first, "gradient(")
}
