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
	samples  drawlist.Box
	bins     image.Point
	tileSide int32
}

func (r region) binCount() int { return r.bins.X * r.bins.Y }

// drawRegion runs the stages of docs/shaders.md, in order.
func (c *compute) drawRegion(pixels image.Rectangle) {
	size := pixels.Size().Mul(int(c.list.N))
	bins := image.Pt(groups(size.X, binSide(c.list)), groups(size.Y, binSide(c.list)))
	c.region = region{samples: c.list.SamplesOf(pixels), bins: bins, tileSide: tileSide(c.list)}
	c.features &^= staged
	for next := (cursor{}); next.op < len(c.list.Ops) && c.err == nil; {
		next = c.batch.pack(c.list, pictures{&c.atlas, c.filtering.starts}, c.region.samples, next, c.budget.items(c.features), c.budget.backdrops())
		if c.batch.count() > 0 {
			c.setUp()
			c.drawBatch(next.op == len(c.list.Ops))
		}
	}
	if c.features&staged != 0 {
		c.admit(c.region.binCount() * binWork)
		c.run("resolve.comp", groups(pixels.Dx(), 8), groups(pixels.Dy(), 8), bindings{})
		c.barrier(gl.FRAMEBUFFER_BARRIER_BIT | gl.SHADER_IMAGE_ACCESS_BARRIER_BIT) // The next region takes the slabs.
		c.lap("resolve")
	}
}

// setUp puts the batch on the GPU, and prepares its paths and paints.
func (c *compute) setUp() {
	b := &c.batch
	c.admit(b.count()) // To set an item up and to bin it is about the work of a tile.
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
		c.run("bin_backdrop.comp", groups(b.count(), 64), 1, buffers)
		c.barrier(gl.SHADER_STORAGE_BARRIER_BIT)
		c.run("bin_sum.comp", groups(len(b.backdropRows)-1, 64), 1, buffers)
		c.lap("binning")
	}
	c.run("setup.comp", groups(b.count(), 64), 1, bindings{0: &c.items, 1: &c.triangles, 2: &c.gradients, 3: &c.perspectives, 5: &c.paints})
	c.barrier(gl.SHADER_STORAGE_BARRIER_BIT)
	c.lap("set-up")
}

func (c *compute) drawBatch(isLast bool) {
	bins := c.region.binCount()
	c.binBits.Zero(bins * groups(c.batch.count(), 32))
	c.binCounts.Zero(bins)
	c.run("bin_coarse.comp", groups(c.batch.count(), 64), 1, bindings{0: &c.items, 1: &c.binBits, 2: &c.binCounts})
	c.barrier(gl.SHADER_STORAGE_BARRIER_BIT | gl.BUFFER_UPDATE_BARRIER_BIT)
	perPass := int32(c.perPass)
	// Edited shaders may put an item in more bins than ours would.
	if c.edited() || !c.load.estimate(&c.batch, c.region, c.perPass, c.budget.jobWork()) {
		perPass = c.readLoad()
	}
	longest := slices.Max(c.load.counts)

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

// readLoad waits for the true count of each bin, and returns how many of those items one pass may draw.
// Which they are is not known, so they are taken for the batch's heaviest.
func (c *compute) readLoad() (perPass int32) {
	c.load.reset(c.region.binCount())
	opengl.Download(&c.binCounts, c.load.counts)
	c.heaviest = heaviest(&c.batch, c.region, c.heaviest)
	tooMany, _ := slices.BinarySearch(c.heaviest, c.budget.jobWork()+1)
	perPass = int32(min(max(tooMany-1, 1), c.perPass))
	for slot, count := range c.load.counts {
		count = min(max(count, 0), int32(c.batch.count())) // An edited shader may count anything.
		c.load.counts[slot], c.load.work[slot] = count, c.heaviest[min(count, perPass)]
	}
	return perPass
}
