//go:build cgo

package hardware

import (
	"fmt"
	"image"
	"image/color"
	"strconv"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// prepareTarget makes room for the samples of one tile of the picture, and returns the tile's size in pixels.
func (h *Rasterizer) prepareTarget(means means, picture image.Point) (tile image.Point, err error) {
	within := func(side int) image.Point { return image.Pt(min(picture.X, side), min(picture.Y, side)) }
	switch {
	case means.multisamples():
		tile = within(h.maxSide / 2)
		err = h.multisampled.resize(tile, means.driverSamples)
	case means.enlargement > 1:
		tile = within(h.maxSide / means.enlargement)
		err = h.enlarged.Resize(tile.Mul(means.enlargement), gl.RGBA8)
		opengl.SetFilters(gl.LINEAR, gl.LINEAR)
	default:
		return picture, nil
	}
	if err != nil {
		return tile, fmt.Errorf("the samples of %d×%d pixels: %w", tile.X, tile.Y, err)
	}
	return tile, nil
}

// clearTarget binds and clears what a tile is drawn into, with a stencil buffer if the mesh needs one.
func (h *Rasterizer) clearTarget(means means, tile image.Point, background color.RGBA) {
	switch {
	case means.multisamples():
		gl.BindFramebuffer(gl.FRAMEBUFFER, h.multisampled.framebuffer)
	case means.enlargement > 1:
		h.enlarged.Target()
	default:
		h.picture.Target()
	}
	size, stencil := tile.Mul(means.enlargement), uint32(0)
	if h.mesh.usesStencil {
		h.stencil.resize(gl.DEPTH24_STENCIL8, size, means.driverSamples)
		stencil = h.stencil.id
	}
	attachStencil(stencil)
	gl.Viewport(0, 0, int32(size.X), int32(size.Y))
	gl.ClearColor(float32(background.R)/255, float32(background.G)/255, float32(background.B)/255, float32(background.A)/255)
	gl.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
}

func attachStencil(id uint32) {
	gl.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, id)
}

// resolve averages the target's samples into a place in the picture.
func (h *Rasterizer) resolve(list *drawlist.List, means means, place image.Rectangle) error {
	if list.N == 1 {
		return nil
	}
	h.picture.Target()
	attachStencil(0)
	x, y, width, height := int32(place.Min.X), int32(place.Min.Y), int32(place.Dx()), int32(place.Dy())
	if means.multisamples() {
		gl.BindFramebuffer(gl.READ_FRAMEBUFFER, h.multisampled.framebuffer)
		gl.BlitFramebuffer(0, 0, width, height, x, y, x+width, y+height, gl.COLOR_BUFFER_BIT, gl.NEAREST)
		return nil
	}
	shader := "hw/average.frag"
	if list.Standard {
		shader = "hw/pattern.frag"
	}
	if err := h.programs.Use("N "+strconv.Itoa(int(list.N)), "hw/cover.vert", shader); err != nil {
		return err
	}
	if list.Standard {
		columns := list.PatternColumns()
		gl.Uniform2i(0, x, y)
		gl.Uniform1iv(1, list.N, &columns[0])
	} else {
		gl.Uniform4f(0, float32(x), float32(y), 1/float32(h.enlarged.Size.X), 1/float32(h.enlarged.Size.Y))
	}
	gl.BindTexture(gl.TEXTURE_2D, h.enlarged.ID)
	gl.Viewport(x, y, width, height)
	gl.DrawArrays(gl.TRIANGLES, 0, 3)
	return nil
}

// A renderbuffer keeps its storage for as long as it is asked for the same.
type renderbuffer struct {
	id      uint32
	size    image.Point
	samples int // 0 without multisampling
}

func (r *renderbuffer) resize(format uint32, size image.Point, samples int) {
	if r.id == 0 {
		gl.GenRenderbuffers(1, &r.id)
	}
	if r.size != size || r.samples != samples {
		gl.BindRenderbuffer(gl.RENDERBUFFER, r.id)
		gl.RenderbufferStorageMultisample(gl.RENDERBUFFER, int32(samples), format, int32(size.X), int32(size.Y))
		r.size, r.samples = size, samples
	}
}

func (r *renderbuffer) delete() {
	gl.DeleteRenderbuffers(1, &r.id)
	*r = renderbuffer{}
}
