package planner

import (
	"image"
	"math"

	"glview/internal/filter"
	"glview/internal/filter/steps"
)

// A wide blur leaves no detail that fewer pixels could not hold. So its input is shrunk until the deviation is
// this many pixels at most, and the result is enlarged. The wider it is, the less it costs.
const mostDirectDeviation = 6

// A gaussian is how a blur is carried out.
type gaussian struct {
	halvings [2]int
	weights  [2][]int32
	box      image.Rectangle // the shrunk pixels that it makes
	reads    image.Rectangle // of the input
}

func newGaussian(effect filter.Blur, t *task) (g gaussian) {
	for axis := range 2 {
		deviation := t.grid.length(effect.Deviation, axis)
		for ; deviation > mostDirectDeviation; deviation /= 2 {
			g.halvings[axis]++
		}
		variance := float64(deviation * deviation)
		if g.halvings[axis] > 0 {
			variance -= 0.25 // Shrinking blurs by 1/12 of a pixel squared, and the bilinear filter by 1/6.
		}
		g.weights[axis] = gaussianWeights(variance)
	}
	g.box = covering(t.box, halving(g.halvings[0], g.halvings[1]))
	shrunk, block := grown(g.box, g.radius()), g.block()
	g.reads = image.Rect(shrunk.Min.X*block.X, shrunk.Min.Y*block.Y, shrunk.Max.X*block.X, shrunk.Max.Y*block.Y)
	return g
}

func (g *gaussian) radius() image.Point { return image.Pt(len(g.weights[0])-1, len(g.weights[1])-1) }

func (g *gaussian) block() image.Point { return image.Pt(1<<g.halvings[0], 1<<g.halvings[1]) }

// gaussianWeights rounds the bell's running sum from the outside in, and not each weight on its own.
// So the weights have the right total, and a blurred edge is within half a level everywhere.
func gaussianWeights(variance float64) []int32 {
	if !(variance > 0) {
		return []int32{steps.BlurOne}
	}
	bell := make([]float64, int(4*math.Sqrt(variance))+2)
	total := -1.0 // The middle counts once.
	for distance := range bell {
		bell[distance] = filter.Exp(-float64(distance*distance) / (2 * variance))
		total += float64(2 * bell[distance])
	}
	weights := make([]int32, len(bell))
	tail, given := 0.0, int32(0)
	for distance := len(bell) - 1; distance > 0; distance-- {
		tail += bell[distance] / total
		weights[distance] = filter.Fixed(tail, steps.BlurOne) - given
		given += weights[distance]
		if given == 0 {
			weights = weights[:distance]
		}
	}
	weights[0] = steps.BlurOne - 2*given
	return weights
}

func (p *planner) blur(t *task, effect filter.Blur) picture {
	g := newGaussian(effect, t)
	if g.radius() == (image.Point{}) {
		return p.input(t, 0, eitherSpace)
	}
	in, block := p.input(t, 0, t.space()), g.block()
	shrinks := block != image.Pt(1, 1)
	if shrinks && !in.box.Empty() {
		x, y := g.halvings[0], g.halvings[1]
		box := image.Rect(in.box.Min.X>>x, in.box.Min.Y>>y, (in.box.Max.X-1)>>x+1, (in.box.Max.Y-1)>>y+1)
		in = p.add(steps.Shrink{Block: block}, box, in.space, in.seenFrom(image.Pt(box.Min.X<<x, box.Min.Y<<y)), steps.Input{})
	}
	needed := [2]image.Rectangle{grown(g.box, onAxis(g.radius().Y, 1)), g.box}
	for axis, weights := range g.weights {
		if radius := len(weights) - 1; radius > 0 {
			box := grown(in.box, onAxis(radius, axis)).Intersect(needed[axis])
			in = p.apply(steps.Blur{Along: onAxis(1, axis), Weights: weights}, box, in)
		}
	}
	if shrinks {
		return p.resample(in, halving(g.halvings[0], g.halvings[1]), t.box)
	}
	return in
}
