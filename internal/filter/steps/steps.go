// Package steps is what a filter has become when it reaches a rasterizer: a straight run of operations on pictures,
// in integers. Each pixel of a step's picture depends only on the pictures before it. These are rules 20 to 26.
package steps

import (
	"image"
	"image/color"
)

// A Plan is one filter in one view. The picture of its last step is the result.
type Plan struct {
	Steps []Step
	// Room is the most pixels that wait at once for a later step, if each picture is kept at its Start.
	Room int
}

// Size returns that of the result.
func (p *Plan) Size() image.Point { return p.Steps[len(p.Steps)-1].Size }

// A Step makes one picture, whose pixels count from (0, 0).
type Step struct {
	Operation Operation
	Size      image.Point
	In, In2   Input
	Start     int // in the plan's room; the last step has none
	Primitive Origin
}

// Pixels returns how many its picture has.
func (s *Step) Pixels() int { return s.Size.X * s.Size.Y }

// An Origin is the primitive that a step is part of, for messages.
type Origin struct {
	Element string
	Line    int
}

// An Input is an earlier picture, as one step sees it. So an offset, a crop or a flood costs no step of its own.
// The zero Input is transparent everywhere.
type Input struct {
	Box       image.Rectangle // it is transparent outside
	Step      int             // whose picture it is, or Flood
	Shift     image.Point     // from the reader's pixels to that picture's
	AlphaOnly bool            // its colours read as black
	Color     color.RGBA      // of a flood
}

// Flood stands for the step of an Input that has one colour.
const Flood = -1

// ReadsStep reports whether any pixel comes from an earlier step.
func (in *Input) ReadsStep() bool { return in.Step != Flood && !in.Box.Empty() }

// An Operation is one of the types in operations.go.
type Operation interface {
	describe() (name string, work int)
}
