//go:build cgo

package gpu

import (
	"math/bits"
	"slices"

	"glview/internal/drawlist"
	"glview/scene"
)

// Work is counted in tiles of flat colour. These say roughly how many of those a tile of something else is worth.
const (
	flatWork     = 1
	edgeWork     = 1
	layerWork    = 4
	colorsWork   = 4
	gradientWork = 12
	tapWork      = 16 // eight texels, from two levels
	depthWork    = 16 // rules 17 to 19, but for the taps
	blendWork    = 24

	binWork = 2 * tilesInBin // to start a job, and to resolve or store its samples
)

// workPerTile weighs an item.
func (b *batch) workPerTile(it *item) int {
	paint := drawlist.Paint(it.header >> paintShift & 3)
	inDepth := it.header>>perspectiveShift&1 != 0
	switch kind := it.header.kind(); {
	case kind >= edgeKind:
		return edgeWork
	case !drawlist.Kind(kind).Draws() && scene.BlendMode(it.vertices[0].Y) != scene.BlendNormal:
		return blendWork
	case !drawlist.Kind(kind).Draws():
		return layerWork
	case inDepth && paint == drawlist.PaintTexture:
		return depthWork + tapWork*int(b.perspectives[it.header>>inputShift].mostTaps)
	case inDepth:
		return depthWork
	}
	return [...]int{
		drawlist.PaintFlat: flatWork, drawlist.PaintColors: colorsWork, drawlist.PaintTexture: tapWork, drawlist.PaintGradient: gradientWork,
	}[paint]
}

// A load is at least what binning will put in each bin of a region. It sizes buffers and dispatches:
// which items a bin gets is for the shaders alone to say.
type load struct {
	counts []int32 // of items, in each bin
	work   []int   // of one pass over each bin
}

func (l *load) reset(bins int) {
	l.counts = append(l.counts[:0], make([]int32, bins)...)
	l.work = append(l.work[:0], make([]int, bins)...)
}

// estimate bounds the load without asking the GPU. It gives up, and returns false, if a bin may need a second pass
// or the items lie across very many bins. Such a batch takes so long that a wait for the true counts costs less.
func (l *load) estimate(b *batch, r region, mostItems, mostWork int) bool {
	l.reset(r.binCount())
	triesLeft := 2*b.count() + 1<<16
	for i := range b.items {
		it := &b.items[i]
		tiles, work := r.tilesReached(it), b.workPerTile(it)
		if tiles.Empty() {
			continue
		}
		bins := cellsHolding(tiles, tilesAcross)
		triesLeft -= area(bins)
		if triesLeft < 0 {
			return false
		}
		for row := bins.Y0; row < bins.Y1; row++ {
			for column := bins.X0; column < bins.X1; column++ {
				bin := drawlist.Box{X0: column * tilesAcross, Y0: row * tilesAcross, X1: (column + 1) * tilesAcross, Y1: (row + 1) * tilesAcross}
				if area(bins) > 2 && passesBy(it, r.samplesOf(bin)) {
					continue
				}
				slot := int(row)*r.bins.X + int(column)
				l.counts[slot]++
				l.work[slot] += work * mostTiles(it, tiles.Intersect(bin))
			}
		}
	}
	return int(slices.Max(l.counts)) <= mostItems && slices.Max(l.work) <= mostWork
}

// heaviest returns, for each n from 0 on, the most work that n of a batch's items can be in one bin.
func heaviest(b *batch, r region, sums []int) []int {
	var itemsOfWork []int // Few values occur, so counting them is the quickest sort.
	for i := range b.items {
		it := &b.items[i]
		tiles := r.tilesReached(it)
		work := 0
		if !tiles.Empty() {
			inOneBin := drawlist.Box{X1: min(tiles.X1-tiles.X0, tilesAcross), Y1: min(tiles.Y1-tiles.Y0, tilesAcross)}
			work = b.workPerTile(it) * mostTiles(it, inOneBin)
		}
		for len(itemsOfWork) <= work {
			itemsOfWork = append(itemsOfWork, 0)
		}
		itemsOfWork[work]++
	}
	sums = append(sums[:0], 0)
	for work, items := range slices.Backward(itemsOfWork) {
		for range items {
			sums = append(sums, sums[len(sums)-1]+work)
		}
	}
	return sums
}

// mostTiles returns how many of a box of tiles an item can reach. An edge takes a new one only by crossing a border.
func mostTiles(it *item, tiles drawlist.Box) int {
	if it.header.kind() == edgeKind {
		return int(tiles.X1-tiles.X0+tiles.Y1-tiles.Y0) - 1
	}
	return area(tiles)
}

// passesBy reports whether an edge or a triangle is clear of some samples. If so, `reaches` in binning.glsl says no too.
func passesBy(it *item, samples drawlist.Box) bool {
	first, last := samples.Corners()
	v := &it.vertices
	switch it.header.kind() {
	case edgeKind:
		least, most := drawlist.Edge{From: v[0], To: v[1]}.Sides(first, last)
		return least > 0 || most < 0
	case header(drawlist.FillTriangle):
		inside := drawlist.Edge{From: v[0], To: v[1]}.Side(v[2])
		for i := range v {
			least, most := drawlist.Edge{From: v[i], To: v[(i+1)%3]}.Sides(first, last)
			if inside > 0 && most < 0 || inside < 0 && least > 0 {
				return true
			}
		}
	}
	return false
}

// tilesReached returns the tiles of an item's bounds, counted from the region's corner. An edge's are narrowed, as in setup.comp.
func (r region) tilesReached(it *item) drawlist.Box {
	tiles := r.tilesOf(it.bounds)
	if it.header.kind() != edgeKind {
		return tiles
	}
	a, b := it.vertices[0], it.vertices[1]
	return tiles.Intersect(r.tilesOf(drawlist.Box{
		X0: drawlist.FirstSample(min(a.X, b.X)) - 1, Y0: drawlist.FirstSample(min(a.Y, b.Y)) - 1,
		X1: drawlist.FirstSample(max(a.X, b.X)) + 1, Y1: drawlist.FirstSample(max(a.Y, b.Y)) + 1,
	}))
}

// tilesOf returns the region's tiles that hold some samples. The last may reach past the region's own.
func (r region) tilesOf(samples drawlist.Box) drawlist.Box {
	x, y := r.samples.X0, r.samples.Y0
	fromCorner := drawlist.Box{X0: max(samples.X0-x, 0), Y0: max(samples.Y0-y, 0), X1: samples.X1 - x, Y1: samples.Y1 - y}
	return cellsHolding(fromCorner, r.tileSide).Intersect(cellsHolding(drawlist.Box{X1: r.samples.X1 - x, Y1: r.samples.Y1 - y}, r.tileSide))
}

func (r region) samplesOf(tiles drawlist.Box) drawlist.Box {
	x, y, side := r.samples.X0, r.samples.Y0, r.tileSide
	return drawlist.Box{X0: x + tiles.X0*side, Y0: y + tiles.Y0*side, X1: x + tiles.X1*side, Y1: y + tiles.Y1*side}
}

// cellsHolding returns the squares of a grid that a box reaches. Their side is a power of two.
func cellsHolding(box drawlist.Box, side int32) drawlist.Box {
	shift := bits.TrailingZeros32(uint32(side))
	return drawlist.Box{X0: box.X0 >> shift, Y0: box.Y0 >> shift, X1: (box.X1 + side - 1) >> shift, Y1: (box.Y1 + side - 1) >> shift}
}

func area(box drawlist.Box) int { return int(box.X1-box.X0) * int(box.Y1-box.Y0) }
