package drawlist_test

import (
	"image"
	"math"
	"testing"

	"glview/cpu/reference"
	"glview/internal/drawlist"
	"glview/scene"
)

const canvasSide = 64

// pictureOf has the reference draw the list for some nodes, with one sample in each unit of the canvas.
func pictureOf(t *testing.T, nodes ...scene.Node) *image.RGBA {
	t.Helper()
	s := &scene.Scene{Width: canvasSide, Height: canvasSide, Children: nodes}
	list, err := new(drawlist.Builder).Build(s, s.Size(), scene.Options{Samples: 1})
	if err != nil {
		t.Fatal(err)
	}
	picture := image.NewRGBA(image.Rectangle{Max: s.Size()})
	reference.Draw(picture, list)
	return picture
}

// A region is a shape as the standard defines it: it says whether it holds a point.
type region func(x, y float64) bool

func box(left, top, right, bottom float64) region {
	return func(x, y float64) bool { return left < x && x < right && top < y && y < bottom }
}

func disc(centerX, centerY, radius float64) region {
	return func(x, y float64) bool { return math.Hypot(x-centerX, y-centerY) < radius }
}

func union(parts ...region) region {
	return func(x, y float64) bool {
		for _, part := range parts {
			if part(x, y) {
				return true
			}
		}
		return false
	}
}

func intersection(a, b region) region {
	return func(x, y float64) bool { return a(x, y) && b(x, y) }
}

// expectRegion checks every sample but those so near the region's border that flattening a curve may move it past them.
func expectRegion(t *testing.T, node scene.Node, want region) {
	t.Helper()
	const near = 0.08
	picture := pictureOf(t, node)
	for i := range canvasSide * canvasSide {
		column, row := i%canvasSide, i/canvasSide
		x, y := float64(column)+0.5, float64(row)+0.5
		inside := want(x, y)
		onBorder := want(x-near, y-near) != inside || want(x+near, y-near) != inside ||
			want(x-near, y+near) != inside || want(x+near, y+near) != inside
		if painted := picture.RGBAAt(column, row).A != 0; painted != inside && !onBorder {
			t.Fatalf("at %g,%g: painted is %v, want %v", x, y, painted, inside)
		}
	}
}

func polyline(coordinates ...float64) (path scene.Path) {
	path.MoveTo(scene.Point{X: coordinates[0], Y: coordinates[1]})
	for i := 2; i < len(coordinates); i += 2 {
		path.LineTo(scene.Point{X: coordinates[i], Y: coordinates[i+1]})
	}
	return path
}

func filled(p scene.Paint, left, top, right, bottom float64) *scene.Shape {
	return &scene.Shape{Path: polyline(left, top, right, top, right, bottom, left, bottom), Paint: p}
}
