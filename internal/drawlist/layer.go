package drawlist

import (
	"fmt"
	"image/color"

	"glview/internal/geom"
	"glview/internal/limit"
	"glview/scene"
)

func (b *Builder) group(g *scene.Group, m scene.Matrix) {
	if b.counts.nesting >= limit.Nesting {
		b.overLimit(limit.Nesting, "nested groups")
		return
	}
	if g.Blend > scene.BlendLuminosity {
		b.reject(fmt.Sprintf("unknown blend mode %d", g.Blend))
		return
	}
	if g.Transform != (scene.Matrix{}) {
		m = m.Mul(g.Transform)
	}
	if geom.Collapses(m) { // Even a dot or a hairline, which no other scale shrinks, is gone.
		return
	}
	outerScissor, clip := b.scissor, g.Clip
	if box, ok := b.uprightClip(clip, m); ok {
		b.scissor, clip = b.scissor.Intersect(box), nil
	}
	b.counts.nesting++
	opacity := whiteWith(g.Transparency)
	plain := clip == nil && g.Mask == nil && opacity.A == 255 && g.Blend == scene.BlendNormal && !g.Isolate
	switch {
	case b.scissor.Empty() || opacity.A == 0:
	case b.options.Show != scene.ShowPicture:
		b.nodes(g.Children, m)
	case plain:
		b.content(g, m)
	default:
		layer := b.push()
		b.content(g, m)
		b.maskBy(layer, MaskAlpha, clip, m, "Clip")
		b.maskBy(layer, MaskLuma, g.Mask, m, "Mask")
		b.pop(layer, opacity, g.Blend)
	}
	b.counts.nesting--
	b.scissor = outerScissor
}

// uprightClip returns the samples of a clip that is one opaque upright rectangle. That needs no layer.
func (b *Builder) uprightClip(clip scene.Node, m scene.Matrix) (Box, bool) {
	for range limit.Nesting {
		g, ok := clip.(*scene.Group)
		if !ok || g == nil || len(g.Children) != 1 || g.Clip != nil || g.Mask != nil || g.Filter != nil ||
			g.Transparency != 0 || g.Blend > scene.BlendLuminosity {
			break
		}
		clip, m = g.Children[0], m.Mul(g.Transform)
	}
	shape, ok := clip.(*scene.Shape)
	if !ok || shape == nil || shape.Stroke != nil || len(shape.Path.Verbs) > 6 || !wellFormed(shape.Path) {
		return Box{}, false
	}
	if paint, ok := flatColor(shape.Paint); !ok || paint.A != 255 {
		return Box{}, false
	}
	if !b.traceShape(shape, m) {
		return Box{}, true
	}
	if shape.Crisp {
		b.makeCrisp()
	}
	op, bounds := b.outline.finish()
	b.discardOutline()
	return bounds, op.Kind == FillBox || bounds.Empty()
}

// push opens a layer and returns the index of its op.
func (b *Builder) push() int {
	b.openLayers++
	if b.openLayers > limit.Layers {
		b.overLimit(limit.Layers, "nested layers (opacity, clips, masks, patterns and blend modes)")
	}
	b.list.Ops = append(reserve(b.list.Ops, 1), Op{Kind: PushLayer, Source: b.source})
	return len(b.list.Ops) - 1
}

// pop closes a layer. One that makes no difference keeps empty bounds, and finish drops it.
func (b *Builder) pop(layer int, opacity color.RGBA, blend scene.BlendMode) {
	content := b.list.Ops[layer+1:]
	switch {
	case blend == scene.BlendNormal && len(content) == 1:
		content[0].Color = fade(content[0].Color, opacity.A)
		b.openLayers--
	case blend == scene.BlendNormal && opacity.A == 255 && !needsIsolation(content):
		b.openLayers--
	default:
		b.closeLayer(layer, Op{Kind: PopLayer, Color: opacity, Blend: blend}, boundsOf(content))
	}
}

// needsIsolation reports whether any of the ops reads or scales the layer they are drawn on.
func needsIsolation(ops []Op) bool {
	depth := 0
	for i := range ops {
		switch op := &ops[i]; {
		case op.Kind.Draws() || op.Bounds.Empty():
		case op.Kind == PushLayer:
			depth++
		default:
			depth--
			if depth == 0 && (op.Kind != PopLayer || op.Blend != scene.BlendNormal) {
				return true
			}
		}
	}
	return false
}

func (b *Builder) closeLayer(layer int, op Op, bounds Box) {
	push := &b.list.Ops[layer]
	push.Bounds, op.Bounds, op.Source = bounds, bounds, push.Source
	b.list.Ops = append(reserve(b.list.Ops, 1), op)
	b.openLayers--
}

func (b *Builder) maskBy(layer int, kind Kind, mask scene.Node, m scene.Matrix, field string) {
	if mask == nil || b.err != nil {
		return
	}
	outerScissor := b.scissor
	b.scissor, b.source = boundsOf(b.list.Ops[layer+1:]), b.list.Ops[layer].Source
	maskLayer := b.push()
	b.node(mask, m)
	b.within(field)
	b.closeMask(layer, maskLayer, kind)
	b.scissor = outerScissor
}

// closeMask applies the open maskLayer to the layer below it, whose content it cuts to its own bounds.
func (b *Builder) closeMask(layer, maskLayer int, kind Kind) {
	bounds := boundsOf(b.list.Ops[maskLayer+1:])
	for i := layer + 1; i < maskLayer; i++ {
		b.list.Ops[i].cut(bounds)
	}
	b.closeLayer(maskLayer, Op{Kind: kind}, bounds)
}

func boundsOf(ops []Op) Box {
	var bounds Box
	for i := range ops {
		bounds = bounds.union(ops[i].Bounds)
	}
	return bounds
}

// finish drops the ops that touch no sample, and numbers the layers that remain.
func (b *Builder) finish() {
	b.settleBoxes()
	l := &b.list
	kept, open := 0, 0
	for i := range l.Ops {
		op := &l.Ops[i]
		switch {
		case op.Bounds.Empty():
			continue
		case op.Kind == PushLayer:
			op.Layer = uint8(open)
			open++
			l.Layers = max(l.Layers, open)
		case !op.Kind.Draws():
			open--
			op.Layer = uint8(open)
		}
		if kept != i {
			l.Ops[kept] = *op
		}
		kept++
	}
	l.Ops = l.Ops[:kept]
}
