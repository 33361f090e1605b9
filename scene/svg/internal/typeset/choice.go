package typeset

import (
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/language"

	"glview/scene/svg/internal/css"
)

// A request is the part of a Font that decides which files serve it.
type request struct {
	families        string
	declared        *Declared
	weight, stretch float64
	italic          bool
}

// A choice finds a source for each character, by going through the families of a request.
type choice struct {
	*Typesetter
	request
	names    []string
	query    fontscan.Query // the names with their stand-ins
	script   language.Script
	families []family // those of the names that have been needed so far

	primary     *source
	fromFolders []*source
	searched    []*source
	byRune      map[rune]*source
	lacking     map[rune]bool // searched for in vain
}

// A family returns its source for a character, or nil.
type family func(r rune) *source

func (t *Typesetter) choose(f *Font) *choice {
	key := request{f.Families, f.Declared, f.Weight, f.Stretch, f.Italic}
	if c := t.choices[key]; c != nil {
		return c
	}
	c := &choice{Typesetter: t, request: key, script: language.Latin, byRune: map[rune]*source{}, lacking: map[rune]bool{}}
	t.choices[key] = c
	c.query.Aspect = font.Aspect{Style: font.StyleNormal, Weight: font.Weight(f.Weight), Stretch: font.Stretch(f.Stretch)}
	if f.Italic {
		c.query.Aspect.Style = font.StyleItalic
	}
	const most = 32 // Each one lengthens every search.
	for rest := f.Families; rest != "" && len(c.query.Families) < most; {
		var name string
		name, rest = css.Cut(rest, ',')
		name = strings.ToLower(css.Unquote(name))
		c.names = append(c.names, name)
		c.query.Families = append(append(c.query.Families, name), standIns(name)...)
	}
	if c.names == nil {
		c.names, c.query.Families = []string{fontscan.Serif}, []string{fontscan.Serif}
	}
	c.first()
	return c
}

// firstFont stands for a space that a font need not have: one cut down to a label's letters may lack it.
const firstFont rune = -1

// first returns the source that gives the text its metrics.
func (c *choice) first() *source {
	if c.primary == nil {
		c.primary = c.resolve(firstFont)
	}
	return c.primary
}

// SetScript lets a choice serve the shaping package.
func (c *choice) SetScript(script language.Script) { c.script = script }

// ResolveFace returns the handle of a source that has r, or else of the first.
func (c *choice) ResolveFace(r rune) *font.Face {
	if c.byRune[r] == nil {
		c.byRune[r] = c.resolve(r)
	}
	return c.byRune[r].handle
}

func (c *choice) resolve(r rune) *source {
	for i, name := range c.names {
		if i == len(c.families) {
			c.families = append(c.families, c.family(name))
		}
		if s := c.families[i](r); s != nil {
			return s
		}
	}
	if s := c.folderSource(r); s != nil {
		return s
	}
	if s := c.installedSource(r); s != nil {
		return s
	}
	if last := c.builtIn(c.query); r == firstFont || last.has(r) {
		s := c.newSource(last, Descriptors{})
		c.searched = append(c.searched, s)
		return s
	}
	return c.first()
}

// family looks for a name among the document's fonts, the built-in ones and the installed ones, in that order.
func (c *choice) family(name string) family {
	if faces := c.declared.match(name, c); faces != nil {
		return func(r rune) *source { return c.declaredSource(faces, r) }
	}
	var only *source
	switch {
	case isBuiltIn(name):
		only = c.newSource(c.builtIn(fontscan.Query{Families: []string{name}, Aspect: c.query.Aspect}), Descriptors{})
	case isGeneric(name):
		return c.installedSource
	case c.isInstalled(name):
		return func(r rune) *source {
			if s := c.installedSource(r); s != nil && c.isNamed(s) {
				return s
			}
			return nil // A fallback must wait for the rest of the list.
		}
	case strings.Contains(name, " ") || c.installedFamily(name) != "": // As in Chromium, "Arial-BoldMT" serves only in local().
		only = c.styledSource(name, c.query.Aspect)
	}
	return func(r rune) *source {
		if only != nil && (r == firstFont || only.has(r)) {
			return only
		}
		return nil
	}
}

func (c *choice) isNamed(s *source) bool {
	own := font.NormalizeFamily(s.Family)
	return slices.ContainsFunc(c.query.Families, func(name string) bool { return font.NormalizeFamily(name) == own })
}

// installedSource returns an installed font that has r: one of the named families, or else a fallback.
func (c *choice) installedSource(r rune) *source {
	if r == firstFont {
		r = ' '
	}
	for _, s := range c.searched {
		if s.has(r) {
			return s
		}
	}
	if c.lacking[r] {
		return nil
	}
	f := c.search(c.query, c.script, r)
	if f == nil || !f.has(r) {
		c.lacking[r] = true
		return nil
	}
	s := c.newSource(f, Descriptors{})
	c.searched = append(c.searched, s)
	return s
}

// folderSource returns one of the user's fonts for a character that the first font lacks. Unlike the system's,
// they are the same on every machine.
func (c *choice) folderSource(r rune) *source {
	if len(c.userFonts) == 0 || r == firstFont || slices.Contains(c.searched, c.first()) && c.first().has(r) {
		return nil
	}
	for _, s := range c.fromFolders {
		if s.has(r) {
			return s
		}
	}
	f := c.searchIn(c.folders(), c.query, c.script, r)
	if f == nil || !f.has(r) {
		return nil
	}
	s := c.newSource(f, Descriptors{})
	c.fromFolders = append(c.fromFolders, s)
	return s
}
