//go:build cgo

package hardware

import (
	"fmt"
	"image"
	"math"
	"strconv"
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/shaders"
	"glview/texture"
)

// A Rasterizer draws the list at N times the size, and averages it down. Its context must be current in every call.
type Rasterizer struct {
	programs opengl.Programs
	maxSide  int // of the enlarged target, in samples

	target, enlarged opengl.Texture
	stencil          uint32
	stencilSize      image.Point
	vertexArray      uint32
	vertices         opengl.Buffer
	textures         map[*texture.Texture]uint32
	mesh             mesh
}

// New returns a Rasterizer for a driver.
func New(info opengl.Info) *Rasterizer {
	const usefulSide = 8192
	return &Rasterizer{
		programs: opengl.Programs{Files: shaders.BuiltIn()},
		maxSide:  min(info.TextureSide, usefulSide), textures: map[*texture.Texture]uint32{},
	}
}

// Picture returns the texture that Draw fills.
func (h *Rasterizer) Picture() *opengl.Texture { return &h.target }

// Delete frees all that the rasterizer holds on the GPU.
func (h *Rasterizer) Delete() {
	h.programs.Delete()
	h.target.Delete()
	h.enlarged.Delete()
	h.vertices.Delete()
	gl.DeleteRenderbuffers(1, &h.stencil)
	gl.DeleteVertexArrays(1, &h.vertexArray)
	h.holdTextures(nil)
}

// Draw leaves some rows of the image in the picture, and waits for the GPU.
func (h *Rasterizer) Draw(list *drawlist.List, rows image.Rectangle, watch *stopwatch.Watch) error {
	if err := h.mesh.build(list); err != nil {
		return err
	}
	n := int(list.N)
	if err := h.target.Resize(rows.Size(), gl.RGBA8); err != nil {
		return fmt.Errorf("a picture of %d×%d: %w", rows.Dx(), rows.Dy(), err)
	}
	canvas, tile := &h.target, rows.Size()
	if n > 1 {
		canvas, tile = &h.enlarged, image.Pt(min(tile.X, h.maxSide/n), min(tile.Y, h.maxSide/n))
		if err := canvas.Resize(tile.Mul(n), gl.RGBA8); err != nil {
			return fmt.Errorf("a target of %d×%d: %w", tile.X*n, tile.Y*n, err)
		}
		opengl.SetFilters(gl.LINEAR, gl.LINEAR)
	}
	h.holdTextures(list.Textures)
	h.uploadMesh()
	watch.Lap("set-up")
	for y := rows.Min.Y; y < rows.Max.Y; y += tile.Y {
		for x := 0; x < rows.Max.X; x += tile.X {
			if err := h.drawTile(list, canvas, image.Pt(x, y).Mul(n)); err != nil {
				return err
			}
			if n == 1 {
				continue
			}
			if err := h.average(n, image.Pt(x, y).Sub(rows.Min), tile); err != nil {
				return err
			}
		}
	}
	gl.Finish()
	watch.Lap("driver")
	return nil
}

func (h *Rasterizer) uploadMesh() {
	if h.vertexArray == 0 {
		gl.GenVertexArrays(1, &h.vertexArray)
	}
	gl.BindVertexArray(h.vertexArray)
	opengl.Upload(&h.vertices, h.mesh.words)
	gl.BindBuffer(gl.ARRAY_BUFFER, h.vertices.ID())
	gl.VertexAttribIPointerWithOffset(0, 2, gl.INT, 4*vertexWords, 0)
	gl.VertexAttribPointerWithOffset(1, 4, gl.UNSIGNED_BYTE, true, 4*vertexWords, 8)
	gl.VertexAttribPointerWithOffset(2, 3, gl.FLOAT, false, 4*vertexWords, 12)
	for attribute := range uint32(3) {
		gl.EnableVertexAttribArray(attribute)
	}
}

// holdTextures uploads the textures that are new, and frees those that are gone.
func (h *Rasterizer) holdTextures(textures []*texture.Texture) {
	old := h.textures
	h.textures = map[*texture.Texture]uint32{}
	for _, t := range textures {
		id, ok := old[t]
		if !ok {
			gl.GenTextures(1, &id)
			gl.BindTexture(gl.TEXTURE_2D, id)
			// OpenGL leaves glGenerateMipmap's filter to the driver, so it could give no opinion on rule 7.
			for i := range t.Levels() {
				level := t.Level(i)
				gl.TexImage2D(gl.TEXTURE_2D, int32(i), gl.RGBA8, int32(level.Rect.Max.X), int32(level.Rect.Max.Y), 0,
					gl.RGBA, gl.UNSIGNED_BYTE, unsafe.Pointer(&level.Pix[0]))
			}
		}
		h.textures[t] = id
		delete(old, t)
	}
	for _, id := range old {
		gl.DeleteTextures(1, &id)
	}
}

// drawTile draws the samples from a corner on into canvas.
func (h *Rasterizer) drawTile(list *drawlist.List, canvas *opengl.Texture, corner image.Point) error {
	canvas.Target()
	h.attachStencil(canvas.Size)
	canvas.Clear(list.Background)
	gl.Viewport(0, 0, int32(canvas.Size.X), int32(canvas.Size.Y))
	gl.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	defer gl.Disable(gl.BLEND)
	defer gl.Disable(gl.SCISSOR_TEST)
	placed := map[string]bool{}
	for _, call := range h.mesh.calls {
		if err := h.programs.Use("N "+strconv.Itoa(int(list.N)), "hw/shape.vert", call.shader); err != nil {
			return err
		}
		if !placed[call.shader] {
			gl.Uniform4i(0, int32(corner.X), int32(corner.Y), int32(canvas.Size.X), int32(canvas.Size.Y))
			placed[call.shader] = true
		}
		if call.texture != nil {
			h.bindTexture(list, call.texture, call.filter)
		}
		enable(gl.BLEND, call.blends)
		enable(gl.SCISSOR_TEST, !call.scissor.Empty())
		if box := call.scissor; !box.Empty() {
			gl.Scissor(box.X0-int32(corner.X), box.Y0-int32(corner.Y), box.X1-box.X0, box.Y1-box.Y0)
		}
		call.issue()
	}
	return nil
}

// issue draws convex shapes as they are. Any other has its winding numbers counted in the stencil,
// and is then covered by a quad, which also clears them.
func (c *drawCall) issue() {
	if c.windingMask == 0 {
		gl.DrawArrays(gl.TRIANGLES, c.first, c.count)
		return
	}
	const quad = 6
	gl.Enable(gl.STENCIL_TEST)
	gl.ColorMask(false, false, false, false)
	gl.StencilFunc(gl.ALWAYS, 0, 0xFF)
	gl.StencilOpSeparate(gl.FRONT, gl.KEEP, gl.KEEP, gl.INCR_WRAP)
	gl.StencilOpSeparate(gl.BACK, gl.KEEP, gl.KEEP, gl.DECR_WRAP)
	gl.DrawArrays(gl.TRIANGLES, c.first, c.count-quad)
	gl.ColorMask(true, true, true, true)
	gl.StencilFunc(gl.NOTEQUAL, 0, c.windingMask)
	gl.StencilOp(gl.ZERO, gl.ZERO, gl.ZERO)
	gl.DrawArrays(gl.TRIANGLES, c.first+c.count-quad, quad)
	gl.Disable(gl.STENCIL_TEST)
}

// attachStencil gives the target a clear stencil buffer if the mesh needs one.
func (h *Rasterizer) attachStencil(size image.Point) {
	if !h.mesh.usesStencil {
		gl.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, 0)
		return
	}
	if h.stencil == 0 {
		gl.GenRenderbuffers(1, &h.stencil)
	}
	if h.stencilSize != size {
		gl.BindRenderbuffer(gl.RENDERBUFFER, h.stencil)
		gl.RenderbufferStorage(gl.RENDERBUFFER, gl.DEPTH24_STENCIL8, int32(size.X), int32(size.Y))
		h.stencilSize = size
	}
	gl.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, h.stencil)
	gl.Clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
}

func (h *Rasterizer) bindTexture(list *drawlist.List, t *texture.Texture, filter texture.Filter) {
	filters := map[texture.LevelMode][2]int32{
		texture.LevelZero:    {gl.LINEAR, gl.NEAREST},
		texture.LevelNearest: {gl.LINEAR_MIPMAP_NEAREST, gl.NEAREST_MIPMAP_NEAREST},
		texture.LevelLinear:  {gl.LINEAR_MIPMAP_LINEAR, gl.NEAREST_MIPMAP_LINEAR},
	}
	gl.BindTexture(gl.TEXTURE_2D, h.textures[t])
	opengl.SetFilters(filters[list.Level][filter-texture.Bilinear], filters[texture.LevelZero][filter-texture.Bilinear])
	bias := float64(list.LODBias) / 256
	if readsCornerLevels(list) {
		const mostBias = 16 // Drivers clamp their own at about this.
		gl.Uniform1f(1, float32(math.Exp2(min(max(bias, -mostBias), mostBias))))
		gl.Uniform1i(2, flag(list.Level == texture.LevelLinear))
		bias = 0
	}
	gl.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_LOD_BIAS, float32(bias))
}

// average resolves the enlarged tile into the picture, from a corner on.
func (h *Rasterizer) average(n int, corner, size image.Point) error {
	if err := h.programs.Use("N "+strconv.Itoa(n), "hw/cover.vert", "hw/average.frag"); err != nil {
		return err
	}
	h.target.Target()
	gl.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, 0)
	gl.BindTexture(gl.TEXTURE_2D, h.enlarged.ID)
	gl.Viewport(int32(corner.X), int32(corner.Y), int32(size.X), int32(size.Y))
	gl.Uniform4f(0, float32(corner.X), float32(corner.Y), 1/float32(h.enlarged.Size.X), 1/float32(h.enlarged.Size.Y))
	gl.DrawArrays(gl.TRIANGLES, 0, 3)
	return nil
}

func flag(on bool) int32 {
	if on {
		return 1
	}
	return 0
}

func enable(capability uint32, on bool) {
	if on {
		gl.Enable(capability)
	} else {
		gl.Disable(capability)
	}
}
