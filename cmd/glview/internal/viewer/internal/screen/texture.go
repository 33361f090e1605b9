package screen

import (
	"fmt"
	"image"
	"math"

	"glview/cmd/glview/internal/report"
	"glview/cmd/glview/internal/viewer/internal/studio"
	"glview/cmd/glview/internal/viewer/internal/ui"
	"glview/scene"
	"glview/texture"
)

// textureFigure draws the mip pyramid, and close up each level that is read.
func textureFigure(c ui.Canvas, area image.Rectangle, l *studio.Lookup) {
	font, gap := ui.Strong, c.Pt(12)
	if area.Dy() >= c.Pt(320) {
		font = ui.Subtitle.Sized(18)
	}
	line := c.Pt(1.6 * font.Size)
	// The pyramid is a square and a half, and each of two levels a square. They go in one row or two, whichever is larger.
	inOneRow, inTwoRows := min(area.Dy()-2*line, (area.Dx()-2*gap)*2/7), min((area.Dy()-3*line-gap)/2, (area.Dx()-gap)/2)
	side := max(inOneRow, inTwoRows, 1)
	var top, levels, key image.Rectangle
	if inTwoRows > inOneRow {
		area = ui.Centered(area, max(2*side+gap, min(area.Dx(), c.Pt(20*font.Size))), 2*side+3*line+gap)
		top = ui.CutTop(&area, line+side+gap)
		levels, key = ui.CutTop(&area, line+side), area
	} else {
		levels, key = ui.CutTop(&area, line+side), ui.CutTop(&area, line)
		top = ui.CutLeft(&levels, side*3/2+gap)
	}

	c.Text(ui.CutTop(&top, line), fmt.Sprintf("Mip level %.2f", l.Level), font, ui.Ink)
	pyramid(c, ui.CutTop(&top, side), l)
	for _, read := range l.Reads {
		column := ui.CutLeft(&levels, side+gap)
		c.Text(ui.CutTop(&column, line), fmt.Sprintf("Level %d, %.0f%%", read.Level, 100*read.Share), font, ui.Accent)
		texelsRead(c.Within(ui.CutLeft(&column, side)), l, read)
	}
	for _, entry := range []phrase{{"footprint", edgeInk}, {report.Count(len(l.Reads[0].Taps), "tap"), ui.White}, {"texels read", ui.Warn}} {
		c.Disc(ui.Middle(ui.CutLeft(&key, c.Pt(8))), c.Pt(8), entry.ink)
		ui.CutLeft(&key, c.Pt(6))
		key = c.Text(key, entry.text, ui.Small.Sized(font.Size-1), ui.Soft)
		ui.CutLeft(&key, c.Pt(16))
	}
}

// pyramid draws level 0, and the others in a column beside it. Those that are not read are dimmed.
func pyramid(c ui.Canvas, area image.Rectangle, l *studio.Lookup) {
	size := l.Texture.Size()
	scale := float64(area.Dy()) / float64(max(size.X, size.Y))
	corner, whole := area.Min, ui.Exact(size).Mul(scale)
	for level := range l.Texture.Levels() {
		extent := ui.Floor(whole.Mul(math.Ldexp(1, -level)))
		place := image.Rect(0, 0, max(extent.X-1, 2), max(extent.Y-1, 2)).Add(corner)
		if level == 0 {
			corner.X += extent.X + 1
		} else {
			corner.Y += max(extent.Y, 2)
		}
		shown := level // A level with more texels than there is room for would alias here too.
		for shown+1 < l.Texture.Levels() && l.Texture.Level(shown).Rect.Dx() > place.Dx()*3/2 {
			shown++
		}
		blit(c.Image, l.Texture.Level(shown), stretch(l.Texture.Level(shown).Rect.Size(), place), place)
		if first := l.Reads[0].Level; level < first || level >= first+len(l.Reads) {
			c.Fill(place, ui.Fade(ui.Panel, 0.6))
			continue
		}
		read := l.Reads[level-l.Reads[0].Level]
		c.Frame(place.Inset(-c.Pt(1)), c.Pt(2), ui.Accent)
		if place.Dx() >= c.Pt(16) {
			c.Dot(stretch(l.Texture.Level(level).Rect.Size(), place).Apply(read.Taps[0]), c.Pt(5), edgeInk, ui.White)
		}
	}
}

func stretch(size image.Point, over image.Rectangle) scene.Matrix {
	return translation(over.Min).Mul(scene.Scale(float64(over.Dx())/float64(size.X), float64(over.Dy())/float64(size.Y)))
}

// texelsRead draws the texels of a level around the footprint, and marks the taps and what each reads.
func texelsRead(c ui.Canvas, l *studio.Lookup, read studio.Read) {
	area, texels := c.Image.Rect, l.Texture.Level(read.Level)
	shrunk := scene.Scale(float64(texels.Rect.Dx())/float64(l.Texture.Size().X), float64(texels.Rect.Dy())/float64(l.Texture.Size().Y))
	x, y := shrunk.Apply(l.Footprint[0]).Mul(0.5), shrunk.Apply(l.Footprint[1]).Mul(0.5)
	center := read.Taps[0].Add(read.Taps[len(read.Taps)-1]).Mul(0.5)

	const leastReach, mostReach = 2, 24
	reach := int(min(max(math.Abs(x.X)+math.Abs(y.X), math.Abs(x.Y)+math.Abs(y.Y))+leastReach, mostReach))
	window := ui.Pixel(ui.Floor(center)).Inset(-reach)
	patch := image.NewRGBA(image.Rectangle{Max: window.Size()})
	eachPixel(window, func(at image.Point) {
		patch.SetRGBA(at.X-window.Min.X, at.Y-window.Min.Y, texels.RGBAAt(wrapped(at.X, texels.Rect.Dx(), l.Wrap), wrapped(at.Y, texels.Rect.Dy(), l.Wrap)))
	})
	blit(c.Image, patch, stretch(window.Size(), area), image.Rectangle{})
	m := stretch(window.Size(), area).Mul(translation(window.Min.Mul(-1)))
	if m[0] >= 6*c.Scale() {
		grid(c, window, m, ui.Fade(ui.Faint, 0.4))
	}

	var outlines scene.Path
	for _, tap := range read.Taps {
		taken := ui.Pixel(ui.Floor(tap))
		if l.Filter == texture.Bilinear {
			taken = image.Rect(0, 0, 2, 2).Add(ui.Floor(tap.Sub(scene.Point{X: 0.5, Y: 0.5})))
		}
		eachPixel(taken, func(texel image.Point) {
			outline := scene.Rect{Min: m.Apply(ui.Exact(texel)), Max: m.Apply(ui.Exact(texel.Add(image.Pt(1, 1))))}.Path()
			outlines.Verbs, outlines.Points = append(outlines.Verbs, outline.Verbs...), append(outlines.Points, outline.Points...)
		})
	}
	c.Shapes(c.Haloed(outlines, min(m[0]/c.Scale()/16, 2), ui.Warn))
	corner := func(alongX, alongY float64) scene.Point { return m.Apply(center.Add(x.Mul(alongX)).Add(y.Mul(alongY))) }
	c.Shapes(c.Haloed(scene.Polygon(corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)), 1.75, edgeInk))
	for _, tap := range read.Taps {
		c.Dot(m.Apply(tap), min(c.Pt(6), int(m[0]/2)+1), ui.White, ui.Stage)
	}
}

func wrapped(index, size int, wrap texture.Wrap) int {
	within := (index%(2*size) + 2*size) % (2 * size)
	switch wrap {
	case texture.WrapRepeat:
		return within % size
	case texture.WrapMirror:
		return min(within, 2*size-1-within)
	}
	return min(max(index, 0), size-1)
}
