package colr

import (
	"fmt"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
	"glview/scene/internal/trig"
	"glview/scene/svg/internal/value"
)

// The formats of paints. From solid to skewAbout, the next number is the same paint with values that vary
// with the font's axes; it starts with the same fields, and is drawn with those.
const (
	layers         = 1
	solid          = 2
	linear         = 4
	radial         = 6
	sweep          = 8
	clippedToGlyph = 10
	otherGlyph     = 11
	affine         = 12
	translate      = 14
	scale          = 16
	scaleAbout     = 18
	uniform        = 20
	uniformAbout   = 22
	rotate         = 24
	rotateAbout    = 26
	skew           = 28
	skewAbout      = 30
	composite      = 32
)

// A Painter makes the nodes of one glyph, in the font's units, with y pointing up.
type Painter struct {
	Font
	Outline    func(glyph int) scene.Path
	Foreground scene.Color
	Source     scene.Source

	Steps   int    // the paints and gradient stops read
	Lacking string // something that was not drawn as the font asks
}

// Glyph returns nil if there is nothing to draw.
func (p *Painter) Glyph(glyph int) scene.Node {
	if paint := p.paintOf(glyph); paint != nil {
		return p.node(paint, 0)
	}
	record := p.layersOf(glyph)
	all := table(p.COLR).follow(8, 4).from(4 * record.unsigned(2, 2))
	var nodes []scene.Node
	for i := range record.unsigned(4, 2) {
		p.Steps++
		nodes = append(nodes, p.shape(p.Outline(all.unsigned(4*i, 2)), p.color(all.unsigned(4*i+2, 2), 1)))
	}
	return p.group(scene.Group{}, nodes...)
}

func formatOf(paint table) int {
	format := paint.unsigned(0, 1)
	if format == layers || format == otherGlyph {
		return format
	}
	return format &^ 1
}

// enter counts a paint, and reports whether the limits allow it.
func (p *Painter) enter(depth int) bool {
	p.Steps++
	if p.Steps > limit.GlyphParts || depth > limit.GlyphNesting {
		p.Lacking = fmt.Sprintf("paints over the limit of %d, or nested over %d deep", limit.GlyphParts, limit.GlyphNesting)
		return false
	}
	return true
}

func (p *Painter) node(paint table, depth int) scene.Node {
	if !p.enter(depth) {
		return nil
	}
	inner := paint.follow(1, 3)
	switch format := formatOf(paint); {
	case format == layers:
		list := table(p.COLR).follow(18, 4)
		var nodes []scene.Node
		for i := range paint.unsigned(1, 1) {
			nodes = append(nodes, p.node(list.follow(4+4*(paint.unsigned(2, 4)+i), 4), depth+1))
		}
		return p.group(scene.Group{}, nodes...)
	case format >= solid && format <= sweep:
		const far = 1 << 15 // No coordinate in a font is larger.
		everywhere := scene.Rect{Min: scene.Point{X: -far, Y: -far}, Max: scene.Point{X: far, Y: far}}
		return p.shape(everywhere.Path(), p.fill(paint, scene.Identity(), depth))
	case format == clippedToGlyph:
		path := p.Outline(paint.unsigned(4, 2))
		if fill := p.fill(inner, scene.Identity(), depth+1); fill != nil {
			return p.shape(path, fill)
		}
		return p.clip(p.node(inner, depth+1), p.shape(path, scene.Color{A: 255}))
	case format == otherGlyph:
		return p.node(p.paintOf(paint.unsigned(1, 2)), depth+1)
	case format == composite:
		return p.composite(p.node(inner, depth+1), p.node(paint.follow(5, 3), depth+1), paint.unsigned(4, 1))
	}
	if m, ok := transformOf(paint); ok {
		return p.group(scene.Group{Transform: m}, p.node(inner, depth+1))
	}
	return nil
}

func transformOf(paint table) (scene.Matrix, bool) {
	tan := func(halfTurns float64) float64 {
		sin, cos := trig.SinCos(float64(halfTurns * 180))
		return sin / cos
	}
	first, second := paint.fraction(4), paint.fraction(6)
	var m scene.Matrix
	centerAt := 8
	format := formatOf(paint)
	switch format {
	case affine:
		t := paint.follow(4, 3)
		m = geom.Literally(scene.Matrix{t.fixed(0), t.fixed(8), t.fixed(16), t.fixed(4), t.fixed(12), t.fixed(20)})
	case translate:
		m = scene.Translate(paint.word(4), paint.word(6))
	case scale, scaleAbout:
		m = scene.Scale(first, second)
	case uniform, uniformAbout:
		m, centerAt = scene.Scale(first, first), 6
	case rotate, rotateAbout:
		m, centerAt = scene.Rotate(float64(first*180)), 6
	case skew, skewAbout:
		m = scene.Matrix{1, -tan(first), 0, tan(second), 1, 0}
	default:
		return m, false
	}
	if format == scaleAbout || format == uniformAbout || format == rotateAbout || format == skewAbout {
		m = value.About(paint.point(centerAt), m)
	}
	_, invertible := m.Invert()
	return m, invertible
}

func (p *Painter) composite(source, backdrop scene.Node, mode int) scene.Node {
	const (
		neither, sourceOnly, backdropOnly = 0, 1, 2
		sourceOver, backdropOver          = 3, 4
		sourceIn, backdropIn              = 5, 6
		firstBlend                        = 13
	)
	blends := [...]scene.BlendMode{
		scene.BlendScreen, scene.BlendOverlay, scene.BlendDarken, scene.BlendLighten, scene.BlendColorDodge,
		scene.BlendColorBurn, scene.BlendHardLight, scene.BlendSoftLight, scene.BlendDifference, scene.BlendExclusion,
		scene.BlendMultiply, scene.BlendHue, scene.BlendSaturation, scene.BlendColor, scene.BlendLuminosity,
	}
	if mode == backdropOnly || mode == backdropOver || mode == backdropIn {
		source, backdrop, mode = backdrop, source, mode-1
	}
	switch {
	case mode == neither:
		return nil
	case mode == sourceOnly:
		return source
	case mode == sourceIn:
		return p.clip(source, backdrop)
	case mode >= firstBlend && mode < firstBlend+len(blends):
		return p.group(scene.Group{Isolate: true}, backdrop, p.group(scene.Group{Blend: blends[mode-firstBlend]}, source))
	case mode != sourceOver:
		p.Lacking = "a compositing mode other than over, in or a blend"
	}
	return p.group(scene.Group{}, backdrop, source)
}

func (p *Painter) shape(path scene.Path, paint scene.Paint) scene.Node {
	if len(path.Verbs) == 0 || paint == nil {
		return nil
	}
	return &scene.Shape{Source: p.Source, Path: path, Paint: paint}
}

func (p *Painter) clip(node, to scene.Node) scene.Node {
	if to == nil {
		return nil
	}
	return p.group(scene.Group{Clip: to}, node)
}

// group leaves out the nodes that are nil, and is nil itself if all are.
func (p *Painter) group(g scene.Group, nodes ...scene.Node) scene.Node {
	for _, node := range nodes {
		if node != nil {
			g.Children = append(g.Children, node)
		}
	}
	if g.Children == nil {
		return nil
	}
	g.Source = p.Source
	return &g
}
