//go:build cgo

package gpu

import (
	"image"
	"slices"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// A region is the part of the image whose bins are filled together.
type region struct {
	samples drawlist.Box
	bins    image.Point
}

func (r region) binCount() int { return r.bins.X * r.bins.Y }

// drawRegion runs the stages of docs/shaders.md, in order.
func (c *compute) drawRegion(pixels image.Rectangle) {
	size := pixels.Size().Mul(int(c.list.N))
	c.region = region{samples: c.list.SamplesOf(pixels), bins: image.Pt(groups(size.X, binSide(c.list)), groups(size.Y, binSide(c.list)))}
	c.features &^= staged
	for next := (cursor{}); next.op < len(c.list.Ops) && c.err == nil; {
		next = c.batch.pack(c.list, &c.atlas, c.region.samples, next, c.budget.items(c.features), c.budget.words())
		if c.batch.count() > 0 {
			c.setUp()
			c.drawBatch(next.op == len(c.list.Ops))
		}
	}
	if c.features&staged != 0 {
		c.run("resolve.comp", groups(pixels.Dx(), 8), groups(pixels.Dy(), 8), 1, bindings{})
		c.lap("resolve")
	}
}

// setUp puts the batch on the GPU, and prepares its paths and paints.
func (c *compute) setUp() {
	b := &c.batch
	uploadRecords(&c.items, b.items)
	uploadRecords(&c.triangles, b.triangles)
	uploadRecords(&c.perspectives, b.perspectives)
	uploadRecords(&c.gradients, b.gradients)
	c.paints.Reserve(b.paints * paintWords(c.features))
	c.uploadFrame()
	if b.backdrops() > 0 {
		opengl.Upload(&c.jobs, b.backdropRows)
		c.backdrops.Zero(int(b.backdrops()))
		buffers := bindings{0: &c.items, 2: &c.jobs, 6: &c.backdrops}
		c.run("bin_backdrop.comp", groups(b.count(), 64), 1, 1, buffers)
		c.run("bin_sum.comp", groups(len(b.backdropRows)-1, 64), 1, 1, buffers)
		c.lap("binning")
	}
	c.run("setup.comp", groups(b.count(), 64), 1, 1, bindings{0: &c.items, 1: &c.triangles, 2: &c.gradients, 3: &c.perspectives, 5: &c.paints})
	c.lap("set-up")
}

func (c *compute) drawBatch(isLast bool) {
	bins := c.region.binCount()
	c.binBits.Zero(bins * groups(c.batch.count(), 32))
	c.binCounts.Zero(bins)
	c.run("bin_coarse.comp", groups(c.batch.count(), 64), 1, 1, bindings{0: &c.items, 1: &c.binBits, 2: &c.binCounts})
	c.counts = append(c.counts[:0], make([]int32, bins)...)
	opengl.Download(&c.binCounts, c.counts)
	longest := min(slices.Max(c.counts), int32(c.batch.count())) // An edited shader may count anything.
	perPass := int32(min(c.perPass, c.budget.entriesPerBin(bins)))

	stages := c.features&staged == 0 && (blockSide(c.list)%c.list.N != 0 || longest > perPass || !isLast)
	if c.err == nil && (stages || c.list.Layers > 0) {
		c.err = c.slabs.reserve(c.region.bins, firstLayerSlab+c.list.Layers)
	}
	if c.err == nil && stages {
		c.features |= staged
		c.slabs.fill(colorSlab, drawlist.Pack(c.list.Background))
		if c.features&hasPaths != 0 {
			c.slabs.fill(windingSlab, 0)
		}
	}
	for skipped := int32(0); skipped < longest && c.err == nil; skipped += perPass {
		c.pass(skipped, perPass)
	}
}

// pass draws the next items of every bin that has any left.
func (c *compute) pass(skipped, most int32) {
	jobs, words := 0, 0
	c.words = c.words[:0]
	for slot, count := range c.counts {
		count = min(count-skipped, most)
		if count > 0 {
			column, row := slot%c.region.bins.X, slot/c.region.bins.X
			c.words = appendRecord(c.words, job{bin: int32(row<<8 | column), skipped: skipped, count: count, firstWord: int32(words)})
			jobs, words = jobs+1, words+groups(int(count), 32)
		}
	}
	opengl.Upload(&c.jobs, c.words)
	c.entries.Reserve(32 * words)
	c.tileBits.Zero(tilesInBin * words)
	c.covers.Zero(tilesInBin * jobs)
	buffers := bindings{0: &c.items, 1: &c.binBits, 2: &c.jobs, 3: &c.entries, 4: &c.tileBits, 5: &c.covers, 6: &c.backdrops}
	c.run("bin_list.comp", jobs, 1, 1, buffers)
	c.run("bin_fine.comp", words, 1, 1, buffers)
	c.tiles.Reserve(tileWords * tilesInBin * jobs)
	opengl.Upload(&c.tileCount, []int32{0, 1, 1})
	buffers[1], buffers[7] = &c.tiles, &c.tileCount
	c.run("bin_tiles.comp", jobs, 1, 1, buffers)
	c.lap("binning")

	c.items.BindAsTexture(1, gl.RGBA32I)
	c.tiles.BindAsTexture(2, gl.RGBA32I)
	c.entries.BindAsTexture(3, gl.R32I)
	c.tileBits.BindAsTexture(4, gl.R32I)
	c.paints.BindAsTexture(5, gl.RGBA32I)
	c.backdrops.BindAsTexture(6, gl.R32I)
	c.stops.BindAsTexture(7, gl.RG32I)
	c.perspectives.BindAsTexture(8, gl.RGBA32I)
	c.runIndirect("raster.comp", &c.tileCount, bindings{7: c.probe.emptyRecords(min(most, int32(c.batch.count())))})
	c.probe.collect(&c.batch)
	c.lap("tiles")
}
