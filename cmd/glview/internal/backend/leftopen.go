package backend

import (
	"fmt"
	"image"

	"glview/gpu"
	"glview/internal/drawlist"
	"glview/scene"
	"glview/texture"
)

// LeftOpen returns why hw may rightly be far from the reference in one mode of a scene, or nil if it may not.
// The error is gpu.ErrUnsupported.
func (b *Backend) LeftOpen(s *scene.Scene, size image.Point, o scene.Options) error {
	if b.Name != Hardware {
		return nil
	}
	list, err := new(drawlist.Builder).Build(s, size, o)
	if err != nil {
		return err
	}
	for i := range list.Ops {
		if op := &list.Ops[i]; op.Paint == drawlist.PaintPerspectiveTexture {
			if what := leftOpen(list, &list.Perspectives[op.PaintIndex]); what != "" {
				return fmt.Errorf("%s: %w %s", s.Name, gpu.ErrUnsupported, what)
			}
		}
	}
	return nil
}

func leftOpen(list *drawlist.List, p *drawlist.Perspective) string {
	switch {
	case p.Anisotropy > 1 && p.Filter == texture.Bilinear && list.Level == texture.LevelLinear && list.Grid == texture.GridCenter:
		return "anisotropic filtering as we do: OpenGL leaves that filter to the driver"
	case list.Level == texture.LevelNearest && (p.OverW[0] != p.OverW[1] || p.OverW[0] != p.OverW[2]):
		return "the nearest level in depth as we do: a driver may pick one for each 2×2 pixels"
	case p.Filter == texture.Nearest && p.UVShift > 0:
		return "the nearest texel at a uv beyond ±32 as we do: a driver's floats settle near ties either way"
	}
	return ""
}
