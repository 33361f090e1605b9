package svg

import (
	"fmt"

	"glview/scene/svg/internal/css"
	"glview/scene/svg/internal/outline"
	"glview/scene/svg/internal/typeset"
	"glview/scene/svg/internal/xmltree"
)

type element = xmltree.Element

// A reading is one call of Read: what a file and the SVG images in it share.
type reading struct {
	Options
	name string

	err      error // the first; once it is set, all work is cut short
	warnings []Warning
	warned   map[string]bool // by kind

	files    []string
	tried    map[string]bool
	pictures map[string]*picture // by path or data: URL
	bitmaps  []*bitmap

	colorGlyphs map[colorGlyphKey]colorGlyph
	glyphFiles  map[*byte]*xmltree.Tree // of SVG glyphs, by their place in the font

	xml     xmltree.Reader
	styling css.Budget
	pen     outline.Builder
	fonts   *typeset.Typesetter // made for the first text
	spent   resourceUsage
}

func newReading(name string, o Options) *reading {
	return &reading{
		Options: o, name: name,
		warned: map[string]bool{}, tried: map[string]bool{}, pictures: map[string]*picture{},
		colorGlyphs: map[colorGlyphKey]colorGlyph{}, glyphFiles: map[*byte]*xmltree.Tree{},
	}
}

func (r *reading) failAt(line int, format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("%s:%d: %w", r.name, line, fmt.Errorf(format, args...))
	}
}

// warnAt records a warning, unless there has been one of its kind.
func (r *reading) warnAt(line int, kind, format string, args ...any) {
	switch {
	case r.Strict:
		r.failAt(line, format, args...)
	case !r.warned[kind]:
		r.warned[kind] = true
		r.warnings = append(r.warnings, Warning{r.name, line, fmt.Sprintf(format, args...)})
	}
}
