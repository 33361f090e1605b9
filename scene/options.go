package scene

import (
	"cmp"
	"image"
	"image/color"

	"glview/texture"
)

// Options say how a scene is drawn. A zero field takes the scene's default.
type Options struct {
	Samples    int // per pixel: 1, 4, 9 … 64
	Filter     texture.Filter
	Level      texture.LevelMode
	Grid       texture.Grid
	LODBias    float64     // added to the mip level
	Background color.Color // by default none, or white for a course scene

	Zoom   float64 // 1 fits the canvas into the image
	Center *Point  // the point of the scene in the middle of the image; by default the canvas's middle

	Show Show

	// NoWorkLimit draws a scene however long that takes. Without it, one that would paint
	// hundreds of billions of samples is refused; see docs/limits.md.
	NoWorkLimit bool
}

// A Show replaces the picture by a view of one rule at work.
type Show string

// The views.
const (
	ShowPicture     Show = ""
	ShowLevel       Show = "level"       // the mip level as a colour
	ShowBarycentric Show = "barycentric" // a triangle's three weights as red, green and blue
	ShowUV          Show = "uv"          // u as red and v as green
	ShowOverdraw    Show = "overdraw"    // brighter where more primitives cover a sample
	ShowTiles       Show = "tiles"       // brighter where more primitives reach a tile
	ShowWireframe   Show = "wireframe"   // the edges that the rasterizers are given
)

// WithDefaults returns o with the defaults for s in its zero modes, zoom and background.
func (o Options) WithDefaults(s *Scene) Options {
	defaults := Options{
		Samples: 16, Filter: texture.Bilinear, Level: texture.LevelLinear, Grid: texture.GridCenter,
		Background: color.Transparent,
	}
	if s.Course {
		defaults = Options{
			Samples: 1, Filter: texture.Nearest, Level: texture.LevelZero, Grid: texture.GridCorner,
			Background: color.Gray16{Y: 0xFFFF}, // Unlike color.White, a literal needs no allocation.
		}
	}
	o.Samples = cmp.Or(o.Samples, defaults.Samples)
	o.Filter = cmp.Or(o.Filter, defaults.Filter)
	o.Level = cmp.Or(o.Level, defaults.Level)
	o.Grid = cmp.Or(o.Grid, defaults.Grid)
	o.Zoom = cmp.Or(o.Zoom, 1)
	if o.Background == nil {
		o.Background = defaults.Background
	}
	return o
}

// View returns the transform from the coordinates of s to the pixels of an image of the given size.
func (o Options) View(s *Scene, size image.Point) Matrix {
	width, height := float64(size.X), float64(size.Y)
	scale := min(width/s.Width, height/s.Height)
	middle := Point{width, height}.Mul(0.5)
	center := Point{s.Width, s.Height}.Mul(0.5)
	switch {
	case s.Course:
		const margin = 1.2
		scale = min(width, height) / (margin * max(s.Width, s.Height))
	case size == s.Size() && o.Center == nil:
		// At its own size a unit is a pixel, even if the canvas ends inside one.
		scale, middle = 1, center
	}
	if o.Center != nil {
		center = *o.Center
	}
	scale *= cmp.Or(o.Zoom, 1)
	shift := middle.Sub(center.Mul(scale))
	return Matrix{scale, 0, shift.X, 0, scale, shift.Y}.orCollapsed()
}
