package cpu

import (
	"glview/cpu/internal/kernel"
	"glview/internal/drawlist"
)

// bins cuts the image into strips of whole pixels, and lists the ops that reach each.
type bins struct {
	image         drawlist.Box
	width, height int32 // of a strip, in samples
	columns       int32
	ops           [][]int32 // for each strip, row by row
	hasBackdrops  bool
}

func (b *bins) strip(index int32) drawlist.Box {
	x, y := index%b.columns*b.width, index/b.columns*b.height
	return b.image.Intersect(drawlist.Box{X0: x, Y0: y, X1: x + b.width, Y1: y + b.height})
}

func (b *bins) layOut(list *drawlist.List, l *layout, threads int) {
	const stripsPerThread, lowestStrip = 4, 16 // Enough strips to even out the load, while they stay worth starting.
	tallest := int32(4 * kernel.Rows)
	for tallest > lowestStrip && int(list.Samples().Y1/tallest) < stripsPerThread*threads {
		tallest /= 2
	}
	// A strip is whole blocks of 4×4 pixels.
	block := 4 * list.N
	b.image, b.width, b.height = list.Samples(), int32(kernel.Columns/l.across)*block, max(tallest/block, 1)*block
	b.columns = (b.image.X1 + b.width - 1) / b.width
	count := int(b.columns * ((b.image.Y1 + b.height - 1) / b.height))
	b.ops = b.ops[:cap(b.ops)]
	for len(b.ops) < count {
		b.ops = append(b.ops, nil)
	}
	b.ops = b.ops[:count]
	for i := range b.ops {
		b.ops[i] = b.ops[i][:0]
	}
}

func (b *bins) fill(list *drawlist.List, l *layout, threads int) {
	b.layOut(list, l, threads)
	openLayers := 0
	b.hasBackdrops = false
	for i := range list.Ops {
		op := &list.Ops[i]
		if op.Kind == drawlist.PushLayer {
			openLayers++
		} else if !op.Kind.Draws() {
			openLayers--
		}
		b.hasBackdrops = b.hasBackdrops || mayBeBackdrop(op)
		var first, last int32
		if b.columns > 1 {
			first, last = op.Bounds.X0/b.width, (op.Bounds.X1-1)/b.width
		}
		wide := first != last || op.Bounds.X1-op.Bounds.X0 >= min(b.width, b.image.X1)
		for row := op.Bounds.Y0 / b.height; row*b.height < op.Bounds.Y1; row++ {
			for strip := row*b.columns + first; strip <= row*b.columns+last; strip++ {
				if wide {
					switch classify(list, op, b.strip(strip)) {
					case misses:
						continue
					case fills:
						if openLayers == 0 && op.Paint == drawlist.PaintFlat && op.Color.A == 255 {
							b.ops[strip] = b.ops[strip][:0] // It hides all that came before.
						}
					}
				}
				b.ops[strip] = append(b.ops[strip], int32(i))
			}
		}
	}
}

// An overlap is what is known of an op and a whole strip.
type overlap uint8

const (
	unknown overlap = iota
	misses
	fills
)

// classify accepts or rejects a whole strip by its four corner samples.
func classify(list *drawlist.List, op *drawlist.Op, strip drawlist.Box) overlap {
	inside := op.Bounds.Intersect(strip) == strip
	switch op.Kind {
	case drawlist.FillBox:
	case drawlist.FillTriangle:
		edges := list.EdgesOf(op)
		clockwise := edges[0].Side(edges[1].To) > 0
		for _, edge := range edges {
			low, high := edge.Sides(strip.Corners())
			if !clockwise {
				low, high = -high, -low
			}
			if high < 0 {
				return misses
			}
			inside = inside && low > 0
		}
	default:
		return unknown
	}
	if inside {
		return fills
	}
	return unknown
}
