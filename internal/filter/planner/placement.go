package planner

import (
	"image"
	"math"

	"glview/internal/filter"
	"glview/internal/geom"
	"glview/scene"
)

// A placement says how a filter's finest grid lies in the image. Unless the transform turns, skews or mirrors,
// its pixels are the image's own.
type placement struct {
	grid      grid
	box       image.Rectangle // the pixels of the grid that are needed,
	pixels    image.Rectangle // for these of the image
	upright   bool
	fromImage scene.Matrix // if it is not
}

func newPlacement(m scene.Matrix, pixels image.Rectangle, region filter.Region) (placement, bool) {
	const longestSide = 4096 // Only a skew that nearly flattens the filter comes to more.
	toUser, ok := m.Invert()
	if !ok {
		return placement{}, false
	}
	if m[1] == 0 && m[3] == 0 && m[0] > 0 && m[4] > 0 {
		// The grid counts from the origin of user space, so that the blocks of a wide blur move with it when the view is panned.
		shift := image.Pt(whole(math.Floor(m[2])), whole(math.Floor(m[5])))
		g := grid{scale: filter.Vector{m[0], m[4]}, origin: filter.Vector{m[2] - float64(shift.X), m[5] - float64(shift.Y)}}
		return placement{grid: g, box: pixels.Sub(shift), pixels: pixels, upright: true}, true
	}
	scale := filter.Vector{geom.Length(scene.Point{X: m[0], Y: m[3]}), geom.Length(scene.Point{X: m[1], Y: m[4]})}
	// A corner of an image's pixel is one of the grid's, so that a mirror or a quarter turn blurs nothing.
	corner := toUser.Apply(scene.Point{X: math.Round(m[2]), Y: math.Round(m[5])})
	g := grid{scale: scale, origin: filter.Vector{-float64(corner.X * scale[0]), -float64(corner.Y * scale[1])}}
	for {
		fromImage := g.matrix(image.Point{}).Mul(toUser)
		box := covering(pixels, fromImage).Intersect(g.pixels(region))
		switch {
		case box.Dx() > longestSide:
			g = g.halved(0)
		case box.Dy() > longestSide:
			g = g.halved(1)
		default:
			return placement{grid: g, box: box, pixels: pixels, fromImage: fromImage}, true
		}
	}
}

// place takes the result to the image's pixels.
func (p *planner) place(result picture, at placement) picture {
	if at.upright {
		return result.moved(at.pixels.Min.Sub(at.box.Min))
	}
	return p.resample(result, at.fromImage, at.pixels)
}
