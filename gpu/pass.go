//go:build cgo

package gpu

import (
	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/opengl"
)

// A dispatchPlan is the jobs that raster.comp takes at once.
type dispatchPlan struct {
	jobs  []job
	words int // of 32 entries each
	work  int
}

// pass draws the next items of every bin that has any left, in as few dispatches as the budget allows.
func (c *compute) pass(skipped, most int32) {
	for slot, count := range c.load.counts {
		count = min(count-skipped, most)
		if count <= 0 {
			continue
		}
		plan := &c.plan
		words := groups(int(count), 32)
		work := c.load.work[slot] + binWork
		if plan.words+words > c.budget.entryWords() || plan.work+work > c.budget.work {
			c.drawJobs()
		}
		column, row := slot%c.region.bins.X, slot/c.region.bins.X
		plan.jobs = append(plan.jobs, job{bin: int32(row<<8 | column), skipped: skipped, count: count, firstWord: int32(plan.words)})
		plan.words += words
		plan.work += work
	}
	c.drawJobs()
}

// drawJobs lists the planned jobs' items, sorts them into tiles and draws them. It leaves the plan empty.
func (c *compute) drawJobs() {
	plan := c.plan
	c.plan = dispatchPlan{jobs: plan.jobs[:0]}
	if len(plan.jobs) == 0 {
		return
	}
	c.admit(plan.work)
	uploadRecords(&c.jobs, plan.jobs)
	const noEntry = 1<<32 - 1 // A job may have room for more than its bin holds.
	c.entries.Fill(32*plan.words, noEntry)
	c.tileBits.Zero(tilesInBin * plan.words)
	mostTiles := tilesInBin * len(plan.jobs)
	c.covers.Zero(mostTiles)
	c.tiles.Reserve(tileWords * mostTiles)
	opengl.Upload(&c.tileCount, []int32{0, 1, 1})
	buffers := bindings{0: &c.items, 1: &c.binBits, 2: &c.jobs, 3: &c.entries, 4: &c.tileBits, 5: &c.covers, 6: &c.backdrops}
	c.run("bin_list.comp", len(plan.jobs), 1, buffers)
	c.barrier(gl.SHADER_STORAGE_BARRIER_BIT)
	c.run("bin_fine.comp", plan.words, 1, buffers)
	c.barrier(gl.SHADER_STORAGE_BARRIER_BIT)
	buffers[1], buffers[7] = &c.tiles, &c.tileCount
	c.run("bin_tiles.comp", len(plan.jobs), 1, buffers)
	c.barrier(gl.TEXTURE_FETCH_BARRIER_BIT | gl.COMMAND_BARRIER_BIT)
	c.lap("binning")

	c.items.BindAsTexture(1, gl.RGBA32I)
	c.tiles.BindAsTexture(2, gl.RGBA32I)
	c.entries.BindAsTexture(3, gl.R32I)
	c.tileBits.BindAsTexture(4, gl.R32I)
	c.paints.BindAsTexture(5, gl.RGBA32I)
	c.backdrops.BindAsTexture(6, gl.R32I)
	c.stops.BindAsTexture(7, gl.RGBA32I)
	c.perspectives.BindAsTexture(8, gl.RGBA32I)
	// Some compilers keep the Records block without TRACE, and OpenGL wants a buffer for every block that is kept.
	c.records.Zero(c.probe.recordWords(plan.jobs))
	c.runIndirect("raster.comp", &c.tileCount, mostTiles, bindings{7: &c.records})

	// The host and the stages now fill the same buffers again.
	next := uint32(gl.BUFFER_UPDATE_BARRIER_BIT | gl.SHADER_STORAGE_BARRIER_BIT)
	if c.features&(staged|hasLayers) != 0 {
		next |= gl.SHADER_IMAGE_ACCESS_BARRIER_BIT | gl.FRAMEBUFFER_BARRIER_BIT // The slabs are read, or cleared.
	}
	c.barrier(next)
	c.probe.collect(&c.batch, &c.records)
	c.lap("tiles")
}
