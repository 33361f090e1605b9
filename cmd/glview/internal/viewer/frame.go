//go:build cgo

package viewer

import (
	"image"
	"time"

	"glview/cmd/glview/internal/input"
	"glview/internal/opengl"
	"glview/scene"
)

// A request is all that a frame depends on. A new frame is drawn only when it changes.
type request struct {
	source *input.Source
	course bool
	sides  [2]Side
	size   image.Point
	camera camera

	fileEdits, shaderEdits int // how often the watched files have changed

	explaining bool
	explainAt  image.Point
}

// A frame is the painter's answer to a request.
type frame struct {
	request request
	scene   *scene.Scene // nil if it could not be read
	size    image.Point  // of the pictures; that of the panes, unless a side is an image
	view    scene.Matrix // from the scene to the pictures
	canvas  *canvas
	sides   [2]outcome

	differing   int
	regions     []image.Point // a differing pixel in each
	explanation []string      // its lines

	errors   []string // what went wrong, for the banner
	warnings []string
	files    []string // to watch
}

// An outcome is how drawing one side went.
type outcome struct {
	drawn bool
	stale bool // it comes from the last scene or shaders that worked
	time  time.Duration
}

// A canvas holds a frame's textures, which both contexts can see.
type canvas struct {
	pictures [2]opengl.Texture
	counts   opengl.Texture
}

func (f *frame) compared() bool { return f.sides[0].drawn && f.sides[1].drawn }
func (f *frame) stale() bool    { return f.sides[0].stale || f.sides[1].stale }

// squareSide is the side of the squares in which shaders/window/difference.frag counts.
const squareSide = 16

// readCounts adds up the squares, and groups those that touch into regions.
func (f *frame) readCounts(counts *image.RGBA) {
	open := map[image.Point]bool{}
	var squares []image.Point
	for y := range counts.Rect.Max.Y {
		for x := range counts.Rect.Max.X {
			if c := counts.RGBAAt(x, y); c.R|c.G != 0 {
				f.differing += int(c.R) + int(c.G)<<8
				open[image.Pt(x, y)], squares = true, append(squares, image.Pt(x, y))
			}
		}
	}
	for _, square := range squares {
		if !open[square] {
			continue
		}
		first := int(counts.RGBAAt(square.X, square.Y).B)
		f.regions = append(f.regions, square.Mul(squareSide).Add(image.Pt(first%squareSide, first/squareSide)))
		for pending := []image.Point{square}; len(pending) > 0; pending = pending[1:] {
			for i := range 9 {
				if next := pending[0].Add(image.Pt(i%3-1, i/3-1)); open[next] {
					delete(open, next)
					pending = append(pending, next)
				}
			}
		}
	}
}
