package studio

import (
	"image"
	"testing"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/scene"
)

func TestTheFirstPictureOfAKindIsNotTimedSinceItMayCompile(t *testing.T) {
	p := &painter{life: t.Context(), wake: func() {}, engine: newEngine(t.Context(), engineKey{backend: backend.CPU}, backend.Config{})}
	p.engine.open()
	defer p.engine.close()
	r := Request{Scene: &scene.Scene{Width: 9, Height: 9}, Side: state.Side{Backend: backend.CPU}, Size: image.Pt(9, 9)}
	for _, r.Side.Options.Samples = range []int{4, 16} {
		for _, wantTimed := range []bool{false, true} {
			if err := p.drawInFull(r); err != nil {
				t.Fatal(err)
			}
			if timed := p.easel.timed == r.anywhere(); timed != wantTimed {
				t.Errorf("at %d samples, timed is %v", r.Side.Options.Samples, timed)
			}
		}
	}
}
