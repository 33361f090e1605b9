package typeset

import (
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"

	"glview/internal/geom"
	"glview/scene"
	"glview/scene/svg/internal/outline"
)

// A Glyph is one shape of a font.
type Glyph struct {
	Char    int // the first character of its cluster; the glyphs of a cluster stand together
	Advance float64

	face   *face
	id     font.GID
	scale  float64     // from the font's units
	offset scene.Point // from the pen
}

// Missing reports whether no font has the character, or has it as a bitmap only.
func (g Glyph) Missing() bool { return g.id == 0 || g.face.outline(g.id) == nil }

// Draw adds the glyph's outline, with the pen at the origin of m.
func (g Glyph) Draw(b *outline.Builder, m scene.Matrix) {
	fromFont := geom.Literally(scene.Matrix{g.scale, 0, g.offset.X, 0, -g.scale, g.offset.Y})
	if g.face.slanted {
		fromFont[1] = float64(g.scale / 4) // 14°, as CSS has it
	}
	m = m.Mul(fromFont)
	for _, segment := range g.face.outline(g.id) {
		at := func(i int) scene.Point {
			return m.Apply(scene.Point{X: float64(segment.Args[i].X), Y: float64(segment.Args[i].Y)})
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			b.Close()
			b.MoveTo(at(0))
		case opentype.SegmentOpLineTo:
			b.LineTo(at(0))
		case opentype.SegmentOpQuadTo:
			b.QuadTo(at(0), at(1))
		case opentype.SegmentOpCubeTo:
			b.CubicTo(at(0), at(1), at(2))
		}
	}
	b.Close()
}

// outline returns nil for a glyph that has none, and an empty list for a blank one.
func (f *face) outline(id font.GID) []font.Segment {
	segments, known := f.outlines[id]
	if !known {
		if data, ok := f.GlyphDataOutline(id); ok {
			segments = append([]font.Segment{}, data.Segments...)
		}
		f.outlines[id] = segments
	}
	return segments
}
