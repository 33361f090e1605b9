//go:build cgo

package hardware

import (
	"fmt"
	"image"
	"strconv"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/internal/stopwatch"
	"glview/shaders"
	"glview/texture"
)

// A Rasterizer draws a list with the driver's triangles. Its context must be current in every call.
type Rasterizer struct {
	programs       opengl.Programs
	proof          opengl.Proof
	maxSide        int // of a target, in fragments
	mostAnisotropy float32
	patterns       map[int32]bool // whether the driver has the standard one, by the count of samples

	picture, enlarged opengl.Texture
	multisampled      multisampledTarget
	stencil           renderbuffer
	vertexArray       uint32
	vertices          opengl.Buffer
	textures          map[*texture.Texture]uint32
	mesh              mesh
}

// New returns a Rasterizer for the current context's driver.
func New(info opengl.Info) *Rasterizer {
	const usefulSide = 8192
	return &Rasterizer{
		programs: opengl.Programs{Files: shaders.BuiltIn()},
		maxSide:  min(info.TextureSide, usefulSide), mostAnisotropy: driverAnisotropy(),
		patterns: map[int32]bool{}, textures: map[*texture.Texture]uint32{},
	}
}

// Picture returns the texture that Draw fills.
func (h *Rasterizer) Picture() *opengl.Texture { return &h.picture }

// Delete frees all that the rasterizer holds on the GPU.
func (h *Rasterizer) Delete() {
	h.programs.Delete()
	h.proof.Delete()
	h.picture.Delete()
	h.enlarged.Delete()
	h.vertices.Delete()
	h.multisampled.delete()
	h.stencil.delete()
	gl.DeleteVertexArrays(1, &h.vertexArray)
	h.holdTextures(nil)
}

// Draw leaves some rows of the image in the picture, and waits for the GPU.
func (h *Rasterizer) Draw(list *drawlist.List, rows image.Rectangle, watch *stopwatch.Watch) error {
	means := h.meansFor(list)
	if err := h.mesh.build(list, means); err != nil {
		return err
	}
	if err := h.picture.Resize(rows.Size(), gl.RGBA8); err != nil {
		return fmt.Errorf("a picture of %d×%d: %w", rows.Dx(), rows.Dy(), err)
	}
	size, err := h.prepareTarget(means, rows.Size())
	if err != nil {
		return err
	}
	h.holdTextures(list.Textures)
	h.uploadMesh()
	watch.Lap("set-up")
	for y := rows.Min.Y; y < rows.Max.Y; y += size.Y {
		for x := 0; x < rows.Max.X; x += size.X {
			tile := image.Rectangle{Max: size}.Add(image.Pt(x, y))
			if err := h.drawTile(list, means, tile); err != nil {
				return err
			}
			if err := h.resolve(list, means, tile.Sub(rows.Min)); err != nil {
				return err
			}
		}
	}
	if err := h.proof.Finish(); err != nil {
		return err
	}
	if means.multisamples() {
		watch.Lap("driver's MSAA")
	} else {
		watch.Lap("driver")
	}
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
	gl.VertexAttribPointerWithOffset(3, 1, gl.FLOAT, false, 4*vertexWords, 24)
	for attribute := range uint32(4) {
		gl.EnableVertexAttribArray(attribute)
	}
}

// drawTile draws some pixels of the image into the target.
func (h *Rasterizer) drawTile(list *drawlist.List, means means, tile image.Rectangle) error {
	h.clearTarget(means, tile.Size(), list.Background)
	gl.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	gl.MinSampleShading(1)
	defer gl.Disable(gl.BLEND)
	defer gl.Disable(gl.SCISSOR_TEST)
	defer gl.Disable(gl.SAMPLE_SHADING)
	samples, placed := list.SamplesOf(tile), map[string]bool{}
	for _, call := range h.mesh.calls {
		if err := h.programs.Use("N "+strconv.Itoa(means.blockSide(list, call.shader)), "hw/shape.vert", call.shader); err != nil {
			return err
		}
		if !placed[call.shader] {
			gl.Uniform4i(0, int32(tile.Min.X), int32(tile.Min.Y), int32(tile.Dx()), int32(tile.Dy()))
			gl.Uniform1i(1, list.N*drawlist.Step)
			placed[call.shader] = true
		}
		if call.sampler.Filter != 0 {
			h.bindTexture(list, means, &call.drawState)
		}
		enable(gl.BLEND, call.blends)
		enable(gl.SAMPLE_SHADING, means.multisamples() && call.varies && !list.PerPixel)
		enable(gl.SCISSOR_TEST, !call.scissor.Empty())
		if box := call.scissor; !box.Empty() {
			gl.Scissor(box.X0-samples.X0, box.Y0-samples.Y0, box.X1-box.X0, box.Y1-box.Y0)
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
