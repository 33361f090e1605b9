package state

import (
	"image"
	"math"

	"glview/scene"
)

// A scene reaches the screen in two steps. The camera says what is drawn into a picture, so zooming draws anew.
// The lens says how that picture lies in a pane, so magnifying only enlarges its pixels.

// A Camera is the view that the sides share.
type Camera struct {
	Zoom   float64
	Center scene.Point
	Panned bool // if not, the centre is the canvas's
}

// ApplyTo returns options with the camera's view.
func (c Camera) ApplyTo(o scene.Options) scene.Options {
	o.Zoom, o.Center = c.Zoom, nil
	if c.Panned {
		o.Center = &c.Center
	}
	return o
}

// View returns the transform from a scene to a picture. With no scene, it changes nothing.
func (c Camera) View(s *scene.Scene, size image.Point) scene.Matrix {
	if s == nil {
		return scene.Identity()
	}
	return c.ApplyTo(scene.Options{}).View(s, size)
}

// Moved returns the camera that, zoomed by a factor, shows at one place in a picture what was at another.
func (c Camera) Moved(s *scene.Scene, size image.Point, from, to scene.Point, factor float64) Camera {
	const leastZoom, mostZoom = 1.0 / 64, 1e6
	toScene, _ := c.View(s, size).Invert()
	next := Camera{Zoom: min(max(c.Zoom*factor, leastZoom), mostZoom), Panned: true}
	fromOrigin, _ := next.View(s, size).Invert()
	next.Center = toScene.Apply(from).Sub(fromOrigin.Apply(to))
	return next
}

// MostMagnified is the most pixels of the screen to one of a picture.
const MostMagnified = 512

// A Lens enlarges the pixels of the pictures.
type Lens struct {
	Scale  float64     // pixels of the screen to one of the picture; 0 to fit it
	Offset scene.Point // from the picture's middle to the pixel in the pane's
}

// A Mount is what a lens is fitted to.
type Mount struct {
	Picture, Pane image.Point // their sizes
	Fit           float64     // the scale at which the whole picture is seen
}

// ScaleIn returns the scale in effect.
func (l Lens) ScaleIn(m Mount) float64 { return max(l.Scale, m.Fit) }

// Within returns the lens, moved back if it looks past the picture's border.
func (l Lens) Within(m Mount) Lens {
	limit := func(offset float64, picture, pane int) float64 {
		slack := max(float64(picture)-float64(pane)/l.ScaleIn(m), 0) / 2
		return min(max(offset, -slack), slack)
	}
	l.Offset = scene.Point{X: limit(l.Offset.X, m.Picture.X, m.Pane.X), Y: limit(l.Offset.Y, m.Picture.Y, m.Pane.Y)}
	return l
}

// Placement returns the transform from the picture to the pane. It shifts by whole pixels, to keep them sharp.
func (l Lens) Placement(m Mount) scene.Matrix {
	scale := l.ScaleIn(m)
	shift := middle(m.Pane).Sub(middle(m.Picture).Add(l.Within(m).Offset).Mul(scale))
	return scene.Matrix{scale, 0, math.Round(shift.X), 0, scale, math.Round(shift.Y)}
}

// Showing returns the lens of a scale that shows a point of the picture at a point of the pane.
func Showing(m Mount, scale float64, point, at scene.Point) Lens {
	l := Lens{Scale: min(scale, MostMagnified)}
	if scale <= m.Fit {
		l.Scale = 0
	}
	l.Offset = point.Sub(middle(m.Picture)).Sub(at.Sub(middle(m.Pane)).Mul(1 / l.ScaleIn(m)))
	return l.Within(m)
}

// Centering is Showing in the middle of the pane.
func Centering(m Mount, scale float64, point scene.Point) Lens {
	return Showing(m, scale, point, middle(m.Pane))
}

// StepScale returns the next scale up or down. Those above 1 are whole, so that all pixels have one size.
func StepScale(scale float64, up bool) float64 {
	below := 0.0
	for _, step := range []float64{0.125, 0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, MostMagnified} {
		switch {
		case step < scale:
			below = step
		case step > scale && up:
			return step
		}
	}
	if up {
		return MostMagnified
	}
	return below
}

func middle(size image.Point) scene.Point {
	return scene.Point{X: float64(size.X) / 2, Y: float64(size.Y) / 2}
}
