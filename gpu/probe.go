//go:build cgo

package gpu

import (
	"image"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/trace"
)

// The Records block of shaders/trace.glsl starts with a count, and a word of padding.
const recordsHeaderWords = 2

// A probe gathers the records that raster.comp writes for one pixel. A nil probe gathers nothing.
type probe struct {
	list    *drawlist.List
	box     drawlist.Box
	records opengl.Buffer
	room    int
	history trace.Pixel
}

func (c *compute) trace(list *drawlist.List, pixel image.Point) (trace.Pixel, error) {
	p := &probe{list: list, box: list.SamplesOf(image.Rect(0, 0, 1, 1).Add(pixel))}
	// The picture of the last frame must stay, so the traced frame goes to another texture.
	picture := c.target
	c.probe, c.batch.keepOrigins, c.target = p, true, opengl.Texture{}
	defer func() {
		p.records.Delete()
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

// emptyRecords returns a buffer with room for a pass over some items.
func (p *probe) emptyRecords(items int32) *opengl.Buffer {
	if p == nil {
		return nil
	}
	const mostTiles = 4 // that one pixel can overlap
	p.room = int(items * (p.list.N*p.list.N + mostTiles))
	p.records.Zero(recordsHeaderWords + p.room*wordsIn[traceRecord]())
	return &p.records
}

// download returns the records that the last pass wrote.
func (p *probe) download() []traceRecord {
	var count [1]int32
	opengl.Download(&p.records, count[:])
	records := make([]traceRecord, min(max(int(count[0]), 0), p.room))
	block := make([]int32, recordsHeaderWords+len(wordsOf(records)))
	opengl.Download(&p.records, block)
	copy(wordsOf(records), block[recordsHeaderWords:])
	return records
}

func (p *probe) collect(b *batch) {
	if p == nil {
		return
	}
	for _, r := range p.download() {
		if r.item < 0 || int(r.item) >= len(b.origins) { // Edited binning may send anything.
			continue
		}
		origin := b.origins[r.item]
		if r.isVisit == 0 {
			p.history.Samples = append(p.history.Samples, trace.Sample{
				Op: int32(origin.op), Column: r.column, Row: r.row, UV: r.uv, Texels: r.texels, Weights: r.weights,
				Level: r.level, T: r.t, Source: drawlist.Unpack(r.source), Result: drawlist.Unpack(r.result),
			})
			continue
		}
		visit := trace.Visit{Op: int32(origin.op), Edge: trace.NoEdge, Backdrop: r.t}
		visit.Tile = drawlist.Box{X0: r.column, Y0: r.row, X1: r.column + drawlist.TileSide, Y1: r.row + drawlist.TileSide}
		if b.items[r.item].header.kind() == edgeKind {
			visit.Edge = p.list.Ops[origin.op].FirstEdge + origin.edge
		}
		p.history.Visits = append(p.history.Visits, visit)
	}
}

// readTexels fetches the texels that a bilinear filter would mix at each position read.
func (p *probe) readTexels(textures *atlas) {
	seen := map[trace.Texel]bool{}
	for _, sample := range p.history.Samples {
		op := &p.list.Ops[sample.Op]
		if op.Paint != drawlist.PaintTexture || p.list.ShowLevel {
			continue
		}
		index := p.list.Triangles[op.PaintIndex].Texture
		l := textures.bases[p.list.Textures[index]]
		for depth := int32(0); depth < int32(p.list.Textures[index].Levels()); depth, l = depth+1, l.next() {
			which := depth - sample.Level>>8
			if which != 0 && (which != 1 || sample.Level&255 == 0) {
				continue
			}
			for corner := range int32(4) {
				x, y := (sample.Texels[which][0]-128)>>8+corner%2, (sample.Texels[which][1]-128)>>8+corner/2
				at := image.Pt(int(min(max(x, 0), l.width-1)), int(min(max(y, 0), l.height-1)))
				texel := trace.Texel{Texture: index, Level: depth, At: at}
				if !seen[texel] {
					seen[texel] = true
					texel.Color = drawlist.Unpack(uint32(textures.read(l, texel.At)))
					p.history.Texels = append(p.history.Texels, texel)
				}
			}
		}
	}
}
