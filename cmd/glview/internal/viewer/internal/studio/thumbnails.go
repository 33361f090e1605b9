package studio

import (
	"image"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/viewer/internal/state"
	"glview/cpu"
	"glview/scene"
	"glview/scene/svg"
	"glview/texture"
)

// A thumbnail is a small picture of an item. Its pixels are nil if the item cannot be drawn.
type thumbnail struct {
	thumbnailing
	pixels *image.RGBA
}

type thumbnailing struct {
	item   *state.Item
	course bool
	side   int
}

func drawThumbnail(q thumbnailing, reading svg.Options) thumbnail {
	t := thumbnail{thumbnailing: q}
	reading.Course = q.course
	if s, err := sceneOf(q.item, reading); err == nil { // Choosing the item shows any error.
		t.pixels, _ = backend.Draw(&cpu.Renderer{Threads: 1}, s, image.Pt(q.side, q.side), scene.Options{Samples: 16, Level: texture.LevelLinear})
	}
	return t
}

func sceneOf(item *state.Item, reading svg.Options) (*scene.Scene, error) {
	if item.Source != nil {
		document, err := item.Source.Load(reading)
		if err != nil {
			return nil, err
		}
		return document.Scene, nil
	}
	picture, err := LoadImage(item.Images[state.Right])
	if err != nil {
		return nil, err
	}
	texels, err := texture.New(picture)
	size := scene.Point{X: float64(picture.Rect.Dx()), Y: float64(picture.Rect.Dy())}
	return &scene.Scene{Width: size.X, Height: size.Y, Children: []scene.Node{&scene.Image{Rect: scene.Rect{Max: size}, Texture: texels}}}, err
}

// Thumbnail returns a small square picture of an item, or nil. Those that are asked for are drawn one by one.
func (s *Studio) Thumbnail(item *state.Item, course bool, side int) *image.RGBA {
	newest := s.thumbnailer.newest()
	s.thumbnails[newest.thumbnailing] = newest.pixels
	q := thumbnailing{item, course, side}
	pixels, known := s.thumbnails[q]
	if _, idle := s.thumbnails[s.thumbnailer.asked]; !known && idle {
		s.thumbnailer.ask(q)
	}
	return pixels
}
