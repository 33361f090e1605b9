//go:build cgo

package gpu

import (
	"errors"
	"image"
	"testing"

	"glview/internal/opengl"
	"glview/scene"
)

func TestAResetIsAnErrorAndTheNextFrameIsDrawn(t *testing.T) {
	resets := map[string]func(opengl.Event) bool{
		"told":   func(e opengl.Event) bool { return e.Call == opengl.ResetStatusCall },
		"silent": func(e opengl.Event) bool { return e.Call == opengl.DispatchCall },
	}
	size, o := image.Pt(24, 24), scene.Options{Samples: 1}
	for _, config := range []Config{{}, {Hardware: true}} {
		r := open(t, config)
		for name, reset := range resets {
			mustRender(t, r, star(5), size, o)
			lost := r.context
			stop := opengl.Observe(reset)
			err := render(r, star(5), size, o)
			stop()
			if !errors.Is(err, opengl.ErrReset) {
				t.Errorf("%+v: a %s reset gave %v", config, name, err)
			}
			if err := lost.Do(func() error { return nil }); !errors.Is(err, opengl.ErrReset) {
				t.Errorf("%+v: after a %s reset, which the driver tells only once, the context gave %v", config, name, err)
			}
		}
		mustRender(t, r, star(5), size, o)
		if !config.Hardware {
			expectSame(t, r, star(7), size, o)
		}
	}
}

func TestOneLostSubmissionOfManyIsAnError(t *testing.T) {
	r, flushes := open(t, Config{}), 0
	r.engine.(*compute).budget.work = binWork
	defer opengl.Observe(func(e opengl.Event) bool {
		if e.Call == opengl.FlushCall {
			flushes++
		}
		return e.Call == opengl.DispatchCall && flushes == 1
	})()
	if err := render(r, star(5), image.Pt(600, 600), scene.Options{Samples: 1}); !errors.Is(err, opengl.ErrReset) || flushes < 3 {
		t.Errorf("got %v after %d flushes", err, flushes)
	}
}
