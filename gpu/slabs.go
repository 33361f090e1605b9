//go:build cgo

package gpu

import (
	"image"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/opengl"
)

// These mirror shaders/slabs.glsl.
const colorSlab, windingSlab, firstLayerSlab = 0, 1, 2

// slabSide is the side of a bin in a slab, where every block takes 4×4 words.
const slabSide = 256

// slabs is the array texture in which a region's samples wait.
type slabs struct {
	texture, framebuffer uint32
	bins                 image.Point
	count                int
}

// reserve makes room for some slabs of a region's bins, and binds them.
func (s *slabs) reserve(bins image.Point, count int) error {
	if bins.X > s.bins.X || bins.Y > s.bins.Y || count > s.count {
		s.delete()
		gl.GenTextures(1, &s.texture)
		gl.BindTexture(gl.TEXTURE_2D_ARRAY, s.texture)
		gl.TexStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.RGBA32UI, int32(bins.X*slabSide/4), int32(bins.Y*slabSide), int32(count))
		gl.TexParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
		gl.TexParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
		if err := opengl.Check(); err != nil {
			return err
		}
		gl.GenFramebuffers(1, &s.framebuffer)
		s.bins, s.count = bins, count
	}
	gl.BindImageTexture(1, s.texture, 0, true, 0, gl.READ_WRITE, gl.RGBA32UI)
	return nil
}

func (s *slabs) fill(slab int32, value uint32) {
	values := [4]uint32{value, value, value, value}
	gl.BindFramebuffer(gl.FRAMEBUFFER, s.framebuffer)
	gl.FramebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, s.texture, 0, slab)
	gl.ClearBufferuiv(gl.COLOR, 0, &values[0])
}

func (s *slabs) delete() {
	gl.DeleteFramebuffers(1, &s.framebuffer)
	gl.DeleteTextures(1, &s.texture)
	*s = slabs{}
}
