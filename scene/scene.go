// Package scene says what is drawn, and through which view.
//
// A Scene is a small tree with no units, styles or references left in it.
// Package svg reads one from a file; packages cpu and gpu draw it.
// Drawing never changes a scene, so goroutines may share one, and a node may appear many times.
package scene

import (
	"image"
	"math"
)

// A Scene is a picture on a canvas that runs from (0, 0) to (Width, Height).
type Scene struct {
	Name          string // the file it came from, for messages
	Width, Height float64
	Children      []Node // drawn first to last

	// Course frames the canvas as the CS184 rasterizer does, and selects that program's defaults.
	Course bool
}

// Size returns the scene's own size in pixels.
func (s *Scene) Size() image.Point {
	// Some course files use a unit canvas, and rely on their viewer to enlarge it.
	const unitCanvas, enlarged = 2, 800
	if s.Course && max(s.Width, s.Height) <= unitCanvas {
		return image.Pt(enlarged, enlarged)
	}
	pixels := func(length float64) int {
		const slack = 1e-6 // A length converted from other units may land a hair above a whole number.
		return int(min(max(math.Ceil(length-slack), 1), math.MaxInt32))
	}
	return image.Pt(pixels(s.Width), pixels(s.Height))
}

// A Node is a *Group, *Shape, *Triangle, *Image, *Hairline or *Dot.
// To draw any other type, a nil pointer or a nil child is an error.
type Node interface{ source() *Source }

// A Source says where in a file a node came from. It is optional.
type Source struct {
	Element string // such as "polygon"
	ID      string
	Line    int
}

func (s *Source) source() *Source { return s }

// A Group draws its children together. The zero Group changes nothing about them.
type Group struct {
	Source
	Children  []Node
	Transform Matrix // applies to Children, Clip and Mask alike
	// Factors is optional: the transforms whose product Transform is, as a file lists them.
	// Drawing ignores it; compare.Check uses it to tell whether they were multiplied the wrong way round.
	Factors []Matrix

	Transparency float64 // 0 is opaque and 1 invisible
	Blend        BlendMode
	Isolate      bool // children blend with each other only, not with what lies below

	Filter *Filter // if set, it comes before Clip, Mask and Transparency

	Clip Node // if set, the children show only as far as it has alpha
	Mask Node // if set, the children show only as far as it is bright
}

// A BlendMode says how a group's colours combine with those below, as in CSS mix-blend-mode.
type BlendMode uint8

// The blend modes.
const (
	BlendNormal BlendMode = iota
	BlendMultiply
	BlendScreen
	BlendOverlay
	BlendDarken
	BlendLighten
	BlendColorDodge
	BlendColorBurn
	BlendHardLight
	BlendSoftLight
	BlendDifference
	BlendExclusion
	BlendHue
	BlendSaturation
	BlendColor
	BlendLuminosity
)
