package backend

import (
	"fmt"
	"image"
	"math"

	"glview/compare"
	"glview/internal/drawlist"
	"glview/scene"
)

// SizeFor completes a size that was asked for. With neither side it is the scene's own;
// with one, the other keeps the scene's proportions.
func SizeFor(s *scene.Scene, asked image.Point) image.Point {
	own := s.Size()
	width, height := s.Width, s.Height
	if s.Course {
		width, height = float64(own.X), float64(own.Y)
	}
	side := func(length float64) int { return int(min(max(math.Round(length), 1), math.MaxInt32)) }
	switch {
	case asked == image.Point{}:
		return own
	case asked.X == 0:
		asked.X = side(float64(asked.Y) * width / height)
	case asked.Y == 0:
		asked.Y = side(float64(asked.X) * height / width)
	}
	return asked
}

// NewPicture makes an image for a scene, once it knows that the size is within the limit.
func NewPicture(s *scene.Scene, size image.Point) (*image.RGBA, error) {
	if err := drawlist.CheckSize(size); err != nil {
		return nil, fmt.Errorf("%s: %w; choose a size with --size", s.Name, err)
	}
	return image.NewRGBA(image.Rectangle{Max: size}), nil
}

// Draw renders a scene into a new image.
func Draw(r compare.Renderer, s *scene.Scene, size image.Point, o scene.Options) (*image.RGBA, error) {
	picture, err := NewPicture(s, size)
	if err != nil {
		return nil, err
	}
	return picture, r.Render(picture, s, o)
}
