package ui

import (
	"image"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"glview/internal/geom"
	"glview/scene"
)

type typeface uint8

const (
	regular typeface = iota
	medium
	bold
	mono
)

// phases is at how many places within a pixel a glyph can start, which keeps small text evenly spaced.
const phases = 4

// A face is a font at the kit's scale.
type face struct {
	outlines *sfnt.Font
	size     float64 // of the em, in pixels
	glyphs   map[rune]*glyph
}

type glyph struct {
	path    scene.Path
	advance float64
	masks   [phases]*image.Alpha
}

func (k *Kit) face(f Font) *face {
	if k.faces[f] == nil {
		file := [...][]byte{regular: goregular.TTF, medium: gomedium.TTF, bold: gobold.TTF, mono: gomono.TTF}[f.typeface]
		outlines, _ := sfnt.Parse(file) // The fonts are embedded, so nothing that reads them can fail.
		k.faces[f] = &face{outlines, f.Size * k.scale, map[rune]*glyph{}}
	}
	return k.faces[f]
}

func (f *face) glyph(letter rune) *glyph {
	if f.glyphs[letter] == nil {
		size := fixed.Int26_6(f.size * 64)
		index, _ := f.outlines.GlyphIndex(nil, max(letter, ' '))
		advance, _ := f.outlines.GlyphAdvance(nil, index, size, font.HintingNone)
		segments, _ := f.outlines.LoadGlyph(nil, index, size, nil)
		f.glyphs[letter] = &glyph{path: outline(segments), advance: float64(advance) / 64}
	}
	return f.glyphs[letter]
}

func outline(segments sfnt.Segments) (path scene.Path) {
	for _, segment := range segments {
		var p [3]scene.Point
		for i, arg := range segment.Args {
			p[i] = scene.Point{X: float64(arg.X) / 64, Y: float64(arg.Y) / 64}
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			path.MoveTo(p[0])
		case sfnt.SegmentOpLineTo:
			path.LineTo(p[0])
		case sfnt.SegmentOpQuadTo: // As a cubic, its handles lie two thirds of the way to its one control point.
			from := path.Points[len(path.Points)-1]
			path.CubicTo(geom.Lerp(from, p[0], 2.0/3), geom.Lerp(p[1], p[0], 2.0/3), p[1])
		case sfnt.SegmentOpCubeTo:
			path.CubicTo(p[0], p[1], p[2])
		}
	}
	return path
}

func (k *Kit) glyphMask(g *glyph, phase int) *image.Alpha {
	if g.masks[phase] == nil {
		box := geom.BoxAround(g.path.Points...)
		area := image.Rectangle{Min: Floor(box.Min), Max: Floor(box.Max).Add(image.Pt(2, 1))}
		shape := &scene.Shape{Path: g.path, Paint: White}
		g.masks[phase] = k.mask(area, &scene.Group{Children: []scene.Node{shape}, Transform: scene.Translate(float64(phase)/phases, 0)})
	}
	return g.masks[phase]
}
