package drawlist

import (
	"errors"
	"slices"

	"glview/internal/limit"
	"glview/scene"
)

// Many siblings are traced side by side, in parts that are then joined. The list is the same as from one walk.

const (
	fewestNodes = 8       // in a part; fewer are not worth joining
	mostNodes   = 256     // so that the parts stay in the cache, and add little memory
	mostVisits  = 1 << 13 // A part that grows past this or mostEdges gives up, since one node can hold a whole scene.
	mostEdges   = 1 << 16
	mostWasted  = 4 // After so many have given up, the frame is traced in one walk.
)

var errPartTooLarge = errors.New("too large for a part")

// parts is a crew's job: to trace some siblings, each part with a builder of its own.
type parts struct {
	parent   *Builder
	nodes    []scene.Node
	matrix   scene.Matrix
	each     int // nodes in a part
	builders []*Builder
	textures []int32 // the whole list's index for each of a part's
}

func (p *parts) nodesOf(index int) []scene.Node {
	return p.nodes[index*p.each : min((index+1)*p.each, len(p.nodes))]
}

// worthSharing looks for curves or strokes among the first nodes. It takes hundreds of plain polygons to pay for a crew.
func (b *Builder) worthSharing(nodes []scene.Node) bool {
	if b.Crew == nil || b.Crew.Size() == 1 || len(nodes) < 2*fewestNodes || b.counts.wastedParts >= mostWasted {
		return false
	}
	return len(nodes) >= 2*mostNodes || slices.ContainsFunc(nodes[:2*fewestNodes], func(node scene.Node) bool {
		switch node := node.(type) {
		case *scene.Shape:
			return node != nil && (node.Stroke != nil || len(node.Path.Points) > 4)
		case *scene.Dot:
			return false
		}
		return true
	})
}

// nodesInParts traces the first of some siblings, and returns how many. It leaves the rest
// when a part has given up or failed, so that errors and limits are met as in one walk.
func (b *Builder) nodesInParts(nodes []scene.Node, m scene.Matrix) (traced int) {
	const partsPerMember = 4 // to even out the load
	p, most := &b.parts, partsPerMember*b.Crew.Size()
	for len(p.builders) < most {
		p.builders = append(p.builders, &Builder{isPart: true})
	}
	defer func() { p.nodes = nil }()
	for traced < len(nodes) && b.err == nil {
		rest := len(nodes) - traced
		p.parent, p.matrix, p.each = b, m, min(max((rest+most-1)/most, fewestNodes), mostNodes)
		p.nodes = nodes[traced:][:min(rest, most*p.each)]
		count := (len(p.nodes) + p.each - 1) / p.each
		b.Crew.Do(p, count)
		b.makeRoomFor(p.builders[:count])
		for i, part := range p.builders[:count] {
			if !b.join(part) {
				b.counts.wastedParts++
				return traced
			}
			traced += len(p.nodesOf(i))
		}
	}
	return traced
}

// Step traces one part, from where the parent stands.
func (p *parts) Step(_, index int) {
	b, parent := p.builders[index], p.parent
	b.reset(parent.list.Size, parent.list.Sampling, parent.options)
	b.canvas, b.scissor, b.openLayers, b.counts.nesting = parent.canvas, parent.scissor, parent.openLayers, parent.counts.nesting
	b.course = parent.course
	b.nodes(p.nodesOf(index), p.matrix)
	if b.outline.full() {
		b.err = errPartTooLarge
	}
}

// makeRoomFor grows the edges once for all parts. Growing for each would leave as much again as garbage.
func (b *Builder) makeRoomFor(parts []*Builder) {
	edges := 0
	for _, part := range parts {
		edges += len(part.list.Edges)
	}
	b.list.Edges = reserve(b.list.Edges, edges)
}

// join appends a part, unless that failed or would bring a limit near.
func (b *Builder) join(part *Builder) bool {
	l, from := &b.list, &part.list
	near := func(mine, more, most int) bool { return mine+more > most/2 }
	if part.err != nil || near(len(l.Ops), len(from.Ops), limit.Primitives) || near(len(l.Edges), len(from.Edges), limit.Edges) ||
		near(len(l.Stops), len(from.Stops), limit.GradientStops) || near(b.stroker.dashCount, part.stroker.dashCount, limit.Dashes) ||
		near(b.counts.visits, part.counts.visits, limit.Visits) || near(b.counts.steps, part.counts.steps, limit.TracingSteps) ||
		near(b.counts.tiles, part.counts.tiles, limit.PatternTiles) || near(b.counts.texels, part.counts.texels, limit.Texels) {
		return false
	}
	b.counts.visits += part.counts.visits
	b.counts.steps += part.counts.steps
	b.counts.tiles += part.counts.tiles
	b.stroker.dashCount += part.stroker.dashCount
	b.source = part.source

	b.renumber(part)
	l.Ops = append(reserve(l.Ops, len(from.Ops)), from.Ops...)
	l.Edges = append(l.Edges, from.Edges...)
	l.Triangles = append(reserve(l.Triangles, len(from.Triangles)), from.Triangles...)
	l.Perspectives = append(reserve(l.Perspectives, len(from.Perspectives)), from.Perspectives...)
	l.Gradients = append(reserve(l.Gradients, len(from.Gradients)), from.Gradients...)
	return true
}

// renumber makes a part's indices point to where its edges, paints, textures and stops are in the whole list.
func (b *Builder) renumber(part *Builder) {
	l, from := &b.list, &part.list
	b.parts.textures = b.parts.textures[:0]
	for _, tex := range from.Textures {
		b.parts.textures = append(b.parts.textures, b.indexOf(tex))
	}
	for i := range from.Ops {
		op := &from.Ops[i]
		if op.EdgeCount > 0 {
			op.FirstEdge += int32(len(l.Edges))
		}
		switch op.Paint {
		case PaintTexture:
			t := &from.Triangles[op.PaintIndex]
			t.Texture = b.parts.textures[t.Texture]
			op.PaintIndex += int32(len(l.Triangles))
		case PaintColors:
			op.PaintIndex += int32(len(l.Triangles))
		case PaintPerspectiveTexture:
			p := &from.Perspectives[op.PaintIndex]
			p.Texture = b.parts.textures[p.Texture]
			op.PaintIndex += int32(len(l.Perspectives))
		case PaintPerspectiveColors:
			op.PaintIndex += int32(len(l.Perspectives))
		case PaintGradient:
			op.PaintIndex += int32(len(l.Gradients))
		}
	}
	for i := range from.Gradients {
		from.Gradients[i].FirstStop, _ = b.stops(part.stopsOfGradients[i])
	}
}
