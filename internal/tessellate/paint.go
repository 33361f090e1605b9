// Package tessellate turns a draw list's shapes into plain triangles, for rasterizers that know nothing else.
package tessellate

import (
	"glview/internal/drawlist"
	"glview/scene"
)

// Obstacle names what an op needs that plain triangles lack, or returns "".
func Obstacle(list *drawlist.List, op *drawlist.Op) string {
	switch {
	case op.Paint == drawlist.PaintGradient:
		return "gradients"
	case op.Paint == drawlist.PaintTexture && list.ShowLevel:
		return "mip levels as colours"
	case op.Kind == drawlist.MaskAlpha:
		return "clip paths and patterns"
	case op.Kind == drawlist.MaskLuma:
		return "masks"
	case op.Kind == drawlist.PopLayer && op.Blend != 0:
		return "blend modes"
	case op.Kind == drawlist.PopLayer:
		return "group opacity"
	}
	return ""
}

// AttributesAt returns a triangle's attributes at one of its vertices, or at a corner that clipping made.
func AttributesAt(t *drawlist.Triangle, p scene.Point) (values [3]float64) {
	var weights [3]float64
	for i := range weights {
		from, to := Position(t.Vertices[(i+1)%3]).Sub(p), Position(t.Vertices[(i+2)%3]).Sub(p)
		weights[i] = from.X*to.Y - from.Y*to.X
	}
	if area := weights[0] + weights[1] + weights[2]; area != 0 {
		for a, at := range t.Attributes {
			values[a] = (weights[0]*float64(at[0]) + weights[1]*float64(at[1]) + weights[2]*float64(at[2])) / area
		}
	}
	return values
}

// Position returns a snapped vertex in floats, and in the same units.
func Position(p drawlist.Point) scene.Point { return scene.Point{X: float64(p.X), Y: float64(p.Y)} }
