package check

import (
	"image"
	"image/color"

	"glview/scene"
)

// A view is a way in which a program may present a course scene, and which no placeholder tells it.
// The zero view is the one that the options give.
type view struct {
	name   string
	fitted bool        // the canvas fills the picture, without the course's margin
	ground color.Color // nil for white
}

// views returns those to try, the likeliest first. A program is held to the view in which it has passed a lesson.
func (k *Checker) views(s *scene.Scene, picture *image.RGBA) []view {
	if k.Program == nil || !s.Course {
		return []view{{}}
	}
	if k.view != nil {
		return []view{*k.view}
	}
	views := []view{{name: "the course's view"}, {name: "the canvas fitted to the picture", fitted: true}}
	if k.Options.Zoom != 0 || k.Options.Center != nil {
		views = []view{{}}
	}
	corner := picture.RGBAAt(0, 0)
	if name, ok := map[color.RGBA]string{{}: "on nothing", {A: 255}: "on black"}[corner]; ok && k.Options.Background == nil {
		for _, v := range views {
			v.name, v.ground = joinWords(v.name, name), corner
			views = append(views, v)
		}
	}
	return views
}

func (v view) apply(o scene.Options, s *scene.Scene, size image.Point) scene.Options {
	if v.fitted {
		const margin = 1.2 // The course's, as in Options.View.
		width, height := float64(size.X), float64(size.Y)
		o.Zoom = min(width/s.Width, height/s.Height) * margin * max(s.Width, s.Height) / min(width, height)
	}
	if v.ground != nil {
		o.Background = v.ground
	}
	return o
}

func joinWords(a, b string) string {
	if a == "" {
		return b
	}
	return a + ", " + b
}
