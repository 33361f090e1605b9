package label

import (
	"math"

	"glview/scene"
)

// A painter draws boxes that have been laid out. Its places count from the label's corner.
type painter struct {
	Host
	origin scene.Point // of the label
}

func point(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

// paint draws a box, given the corner of its border.
func (p painter) paint(b *box, corner scene.Point) {
	p.Group(b.el, b.text.Opacity, nil, func() {
		outer, borders := scene.Rect{Min: corner, Max: corner.Add(b.size)}, b.borders()
		p.paintFrame(b, outer, borders)
		var clip *scene.Rect
		if b.clips {
			clip = new(shrunk(p.snapped(outer), borders))
		}
		content := corner.Add(point(b.inset[left], b.inset[top]))
		p.Group(b.el, 1, clip, func() { p.paintContent(b, content) })
		if b.display == listItem && b.firstBaseline.known {
			p.paintMarker(b, point(content.X, corner.Y+b.firstBaseline.length))
		}
	})
}

func (p painter) paintContent(b *box, corner scene.Point) {
	for _, child := range b.children {
		p.paint(child, corner.Add(child.corner))
	}
	if b.paragraph != nil {
		for i := range b.paragraph.lines {
			set := &b.paragraph.lines[i]
			p.paintLine(set, corner.Add(point(set.x, set.baseline)))
		}
	}
}

func (p painter) paintLine(set *line, start scene.Point) {
	for _, f := range set.frames {
		b, borders := f.box, f.box.borders()
		if !f.opens {
			borders[left] = 0
		}
		if !f.closes {
			borders[right] = 0
		}
		r := b.fontReach().raised(b.shift)
		p.paintFrame(b, scene.Rect{
			Min: start.Add(point(f.from, -r.up-b.inset[top])), Max: start.Add(point(f.to, r.down+b.inset[bottom])),
		}, borders)
	}
	for _, f := range set.fragments {
		at := start.Add(point(f.x, -f.shift))
		if b := f.atom; b != nil {
			p.paint(b, at.Add(point(b.margin[left], b.margin[top]-b.atomReach().up)))
		} else {
			p.paintText(f.Shaped, at)
		}
	}
}

// paintText puts the baseline on a whole unit, as browsers do.
func (p painter) paintText(text Shaped, at scene.Point) {
	text.Draw(p.origin.Add(point(at.X, math.Round(at.Y))))
}

// paintMarker hangs a list item's marker outside the start of its first line.
func (p painter) paintMarker(b *box, start scene.Point) {
	shaped := p.Shape([]Run{{b.text.ID, b.marker.text(b.ordinal)}})
	if b.text.RightToLeft {
		start.X += b.size.X - b.inset.across()
	} else {
		start.X -= shaped.Width
	}
	p.paintText(shaped, start)
}

func (b *box) borders() sides {
	var widths sides
	for side, e := range b.edges {
		widths[side] = e.border.thickness()
	}
	return widths
}

// paintFrame draws a box's background and border.
func (p painter) paintFrame(b *box, area scene.Rect, borders sides) {
	if b.text.Hidden || !b.isPainted() {
		return
	}
	area = p.snapped(area)
	if area.Min.X >= area.Max.X || area.Min.Y >= area.Max.Y {
		return
	}
	outer, inner := corners(area), corners(shrunk(area, borders))
	p.Fill(b.el, b.background.or(b.text.Color), outer[:])

	// Each side is a trapezoid. Neighbours of one colour are filled as one polygon, which leaves no seam.
	colorOf := func(side int) scene.Color { return b.edges[side].border.color.or(b.text.Color) }
	for first, end := 0, 0; first < len(borders); first = end {
		var thickness float64
		for ; end < len(borders) && colorOf(end) == colorOf(first); end++ {
			thickness += borders[end]
		}
		var polygon []scene.Point
		for i := first; i <= end; i++ {
			polygon = append(polygon, outer[i%4])
		}
		for i := end; i >= first; i-- {
			polygon = append(polygon, inner[i%4])
		}
		if thickness > 0 {
			p.Fill(b.el, colorOf(first), polygon)
		}
	}
}

// snapped rounds an area to whole units of the label, as browsers do, and moves it into the Host's space.
func (p painter) snapped(area scene.Rect) scene.Rect {
	snap := func(at scene.Point) scene.Point { return p.origin.Add(point(math.Round(at.X), math.Round(at.Y))) }
	return scene.Rect{Min: snap(area.Min), Max: snap(area.Max)}
}

func shrunk(r scene.Rect, by sides) scene.Rect {
	return scene.Rect{Min: r.Min.Add(point(by[left], by[top])), Max: r.Max.Sub(point(by[right], by[bottom]))}
}

// corners goes clockwise, so that side i runs from corner i to the next.
func corners(r scene.Rect) [4]scene.Point {
	return [4]scene.Point{r.Min, point(r.Max.X, r.Min.Y), r.Max, point(r.Min.X, r.Max.Y)}
}
