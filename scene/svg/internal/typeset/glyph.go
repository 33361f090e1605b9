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

	face    *face
	id      font.GID
	scale   float64     // from the font's units
	offset  scene.Point // from the pen
	upright bool        // turned against the line, which will run down
}

// Missing reports whether no font has the character in a form that can be drawn.
func (g Glyph) Missing() bool {
	return g.id == 0 || g.face.outline(g.id) == nil && !g.IsColored()
}

// Transform leads from the font's units to the line, with the pen at the origin.
func (g Glyph) Transform() scene.Matrix {
	shear := float64(g.scale * g.face.shear)
	if g.upright {
		return geom.Literally(scene.Matrix{0, -g.scale, g.offset.X, -g.scale, -shear, g.offset.Y})
	}
	return geom.Literally(scene.Matrix{g.scale, shear, g.offset.X, 0, -g.scale, g.offset.Y})
}

// Draw adds the glyph's outline, with the pen at the origin of m.
func (g Glyph) Draw(b *outline.Builder, m scene.Matrix) { g.face.draw(g.id, b, m.Mul(g.Transform())) }

func (f *face) draw(id font.GID, b *outline.Builder, m scene.Matrix) {
	for _, segment := range f.outline(id) {
		at := func(i int) scene.Point { return m.Apply(pointOf(segment.Args[i])) }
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
