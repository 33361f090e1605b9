package typeset

import (
	"bytes"
	"encoding/binary"
	"os"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"

	"glview/scene/svg/internal/colr"
	"glview/scene/svg/internal/fontfile"
)

// A file is a parsed font, with what the parser does not tell of it.
type file struct {
	*font.Font
	font.Description
	axes                   map[string]bool // those of the standard ones that it has
	colors                 colr.Font
	svg                    []byte        // the table of SVG glyphs
	cff                    *fontfile.CFF // nil if the outlines are TrueType's
	hasBitmaps             bool
	subscript, superscript float32 // how far down and up they stand
}

func newFile(parsed *font.Font, table func(tag string) []byte) *file {
	f := &file{
		Font: parsed, Description: parsed.Describe(), axes: map[string]bool{},
		colors: colr.Font{COLR: table("COLR"), CPAL: table("CPAL")}, svg: table("SVG "),
		hasBitmaps: len(parsed.BitmapSizes()) > 0,
	}
	f.cff, _ = fontfile.ReadCFF(table) // If it is damaged, the parser has found no outlines either.
	const subscriptAt, superscriptAt = 16, 24
	if os2 := table("OS/2"); len(os2) >= superscriptAt+2 {
		offset := func(at int) float32 {
			units := float32(int16(binary.BigEndian.Uint16(os2[at:])))
			return max(units, -units) // Fonts disagree about the sign.
		}
		f.subscript, f.superscript = offset(subscriptAt), offset(superscriptAt)
	}
	// An axis exists if going to one of its ends moves the font from its default.
	probe := font.NewFace(parsed)
	for _, axis := range [...]string{"wght", "wdth", "opsz", "slnt", "ital"} {
		for _, end := range [2]float32{-1e6, 1e6} {
			probe.SetVariations([]font.Variation{{Tag: opentype.MustNewTag(axis), Value: end}})
			if slices.ContainsFunc(probe.Coords(), func(c font.VarCoord) bool { return c != 0 }) {
				f.axes[axis] = true
			}
		}
	}
	f.axes[anyAxis] = len(probe.Coords()) > 0
	return f
}

const anyAxis = ""

// parseFile reads a font that need not be trusted.
func parseFile(tables fontfile.Tables) (f *file, err error) {
	defer survive(&err)
	parsed, err := font.ParseTTF(bytes.NewReader(tables.Pack("COLR", "SVG ")))
	if err != nil {
		return nil, errDamaged
	}
	return newFile(parsed.Font, func(tag string) []byte { return tables[tag] }), nil
}

// installedFile opens again a font that the search has parsed. Should it be gone, it serves without the extras.
func installedFile(parsed *font.Font, at font.FontID) *file {
	var loaders []*opentype.Loader
	if reader, err := os.Open(at.File); err == nil {
		defer func() { _ = reader.Close() }()
		loaders, _ = opentype.NewLoaders(reader)
	}
	return newFile(parsed, func(tag string) []byte {
		if int(at.Index) >= len(loaders) {
			return nil
		}
		table, _ := loaders[at.Index].RawTable(opentype.MustNewTag(tag))
		return table
	})
}

func (f *file) has(r rune) bool {
	_, ok := f.NominalGlyph(r)
	return ok
}

func (f *file) hasFeature(tag string) bool {
	_, ok := f.GSUB.FindFeatureIndex(opentype.MustNewTag(tag))
	return ok
}
