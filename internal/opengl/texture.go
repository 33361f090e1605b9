//go:build cgo

package opengl

import (
	"image"
	"image/color"
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"
)

// A Texture is a 2D texture without mip levels. The zero value has no size.
type Texture struct {
	ID          uint32
	Size        image.Point
	framebuffer uint32 // belongs to the context that first drew to or read from the texture
}

// Resize gives the texture a size, and binds it. format is gl.RGBA8 or gl.R32UI. The old content may be lost.
func (t *Texture) Resize(size image.Point, format int32) error {
	if t.ID != 0 && t.Size == size {
		gl.BindTexture(gl.TEXTURE_2D, t.ID)
		return nil
	}
	t.Delete()
	gl.GenTextures(1, &t.ID)
	gl.BindTexture(gl.TEXTURE_2D, t.ID)
	// glTexStorage2D would be neater, but the window must open on OpenGL 4.1 too.
	layout, unit := uint32(gl.RGBA), uint32(gl.UNSIGNED_BYTE)
	if format == gl.R32UI {
		layout, unit = gl.RED_INTEGER, gl.UNSIGNED_INT
	}
	gl.TexImage2D(gl.TEXTURE_2D, 0, format, int32(size.X), int32(size.Y), 0, layout, unit, nil)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, 0)
	SetFilters(gl.NEAREST, gl.NEAREST)
	if err := Check(); err != nil {
		t.Delete()
		return err
	}
	t.Size = size
	return nil
}

// SetFilters sets how the bound texture is read when minified and magnified. It clamps at the edge.
func SetFilters(minified, magnified int32) {
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, minified)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, magnified)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
}

// Target makes the texture the one drawn to and read from.
func (t *Texture) Target() {
	fresh := t.framebuffer == 0
	if fresh {
		gl.GenFramebuffers(1, &t.framebuffer)
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, t.framebuffer)
	if fresh {
		gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, t.ID, 0)
	}
}

// Clear fills an RGBA8 texture with a colour, and leaves it the target.
func (t *Texture) Clear(c color.RGBA) {
	t.Target()
	gl.ClearColor(float32(c.R)/255, float32(c.G)/255, float32(c.B)/255, float32(c.A)/255)
	gl.Clear(gl.COLOR_BUFFER_BIT)
}

// Read copies an RGBA8 texture, from a corner on, over the whole of dst.
func (t *Texture) Read(dst *image.RGBA, corner image.Point) {
	t.Target()
	ReadPixels(dst, corner)
}

// ReadPixels is Read for whatever framebuffer is bound.
func ReadPixels(dst *image.RGBA, corner image.Point) {
	gl.PixelStorei(gl.PACK_ROW_LENGTH, int32(dst.Stride/4))
	gl.ReadPixels(int32(corner.X), int32(corner.Y), int32(dst.Rect.Dx()), int32(dst.Rect.Dy()),
		gl.RGBA, gl.UNSIGNED_BYTE, unsafe.Pointer(&dst.Pix[0]))
	gl.PixelStorei(gl.PACK_ROW_LENGTH, 0)
}

// Write makes the texture an RGBA8 copy of an image.
func (t *Texture) Write(src *image.RGBA) error {
	if err := t.Resize(src.Rect.Size(), gl.RGBA8); err != nil {
		return err
	}
	gl.PixelStorei(gl.UNPACK_ROW_LENGTH, int32(src.Stride/4))
	gl.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, int32(t.Size.X), int32(t.Size.Y), gl.RGBA, gl.UNSIGNED_BYTE, unsafe.Pointer(&src.Pix[0]))
	gl.PixelStorei(gl.UNPACK_ROW_LENGTH, 0)
	return nil
}

// WriteWords fills part of an R32UI texture, which must be bound.
func (t *Texture) WriteWords(part image.Rectangle, words []byte) {
	announce(Event{Call: TexelUploadCall})
	gl.TexSubImage2D(gl.TEXTURE_2D, 0, int32(part.Min.X), int32(part.Min.Y), int32(part.Dx()), int32(part.Dy()),
		gl.RED_INTEGER, gl.UNSIGNED_INT, unsafe.Pointer(&words[0]))
}

// Delete frees the texture.
func (t *Texture) Delete() {
	gl.DeleteFramebuffers(1, &t.framebuffer)
	gl.DeleteTextures(1, &t.ID)
	*t = Texture{}
}
