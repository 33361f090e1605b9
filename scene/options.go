package scene

import (
	"cmp"
	"image"
	"image/color"

	"glview/texture"
)

// Options say how a scene is drawn. A zero field takes the scene's default.
type Options struct {
	Samples    int // per pixel: 1, 4, 9 … 64; or 2, 4 or 8 with PatternStandard
	Filter     texture.Filter
	Level      texture.LevelMode
	Grid       texture.Grid
	LODBias    float64     // added to the mip level
	Background color.Color // by default none, or white for a course scene

	Pattern    SamplePattern
	Shading    Shading
	Anisotropy int  // the most taps that a texture lookup takes along its footprint, up to 16; by default 1
	Affine     bool // ignore triangles' Ws, to show why perspective needs correcting

	Zoom   float64 // 1 fits the canvas into the image
	Center *Point  // the point of the scene in the middle of the image; by default the canvas's middle

	Show Show

	// NoWorkLimit draws a scene however long that takes. Without it, one that would paint
	// hundreds of billions of samples is refused; see docs/limits.md.
	NoWorkLimit bool
}

// A SamplePattern says where in a pixel its samples lie. The zero value means PatternGrid.
type SamplePattern uint8

// The patterns.
const (
	PatternGrid     SamplePattern = iota + 1 // N×N
	PatternStandard                          // those of Vulkan and Metal for 2, 4 or 8 samples, of which 4 is the default
)

// String returns the pattern's name on the command line.
func (p SamplePattern) String() string {
	if p == PatternStandard {
		return "standard"
	}
	return "grid"
}

// A Shading says how often a paint is worked out. Coverage and blending are always for each sample.
// The zero value means ShadingSample.
type Shading uint8

// The shadings.
const (
	ShadingSample Shading = iota + 1 // at each sample, which is supersampling
	ShadingPixel                     // once, at the pixel's centre, which is multisampling
)

// String returns the shading's name on the command line.
func (s Shading) String() string {
	if s == ShadingPixel {
		return "pixel"
	}
	return "sample"
}

// A Show replaces the picture by a view of one rule at work.
type Show string

// The views.
const (
	ShowPicture     Show = ""
	ShowLevel       Show = "level"       // the mip level as a colour
	ShowBarycentric Show = "barycentric" // a triangle's three weights as red, green and blue
	ShowUV          Show = "uv"          // u as red and v as green
	ShowTaps        Show = "taps"        // how many taps anisotropic filtering takes, as a colour
	ShowOverdraw    Show = "overdraw"    // brighter where more primitives cover a sample
	ShowTiles       Show = "tiles"       // brighter where more primitives reach a tile
	ShowWireframe   Show = "wireframe"   // the edges that the rasterizers are given
)

// WithDefaults returns o with the defaults for s in its zero samples, texture modes, zoom and background.
// Pattern, Shading and Anisotropy have the same default for every scene, and stay as they are.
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
	if o.Pattern == PatternStandard {
		defaults.Samples = 4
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
