package typeset

import (
	"strconv"

	"github.com/go-text/typesetting/font"

	"glview/scene"
	"glview/scene/svg/internal/colr"
	"glview/scene/svg/internal/fontfile"
	"glview/scene/svg/internal/outline"
)

// A GlyphKey is the same for glyphs that look the same in their font's units.
type GlyphKey struct {
	face *face
	id   font.GID
}

// Key identifies the glyph's picture.
func (g Glyph) Key() GlyphKey { return GlyphKey{g.face, g.id} }

// IsLayered reports whether the glyph is made of coloured outlines.
func (g Glyph) IsLayered() bool { return g.face.file.colors.Has(int(g.id)) }

// IsColored reports whether the glyph brings its own colours, in any form.
func (g Glyph) IsColored() bool {
	image, _ := g.Bitmap()
	return image != nil || g.IsLayered() || g.SVG().File != nil
}

// An SVGGlyph is an element of an SVG file within a font. The file may be compressed, and may hold other glyphs.
type SVGGlyph struct {
	File []byte
	ID   string
	Em   int // in the file's units
}

// SVG returns the zero value if the glyph has no such form.
func (g Glyph) SVG() SVGGlyph {
	file := fontfile.SVGDocument(g.face.file.svg, int(g.id))
	if file == nil {
		return SVGGlyph{}
	}
	return SVGGlyph{file, "glyph" + strconv.Itoa(int(g.id)), int(g.face.Upem())}
}

// Layers makes the nodes of a layered glyph with p, which gets the font from it. The builder must be at rest.
func (g Glyph) Layers(p *colr.Painter, b *outline.Builder) scene.Node {
	p.Font = g.face.file.colors
	p.Outline = func(id int) scene.Path {
		if !b.Full() {
			g.face.draw(font.GID(id), b, scene.Identity())
		}
		return b.Finish().Path
	}
	return p.Glyph(int(g.id))
}

// Bitmap returns the largest PNG or JPEG image of the glyph, or nil, and where it stands: in the font's units, but with y pointing down.
func (g Glyph) Bitmap() ([]byte, scene.Rect) {
	if !g.face.file.hasBitmaps {
		return nil, scene.Rect{}
	}
	defer survive(g.face.trouble)
	bitmap, ok := g.face.GlyphDataBitmap(g.id)
	if !ok || bitmap.Format != font.PNG && bitmap.Format != font.JPG {
		return nil, scene.Rect{}
	}
	e, _ := g.face.GlyphExtents(g.id)
	corner := scene.Point{X: float64(e.XBearing), Y: -float64(e.YBearing)}
	return bitmap.Data, scene.Rect{Min: corner, Max: corner.Add(scene.Point{X: float64(e.Width), Y: -float64(e.Height)})}
}
