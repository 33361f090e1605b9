// Package hardware is the hw back end: the draw list as the driver's own triangles and textures.
// It is a second opinion on the rules, and the baseline for speed.
package hardware

import (
	"errors"

	"glview/internal/drawlist"
)

// ErrUnsupported is wrapped by the error that names what cannot be drawn.
var ErrUnsupported = errors.New("the hw back end cannot draw")

// unsupported names what an op needs that the driver's triangles lack, or returns "".
func unsupported(list *drawlist.List, op *drawlist.Op) string {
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
