package reference

import (
	"strings"
	"testing"

	"glview/scene"
)

func points(coordinates ...float64) (all []scene.Point) {
	for i := 0; i < len(coordinates); i += 2 {
		all = append(all, scene.Point{X: coordinates[i], Y: coordinates[i+1]})
	}
	return all
}

func TestCoverage(t *testing.T) {
	black := scene.Color{A: 255}
	polygon := func(coordinates ...float64) *scene.Shape {
		return &scene.Shape{Path: scene.Polygon(points(coordinates...)...), Paint: black}
	}
	// This goes round the canvas, and then the same way round its middle.
	twice := scene.Polygon(points(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 3, 1, 3, 3, 1, 3, 1, 1)...)
	for name, c := range map[string]struct {
		node scene.Node
		want string
	}{
		"top and left edges own their samples":  {polygon(0.5, 0.5, 3.5, 0.5, 0.5, 3.5), "###./##../#.../...."},
		"bottom and right edges do not":         {polygon(3.5, 0.5, 3.5, 3.5, 0.5, 3.5), "..../..#./.##./...."},
		"a triangle may run either way":         {polygon(0.5, 0.5, 0.5, 3.5, 3.5, 0.5), "###./##../#.../...."},
		"a path breaks ties as a triangle does": {polygon(0.5, 0.5, 2.5, 0.5, 3.5, 2.5, 0.5, 2.5), "##../###./..../...."},
		"nonzero":                               {&scene.Shape{Path: twice, Paint: black}, "####/####/####/####"},
		"even-odd":                              {&scene.Shape{Path: twice, Paint: black, EvenOdd: true}, "####/#..#/#..#/####"},
		"a shallow hairline steps along x":      {&scene.Hairline{Points: points(0.5, 0.25, 3.5, 1.75), Color: black}, "##../..##/..../...."},
		"a steep hairline steps along y":        {&scene.Hairline{Points: points(0.25, 0.5, 1.75, 3.5), Color: black}, "#.../#.../.#../.#.."},
	} {
		t.Run(name, func(t *testing.T) {
			picture, rows := draw(t, 4, 4, scene.Options{}, c.node), make([]string, 4)
			for i := range 16 {
				rows[i/4] += map[uint8]string{0: ".", 255: "#"}[picture.RGBAAt(i%4, i/4).A]
			}
			if got := strings.Join(rows, "/"); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

func TestAPixelIsTheRoundedMeanOfItsSamples(t *testing.T) {
	for width, want := range map[float64]uint8{0.25: 64, 0.5: 128, 0.75: 191} { // 63.75, 127.5 and 191.25
		picture := draw(t, 1, 1, scene.Options{Samples: 16}, rectangle(width, 1, scene.Color{A: 255}))
		if got := picture.RGBAAt(0, 0).A; got != want {
			t.Errorf("%g of a pixel gives alpha %d, want %d", width, got, want)
		}
	}
}

func TestVertexColorsAreMixedByBarycentricWeights(t *testing.T) {
	triangle := &scene.Triangle{Points: [3]scene.Point(points(0, 0, 10, 0, 0, 5)), Colors: [3][3]float64{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}
	// At (2.5, 0.5) the second corner's weight is 2.5/10, and the third's 0.5/5.
	expectColor(t, draw(t, 10, 5, scene.Options{}, triangle).RGBAAt(2, 0), exact{0.65, 0.25, 0.1, 1})
}
