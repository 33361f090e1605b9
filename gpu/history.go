//go:build cgo

package gpu

import (
	"image"
	"slices"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/trace"
	"glview/texture"
)

// A shadingKey is one item at one shading point.
type shadingKey struct{ item, column, row int32 }

// collect adds the last dispatch's records to the history. An invocation writes
// a shading point's taps first, then the point's own record, and then its samples'.
func (p *probe) collect(b *batch, records *opengl.Buffer) {
	if p == nil {
		return
	}
	shaded, taps := map[shadingKey]trace.Sample{}, map[shadingKey][]trace.Tap{}
	for _, r := range p.download(records) {
		if r.item < 0 || int(r.item) >= len(b.origins) { // Edited binning may send anything.
			continue
		}
		op, key := b.origins[r.item].op, shadingKey{r.item, r.column, r.row}
		switch r.kind {
		case visitRecord:
			p.history.Visits = append(p.history.Visits, p.visitOf(&r, b))
		case tapRecord:
			if int(r.t) == len(taps[key]) { // Each block that holds part of a pixel reads the same taps.
				taps[key] = append(taps[key], trace.Tap{Ratios: r.uv, Texels: r.texels, Color: drawlist.Unpack(r.source)})
			}
		case shadingRecord:
			shaded[key] = shadingOf(&r, p.list.Ops[op].Paint, taps[key])
		case sampleRecord:
			if p.list.PerPixel {
				key.column, key.row = r.column/p.list.N, r.row/p.list.N
			}
			sample, ok := shaded[key]
			if !ok {
				sample.Source = drawlist.Unpack(r.source)
			}
			sample.Op, sample.Column, sample.Row, sample.Result = int32(op), r.column, r.row, drawlist.Unpack(r.result)
			p.history.Samples = append(p.history.Samples, sample)
		}
	}
}

func (p *probe) visitOf(r *traceRecord, b *batch) trace.Visit {
	origin, side := b.origins[r.item], tileSide(p.list)
	visit := trace.Visit{Op: int32(origin.op), Edge: trace.NoEdge, Backdrop: r.t}
	visit.Tile = drawlist.Box{X0: r.column, Y0: r.row, X1: r.column + side, Y1: r.row + side}
	if b.items[r.item].header.kind() == edgeKind {
		visit.Edge = p.list.Ops[origin.op].FirstEdge + origin.edge
	}
	return visit
}

func shadingOf(r *traceRecord, paint drawlist.Paint, taps []trace.Tap) trace.Sample {
	s := trace.Sample{Weights: r.weights, Level: r.level, T: r.t, Source: drawlist.Unpack(r.source)}
	if paint == drawlist.PaintFiltered { // Only the shaders take it for a texture.
		return trace.Sample{Source: s.Source}
	}
	if paint.HasPerspective() {
		s.OverW, s.Ratios, s.Footprint, s.Taps = r.overW.int64(), r.uv, r.footprint, taps
	} else {
		s.UV, s.Texels = r.uv, r.texels
	}
	return s
}

// keepPicture reads a step's picture back, if its filter is one that the list itself paints with.
func (p *probe) keepPicture(filter int32, textures *atlas, picture level) {
	if p == nil {
		return
	}
	op := int32(slices.IndexFunc(p.list.Ops, func(op drawlist.Op) bool {
		return op.Paint == drawlist.PaintFiltered && p.list.Placements[op.PaintIndex].Filter == filter
	}))
	if op < 0 {
		return
	}
	if count := len(p.history.Filters); count == 0 || p.history.Filters[count-1].Op != op {
		p.history.Filters = append(p.history.Filters, trace.Filter{Op: op})
	}
	last := &p.history.Filters[len(p.history.Filters)-1]
	last.Pictures = append(last.Pictures, textures.readPicture(picture))
}

// readTexels fetches the texels that a bilinear filter would mix at each position read.
func (p *probe) readTexels(textures *atlas) {
	seen := map[trace.Texel]bool{}
	for _, sample := range p.history.Samples {
		index, wrap, taps := p.textureReads(&sample)
		for _, tap := range taps {
			l := textures.bases[p.list.Textures[index]]
			for depth := int32(0); depth < int32(p.list.Textures[index].Levels()); depth, l = depth+1, l.next() {
				which := depth - sample.Level>>8
				if which != 0 && (which != 1 || sample.Level&255 == 0) {
					continue
				}
				for _, at := range texelsAround(tap.Texels[which], l, wrap) {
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
}

// textureReads returns which texture a sample read, and where. An affine triangle's one read is given as a tap.
func (p *probe) textureReads(sample *trace.Sample) (index int32, wrap texture.Wrap, taps []trace.Tap) {
	switch op := &p.list.Ops[sample.Op]; {
	case op.Paint == drawlist.PaintPerspectiveTexture:
		t := &p.list.Perspectives[op.PaintIndex]
		return t.Texture, t.Wrap, sample.Taps
	case op.Paint == drawlist.PaintTexture && !p.list.ShowLevel:
		return p.list.Triangles[op.PaintIndex].Texture, texture.WrapClamp, []trace.Tap{{Texels: sample.Texels}}
	}
	return 0, texture.WrapClamp, nil
}

func texelsAround(position [2]int32, l level, wrap texture.Wrap) (texels [4]image.Point) {
	within := func(index, size int32) int {
		if wrap == texture.WrapRepeat {
			index = (index + size) % size
		}
		return int(min(max(index, 0), size-1))
	}
	left, top := (position[0]-128)>>8, (position[1]-128)>>8
	for corner := range int32(4) {
		texels[corner] = image.Pt(within(left+corner%2, l.width), within(top+corner/2, l.height))
	}
	return texels
}
