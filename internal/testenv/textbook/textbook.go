// Package textbook is a plain float32 rasterizer for course scenes, such as a good student writes.
// It examines compare.Check, so it shares no code with glview, not even the SVG reader.
//
// Its Habits are choices that leave it correct. Its Faults are the mistakes that Check should name.
package textbook

import (
	"fmt"
	"image"
	"math"
	"slices"
)

// Options say how a scene is drawn.
type Options struct {
	Width, Height int
	Modes
	Habits
	Faults []Fault
}

// Modes are what a rasterizer is asked for, in the words of glview's flags.
type Modes struct {
	Samples int    // 1, 4, 9 … 64
	Pixel   string // nearest or bilinear
	Level   string // zero, nearest or linear
	Grid    string // corner or center
}

func (m Modes) validate() error {
	switch {
	case !slices.Contains([]int{1, 4, 9, 16, 25, 36, 49, 64}, m.Samples):
		return fmt.Errorf("%d samples: want a square from 1 to 64", m.Samples)
	case m.Pixel != "nearest" && m.Pixel != "bilinear":
		return fmt.Errorf("pixel %q: want nearest or bilinear", m.Pixel)
	case m.Level != "zero" && m.Level != "nearest" && m.Level != "linear":
		return fmt.Errorf("level %q: want zero, nearest or linear", m.Level)
	case m.Grid != "corner" && m.Grid != "center":
		return fmt.Errorf("grid %q: want corner or center", m.Grid)
	}
	return nil
}

// A rasterizer draws one picture.
type rasterizer struct {
	Options
	planted   [faultCount]bool
	n         int     // samples along each side of a pixel
	samples   []color // (Width·n) × (Height·n), row by row
	pyramids  map[*texture][]*texture
	tiesTaken map[point]bool // for FirstComer
}

// Draw rasterizes the scene.
func (s *Scene) Draw(o Options) (*image.RGBA, error) {
	if err := o.validate(); err != nil {
		return nil, err
	}
	if o.Width < 1 || o.Height < 1 {
		return nil, fmt.Errorf("a picture of %dx%d is empty", o.Width, o.Height)
	}
	r := &rasterizer{Options: o, pyramids: map[*texture][]*texture{}, tiesTaken: map[point]bool{}}
	for _, fault := range o.Faults {
		r.planted[fault] = true
	}
	r.n = r.samplesPerSide()
	r.samples = slices.Repeat([]color{white}, r.Width*r.n*r.Height*r.n)

	view := r.view(s)
	primitives := append(r.primitives(s.root, view), frame(s, view)...)
	if r.planted[DrawOrderPrimitives] {
		slices.Reverse(primitives)
	}
	for _, p := range primitives {
		p.draw(r)
	}
	return r.resolve(), nil
}

func (r *rasterizer) samplesPerSide() int {
	side := int(math.Sqrt(float64(r.Samples)))
	switch {
	case r.planted[WrongSamplesOne]:
		return 1
	case r.planted[WrongSamplesNoRoot]:
		return r.Samples
	case r.planted[WrongSamplesTwoRoots]:
		return int(math.Sqrt(float64(side)))
	}
	return side
}

// view centres the canvas in the picture, with a margin.
func (r *rasterizer) view(s *Scene) matrix {
	const margin = 1.2
	width, height := float32(r.Width), float32(r.Height)
	scale := min(width, height) / (margin * max(s.width, s.height))
	scaleY := scale
	if r.planted[FlippedYView] {
		scaleY = -scale
	}
	return translation(width/2, height/2).times(scaling(scale, scaleY)).times(translation(-s.width/2, -s.height/2))
}

// frame outlines the canvas, a pixel outside it at the sides and a pixel inside at the top and bottom.
func frame(s *Scene, view matrix) []primitive {
	from, to := view.apply(point{}), view.apply(point{s.width, s.height})
	left, right, top, bottom := from.x-1, to.x+1, min(from.y, to.y)+1, max(from.y, to.y)-1
	return chain([]point{{left, top}, {right, top}, {right, bottom}, {left, bottom}, {left, top}}, black)
}
