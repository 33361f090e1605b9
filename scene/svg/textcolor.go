package svg

import (
	"bytes"
	"slices"
	"strconv"

	"glview/scene"
	"glview/scene/svg/internal/colr"
	"glview/scene/svg/internal/typeset"
	"glview/scene/svg/internal/xmltree"
)

// A placedGlyph is a glyph with the transform to its pen.
type placedGlyph struct {
	typeset.Glyph
	pen scene.Matrix
}

// A colorGlyph is the picture of a glyph that brings its own colours, in its font's units. All its uses share it.
type colorGlyph struct {
	node   scene.Node // nil if it shows nothing
	visits int
}

type colorGlyphKey struct {
	typeset.GlyphKey
	foreground scene.Color
}

func (p *textPainter) drawColored(sp *span, glyphs []placedGlyph) {
	if sp.style.fill.isNone() {
		return
	}
	mark := len(p.drawn)
	for _, g := range glyphs {
		picture, transform := p.pictureOfGlyph(sp, g.Glyph), g.pen.Mul(g.Transform())
		p.spent.visits += picture.visits
		if !p.withinLimits(p.line(sp.el)) {
			return
		}
		if picture.node != nil && isInvertible(transform) {
			p.add(&scene.Group{Source: p.source(sp.el), Transform: transform, Children: []scene.Node{picture.node}})
		}
	}
	p.group(sp.el, mark, scene.Group{Transparency: 1 - sp.style.fillOpacity})
}

func (p *textPainter) pictureOfGlyph(sp *span, g typeset.Glyph) colorGlyph {
	key := colorGlyphKey{GlyphKey: g.Key()}
	if g.IsLayered() {
		key.foreground = sp.style.color
		if sp.style.fill.kind == plainPaint {
			key.foreground = sp.style.fill.color
		}
	}
	picture, known := p.colorGlyphs[key]
	if known {
		return picture
	}
	p.colorGlyphs[key] = picture // An SVG glyph whose text shows the glyph itself finds it empty.
	if g.IsLayered() {
		painter := colr.Painter{Foreground: key.foreground, Source: p.source(sp.el)}
		picture.node = g.Layers(&painter, &p.pen)
		picture.visits = painter.Steps
		p.repeat(elementCost * painter.Steps)
		if painter.Lacking != "" {
			p.warn(sp.el, "colour glyph", "a colour glyph is not drawn in full, since it has %s", painter.Lacking)
		}
	} else if svg := g.SVG(); svg.File != nil {
		picture = p.drawSVGGlyph(sp.el, svg)
	} else {
		picture.node = p.bitmapOfGlyph(sp.el, g)
	}
	p.colorGlyphs[key] = picture
	return picture
}

func (p *textPainter) bitmapOfGlyph(el *element, g typeset.Glyph) scene.Node {
	const label = "the image of a glyph"
	file, rect := g.Bitmap()
	b, err := p.newBitmap(el, label, file)
	if err != nil {
		p.warn(el, "colour glyph", "%s is not drawn: %v", label, err)
	}
	if b == nil || !hasArea(rect) {
		return nil
	}
	node := &scene.Image{Source: p.source(el), Rect: rect}
	b.users = append(b.users, &node.Texture)
	return &scene.Group{Source: node.Source, Transform: scene.Scale(1, -1), Children: []scene.Node{node}}
}

// drawSVGGlyph draws one element of a font's file as use would, in a viewport of one em.
func (p *textPainter) drawSVGGlyph(el *element, g typeset.SVGGlyph) colorGlyph {
	tree := p.glyphFile(el, g)
	if tree == nil {
		return colorGlyph{}
	}
	p.glyphFiles[&g.File[0]] = nil // Its own text may not use the file while it is rearranged.
	defer func() { p.glyphFiles[&g.File[0]] = tree }()
	root := tree.Root
	if root.Attr("id") != g.ID {
		children := root.Children
		defer func() { root.Children = children }()
		root.Children = []*element{
			{Name: "defs", Parent: root, Children: children},
			{Name: "use", Parent: root, Attrs: []xmltree.Attr{{Name: "href", Value: "#" + g.ID}}},
		}
	}
	p.repeat(documentCost + len(g.File)/8) // The whole file is surveyed for each glyph.
	before := p.spent.visits
	nodes := p.convert(tree, new(p.source(el))).Children
	visits := p.spent.visits - before
	return colorGlyph{&scene.Group{Source: p.source(el), Transform: scene.Scale(1, -1), Children: nodes}, visits}
}

// glyphFile returns nil, after a warning, if the file cannot be read.
func (p *textPainter) glyphFile(el *element, g typeset.SVGGlyph) *xmltree.Tree {
	if tree, known := p.glyphFiles[&g.File[0]]; known {
		return tree
	}
	tree, err := p.xml.Read(bytes.NewReader(g.File))
	if err != nil {
		p.warn(el, "colour glyph", "an SVG glyph is not drawn: line %v", err)
		tree = nil
	} else {
		em := strconv.Itoa(g.Em)
		tree.Root.Attrs = slices.Insert(tree.Root.Attrs, 0, xmltree.Attr{Name: "width", Value: em}, xmltree.Attr{Name: "height", Value: em})
	}
	p.glyphFiles[&g.File[0]] = tree
	return tree
}
