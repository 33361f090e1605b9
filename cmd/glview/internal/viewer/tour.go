//go:build cgo

package viewer

import (
	"math"
	"time"

	"glview/scene"
)

// A tour goes through the scenes with a slow pan and zoom, until the user moves the view. A nil tour does nothing.
type tour struct{ began time.Time }

const stopLength = 9 * time.Second

func (t *tour) advance(w *window) {
	if t == nil {
		return
	}
	if time.Since(t.began) > stopLength {
		t.began = time.Now()
		w.stepScene(1)
	}
	s := w.shownScene()
	if s == nil {
		return
	}
	// In and out again, with a gentle start and end, swinging round the middle on the way.
	const closest, reach = 4, 0.22
	progress := time.Since(t.began).Seconds() / stopLength.Seconds()
	depth := (1 - math.Cos(2*math.Pi*progress)) / 2
	sin, cos := math.Sincos(2*progress + 2.4*float64(w.current))
	center := scene.Point{X: s.Width * (0.5 + reach*depth*cos), Y: s.Height * (0.5 + reach*depth*sin)}
	w.camera, w.dirty = camera{zoom: math.Pow(closest, depth), center: center, panned: true}, true
}
