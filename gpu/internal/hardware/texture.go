//go:build cgo

package hardware

import (
	"math"
	"unsafe"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
	"glview/texture"
)

// driverAnisotropy returns the most taps that the driver offers. Before OpenGL 4.6 that is an extension.
func driverAnisotropy() float32 {
	var most float32
	gl.GetFloatv(gl.MAX_TEXTURE_MAX_ANISOTROPY, &most)
	if opengl.Check() != nil {
		return 1
	}
	return most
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

// bindTexture sets up a draw call's texture, and tells its shader what the driver cannot do for it.
func (h *Rasterizer) bindTexture(list *drawlist.List, means means, call *drawState) {
	filters := map[texture.LevelMode][2]int32{
		texture.LevelZero:    {gl.LINEAR, gl.NEAREST},
		texture.LevelNearest: {gl.LINEAR_MIPMAP_NEAREST, gl.NEAREST_MIPMAP_NEAREST},
		texture.LevelLinear:  {gl.LINEAR_MIPMAP_LINEAR, gl.NEAREST_MIPMAP_LINEAR},
	}
	wraps := [...]int32{texture.WrapClamp: gl.CLAMP_TO_EDGE, texture.WrapRepeat: gl.REPEAT, texture.WrapMirror: gl.MIRRORED_REPEAT}
	s := call.sampler
	gl.BindTexture(gl.TEXTURE_2D, h.textures[list.Textures[s.Texture]])
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filters[list.Level][s.Filter-texture.Bilinear])
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filters[texture.LevelZero][s.Filter-texture.Bilinear])
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wraps[s.Wrap])
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wraps[s.Wrap])

	// The driver measures a footprint from one fragment to the next, so another step is a bias to it.
	step, bias := means.footprintStep(list), float64(list.LODBias)/256
	var driverBias, driverTaps float32 = 0, 1
	switch call.shader {
	case textureShader, projectedShader:
		driverBias, driverTaps = float32(bias+math.Log2(step)), float32(s.Anisotropy)
	case cornerShader:
		const mostBias = 16 // Drivers clamp their own at about this.
		gl.Uniform1i(2, flag(list.Level == texture.LevelLinear))
		gl.Uniform1f(3, float32(step*math.Exp2(min(max(bias, -mostBias), mostBias))))
	case tapsShader:
		gl.Uniform1i(2, flag(list.Level == texture.LevelLinear))
		gl.Uniform1f(3, float32(step))
		gl.Uniform1f(4, float32(bias))
		gl.Uniform1i(5, int32(s.Anisotropy))
		gl.Uniform1i(6, int32(s.Wrap))
		gl.Uniform1i(7, flag(list.Grid == texture.GridCorner))
		gl.Uniform1i(8, flag(list.Level != texture.LevelZero))
	}
	gl.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_LOD_BIAS, driverBias)
	if h.mostAnisotropy > 1 {
		gl.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, driverTaps)
	}
}
