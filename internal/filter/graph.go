// Package filter describes an SVG filter apart from any view: a graph of primitives, with no units or references left.
// Package planner turns it into the steps that a rasterizer runs.
package filter

import (
	"image/color"
	"math"

	"glview/internal/filter/steps"
)

// A Graph lists primitives, each after its inputs. The last gives the result.
type Graph []Primitive

// A Primitive is one node of a graph. Its lengths are in the user space of what is filtered.
type Primitive struct {
	Origin    steps.Origin
	Effect    Effect
	Inputs    []int // into the graph
	Subregion Region
	Linear    bool // it works in linear light, and not on sRGB values
}

// A Vector holds x and y.
type Vector [2]float64

// A Region is an upright rectangle. A primitive's result is transparent outside its own.
type Region struct{ Min, Max Vector }

// Everywhere is the region of a CSS filter function.
func Everywhere() Region {
	far := math.Inf(1)
	return Region{Vector{-far, -far}, Vector{far, far}}
}

// Empty reports whether r has no area.
func (r Region) Empty() bool { return !(r.Min[0] < r.Max[0] && r.Min[1] < r.Max[1]) }

// Intersect returns what is in both regions.
func (r Region) Intersect(s Region) Region {
	return Region{Vector{max(r.Min[0], s.Min[0]), max(r.Min[1], s.Min[1])}, Vector{min(r.Max[0], s.Max[0]), min(r.Max[1], s.Max[1])}}
}

// Union returns the region around both.
func (r Region) Union(s Region) Region {
	switch {
	case r.Empty():
		return s
	case s.Empty():
		return r
	}
	return Region{Vector{min(r.Min[0], s.Min[0]), min(r.Min[1], s.Min[1])}, Vector{max(r.Max[0], s.Max[0]), max(r.Max[1], s.Max[1])}}
}

// An Effect is what a primitive does: one of the types below.
type Effect interface{ isEffect() }

type (
	// Source is a drawing: number 0 is what is filtered, and the others are the filter's own images.
	Source struct{ Index int }

	// Alpha is its input in black.
	Alpha struct{}

	// Flood has one colour. The zero Flood stands for a primitive that gives nothing.
	Flood struct{ Color color.NRGBA }

	// Offset moves its input. The zero Offset stands for a primitive that changes nothing.
	Offset struct{ By Vector }

	// Merge lays its inputs over each other, the first at the bottom.
	Merge struct{}

	// Tile repeats its input's subregion.
	Tile struct{}

	// PerPixel is an operation that is the same in every view, since it reads only the pixel that it makes.
	PerPixel struct{ Operation steps.Operation }

	// Blur is Gaussian.
	Blur struct{ Deviation Vector }

	// Morphology erodes, or dilates, by a rectangle.
	Morphology struct {
		Radius Vector
		Dilate bool
	}

	// Convolve has all of its operation but the frame.
	Convolve struct{ Operation steps.Convolve }

	// Displace moves the pixels of its first input by two channels of its second.
	Displace struct {
		Scale    Vector
		Channels [2]int
	}

	// Turbulence is noise.
	Turbulence struct {
		Lattice         *steps.Lattice
		Frequency       Vector
		Octaves         int
		Fractal, Stitch bool
	}

	// Lighting is diffuse, or with a Shine specular.
	Lighting struct {
		SurfaceScale, Constant float64
		Shine                  *steps.Powers
		Color                  color.NRGBA
		Light                  Light
	}
)

// A Light is distant, a point, or with a Spot a spot light.
type Light struct {
	Distant bool
	At      [3]float64 // of a distant one, a unit vector towards it

	Spot     *steps.Powers
	PointsAt [3]float64
	Cone     float64 // the cosine of its angle
}

func (Source) isEffect()     {}
func (Alpha) isEffect()      {}
func (Flood) isEffect()      {}
func (Offset) isEffect()     {}
func (Merge) isEffect()      {}
func (Tile) isEffect()       {}
func (PerPixel) isEffect()   {}
func (Blur) isEffect()       {}
func (Morphology) isEffect() {}
func (Convolve) isEffect()   {}
func (Displace) isEffect()   {}
func (Turbulence) isEffect() {}
func (Lighting) isEffect()   {}
