package ui

import (
	"image"
	"slices"

	"glview/scene"
)

// Shapes draws nodes of a scene, whose units are the frame's pixels. It costs as much as the canvas is large.
func (c Canvas) Shapes(nodes ...scene.Node) {
	if len(nodes) == 0 {
		return
	}
	const samples = 16
	area := c.Image.Rect
	layer := c.rasterize(area, samples, nodes)
	for y := range area.Dy() {
		from, to := layer.Pix[y*layer.Stride:][:4*area.Dx()], c.Image.Pix[y*c.Image.Stride:]
		for i := 0; i < len(from); i += 4 {
			if alpha := uint32(from[i+3]); alpha != 0 {
				for j := i; j < i+3; j++ {
					to[j] = from[j] + uint8(uint32(to[j])*(255-alpha)/255)
				}
			}
		}
	}
}

// rasterize draws an area into the scratch image, which the next call reuses.
func (k *Kit) rasterize(area image.Rectangle, samples int, nodes []scene.Node) *image.RGBA {
	size := area.Size()
	k.scratch = slices.Grow(k.scratch[:0], 4*size.X*size.Y)[:4*size.X*size.Y]
	layer := &image.RGBA{Pix: k.scratch, Stride: 4 * size.X, Rect: image.Rectangle{Max: size}}
	shifted := &scene.Group{Children: nodes, Transform: scene.Translate(float64(-area.Min.X), float64(-area.Min.Y))}
	s := &scene.Scene{Width: float64(size.X), Height: float64(size.Y), Children: []scene.Node{shifted}}
	if err := k.rasterizer.Render(layer, s, scene.Options{Samples: samples}); err != nil {
		clear(layer.Pix) // The area is empty, or a point is not a number. Either way there is nothing to show.
	}
	return layer
}

// mask returns the coverage of an area by some nodes.
func (k *Kit) mask(area image.Rectangle, nodes ...scene.Node) *image.Alpha {
	const samples = 64
	layer, mask := k.rasterize(area, samples, nodes), image.NewAlpha(area)
	for i := range mask.Pix {
		mask.Pix[i] = layer.Pix[4*i+3]
	}
	return mask
}

// Stroke returns a line along a path, with a width in points.
func (k *Kit) Stroke(path scene.Path, points float64, paint Color) scene.Node {
	pen := &scene.Stroke{Width: points * k.scale, Cap: scene.CapRound, Join: scene.JoinRound}
	return &scene.Shape{Path: path, Paint: paint, Stroke: pen}
}

// Haloed is Stroke with a dark edge, for a line that must show on any picture.
func (k *Kit) Haloed(path scene.Path, points float64, paint Color) scene.Node {
	return &scene.Group{Children: []scene.Node{k.Stroke(path, points+min(points, 2), Fade(Black, 0.6)), k.Stroke(path, points, paint)}}
}

// Polyline returns the open path through some points.
func Polyline(points ...scene.Point) (path scene.Path) {
	path.MoveTo(points[0])
	for _, p := range points[1:] {
		path.LineTo(p)
	}
	return path
}

// Circle returns a circle of four cubics.
func Circle(center scene.Point, radius float64) (path scene.Path) {
	const handle = 0.5523 // of the radius, which puts each cubic's middle on the circle
	from := scene.Point{X: radius}
	path.MoveTo(center.Add(from))
	for range 4 {
		to := scene.Point{X: -from.Y, Y: from.X}
		path.CubicTo(center.Add(from).Add(to.Mul(handle)), center.Add(to).Add(from.Mul(handle)), center.Add(to))
		from = to
	}
	path.Close()
	return path
}
