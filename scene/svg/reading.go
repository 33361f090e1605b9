package svg

import (
	"fmt"

	"glview/internal/limit"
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

	xml     xmltree.Reader
	styling css.Budget
	pen     outline.Builder
	fonts   *typeset.Typesetter // made for the first text
	spent   spending
}

// spending counts what the limits bound.
type spending struct {
	depth, visits, repeatedBytes, referencedBytes, texels, characters int
}

func newReading(name string, o Options) *reading {
	return &reading{
		Options: o, name: name,
		warned: map[string]bool{}, tried: map[string]bool{}, pictures: map[string]*picture{},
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

// withinLimits reports whether reading may go on.
func (r *reading) withinLimits(line int) bool {
	switch err := r.styling.Err(); {
	case err != nil:
		r.failAt(line, "%w", err)
	case r.pen.Full():
		r.failAt(line, "over the limit of %d points in paths", limit.PathPoints)
	case r.spent.depth > limit.ElementNesting:
		r.failAt(line, "over the limit of %d nested elements and references", limit.ElementNesting)
	case r.spent.visits > limit.Visits:
		r.failAt(line, "over the limit of %d elements, with references expanded", limit.Visits)
	case r.spent.repeatedBytes > limit.RepeatedBytes:
		r.failAt(line, "over the limit of %d MiB of markup repeated by references", limit.RepeatedBytes>>20)
	case r.spent.referencedBytes > limit.ReferencedBytes:
		r.failAt(line, "over the limit of %d MiB of files referred to", limit.ReferencedBytes>>20)
	case r.spent.texels > limit.Texels:
		r.failAt(line, "over the limit of %d pixels in all images and textures", limit.Texels)
	case r.spent.characters > limit.Characters:
		r.failAt(line, "over the limit of %d characters of text", limit.Characters)
	case r.fonts != nil && r.fonts.Searches > limit.FontSearches:
		r.failAt(line, "over the limit of %d searches for a font", limit.FontSearches)
	}
	return r.err == nil
}
