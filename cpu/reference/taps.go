package reference

import (
	"image/color"

	"glview/internal/drawlist"
	"glview/texture"
)

// perspectiveTexture is the paint of a textured triangle that is in depth, wraps, or takes several taps.
// It does at each sample what texturePaint can do once: find the footprint, and choose the level.
type perspectiveTexture struct {
	perspective
	list     *drawlist.List
	triangle *drawlist.Perspective
	texture  *texture.Texture
	slopes   FootprintSlopes
}

func newPerspectiveTexture(list *drawlist.List, t *drawlist.Perspective) *perspectiveTexture {
	return &perspectiveTexture{newPerspective(list, t), list, t, list.Textures[t.Texture], NewFootprintSlopes(list, t)}
}

// A lookup is what one sample asks of the texture.
type lookup struct {
	uv        [2]int32 // as ratios
	footprint footprint
	taps      tapPlan
	level     int32
}

func (p *perspectiveTexture) lookupAt(column, row int32) (l lookup) {
	w := p.reciprocalAt(column, row)
	l.uv = [2]int32{p.ratioAt(0, column, row, w), p.ratioAt(1, column, row, w)}
	l.footprint = footprintAt(&p.slopes, l.uv, w)
	l.taps = planTaps(l.footprint, p.triangle.Anisotropy, gridSize(p.list, p.triangle), p.triangle.UVShift)
	l.level = levelFor(p.list, p.texture, l.taps.log2Size)
	return l
}

// colorAt is the mean of the taps, to the nearest.
func (p *perspectiveTexture) colorAt(column, row int32) color.RGBA {
	l := p.lookupAt(column, row)
	if p.list.ShowLevel || p.list.ShowTaps || p.list.ShowUV {
		return p.show(&l)
	}
	var sum colorSum
	for i := range l.taps.count {
		sum.add(p.tapColor(l.taps.tap(l.uv, i), l.level))
	}
	return sum.mean()
}

// tapColor filters the level, or the two around it.
func (p *perspectiveTexture) tapColor(uv [2]int32, level int32) color.RGBA {
	sample := func(level int32) color.RGBA {
		position := p.positionIn(uv, level)
		return filter(p.texture.Level(int(level)), position[0], position[1], p.triangle.Filter, p.triangle.Wrap)
	}
	finer := sample(level / oneLevel)
	if level%oneLevel == 0 {
		return finer
	}
	return mix(finer, sample(level/oneLevel+1), level%oneLevel)
}

func (p *perspectiveTexture) positionIn(uv [2]int32, level int32) [2]int32 {
	size, wrapped := p.texture.Level(int(level)).Rect.Size(), p.wrap(uv)
	return [2]int32{texelPosition(wrapped[0], size.X, p.list.Grid), texelPosition(wrapped[1], size.Y, p.list.Grid)}
}

func (p *perspectiveTexture) wrap(uv [2]int32) [2]int32 {
	t := p.triangle
	return [2]int32{wrapCoordinate(uv[0], t.UVShift, t.Wrap), wrapCoordinate(uv[1], t.UVShift, t.Wrap)}
}

// show gives the colour of a view of the rules, in place of the texture's.
func (p *perspectiveTexture) show(l *lookup) color.RGBA {
	switch {
	case p.list.ShowLevel:
		return levelHue(l.level)
	case p.list.ShowTaps: // Each doubling of the taps is the hue of one more level.
		return levelHue(log2Root(uint32(l.taps.count * l.taps.count)))
	}
	channel := func(coordinate int32) uint8 { return uint8((coordinate>>8*255 + 1<<15) >> 16) }
	wrapped := p.wrap(l.uv)
	return color.RGBA{channel(wrapped[0]), channel(wrapped[1]), 0, 255}
}
