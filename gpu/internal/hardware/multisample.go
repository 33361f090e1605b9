//go:build cgo

package hardware

import (
	"image"
	"math"
	"slices"

	"github.com/go-gl/gl/v4.3-core/gl"

	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// A multisampledTarget is a framebuffer of the driver's own samples.
type multisampledTarget struct {
	framebuffer uint32
	color       renderbuffer
}

// resize also binds the target.
func (t *multisampledTarget) resize(size image.Point, samples int) error {
	if t.framebuffer == 0 {
		gl.GenFramebuffers(1, &t.framebuffer)
	}
	t.color.resize(gl.RGBA8, size, samples)
	gl.BindFramebuffer(gl.FRAMEBUFFER, t.framebuffer)
	gl.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, t.color.id)
	err := opengl.Check()
	if err != nil {
		t.delete()
	}
	return err
}

func (t *multisampledTarget) delete() {
	gl.DeleteFramebuffers(1, &t.framebuffer)
	t.color.delete()
	t.framebuffer = 0
}

// driverHasPattern reports whether the driver's own samples lie where rule 15 puts them.
// The picture's top row is OpenGL's row 0, so OpenGL's y runs down the picture, as the rule's does.
func driverHasPattern(s *drawlist.Sampling) bool {
	var trial multisampledTarget
	defer trial.delete()
	if trial.resize(image.Pt(1, 1), int(s.N)) != nil || gl.CheckFramebufferStatus(gl.FRAMEBUFFER) != gl.FRAMEBUFFER_COMPLETE {
		return false
	}
	var granted int32 // A driver may give more than it was asked for.
	gl.GetIntegerv(gl.SAMPLES, &granted)
	if granted != s.N {
		return false
	}
	var pattern []image.Point
	for i := range uint32(granted) {
		var position [2]float32
		gl.GetMultisamplefv(gl.SAMPLE_POSITION, i, &position[0])
		column, acrossColumn := math.Modf(float64(position[0]) * float64(s.N))
		row, acrossRow := math.Modf(float64(position[1]) * float64(s.N))
		place := image.Pt(int(column), int(row))
		if acrossColumn != 0.5 || acrossRow != 0.5 || !s.HasSample(int32(column), int32(row)) || slices.Contains(pattern, place) {
			return false
		}
		pattern = append(pattern, place)
	}
	return true
}
