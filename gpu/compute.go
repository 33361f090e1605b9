//go:build cgo

package gpu

import (
	"errors"
	"fmt"
	"image"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/gpu/internal/filters"
	"glview/gpu/internal/hardware"
	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/shaders"
)

// compute is the compute rasterizer's host. It packs the list, and schedules the stages.
//
// The image is drawn region by region, the list batch by batch, and a bin's items pass by pass,
// so that no buffer outgrows a storage block and no dispatch runs for long.
type compute struct {
	programs  opengl.Programs
	variants  variants
	budget    budget
	target    opengl.Texture
	atlas     atlas
	slabs     slabs
	filtering filtering
	queue     queue

	frame, items, triangles, perspectives, gradients, stops, paints opengl.Buffer
	binBits, binCounts, jobs, entries, tileBits, backdrops          opengl.Buffer
	covers, tiles, tileCount, records                               opengl.Buffer

	// The frame being drawn.
	list     *drawlist.List
	features features
	perPass  int // the most items that one invocation may draw
	watch    *stopwatch.Watch
	probe    *probe
	rows     image.Rectangle
	region   region
	batch    batch
	load     load
	heaviest []int
	plan     dispatchPlan
	words    []int32
	err      error // the first; no stage runs after it
}

func newEngine(info opengl.Info, config Config) (engine, error) {
	if config.Hardware {
		return hardware.New(info), nil
	}
	c := &compute{programs: opengl.Programs{Files: shaders.BuiltIn()}, budget: budgetFor(info)}
	if config.Shaders == "" {
		return c, nil
	}
	c.programs.Guard = opengl.NewGuard(info)
	if err := c.useFolder(config.Shaders); err != nil {
		c.Delete()
		return nil, err
	}
	return c, nil
}

func (c *compute) Picture() *opengl.Texture { return &c.target }

func (c *compute) Delete() {
	c.programs.Delete()
	c.target.Delete()
	c.atlas.delete()
	c.slabs.delete()
	c.filtering.delete()
	c.queue.proof.Delete()
	for _, buffer := range []*opengl.Buffer{
		&c.frame, &c.items, &c.triangles, &c.perspectives, &c.gradients, &c.stops, &c.paints,
		&c.binBits, &c.binCounts, &c.jobs, &c.entries, &c.tileBits, &c.backdrops,
		&c.covers, &c.tiles, &c.tileCount, &c.records,
	} {
		buffer.Delete()
	}
}

func (c *compute) Draw(list *drawlist.List, rows image.Rectangle, watch *stopwatch.Watch) error {
	c.list, c.watch, c.features, c.err = list, watch, c.variants.choose(list), nil
	defer func() { c.list = nil }()
	wanted := list.SamplesOf(rows)
	if c.probe != nil {
		c.features, wanted = c.features|traced, c.probe.box
	}
	if err := c.target.Resize(rows.Size(), gl.RGBA8); err != nil {
		return fmt.Errorf("a picture of %d×%d: %w", rows.Dx(), rows.Dy(), err)
	}
	c.target.Clear(list.Background) // Bins that no item reaches are never visited.
	if err := c.compileAhead(); err != nil {
		return err
	}
	if err := c.atlas.hold(list.Textures, mayFilter(list), c.buildLevel); err != nil {
		return err
	}
	c.filtering.layOut(list, wanted)
	if err := c.atlas.reserve(c.filtering.texels); err != nil {
		return fmt.Errorf("%s: %w", list.Name, err)
	}
	c.runFilters(list)
	c.drawOps(list, rows, &c.target)
	c.barrier(opengl.PictureBarrier)
	if err := c.queue.finish(); c.err == nil || errors.Is(err, opengl.ErrReset) {
		return err
	}
	return c.err
}

func mayFilter(list *drawlist.List) bool {
	return len(list.Filters) > 0 || list.Inventory.Paints[drawlist.PaintFiltered]
}

// drawOps draws some rows of a list, whose filters have been run, on a picture that holds its background.
func (c *compute) drawOps(list *drawlist.List, rows image.Rectangle, picture *opengl.Texture) {
	c.list, c.rows = list, rows
	c.perPass = min(c.budget.itemsPerJob(list, c.features), c.probe.mostItems(c.budget))
	if c.err == nil && len(list.Stops) > c.budget.texels {
		c.err = fmt.Errorf("%s: %d gradient stops are more than this driver's buffer textures hold", list.Name, len(list.Stops))
	}
	c.words = appendStops(c.words[:0], list)
	opengl.Upload(&c.stops, c.words)
	gl.BindImageTexture(0, picture.ID, 0, false, 0, gl.WRITE_ONLY, gl.RGBA8UI)
	gl.BindTexture(gl.TEXTURE_2D, c.atlas.texture.ID)

	size := c.budget.regionSize(list)
	for y := rows.Min.Y; y < rows.Max.Y; y += size.Y {
		for x := 0; x < rows.Max.X; x += size.X {
			c.drawRegion(image.Rect(x, y, x+size.X, y+size.Y).Intersect(rows))
		}
	}
}

// compileAhead compiles what another view of the scene may need, if the view is going to change.
func (c *compute) compileAhead() error {
	if !c.list.Inventory.Moving || c.probe != nil {
		return nil
	}
	sets := []features{c.features | staged}
	if blockSide(c.list)%c.list.N == 0 { // Or else every frame is staged.
		sets = append(sets, c.features)
	}
	for _, f := range sets {
		for stage := range workGroupSizes {
			if err := c.programs.Use(f.defineFor(stage), stage); err != nil {
				return err
			}
		}
	}
	if !mayFilter(c.list) {
		return nil
	}
	for _, shader := range filters.Shaders() { // They are small.
		if err := c.programs.Use("", shader); err != nil {
			return err
		}
	}
	return nil
}

// buildLevel makes the mip level that follows one in the atlas, in strips that fit the budget.
func (c *compute) buildLevel(source level) error {
	const texelsPerWork = 32
	width, height := int(source.next().width), int(source.next().height)
	strip := 8 * max(c.budget.work*texelsPerWork/width/8, 1)
	for row := 0; row < height; row += strip {
		rows := min(strip, height-row)
		c.admit(groups(width*rows, texelsPerWork))
		opengl.Upload(&c.frame, []int32{source.width, source.height, source.start, c.atlas.shift, int32(row), 0, 0, 0})
		c.frame.Bind(gl.UNIFORM_BUFFER, 0)
		c.run("pyramid.comp", groups(width, 8), groups(rows, 8), bindings{})
	}
	c.barrier(gl.SHADER_IMAGE_ACCESS_BARRIER_BIT)
	return c.err
}

// admit comes before the dispatches that do some work.
func (c *compute) admit(work int) {
	if c.err == nil {
		c.err = c.queue.admit(work, c.budget)
	}
}

// barrier names the ways in which what follows uses what the stages wrote. Edited shaders may use it in any.
func (c *compute) barrier(bits uint32) {
	if c.edited() {
		bits = gl.ALL_BARRIER_BITS
	}
	opengl.Barrier(bits)
}

func (c *compute) edited() bool { return c.programs.Guard != nil }

// bindings holds the buffer for each storage binding point.
type bindings [8]*opengl.Buffer

// run dispatches a stage.
func (c *compute) run(stage string, x, y int, buffers bindings) {
	if c.use(stage, buffers) {
		c.err = c.withEdits(c.programs.Dispatch(x, y, 1), stage)
	}
}

// runIndirect is run with the count of work groups that an earlier stage left in a buffer.
func (c *compute) runIndirect(stage string, counts *opengl.Buffer, most int, buffers bindings) {
	if c.use(stage, buffers) {
		c.err = c.withEdits(c.programs.DispatchIndirect(counts, most), stage)
	}
}

// use makes a stage current, with its buffers, and reports whether it may run.
func (c *compute) use(stage string, buffers bindings) bool {
	if c.err == nil {
		c.err = opengl.Check() // A stage must not run on buffers that could not be allocated.
	}
	if c.err == nil {
		c.err = c.programs.Use(c.features.defineFor(stage), stage)
	}
	if c.err != nil {
		return false
	}
	for binding, buffer := range buffers {
		if buffer != nil {
			buffer.BindInUse(uint32(binding))
		}
	}
	return true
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
	l, r, probed := c.list, c.region.samples, c.probe.samples()
	c.words = append(c.words[:0],
		r.X0, r.Y0, r.X1, r.Y1, probed.X0, probed.Y0, probed.X1, probed.Y1,
		int32(c.region.bins.X), int32(c.region.bins.Y), int32(c.rows.Min.X), int32(c.rows.Min.Y),
		l.N, int32((1<<31+uint32(l.N)-1)/uint32(l.N)), int32(drawlist.Pack(l.Background)),
		int32(l.Level), int32(l.Grid), l.LODBias, flag(l.ShowLevel), c.atlas.shift,
		int32(c.batch.count()), int32(groups(c.batch.count(), 32)), int32(len(c.batch.backdropRows)-1),
		flag(l.PerPixel), l.FootprintStep, flag(l.ShowTaps), flag(l.ShowUV), 0)
	opengl.Upload(&c.frame, c.words)
	c.frame.Bind(gl.UNIFORM_BUFFER, 0)
}

func groups(count, size int) int { return (count + size - 1) / size }
