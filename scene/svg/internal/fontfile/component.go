package fontfile

import (
	"fmt"

	"glview/internal/limit"
)

// The flags of a composite glyph's component.
const (
	argumentsAreWords = 0x01
	hasScale          = 0x08
	moreComponents    = 0x20
	hasTwoScales      = 0x40
	hasMatrix         = 0x80
	hasInstructions   = 0x100
)

// component reads one component of a composite glyph.
func (r *reader) component() (flags, glyph int) {
	flags, glyph = r.uint16(), r.uint16()
	r.skip(2 + 2*(flags&argumentsAreWords))
	switch {
	case flags&hasScale != 0:
		r.skip(2)
	case flags&hasTwoScales != 0:
		r.skip(4)
	case flags&hasMatrix != 0:
		r.skip(8)
	}
	return flags, glyph
}

// glyphTable finds the glyphs of a TrueType font.
type glyphTable struct {
	glyf, loca []byte
	offsetSize int
	parts      map[int]int // of the glyphs counted so far
}

func newGlyphTable(t Tables) glyphTable {
	const indexToLocFormat = 50
	g := glyphTable{glyf: t["glyf"], loca: t["loca"], offsetSize: 2, parts: map[int]int{}}
	if at(t["head"], indexToLocFormat).uint16() != 0 {
		g.offsetSize = 4
	}
	return g
}

func (g glyphTable) glyph(id int) *reader {
	offsets := at(g.loca, id*g.offsetSize)
	unit := 4 / g.offsetSize // Short offsets count pairs of bytes.
	start, end := unit*offsets.unsigned(g.offsetSize), unit*offsets.unsigned(g.offsetSize)
	return &reader{data: at(g.glyf, start).bytes(end - start)}
}

// checkComponents refuses glyphs that are made of each other, so that a few bytes would expand without end.
func checkComponents(t Tables) error {
	g, total := newGlyphTable(t), 0
	for id := range min(len(g.loca)/g.offsetSize, 1<<16) {
		parts := g.countParts(id, 0)
		if parts > limit.GlyphParts {
			return fmt.Errorf("over the limit of %d points and components in a glyph", limit.GlyphParts)
		}
		// A run of points can be stored in next to nothing, and the font's parser expands them all.
		total += parts
		if total > limit.FontBytes {
			return errTooLarge
		}
	}
	return nil
}

func (g glyphTable) countParts(id, depth int) int {
	if parts, known := g.parts[id]; known {
		return parts
	}
	if depth > limit.GlyphNesting {
		return limit.GlyphParts + 1
	}
	r, parts := g.glyph(id), 0
	contours := r.int16()
	r.skip(8) // the bounding box
	if contours > 0 {
		r.skip(2 * (contours - 1))
		parts = r.uint16() + 1 // the end of the last contour
	}
	for more := contours < 0; more && parts <= limit.GlyphParts; {
		flags, inner := r.component()
		parts += 1 + g.countParts(inner, depth+1)
		more = flags&moreComponents != 0
	}
	g.parts[id] = parts
	return parts
}
