package drawlist

import (
	"cmp"
	"slices"
)

// A crowd finds the slivers that tile an area: it measures how full the rows are that each would be widened to.
// It sweeps along each such row, with a running sum of the thickness of the boxes that lie in it.
type crowd struct {
	slivers  []sliver
	hasThick bool // there is an unsettled box that is no sliver
	lanes    map[lane]int32
	events   []laneEvent
}

// A sliver's cover is the thickness of the boxes in its rows, halfway along it. That includes its own.
type sliver struct {
	op                    int
	thickness, wide       int32
	thinCover, thickCover int64
}

// tiles reports whether other slivers all but fill the rows, or boxes of any size fill them exactly.
// A thick box that merely lies under a sliver, such as a background, does not count.
func (s *sliver) tiles() bool {
	const slack = 4 // for the rounding of each box's sides
	wide := int64(s.wide)
	if s.thinCover > int64(s.thickness) && 8*s.thinCover >= 7*wide {
		return true
	}
	gap := wide - s.thinCover - s.thickCover
	return s.thickCover > 0 && max(gap, -gap) <= slack
}

// A lane is a row or a column of a grain.
type lane struct{ axis, size, index int32 }

// A laneEvent is where a box starts or ends in a lane, or else the middle of a sliver.
type laneEvent struct {
	lane, at    int32
	thin, thick int32 // the change in cover
	sliver      int32 // counted from 1, or 0
}

func (c *crowd) reset() {
	c.slivers, c.events, c.hasThick = c.slivers[:0], c.events[:0], false
	clear(c.lanes)
}

// expect notes an unsettled box.
func (c *crowd) expect(r rectangle, g grain, op int) {
	axis, isSliver := g.thinAxis(r)
	if !isSliver {
		c.hasThick = true
		return
	}
	if c.lanes == nil {
		c.lanes = map[lane]int32{}
	}
	c.slivers = append(c.slivers, sliver{op: op, thickness: r[axis].length(), wide: g.wide})
	rows, along := g.widen(r[axis]), r[1-axis]
	for row := g.rowAt(rows.low); row < g.rowAt(rows.high); row++ {
		key := lane{int32(axis), g.row, row}
		if _, known := c.lanes[key]; !known {
			c.lanes[key] = int32(len(c.lanes))
		}
		c.events = append(c.events, laneEvent{lane: c.lanes[key], at: along.low + along.length()/2, sliver: int32(len(c.slivers))})
	}
}

// survey works out the cover of each sliver.
func (c *crowd) survey(l *List) {
	if len(c.slivers) == 0 {
		return
	}
	for i := range l.Ops {
		if op := &l.Ops[i]; op.Kind == FillBox && op.EdgeCount == 4 {
			r, g := rectangleOf(l.EdgesOf(op)), l.grain(op.state == crispBox)
			c.addBox(r, g, 0)
			c.addBox(r, g, 1)
		}
	}
	slices.SortFunc(c.events, func(a, b laneEvent) int {
		return cmp.Or(cmp.Compare(a.lane, b.lane), cmp.Compare(a.at, b.at), cmp.Compare(a.sliver, b.sliver))
	})
	var thin, thick int64 // Both are back at 0 by the end of each lane.
	for _, e := range c.events {
		thin += int64(e.thin)
		thick += int64(e.thick)
		if e.sliver > 0 {
			c.slivers[e.sliver-1].thinCover += thin
			c.slivers[e.sliver-1].thickCover += thick
		}
	}
}

// addBox enters a box in the lanes near its two sides. It can abut a sliver in no others.
func (c *crowd) addBox(r rectangle, g grain, axis int) {
	across, along := r[axis], r[1-axis]
	first, last, depth := g.rowAt(across.low), g.rowAt(across.high-1), g.wide/g.row
	for row := first; row <= last; row++ {
		if row == first+depth {
			row = max(row, last-depth+1)
		}
		index, wanted := c.lanes[lane{int32(axis), g.row, row}]
		if !wanted {
			continue
		}
		cover := min(across.high, (row+1)*g.row) - max(across.low, row*g.row)
		start := laneEvent{lane: index, at: along.low, thick: cover}
		if across.length() < g.thin {
			start.thin, start.thick = cover, 0
		}
		c.events = append(c.events, start, laneEvent{lane: index, at: along.high, thin: -start.thin, thick: -start.thick})
	}
}
