package reference

import (
	"image/color"

	"glview/internal/drawlist"
)

// A paint gives an op's colour at any shading point: what a GPU calls the fragment shader.
type paint interface {
	colorAt(column, row int32) color.RGBA
}

// setUpPaints does the work that is the same for all of an op's samples, for the ops that reach a box.
func setUpPaints(list *drawlist.List, box drawlist.Box) []paint {
	paints := make([]paint, len(list.Ops))
	for i := range list.Ops {
		paints[i] = flatColor{}
		if op := &list.Ops[i]; !op.Bounds.Intersect(box).Empty() {
			paints[i] = setUpPaint(list, op)
		}
	}
	return paints
}

func setUpPaint(list *drawlist.List, op *drawlist.Op) paint {
	switch op.Paint {
	case drawlist.PaintColors:
		return new(vertexColors(ColorPlanes(list, &list.Triangles[op.PaintIndex])))
	case drawlist.PaintTexture:
		if list.ShowLevel {
			return flatColor(LevelColor(list, &list.Triangles[op.PaintIndex]))
		}
		return newTexturePaint(list, &list.Triangles[op.PaintIndex])
	case drawlist.PaintGradient:
		return gradientPaint{list, new(ShadingGradient(list, &list.Gradients[op.PaintIndex]))}
	case drawlist.PaintPerspectiveColors:
		return &perspectiveColors{newPerspective(list, &list.Perspectives[op.PaintIndex])}
	case drawlist.PaintPerspectiveTexture:
		return newPerspectiveTexture(list, &list.Perspectives[op.PaintIndex])
	case drawlist.PaintFiltered:
		return newFilterPaint(list, list.Placements[op.PaintIndex])
	default:
		return flatColor(op.Color)
	}
}

// opacityOf returns what an op's paint is faded by. A flat colour has that in its alpha already.
func opacityOf(op *drawlist.Op) uint8 {
	if op.Paint == drawlist.PaintFlat {
		return 255
	}
	return op.Color.A
}

type flatColor color.RGBA

func (c flatColor) colorAt(_, _ int32) color.RGBA { return color.RGBA(c) }
