package textbook

import (
	"image"
	"math"
)

// A triangle is painted by its texture, or else by the colours of its corners, or else flat.
type triangle struct {
	corners [3]point
	flat    color
	colors  *[3]color
	texture *texture
	uvs     [3]point
	ws      [3]float32
	opacity float32 // of the colours or the texture
}

func (t triangle) draw(r *rasterizer) {
	for i, p := range t.corners {
		p = r.snap(p)
		t.corners[i] = point{p.x * float32(r.n), p.y * float32(r.n)} // From here on, a unit is a sample step.
	}
	if r.planted[AffineIgnored] || r.planted[AffineUVs] && t.texture != nil {
		t.ws = [3]float32{1, 1, 1}
	}
	area := cross(t.corners[0], t.corners[1], t.corners[2])
	if area == 0 || r.drops(area) {
		return
	}
	if area < 0 {
		t.turnClockwise(r)
		area = -area
	}
	offset := float32(0.5)
	if r.planted[SampleCornerNear] {
		offset = 0
	} else if r.planted[SampleCornerFar] {
		offset = 1
	}
	a, b, c := t.corners[0], t.corners[1], t.corners[2]
	ownsA, ownsB, ownsC := r.ownsTies(b, c), r.ownsTies(c, a), r.ownsTies(a, b)
	inside := func(e float32, ownsTies bool) bool { return e > 0 || e == 0 && ownsTies }
	box := r.bounds(a, b, c)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			p := point{float32(x) + offset, float32(y) + offset}
			edgeA, edgeB, edgeC := edge(b, c, p), edge(c, a, p), edge(a, b, p)
			if !inside(edgeA, ownsA) || !inside(edgeB, ownsB) || !inside(edgeC, ownsC) {
				continue
			}
			if r.Ties == FirstComer && min(edgeA, edgeB, edgeC) == 0 {
				if r.tiesTaken[p] {
					continue
				}
				r.tiesTaken[p] = true
			}
			r.blend(x, y, t.shade(r, p, area))
		}
	}
}

func (r *rasterizer) snap(p point) point {
	if r.SnapBits == 0 {
		return p
	}
	steps := float64(int(1) << r.SnapBits)
	return point{float32(math.Round(float64(p.x)*steps) / steps), float32(math.Round(float64(p.y)*steps) / steps)}
}

func (r *rasterizer) drops(area float32) bool {
	if area > 0 {
		return r.planted[OneWindingCounterclockwise]
	}
	return r.planted[OneWindingClockwise] || r.planted[OneWindingAfterEarClipping]
}

func (t *triangle) turnClockwise(r *rasterizer) {
	t.corners[1], t.corners[2] = t.corners[2], t.corners[1]
	t.ws[1], t.ws[2] = t.ws[2], t.ws[1]
	if r.planted[SwappedWeightsReordered] {
		return
	}
	t.uvs[1], t.uvs[2] = t.uvs[2], t.uvs[1]
	if t.colors != nil {
		t.colors = &[3]color{t.colors[0], t.colors[2], t.colors[1]}
	}
}

// edge is the edge function. It always starts from the same one of the two ends, so that triangles that
// share an edge round alike, and no sample slips between them.
func edge(from, to, p point) float32 {
	if from.y < to.y || from.y == to.y && from.x < to.x {
		return cross(from, to, p)
	}
	return -cross(to, from, p)
}

// ownsTies reports whether a clockwise triangle covers the samples on one of its edges.
func (r *rasterizer) ownsTies(from, to point) bool {
	switch {
	case r.planted[SeamsGaps]:
		return false
	case r.planted[SeamsOverlaps] || r.Ties == Inclusive || r.Ties == FirstComer:
		return true
	}
	topOrLeft := to.y < from.y || to.y == from.y && to.x > from.x
	return topOrLeft == (r.Ties == TopLeft)
}

// bounds returns the samples that a triangle may cover.
func (r *rasterizer) bounds(a, b, c point) image.Rectangle {
	first := image.Pt(floor(min(a.x, b.x, c.x))-1, floor(min(a.y, b.y, c.y))-1)
	last := image.Pt(floor(max(a.x, b.x, c.x)), floor(max(a.y, b.y, c.y)))
	end := last.Add(image.Pt(1, 1))
	switch {
	case r.planted[ShortBoundsPixels]:
		end = last.Div(r.n).Mul(r.n)
	case r.planted[ShortBoundsSamples]:
		end = last
	case r.planted[ShortBoundsColumn]:
		end.X = last.X / r.n * r.n
	}
	return image.Rectangle{first, end}.Intersect(image.Rect(0, 0, r.Width*r.n, r.Height*r.n))
}
