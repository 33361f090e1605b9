//go:build cgo

package onefile

import (
	"glview/internal/drawlist"
	"glview/internal/opengl"
)

// TimeShaders draws a list, and returns how long the shader ran.
func (h *Host) TimeShaders(list *drawlist.List) (timing opengl.Timing, err error) {
	// Draw leaves the tables on the GPU, so that the shader can run again by itself.
	if _, err := h.Draw(list, nil); err != nil {
		return timing, err
	}
	err = h.context.Do(func() (err error) {
		h.picture.Clear(list.Background)
		timing, err = h.programs.Time(func() error { return h.dispatch(list) })
		return err
	})
	return timing, err
}
