//go:build cgo

package gpu

import (
	"image"
	"slices"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/gpu/internal/filters"
	"glview/internal/drawlist"
	"glview/internal/filter/steps"
	"glview/internal/opengl"
)

// A filtering is where a frame's filters are worked out. All their pictures lie in the atlas's spare texels:
// first the room that one filter after another uses, and then the results.
type filtering struct {
	order  []int32 // the filters to run
	starts []int32 // of each one's result, within the spare texels
	texels int

	canvas           opengl.Texture // that drawings go to first
	operation, table opengl.Buffer
}

func (f *filtering) delete() {
	f.canvas.Delete()
	f.operation.Delete()
	f.table.Delete()
}

// layOut finds room for the filters that some samples need.
func (f *filtering) layOut(list *drawlist.List, samples drawlist.Box) {
	f.order, f.texels = slices.Concat(list.FiltersFor(samples)...), 0
	f.starts = append(f.starts[:0], make([]int32, len(list.Filters))...)
	for _, index := range f.order {
		f.texels = max(f.texels, list.Filters[index].Room)
	}
	for _, index := range f.order {
		size := list.Filters[index].Size()
		f.starts[index], f.texels = int32(f.texels), f.texels+size.X*size.Y
	}
}

// runFilters leaves their results in the atlas.
func (c *compute) runFilters(list *drawlist.List) {
	if len(c.filtering.order) > 0 {
		// Zink loses track of a frame's first reads of the atlas, and would not wait for them before a step. So a write comes first.
		c.runStep(nil, &steps.Step{Operation: steps.Copy{}, Size: image.Pt(1, 1)}, c.atlas.spare)
	}
	for _, index := range c.filtering.order {
		f := &list.Filters[index]
		for i := 0; i < len(f.Steps) && c.err == nil; i++ {
			step, start := &f.Steps[i], c.atlas.spare+int32(f.Steps[i].Start)
			if i == len(f.Steps)-1 {
				start = c.atlas.spare + c.filtering.starts[index]
			}
			if draw, ok := step.Operation.(steps.Draw); ok {
				c.drawOnCanvas(list.ListOf(&f.Drawings[draw.Drawing]), list)
			}
			c.runStep(&f.Plan, step, start)
			c.probe.keepPicture(index, &c.atlas, level{start, int32(step.Size.X), int32(step.Size.Y)})
		}
		c.lap("filters")
	}
}

// drawOnCanvas runs the other stages for a drawing, which no probe looks into.
func (c *compute) drawOnCanvas(drawing, frame *drawlist.List) {
	probe, wanted, canvas := c.probe, c.features, &c.filtering.canvas
	defer func() { c.probe, c.features = probe, wanted }()
	c.probe, c.features = nil, wanted&^traced
	if drawing.Sampling != frame.Sampling {
		c.features = featuresOf(drawing).served()
	}
	// It only grows, and keeps odd sides, since llvmpipe compiles a shader anew for one that is a power of two.
	if !(image.Rectangle{Max: drawing.Size}).In(image.Rectangle{Max: canvas.Size}) {
		side := func(has, needs int) int { return min(max(has, needs+needs/4|1, 3), mostSide) }
		c.err = canvas.Resize(image.Pt(side(canvas.Size.X, drawing.Size.X), side(canvas.Size.Y, drawing.Size.Y)), gl.RGBA8)
	}
	if c.err == nil {
		gl.Enable(gl.SCISSOR_TEST)
		gl.Scissor(0, 0, int32(drawing.Size.X), int32(drawing.Size.Y))
		canvas.Clear(drawing.Background)
		gl.Disable(gl.SCISSOR_TEST)
		c.drawOps(drawing, image.Rectangle{Max: drawing.Size}, canvas)
		c.barrier(gl.SHADER_IMAGE_ACCESS_BARRIER_BIT)
		gl.BindImageTexture(2, canvas.ID, 0, false, 0, gl.READ_ONLY, gl.RGBA8UI)
	}
}

// runStep makes a step's picture, in strips that fit the budget.
func (c *compute) runStep(plan *steps.Plan, step *steps.Step, start int32) {
	const samplesPerWork, padding = 1024, 4 // A uniform block is whole vectors.
	f, call := &c.filtering, filters.CallFor(step.Operation)
	opengl.Upload(&f.operation, append(call.Operation, make([]int32, padding)...))
	opengl.Upload(&f.table, call.Table)
	f.operation.Bind(gl.UNIFORM_BUFFER, 1)
	f.table.BindAsTexture(1, gl.R32I)
	gl.BindImageTexture(0, c.atlas.texture.ID, 0, false, 0, gl.READ_WRITE, gl.R32UI)

	block := stepBlock{
		in: c.inputOf(plan, step.In), in2: c.inputOf(plan, step.In2),
		width: int32(step.Size.X), height: int32(step.Size.Y), start: start, atlasShift: c.atlas.shift,
	}
	rowWork := step.Size.X * step.Work()
	strip := 8 * max(c.budget.work*samplesPerWork/rowWork/8, 1)
	for row := 0; row < step.Size.Y; row += strip {
		rows := min(strip, step.Size.Y-row)
		c.admit(groups(rows*rowWork, samplesPerWork))
		block.firstRow = int32(row)
		uploadRecords(&c.frame, []stepBlock{block})
		c.frame.Bind(gl.UNIFORM_BUFFER, 0)
		c.run(call.Shader, groups(step.Size.X, 8), groups(rows, 8), bindings{})
	}
	// Next the picture is read by a step or by raster.comp, or the canvas is cleared.
	c.barrier(gl.SHADER_IMAGE_ACCESS_BARRIER_BIT | opengl.PictureBarrier)
}

func (c *compute) inputOf(plan *steps.Plan, in steps.Input) stepInput {
	record := stepInput{box: drawlist.Box{X0: int32(in.Box.Min.X), Y0: int32(in.Box.Min.Y), X1: int32(in.Box.Max.X), Y1: int32(in.Box.Max.Y)}}
	if !in.ReadsStep() {
		record.color = drawlist.Pack(in.Color)
		return record
	}
	from := &plan.Steps[in.Step]
	record.origin = c.atlas.spare + int32(from.Start+in.Shift.Y*from.Size.X+in.Shift.X)
	record.stride, record.mask = int32(from.Size.X), 1<<32-1
	if in.AlphaOnly {
		record.mask = 0xFF << 24
	}
	return record
}
