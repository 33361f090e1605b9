package svg

import (
	"slices"

	"glview/scene"
)

// A nodeStack holds what has been drawn. Each element pushes its nodes, and its parent may group them.
type nodeStack struct {
	*messenger
	drawn []scene.Node
}

func (stack *nodeStack) add(node scene.Node) {
	if len(stack.drawn) == cap(stack.drawn) {
		stack.drawn = slices.Grow(stack.drawn, len(stack.drawn)) // Doubling leaves less garbage than append's small steps.
	}
	stack.drawn = append(stack.drawn, node)
}

// take pops the nodes drawn since the stack had the given height.
func (stack *nodeStack) take(mark int) []scene.Node {
	nodes := slices.Clone(stack.drawn[mark:])
	stack.drawn = stack.drawn[:mark]
	return nodes
}

// fadeLoneNode spares a layer where a node's own alpha does the same. The node may be shared, so it is copied.
func (stack *nodeStack) fadeLoneNode(mark int, opacity float64) bool {
	if len(stack.drawn) != mark+1 {
		return false
	}
	shape, ok := stack.drawn[mark].(*scene.Shape)
	if !ok {
		return false
	}
	color, ok := shape.Paint.(scene.Color)
	if ok {
		faded := *shape
		faded.Paint = fade(color, opacity)
		stack.drawn[mark] = &faded
	}
	return ok
}

// group puts the nodes drawn since mark into g, unless there are none or it would change nothing.
func (stack *nodeStack) group(el *element, mark int, g scene.Group) {
	if g.Transform == scene.Identity() {
		g.Transform = scene.Matrix{}
	}
	plain := g.Transform == scene.Matrix{} && g.Clip == nil && g.Mask == nil &&
		g.Transparency == 0 && g.Blend == scene.BlendNormal && !g.Isolate
	if !plain && len(stack.drawn) > mark {
		g.Source, g.Children = stack.source(el), stack.take(mark)
		stack.add(new(g))
	}
}

// takeNode pops the nodes drawn since mark as one node, or nil if there are none.
func (stack *nodeStack) takeNode(el *element, mark int) scene.Node {
	switch nodes := stack.take(mark); len(nodes) {
	case 0:
		return nil
	case 1:
		return nodes[0]
	default:
		return &scene.Group{Source: stack.source(el), Children: nodes}
	}
}

// clipTo clips the nodes drawn since mark to a rectangle.
func (stack *nodeStack) clipTo(el *element, mark int, r scene.Rect) {
	if len(stack.drawn) > mark {
		stack.group(el, mark, scene.Group{Clip: &scene.Shape{Source: stack.source(el), Path: r.Path(), Paint: opaque()}})
	}
}
