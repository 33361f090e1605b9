package planner

import (
	"image"
	"math"

	"glview/internal/filter"
	"glview/internal/filter/steps"
	"glview/internal/geom"
	"glview/scene"
)

// A grid lays pixels over user space, along its axes, which are those that a filter's lengths are given in.
type grid struct {
	scale, origin filter.Vector // a point lies at scale·point + origin
	halvings      [2]int        // since the finest grid
}

// far bounds the coordinates of pixels, which may be huge in a deep zoom. A float64 holds them exactly.
const far = 1 << 52

func whole(x float64) int {
	if math.IsNaN(x) {
		return 0
	}
	return int(min(max(x, -far), far))
}

func (g grid) length(v filter.Vector, axis int) float64 { return float64(v[axis] * g.scale[axis]) }

func (g grid) position(v filter.Vector, axis int) float64 { return g.length(v, axis) + g.origin[axis] }

// nearest returns a length in whole pixels. A half goes down, as when the nearest pixel is read at that distance.
func (g grid) nearest(v filter.Vector) image.Point {
	return image.Pt(whole(math.Ceil(g.length(v, 0)-0.5)), whole(math.Ceil(g.length(v, 1)-0.5)))
}

// pixels returns those that a region touches.
func (g grid) pixels(r filter.Region) image.Rectangle {
	if r.Empty() {
		return image.Rectangle{}
	}
	return pixelsTouching(geom.Box{
		Min: scene.Point{X: g.position(r.Min, 0), Y: g.position(r.Min, 1)},
		Max: scene.Point{X: g.position(r.Max, 0), Y: g.position(r.Max, 1)},
	})
}

func pixelsTouching(box geom.Box) image.Rectangle {
	const rounding = 1.0 / 1024 // A side that should lie between two pixels may have landed a hair off.
	box = box.Grow(-rounding)
	return image.Rectangle{
		Min: image.Pt(whole(math.Floor(box.Min.X)), whole(math.Floor(box.Min.Y))),
		Max: image.Pt(whole(math.Ceil(box.Max.X)), whole(math.Ceil(box.Max.Y))),
	}
}

func boxOf(pixels image.Rectangle) geom.Box {
	return geom.Box{
		Min: scene.Point{X: float64(pixels.Min.X), Y: float64(pixels.Min.Y)},
		Max: scene.Point{X: float64(pixels.Max.X), Y: float64(pixels.Max.Y)},
	}
}

// halved returns the grid whose pixels are twice as long on one axis.
func (g grid) halved(axis int) grid {
	g.scale[axis] /= 2
	g.origin[axis] /= 2
	g.halvings[axis]++
	return g
}

// matrix returns the transform from user space to a picture whose first pixel is at corner.
func (g grid) matrix(corner image.Point) scene.Matrix {
	return scene.Matrix{g.scale[0], 0, g.origin[0] - float64(corner.X), 0, g.scale[1], g.origin[1] - float64(corner.Y)}
}

// halving returns the transform to pixels that are 2^x by 2^y times as large.
func halving(x, y int) scene.Matrix { return scene.Scale(math.Ldexp(1, -x), math.Ldexp(1, -y)) }

// to returns the transform to the pixels of a grid that was halved from g.
func (g grid) to(coarser grid) scene.Matrix {
	return halving(coarser.halvings[0]-g.halvings[0], coarser.halvings[1]-g.halvings[1])
}

// covering returns the pixels that the bilinear filter reads for some others, given the transform to the former.
func covering(box image.Rectangle, m scene.Matrix) image.Rectangle {
	if m == scene.Identity() {
		return box
	}
	return pixelsTouching(boxOf(box).Transform(m)).Inset(-1)
}

// resample makes some pixels from a picture on another grid, given the transform to that.
func (p *planner) resample(from picture, m scene.Matrix, box image.Rectangle) picture {
	back, ok := m.Invert()
	if !ok || from.box.Empty() {
		return picture{}
	}
	box = box.Intersect(pixelsTouching(boxOf(from.box).Grow(0.5).Transform(back)))
	from = from.cropped(covering(box, m))
	first := m.Apply(boxOf(box).Min.Add(scene.Point{X: 0.5, Y: 0.5})).Sub(boxOf(from.box).Min)
	plane := func(origin, perColumn, perRow float64) steps.Plane {
		const one, half = 256 << 32, 1 << 31 // The half makes the top word round to the nearest.
		fixed := func(x float64) int64 { return int64(min(max(float64(x*one), -1<<60), 1<<60)) }
		return steps.Plane{Origin: fixed(origin-0.5) + half, PerColumn: fixed(perColumn), PerRow: fixed(perRow)}
	}
	operation := steps.Resample{X: plane(first.X, m[0], m[1]), Y: plane(first.Y, m[3], m[4])}
	return p.add(operation, box, from.space, from.seenFrom(from.box.Min), steps.Input{})
}
