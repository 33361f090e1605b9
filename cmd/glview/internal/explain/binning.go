package explain

import (
	"glview/internal/drawlist"
	"glview/internal/trace"
)

// wasBinned reports whether a sample's tile was sent all that it needs of an op:
// the op itself and, for a path, the true backdrop and every edge that passes through.
func (h histories) wasBinned(key sampleKey) bool {
	sample := drawlist.Box{X0: key.column, Y0: key.row, X1: key.column + 1, Y1: key.row + 1}
	var tile drawlist.Box
	sent, backdrop := map[int32]bool{}, int32(0)
	for _, v := range h.got.visits[key.op] {
		if !v.Tile.Intersect(sample).Empty() {
			tile, sent[v.Edge], backdrop = v.Tile, true, backdrop+v.Backdrop
		}
	}
	op := &h.list.Ops[key.op]
	if !sent[trace.NoEdge] || op.Kind != drawlist.FillPath {
		return sent[trace.NoEdge]
	}
	low, high := tile.Corners()
	for i, edge := range h.list.EdgesOf(op) {
		if !sent[op.FirstEdge+int32(i)] && passesThrough(edge, low, high) {
			return false
		}
		backdrop -= windingAt(edge, low)
	}
	return backdrop == 0
}

func windingAt(e drawlist.Edge, p drawlist.Point) int32 {
	switch side := e.Side(p); {
	case e.From.Y <= p.Y && p.Y < e.To.Y && side <= 0:
		return 1
	case e.To.Y <= p.Y && p.Y < e.From.Y && side >= 0:
		return -1
	}
	return 0
}

// passesThrough reports whether an edge enters the inside of a box.
func passesThrough(e drawlist.Edge, low, high drawlist.Point) bool {
	if max(e.From.X, e.To.X) <= low.X || min(e.From.X, e.To.X) >= high.X ||
		max(e.From.Y, e.To.Y) <= low.Y || min(e.From.Y, e.To.Y) >= high.Y {
		return false
	}
	least, most := e.Sides(low, high)
	return least < 0 && most > 0
}
