//go:build cgo

package gpu

import (
	"cmp"
	"image"
	"math"
	"slices"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/trace"
)

// The Records block of shaders/trace.glsl starts with a count, and three words of padding.
const recordsHeaderWords = 4

// A probe gathers the records that raster.comp writes for one pixel. A nil probe gathers nothing.
type probe struct {
	list    *drawlist.List
	box     drawlist.Box
	room    int
	history trace.Pixel
}

func (c *compute) trace(list *drawlist.List, pixel image.Point) (trace.Pixel, error) {
	p := &probe{list: list, box: list.SamplesOf(image.Rect(0, 0, 1, 1).Add(pixel))}
	// The picture of the last frame must stay, so the traced frame goes to another texture.
	picture := c.target
	c.probe, c.batch.keepOrigins, c.target = p, true, opengl.Texture{}
	defer func() {
		c.records.Delete()
		c.target.Delete()
		c.probe, c.batch.keepOrigins, c.target = nil, false, picture
	}()
	rows := bandHolding(list.Size, pixel.Y)
	if err := c.Draw(list, rows, nil); err != nil {
		return trace.Pixel{}, err
	}
	result := image.NewRGBA(image.Rect(0, 0, 1, 1))
	c.target.Read(result, pixel.Sub(rows.Min))
	p.history.Color = result.RGBAAt(0, 0)
	p.readTexels(&c.atlas)
	return p.history, nil
}

func (p *probe) samples() drawlist.Box {
	if p == nil {
		return drawlist.Box{}
	}
	return p.box
}

// recordsPerItem allows each sample its own record, that of its shading point, and those of the taps.
func (p *probe) recordsPerItem() int {
	const mostTiles = 4 // that one pixel can overlap
	return int(p.list.SampleCount())*(2+mostTaps(p.list)) + mostTiles
}

// mostItems bounds a pass, so that its records fit a storage block.
func (p *probe) mostItems(b budget) int {
	if p == nil {
		return math.MaxInt
	}
	return max((b.blockWords-recordsHeaderWords)/wordsIn[traceRecord]()/p.recordsPerItem(), 1)
}

// recordWords returns the size of a Records block for some jobs. Even with no probe, a block has room for one record.
func (p *probe) recordWords(jobs []job) int {
	room := 1
	if p != nil {
		longest := slices.MaxFunc(jobs, func(a, b job) int { return cmp.Compare(a.count, b.count) })
		p.room = int(longest.count) * p.recordsPerItem()
		room = p.room
	}
	return recordsHeaderWords + room*wordsIn[traceRecord]()
}

// download returns the records that the last dispatch wrote.
func (p *probe) download(buffer *opengl.Buffer) []traceRecord {
	var count [1]int32
	opengl.Download(buffer, count[:])
	records := make([]traceRecord, min(max(int(count[0]), 0), p.room))
	block := make([]int32, recordsHeaderWords+len(wordsOf(records)))
	opengl.Download(buffer, block)
	copy(wordsOf(records), block[recordsHeaderWords:])
	return records
}
