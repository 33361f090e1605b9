package drawlist_test

import (
	"math"
	"testing"

	"glview/scene"
)

// Each gradient runs from black to red, so a sample's red is its offset.
func TestGradientGeometry(t *testing.T) {
	ramp := scene.Gradient{Stops: []scene.Stop{{Color: scene.Color{A: 255}}, {Offset: 1, Color: scene.Color{R: 255, A: 255}}}}
	widened := scene.Gradient{Stops: ramp.Stops, Transform: scene.Scale(2, 1)}
	center := scene.Point{X: 32, Y: 32}
	for name, c := range map[string]struct {
		paint  scene.Paint
		offset func(x, y float64) float64
	}{
		"linear": {
			&scene.LinearGradient{Gradient: ramp, From: scene.Point{X: 10, Y: 5}, To: scene.Point{X: 40, Y: 45}},
			func(x, y float64) float64 { return (0.6*(x-10) + 0.8*(y-5)) / 50 },
		},
		"linear, transformed": { // Its lines of one colour are no longer at right angles to it.
			&scene.LinearGradient{Gradient: widened, To: scene.Point{X: 30, Y: 30}},
			func(x, y float64) float64 { return (x/2 + y) / 60 },
		},
		"linear of no length takes the last stop": {
			&scene.LinearGradient{Gradient: ramp, From: center, To: center},
			func(_, _ float64) float64 { return 1 },
		},
		"radial": {
			&scene.RadialGradient{Gradient: ramp, Center: center, Focus: center, Radius: 30},
			func(x, y float64) float64 { return math.Hypot(x-32, y-32) / 30 },
		},
		"radial, transformed": {
			&scene.RadialGradient{Gradient: widened, Radius: 30},
			func(x, y float64) float64 { return math.Hypot(x/2, y) / 30 },
		},
		"radial of no radius takes the last stop": {
			&scene.RadialGradient{Gradient: ramp, Center: center, Focus: center},
			func(_, _ float64) float64 { return 1 },
		},
		"a focal radius": {
			&scene.RadialGradient{Gradient: ramp, Center: center, Focus: center, Radius: 30, FocalRadius: 10},
			func(x, y float64) float64 { return (math.Hypot(x-32, y-32) - 10) / 20 },
		},
		"a focal point": {
			&scene.RadialGradient{Gradient: ramp, Center: center, Focus: scene.Point{X: 14, Y: 32}, Radius: 30},
			func(x, y float64) float64 { // The share of the way from the focus to the circle, along the ray through the point.
				distance := math.Hypot(x-14, y-32)
				cosine, sine := (x-14)/distance, (y-32)/distance
				return distance / (18*cosine + math.Sqrt(30*30-18*18*sine*sine))
			},
		},
	} {
		t.Run(name, func(t *testing.T) {
			picture := pictureOf(t, filled(c.paint, 0, 0, canvasSide, canvasSide))
			for i := range canvasSide * canvasSide {
				column, row := i%canvasSide, i/canvasSide
				want := 255 * min(max(c.offset(float64(column)+0.5, float64(row)+0.5), 0), 1)
				if got := picture.RGBAAt(column, row); math.Abs(float64(got.R)-want) > 1.01 || got.A != 255 {
					t.Fatalf("pixel %d,%d is %v, want a red of %.1f", column, row, got, want)
				}
			}
		})
	}
}

// From the focus, the tangents to a circle of radius 15 that is 25 away have a slope of 3/4.
func TestAFocusOutsideTheCirclePaintsOnlyACone(t *testing.T) {
	stops := []scene.Stop{{Color: scene.Color{A: 255}}, {Offset: 1, Color: scene.Color{R: 255, A: 255}}}
	cone := &scene.RadialGradient{
		Gradient: scene.Gradient{Stops: stops}, Focus: scene.Point{X: 20, Y: 32}, Center: scene.Point{X: 45, Y: 32}, Radius: 15,
	}
	expectRegion(t, filled(cone, 0, 0, canvasSide, canvasSide), func(x, y float64) bool { return math.Abs(y-32) < 0.75*(x-20) })
}
