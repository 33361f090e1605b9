package drawlist

import (
	"math"

	"glview/internal/limit"
	"glview/scene"
)

// makeCrisp replaces the outline by stairs along pixel borders, which enclose the pixels
// whose centres the outline held. The rasterizers need no rule for it.
func (b *Builder) makeCrisp() {
	o := &b.outline
	o.closeContour()
	b.spare = append(b.spare[:0], b.list.Edges[o.firstEdge:]...)
	b.list.Edges, o.contours = b.list.Edges[:o.firstEdge], 0

	pixel := float64(b.list.N * Step)
	// border returns the nearest pixel border. Browsers take an edge on a pixel's centre to the later one.
	border := func(x float64) float64 { return float64(math.Floor(x/pixel+0.5) * pixel) }
	visible := b.scissor.area().Grow(pixel)
	corner := func(p Point) scene.Point {
		return scene.Point{X: border(float64(p.X)), Y: border(clamp(float64(p.Y), visible.Min.Y, visible.Max.Y))}
	}
	for i, e := range b.spare {
		from, to := corner(e.From), corner(e.To)
		if i == 0 || e.From != b.spare[i-1].To {
			o.moveTo(from)
		}
		top, bottom := e.From, e.To
		if top.Y > bottom.Y {
			top, bottom = bottom, top
		}
		b.counts.steps += int(math.Abs(to.Y-from.Y) / pixel)
		if b.counts.steps > limit.TracingSteps {
			return
		}
		rise := math.Copysign(pixel, to.Y-from.Y)
		for y := from.Y; y != to.Y && !o.full(); y += rise {
			center := y + float64(rise/2) - float64(top.Y)
			x := border(float64(top.X) + center*float64(bottom.X-top.X)/float64(bottom.Y-top.Y))
			if x != o.pen.X {
				o.lineTo(scene.Point{X: o.pen.X, Y: y})
				o.lineTo(scene.Point{X: x, Y: y})
			}
		}
		o.lineTo(scene.Point{X: o.pen.X, Y: to.Y})
		o.lineTo(to)
	}
}
