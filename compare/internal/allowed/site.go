package allowed

import (
	"image"
	"math"

	"glview/scene"
)

const (
	indexRowHeight = 8  // in pixels
	blockWidth     = 16 // of the part of a row that is looked up at once
	// stampReach is how far from a line, in pixels, it may take a pixel: one aside from its own, and one past its end.
	stampReach = 3
)

// An index cuts the picture into rows, and lists the pieces of primitives in each, in document order.
type index struct{ rows [][]piece }

// A piece is the part of a primitive in one row of the index.
type piece struct {
	*primitive
	edges       []*edge
	left, right float64
}

func newIndex(primitives []*primitive, height int, slack float64) *index {
	x := &index{rows: make([][]piece, (height+indexRowHeight-1)/indexRowHeight)}
	widest := Rules{Freedoms: Freedoms{Slack: slack}}
	for _, p := range primitives {
		reach := p.slack(&widest)
		if p.kind == line {
			reach += stampReach
		}
		for i := range p.edges {
			x.add(p, &p.edges[i], reach)
		}
	}
	return x
}

func (x *index) add(p *primitive, e *edge, reach float64) {
	rowAt := func(y float64) int { return int(math.Floor(min(max(y/indexRowHeight, -1), float64(len(x.rows))))) }
	for row := max(rowAt(e.from.Y-reach), 0); row <= min(rowAt(e.to.Y+reach), len(x.rows)-1); row++ {
		pieces := x.rows[row]
		if len(pieces) == 0 || pieces[len(pieces)-1].primitive != p {
			pieces = append(pieces, piece{primitive: p, left: math.Inf(1), right: math.Inf(-1)})
		}
		last := &pieces[len(pieces)-1]
		left, right := e.spanBetween(float64(row*indexRowHeight)-reach, float64((row+1)*indexRowHeight)+reach)
		last.edges, last.left, last.right = append(last.edges, e), min(last.left, left-reach), max(last.right, right+reach)
		x.rows[row] = pieces
	}
}

// A site is one pixel with the primitives that may reach it, first to last.
type site struct {
	at     image.Point
	layers []layer
}

// A layer is a primitive at a site.
type layer struct {
	*primitive
	// edges holds those of a polygon that count for the pixel's samples. With none, the polygon covers them all.
	edges []*edge
}

// A surveyor finds sites. Pixels mostly come row by row, so it keeps the pieces of the last block.
type surveyor struct {
	index  *index
	block  image.Point
	pieces []*piece
}

// survey fills in the layers of a site, in the room that it has.
func (v *surveyor) survey(s *site, x *index, subject *Subject) {
	s.layers = s.layers[:0]
	if !s.at.In(subject.canvas) {
		return
	}
	v.moveTo(x, image.Pt(s.at.X/blockWidth, s.at.Y/indexRowHeight))
	widest := Rules{Freedoms: Freedoms{Slack: subject.slack}}
	center := scene.Point{X: float64(s.at.X) + 0.5, Y: float64(s.at.Y) + 0.5}
	for _, p := range v.pieces {
		if p.right < center.X-0.5 || p.left > center.X+0.5 {
			continue
		}
		if p.kind != polygon {
			if p.mayStamp(s.at, &widest) {
				s.layers = append(s.layers, layer{primitive: p.primitive})
			}
			continue
		}
		winding, touched := 0, false
		for _, e := range p.edges {
			winding += e.windingAt(center)
			touched = touched || e.passesWithin(center, 0.5+widest.slackAt(e.magnitude))
		}
		if touched {
			s.layers = append(s.layers, layer{p.primitive, p.edges})
		} else if p.fills(winding) {
			s.layers = append(s.layers, layer{primitive: p.primitive})
		}
	}
}

func (v *surveyor) moveTo(x *index, block image.Point) {
	if v.index == x && v.block == block {
		return
	}
	v.index, v.block, v.pieces = x, block, v.pieces[:0]
	left, right := float64(block.X*blockWidth), float64((block.X+1)*blockWidth)
	for i := range x.rows[block.Y] {
		if p := &x.rows[block.Y][i]; p.right >= left && p.left <= right {
			v.pieces = append(v.pieces, p)
		}
	}
}
