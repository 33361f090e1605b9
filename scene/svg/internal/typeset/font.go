// Package typeset finds fonts, and turns text into glyphs and their outlines.
package typeset

import (
	"strings"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
	"github.com/go-text/typesetting/shaping"

	"glview/scene/svg/internal/css"
)

// A Font describes the font that a text asks for.
type Font struct {
	Families             string // a list, as in CSS
	Size                 float64
	Weight               float64 // 400 is regular and 700 bold
	Stretch              float64 // 1 is normal
	Italic               bool
	SmallCaps, NoKerning bool
}

// A Typesetter serves one goroutine.
type Typesetter struct {
	Searches int // how often the installed fonts were searched, which is slow

	library
	choices    map[Font]*choice
	faces      map[*font.Face]*face
	fixedFaces map[faceKey]*font.Face // those that look the same at every weight
	segmenter  shaping.Segmenter
	buffer     *harfbuzz.Buffer
}

// New returns a typesetter that knows the fonts in dirs too. It can be used even if there is an error about those.
func New(dirs []string) (*Typesetter, error) {
	t := &Typesetter{
		choices: map[Font]*choice{}, faces: map[*font.Face]*face{}, fixedFaces: map[faceKey]*font.Face{},
		buffer: harfbuzz.NewBuffer(),
	}
	return t, t.open(dirs)
}

// A face is a font file at one weight.
type face struct {
	*font.Face
	shaper   *harfbuzz.Font
	slanted  bool // to stand in for a missing italic
	outlines map[font.GID][]font.Segment
}

type faceKey struct {
	file  *font.Font
	style font.Style
}

// A choice is the faces that serve a Font: the first for all that it has, the others for the rest.
type choice struct {
	*Typesetter
	query   fontscan.Query
	script  language.Script
	found   []*font.Face
	lacking map[rune]bool
}

func (t *Typesetter) choose(f Font) *choice {
	f.Size, f.SmallCaps, f.NoKerning = 0, false, false
	if c := t.choices[f]; c != nil {
		return c
	}
	c := &choice{Typesetter: t, query: queryFor(f), script: language.Latin, lacking: map[rune]bool{}}
	t.choices[f] = c
	if !isBuiltIn(c.query.Families[0]) {
		c.add(c.search(' '))
	}
	if c.found == nil {
		c.add(t.builtIn(c.query))
	}
	return c
}

func queryFor(f Font) fontscan.Query {
	var q fontscan.Query
	q.Aspect = font.Aspect{Style: font.StyleNormal, Weight: font.Weight(f.Weight), Stretch: font.Stretch(f.Stretch)}
	if f.Italic {
		q.Aspect.Style = font.StyleItalic
	}
	const most = 32 // Each one lengthens every search.
	for rest := f.Families; rest != "" && len(q.Families) < most; {
		var family string
		family, rest = css.Cut(rest, ',')
		family = strings.ToLower(css.Unquote(family))
		q.Families = append(append(q.Families, family), standIns(family)...)
	}
	if q.Families == nil {
		q.Families = []string{fontscan.Serif}
	}
	return q
}

// standIns returns families of the same widths, which should be tried before a text's next choice.
func standIns(family string) []string {
	switch family {
	case "times", "times-roman", "times new roman":
		return []string{"times new roman", "times", "liberation serif", "tinos", "nimbus roman"}
	case "helvetica", "arial", "arialmt":
		return []string{"arial", "helvetica", "liberation sans", "arimo", "nimbus sans"}
	case "courier", "courier new":
		return []string{"courier new", "courier", "liberation mono", "cousine", "nimbus mono ps"}
	case "sans", "system-ui", "ui-sans-serif":
		return []string{fontscan.SansSerif}
	case "mono", "ui-monospace":
		return []string{fontscan.Monospace}
	}
	return nil
}

// SetScript lets a choice serve the shaping package.
func (c *choice) SetScript(script language.Script) { c.script = script }

// ResolveFace returns a face that has r, or else the first.
func (c *choice) ResolveFace(r rune) *font.Face {
	for _, f := range c.found {
		if has(f, r) {
			return f
		}
	}
	if !c.lacking[r] {
		if f := c.search(r); has(f, r) {
			return c.add(f)
		}
		if f := c.builtIn(c.query); has(f, r) {
			return c.add(f)
		}
		c.lacking[r] = true
	}
	return c.found[0]
}

func has(f *font.Face, r rune) bool {
	if f == nil {
		return false
	}
	_, ok := f.NominalGlyph(r)
	return ok
}

// add takes a font file into use, and sets its weight if that is variable.
func (c *choice) add(file *font.Face) *font.Face {
	if file == nil {
		return nil
	}
	key := faceKey{file.Font, c.query.Aspect.Style}
	f := c.fixedFaces[key]
	if f == nil {
		f = font.NewFace(file.Font)
		f.SetVariations([]font.Variation{{Tag: opentype.MustNewTag("wght"), Value: float32(c.query.Aspect.Weight)}})
		c.faces[f] = &face{
			Face: f, shaper: harfbuzz.NewFont(f), outlines: map[font.GID][]font.Segment{},
			slanted: key.style == font.StyleItalic && f.Describe().Aspect.Style != font.StyleItalic,
		}
		if len(f.Coords()) == 0 {
			c.fixedFaces[key] = f
		}
	}
	c.found = append(c.found, f)
	return f
}

// Metrics are heights above the baseline.
type Metrics struct {
	Ascent, Descent, XHeight float64
	Underline, Strike        float64 // the middles of those lines
	LineThickness            float64
}

// Metrics measures the first face that serves f.
func (t *Typesetter) Metrics(f Font) Metrics {
	first := t.choose(f).found[0]
	scaled := func(units float32, typical float64) float64 {
		if units == 0 {
			return float64(typical * f.Size)
		}
		return float64(units) * f.Size / float64(first.Upem())
	}
	extents, _ := first.FontHExtents()
	return Metrics{
		Ascent:        scaled(extents.Ascender, 0.8),
		Descent:       scaled(extents.Descender, -0.2),
		XHeight:       scaled(first.LineMetric(font.XHeight), 0.5),
		Underline:     scaled(first.LineMetric(font.UnderlinePosition), -0.1),
		Strike:        scaled(first.LineMetric(font.StrikethroughPosition), 0.25),
		LineThickness: scaled(first.LineMetric(font.UnderlineThickness), 0.05),
	}
}
