//go:build cgo

package gpu

import (
	"fmt"
	"image"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/shaders"
)

// These mirror shaders/frame.glsl and shaders/slabs.glsl.
const (
	binSide     = 256
	tilesAcross = binSide / drawlist.TileSide
	tilesInBin  = tilesAcross * tilesAcross

	colorSlab, windingSlab, firstLayerSlab = 0, 1, 2
)

// maxBins is how many bins a region has at most: an entry has 8 bits for its job.
const maxBins = 256

// compute is the compute rasterizer's host. It packs the list, and schedules the stages.
//
// The image is drawn region by region, the list batch by batch, and a bin's items pass by pass,
// so that no buffer outgrows a storage block and no invocation runs for long.
type compute struct {
	programs   opengl.Programs
	blockWords int // the size of the largest storage block
	target     opengl.Texture
	atlas      atlas

	frame, items, triangles, gradients, stops, paints  opengl.Buffer
	binBits, binCounts, jobs, entries, tileBits, slabs opengl.Buffer

	// The frame being drawn.
	list     *drawlist.List
	features features
	watch    *stopwatch.Watch
	probe    *probe
	rows     image.Rectangle
	region   region
	batch    batch
	counts   []int32
	words    []int32
}

// A region is the part of the image whose bins are filled together.
type region struct {
	samples drawlist.Box
	bins    image.Point
}

func (r region) binCount() int { return r.bins.X * r.bins.Y }

func newEngine(info opengl.Info, config Config) (engine, error) {
	if config.Hardware {
		return newHardware(info), nil
	}
	const usefulBlockBytes = 128 << 20
	c := &compute{
		programs:   opengl.Programs{Files: shaders.BuiltIn()},
		blockWords: min(info.StorageBlockBytes, usefulBlockBytes) / 4,
	}
	if config.Shaders == "" {
		return c, nil
	}
	// Someone's own shaders are all read and compiled now, so that an error shows whatever the scene.
	files, err := snapshot(config.Shaders)
	if err != nil {
		return nil, err
	}
	c.programs.Files, c.programs.Dir = files, config.Shaders
	for _, stage := range []string{"setup.comp", "bin_coarse.comp", "bin_list.comp", "bin_fine.comp", "raster.comp", "resolve.comp", "pyramid.comp"} {
		if err := c.programs.Use(features(0).defineFor(stage), stage); err != nil {
			c.delete()
			return nil, err
		}
	}
	return c, nil
}

func (c *compute) picture() *opengl.Texture { return &c.target }

func (c *compute) delete() {
	c.programs.Delete()
	c.target.Delete()
	c.atlas.delete()
	for _, buffer := range []*opengl.Buffer{
		&c.frame, &c.items, &c.triangles, &c.gradients, &c.stops, &c.paints,
		&c.binBits, &c.binCounts, &c.jobs, &c.entries, &c.tileBits, &c.slabs,
	} {
		buffer.Delete()
	}
}

func (c *compute) draw(list *drawlist.List, rows image.Rectangle, watch *stopwatch.Watch) error {
	c.list, c.rows, c.watch, c.features = list, rows, watch, featuresOf(list)
	defer func() { c.list = nil }()
	if c.probe != nil {
		c.features |= traced
	}
	if err := c.target.Resize(rows.Size(), gl.RGBA8); err != nil {
		return fmt.Errorf("a picture of %d×%d: %w", rows.Dx(), rows.Dy(), err)
	}
	c.target.Clear(list.Background) // Bins that no item reaches are never visited.
	if err := c.atlas.hold(list.Textures, &c.programs, &c.frame); err != nil {
		return err
	}
	c.words = appendStops(c.words[:0], list)
	opengl.Upload(&c.stops, c.words)
	gl.BindImageTexture(0, c.target.ID, 0, false, 0, gl.WRITE_ONLY, gl.RGBA8UI)
	gl.BindTexture(gl.TEXTURE_2D, c.atlas.texture.ID)

	c.batch.start, c.batch.end = cursor{}, cursor{}
	size := c.regionSize()
	for y := rows.Min.Y; y < rows.Max.Y; y += size.Y {
		for x := 0; x < rows.Max.X; x += size.X {
			if err := c.drawRegion(image.Rect(x, y, x+size.X, y+size.Y).Intersect(rows)); err != nil {
				return err
			}
		}
	}
	gl.Finish()
	return nil
}

// slabCount returns how many values each sample may need in memory.
func (c *compute) slabCount() int { return firstLayerSlab + c.list.Layers }

// regionSize returns the pixels of the largest region whose slabs fit one storage block.
func (c *compute) regionSize() image.Point {
	n := int(c.list.N)
	bins := min(c.blockWords/(binSide*binSide*c.slabCount()), maxBins)
	across := min((c.list.Size.X*n+binSide-1)/binSide, bins)
	return image.Pt(across*binSide/n, bins/across*binSide/n)
}

func (c *compute) drawRegion(pixels image.Rectangle) error {
	n := int(c.list.N)
	samples := image.Rectangle{Min: pixels.Min.Mul(n), Max: pixels.Max.Mul(n)}
	c.region = region{
		samples: drawlist.Box{X0: int32(samples.Min.X), Y0: int32(samples.Min.Y), X1: int32(samples.Max.X), Y1: int32(samples.Max.Y)},
		bins:    samples.Size().Add(image.Pt(binSide-1, binSide-1)).Div(binSide),
	}
	c.features &^= staged
	if c.list.Layers > 0 {
		c.slabs.Reserve(c.slabCount() * c.slabWords())
	}
	for next := (cursor{}); next.op < len(c.list.Ops); next = c.batch.end {
		if err := c.setUp(next); err != nil {
			return err
		}
		if err := c.drawBatch(); err != nil {
			return err
		}
	}
	if c.features&staged != 0 {
		err := c.run("resolve.comp", groups(pixels.Dx(), 8), groups(pixels.Dy(), 8), 1, bindings{1: &c.slabs})
		c.lap("resolve")
		return err
	}
	return nil
}

func (c *compute) slabWords() int { return c.region.binCount() * binSide * binSide }

// setUp puts the batch that starts at a cursor on the GPU, unless it is still there from the last region.
func (c *compute) setUp(start cursor) error {
	b := &c.batch
	if b.start == start && b.end != start {
		c.uploadFrame()
		return nil
	}
	b.pack(c.list, &c.atlas, start, min(c.blockWords/paintWords(c.features), maxItems))
	opengl.Upload(&c.items, b.items)
	opengl.Upload(&c.triangles, b.triangles)
	opengl.Upload(&c.gradients, b.gradients)
	c.paints.Reserve(b.paints * paintWords(c.features))
	c.uploadFrame()
	err := c.run("setup.comp", groups(b.count(), 64), 1, 1, bindings{0: &c.items, 1: &c.triangles, 2: &c.gradients, 5: &c.paints})
	c.lap("set-up")
	return err
}

func (c *compute) drawBatch() error {
	bins := c.region.binCount()
	c.binBits.Fill(0, bins*groups(c.batch.count(), 32), 0)
	c.binCounts.Fill(0, bins, 0)
	err := c.run("bin_coarse.comp", groups(c.batch.count(), 64), 1, 1, bindings{0: &c.items, 1: &c.binBits, 2: &c.binCounts})
	if err != nil {
		return err
	}
	c.counts = append(c.counts[:0], make([]int32, bins)...)
	opengl.Download(&c.binCounts, c.counts)
	longest := int32(0)
	for _, count := range c.counts {
		longest = max(longest, min(count, int32(c.batch.count()))) // An edited shader may count anything.
	}
	perPass := c.itemsPerPass()
	if 4%c.list.N != 0 || longest > perPass || c.batch.end.op < len(c.list.Ops) {
		c.stage()
	}
	for skipped := int32(0); skipped < longest && err == nil; skipped += perPass {
		err = c.pass(skipped, perPass)
	}
	return err
}

// stage makes the region's samples wait in memory between passes.
func (c *compute) stage() {
	if c.features&staged == 0 {
		c.features |= staged
		c.slabs.Reserve(c.slabCount() * c.slabWords())
		c.slabs.Fill(colorSlab*c.slabWords(), c.slabWords(), uint32(packed(c.list.Background)))
		if c.features&hasPaths != 0 {
			c.slabs.Fill(windingSlab*c.slabWords(), c.slabWords(), 0)
		}
	}
}

// pass draws the next items of every bin that has any left.
func (c *compute) pass(skipped, most int32) error {
	jobs, words := 0, 0
	c.words = c.words[:0]
	for slot, count := range c.counts {
		if count = min(count-skipped, most); count > 0 {
			c.words = append(c.words, int32(slot/c.region.bins.X<<8|slot%c.region.bins.X), skipped, count, int32(words))
			jobs, words = jobs+1, words+groups(int(count), 32)
		}
	}
	opengl.Upload(&c.jobs, c.words)
	c.entries.Reserve(32 * words)
	c.tileBits.Fill(0, tilesInBin*words, 0)
	buffers := bindings{0: &c.items, 1: &c.binBits, 2: &c.jobs, 3: &c.entries, 4: &c.tileBits, 5: &c.paints, 6: &c.stops}
	if err := c.run("bin_list.comp", jobs, 1, 1, buffers); err != nil {
		return err
	}
	if err := c.run("bin_fine.comp", words, 1, 1, buffers); err != nil {
		return err
	}
	c.lap("binning")
	buffers[1], buffers[7] = &c.slabs, c.probe.emptyRecords(most)
	err := c.run("raster.comp", tilesAcross, tilesAcross, jobs, buffers)
	c.probe.collect(&c.batch)
	c.lap("tiles")
	return err
}

// bindings holds the buffer for each storage binding point.
type bindings [8]*opengl.Buffer

// run dispatches a stage, and makes its writes visible to whatever comes next.
func (c *compute) run(stage string, x, y, z int, buffers bindings) error {
	// A stage must not run on buffers that could not be allocated.
	if err := opengl.Check(); err != nil {
		return err
	}
	if err := c.programs.Use(c.features.defineFor(stage), stage); err != nil {
		return err
	}
	for binding, buffer := range buffers {
		if buffer != nil {
			buffer.Bind(gl.SHADER_STORAGE_BUFFER, uint32(binding))
		}
	}
	gl.DispatchCompute(uint32(x), uint32(y), uint32(z))
	gl.MemoryBarrier(gl.ALL_BARRIER_BITS)
	gl.Flush() // A driver's watchdog times each submission, so keep them short.
	return nil
}

// lap waits for the GPU only if someone is timing the stages.
func (c *compute) lap(stage string) {
	if c.watch != nil {
		gl.Finish()
		c.watch.Lap(stage)
	}
}

// uploadFrame fills the Frame block of shaders/frame.glsl.
func (c *compute) uploadFrame() {
	l, r, traced := c.list, c.region.samples, c.probe.samples()
	c.words = append(c.words[:0],
		r.X0, r.Y0, r.X1, r.Y1, traced.X0, traced.Y0, traced.X1, traced.Y1,
		int32(c.region.bins.X), int32(c.region.bins.Y), int32(c.rows.Min.X), int32(c.rows.Min.Y),
		l.N, int32((1<<31+uint32(l.N)-1)/uint32(l.N)), packed(l.Background),
		int32(l.Level), int32(l.Grid), l.LODBias, flag(l.ShowLevel), c.atlas.shift,
		int32(c.batch.count()), int32(groups(c.batch.count(), 32)))
	opengl.Upload(&c.frame, c.words)
	c.frame.Bind(gl.UNIFORM_BUFFER, 0)
}

func groups(count, size int) int { return (count + size - 1) / size }
