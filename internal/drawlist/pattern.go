package drawlist

import (
	"math"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
)

// pattern draws the tiles that reach a shape into a layer, and masks them with the shape.
// Being geometry, they stay sharp at any zoom and meet without seams.
func (b *Builder) pattern(shape Op, bounds Box, p *scene.Pattern, m scene.Matrix) {
	m = m.Mul(p.Transform)
	toPattern, ok := m.Invert()
	size := p.Tile.Max.Sub(p.Tile.Min)
	if !ok || !(size.X > 0 && size.Y > 0) || p.Content == nil {
		return
	}
	area := bounds.Intersect(b.scissor).area().Transform(toPattern)
	low, high := area.Min.Sub(p.Tile.Min), area.Max.Sub(p.Tile.Min)
	firstColumn, firstRow := math.Floor(low.X/size.X), math.Floor(low.Y/size.Y)
	columns, rows := math.Ceil(high.X/size.X)-firstColumn, math.Ceil(high.Y/size.Y)-firstRow
	if !(max(columns, 1)*max(rows, 1) <= float64(limit.PatternTiles-b.counts.tiles)) {
		b.overLimit(limit.PatternTiles, "pattern tiles")
		return
	}
	b.counts.tiles += int(columns * rows)

	outerScissor, source := b.scissor, b.source
	b.scissor = bounds.Intersect(b.scissor)
	layer := b.push()
	for row := range int(rows) {
		for column := 0; column < int(columns) && b.withinLimits(); column++ {
			b.patternTile(p, m, firstColumn+float64(column), firstRow+float64(row))
		}
	}
	b.within("Paint.Content")
	b.source = source
	b.maskByOp(layer, shape, bounds)
	b.pop(layer, whiteWith(p.Transparency), scene.BlendNormal)
	b.scissor = outerScissor
}

func (b *Builder) patternTile(p *scene.Pattern, m scene.Matrix, column, row float64) {
	size := p.Tile.Max.Sub(p.Tile.Min)
	shift := func(column, row float64) scene.Point {
		return scene.Point{X: float64(column * size.X), Y: float64(row * size.Y)}
	}
	// Neighbours compute a shared corner from the same numbers, so it snaps to the same point.
	corners := geom.Box{Min: p.Tile.Min.Add(shift(column, row)), Max: p.Tile.Min.Add(shift(column+1, row+1))}.Corners()
	b.outline.begin(&b.list)
	b.outline.moveTo(m.Apply(corners[0]))
	for _, corner := range corners[1:] {
		b.outline.lineTo(m.Apply(corner))
	}
	tile, bounds, ok := b.finishOutline()
	if !ok {
		return
	}
	outerScissor, offset := b.scissor, shift(column, row)
	b.scissor = bounds.Intersect(b.scissor)
	m = m.Mul(scene.Translate(offset.X, offset.Y))
	if tile.Kind == FillBox {
		b.node(p.Content, m)
	} else {
		tile.Color = whiteWith(0)
		layer := b.push()
		b.node(p.Content, m)
		b.maskByOp(layer, tile, bounds)
		b.pop(layer, whiteWith(0), scene.BlendNormal)
	}
	b.scissor = outerScissor
}

// maskByOp keeps what an opaque op covers of a layer. For a box, the scissor has already done that.
func (b *Builder) maskByOp(layer int, op Op, bounds Box) {
	if op.Kind != FillBox {
		maskLayer := b.push()
		b.add(op, bounds)
		b.list.Ops[maskLayer+1].cut(boundsOf(b.list.Ops[layer+1 : maskLayer]))
		b.closeMask(layer, maskLayer, MaskAlpha)
	}
}
