package planner

import (
	"image"
	"math"

	"glview/internal/filter"
	"glview/internal/filter/steps"
)

func (t *task) radius(effect filter.Morphology) image.Point {
	return image.Pt(int(math.Round(t.grid.length(effect.Radius, 0))), int(math.Round(t.grid.length(effect.Radius, 1))))
}

// morphology widens its window in steps. Three windows of radius r that lie 2r + 1 apart make one of radius 3r + 1.
func (p *planner) morphology(t *task, effect filter.Morphology) picture {
	left := t.radius(effect)
	if left == (image.Point{}) {
		return p.input(t, 0, eitherSpace)
	}
	in := p.input(t, 0, t.space())
	for axis := range 2 {
		for radius := 0; along(left, axis) > 0; {
			reach := onAxis(min(2*radius+1, along(left, axis)), axis)
			radius, left = radius+along(reach, axis), left.Sub(reach)
			box := in.box
			if effect.Dilate {
				box = grown(box, reach)
			}
			in = p.apply(steps.Morphology{Reach: reach, Dilate: effect.Dilate}, box.Intersect(grown(t.box, left)), in)
		}
	}
	return in
}

// windowed returns the pixels under a window that moves over a box.
func windowed(box, window image.Rectangle) image.Rectangle {
	return image.Rectangle{Min: box.Min.Add(window.Min), Max: box.Max.Add(window.Max).Sub(image.Pt(1, 1))}
}

// convolutionFrame is the subregion, which is where the standard has a convolution's input end.
func (t *task) convolutionFrame() image.Rectangle { return t.grid.pixels(t.Subregion) }

func (t *task) convolutionReads(c *steps.Convolve) image.Rectangle {
	reads, frame := windowed(t.box, c.Window), t.convolutionFrame()
	if c.Edge == steps.Wrap && (reads.Min.X < frame.Min.X || reads.Max.X > frame.Max.X) {
		reads.Min.X, reads.Max.X = frame.Min.X, frame.Max.X
	}
	if c.Edge == steps.Wrap && (reads.Min.Y < frame.Min.Y || reads.Max.Y > frame.Max.Y) {
		reads.Min.Y, reads.Max.Y = frame.Min.Y, frame.Max.Y
	}
	return reads.Intersect(frame)
}

func (p *planner) convolve(t *task, c steps.Convolve) picture {
	// Any side of the frame that the window can pass is also a side of what is read.
	c.Frame = t.reads(0).Sub(t.box.Min)
	if c.Frame.Empty() {
		return picture{}
	}
	return p.add(c, t.box, t.space(), p.input(t, 0, t.space()).seenFrom(t.box.Min), steps.Input{})
}

func (t *task) displacementReach(effect filter.Displace) image.Point {
	reach := func(axis int) int { return int(math.Abs(t.grid.length(effect.Scale, axis))/2) + 1 }
	return image.Pt(reach(0), reach(1))
}

func (p *planner) displace(t *task, effect filter.Displace) picture {
	operation := steps.Displace{Channels: effect.Channels, Distances: new([2][256]int32)}
	for axis := range 2 {
		for value := range 256 {
			operation.Distances[axis][value] = filter.Fixed(float64(value)/255-0.5, t.grid.length(effect.Scale, axis))
		}
	}
	in := p.input(t, 0, eitherSpace)
	box := grown(in.box, t.displacementReach(effect)).Intersect(t.box)
	return p.add(operation, box, in.space, in.seenFrom(box.Min), p.input(t, 1, t.space()).seenFrom(box.Min))
}

// tileSpan returns what is read along an axis: a whole period, or a part if no seam is in view. The task's box starts at the phase.
func (t *task) tileSpan(axis int) (start, length, phase int) {
	tile := t.grid.pixels(t.input)
	if tile.Empty() {
		return 0, 0, 0
	}
	start, period, wanted := along(tile.Min, axis), along(tile.Size(), axis), along(t.box.Size(), axis)
	phase = ((along(t.box.Min, axis)-start)%period + period) % period
	if phase+wanted <= period {
		return start + phase, wanted, 0
	}
	return start, period, phase
}

func (t *task) tileReads() image.Rectangle {
	x, width, _ := t.tileSpan(0)
	y, height, _ := t.tileSpan(1)
	return image.Rect(x, y, x+width, y+height)
}

func (p *planner) tile(t *task) picture {
	in, reads := p.input(t, 0, eitherSpace), t.tileReads()
	if in.box.Empty() {
		return picture{}
	}
	_, _, x := t.tileSpan(0)
	_, _, y := t.tileSpan(1)
	return p.add(steps.Tile{Period: reads.Size(), Phase: image.Pt(x, y)}, t.box, in.space, in.seenFrom(reads.Min), steps.Input{})
}
