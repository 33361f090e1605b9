package outline

import (
	"math"
	"reflect"
	"testing"

	"glview/internal/geom"
	"glview/scene"
)

func read(data string) (Outline, bool) {
	var b Builder
	valid := b.AddData(data)
	return b.Finish(), valid
}

func TestShorthands(t *testing.T) {
	for short, long := range map[string]string{
		"m1 1 2 0h1v2z":            "M1 1L3 1L4 1L4 3Z",
		"M1,1-2-3.5.5 1e1":         "M1 1L-2 -3.5L.5 10",
		"M0 0C1 1 2 1 3 0s2 1 3 0": "M0 0C1 1 2 1 3 0C4 -1 5 1 6 0",
		"M0 0Q3 3 6 0t6 0":         "M0 0C2 2 4 2 6 0C8 -2 10 -2 12 0",
		"M0 0Q3 3 6 0S7 7 8 8":     "M0 0C2 2 4 2 6 0C6 0 7 7 8 8",
		"M1 1h1zzv1":               "M1 1L2 1ZM1 1L1 2",
		"M0 0a5 5 0 105 5":         "M0 0A5 5 0 1 0 5 5",
		"M0 0A0 5 0 0 0 3 4":       "M0 0L3 4",
	} {
		got, valid := read(short)
		if want, _ := read(long); !valid || !reflect.DeepEqual(got.Path, want.Path) {
			t.Errorf("%q = %v, %v; want %v", short, got.Path, valid, want.Path)
		}
	}
}

func TestDataStopsAtAnError(t *testing.T) {
	for data, verbs := range map[string]int{"L1 1": 0, "M0 0L1 1 2": 2, "M0 0h1z1": 3, "M0 0h1X1h1": 2, "M0 0A1 1 0 2 0 1 1": 1} {
		if got, valid := read(data); valid || len(got.Verbs) != verbs {
			t.Errorf("%q gives %d verbs, valid %v; want %d and an error", data, len(got.Verbs), valid, verbs)
		}
	}
}

func TestMeasures(t *testing.T) {
	for _, c := range []struct {
		data   string
		bounds [4]float64
		length float64
	}{
		{"M9 9M0 0h3v4z", [4]float64{0, 0, 3, 4}, 12},
		{"M10 0A10 10 0 0 1 0 10", [4]float64{0, 0, 10, 10}, 5 * math.Pi},
		{"M10 0A10 10 0 1 0 0 10", [4]float64{-10, -10, 10, 10}, 15 * math.Pi},
		{"M10 0A10 10 0 1 1 0 10", [4]float64{0, 0, 20, 20}, 15 * math.Pi},
		{"M0 0A1 1 33 0 1 20 0", [4]float64{0, -10, 20, 0}, 10 * math.Pi},
		{"M0 0Q1 2 2 0", [4]float64{0, 0, 2, 1}, math.Sqrt(5) + math.Asinh(2)/2},
	} {
		o, _ := read(c.data)
		box := o.Bounds()
		off := geom.Length(box.Min.Sub(point(c.bounds[0], c.bounds[1]))) + geom.Length(box.Max.Sub(point(c.bounds[2], c.bounds[3])))
		if off > 1e-3 || math.Abs(o.Length()-c.length) > 1e-3 {
			t.Errorf("%q has bounds %v and length %g; want %v and %g", c.data, box, o.Length(), c.bounds, c.length)
		}
	}
}

func TestEllipseIsRound(t *testing.T) {
	var b Builder
	b.Ellipse(scene.Point{}, point(1, 1))
	for _, c := range b.Finish().segments() {
		for i := range 11 {
			if radius := geom.Length(c.At(float64(i) / 10)); math.Abs(radius-1) > 5e-6 {
				t.Fatalf("a point of the unit circle lies at radius %.7f", radius)
			}
		}
	}
}

func TestVertices(t *testing.T) {
	o, _ := read("M0 0h10A5 5 0 0 1 10 10v5")
	var got [][4]float64
	for position, v := range o.Vertices() {
		got = append(got, [4]float64{float64(position), v.At.X, v.At.Y, math.Mod(math.Round(v.Angle()), 360)})
	}
	want := [][4]float64{{Start, 0, 0, 0}, {Middle, 10, 0, 0}, {Middle, 10, 10, 135}, {End, 10, 15, 90}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func FuzzPathData(f *testing.F) {
	f.Add("M1,2l3-4.5.6 7e1H1V2zc1 2 3 4 5 6s1 2 3 4q1 2 3 4t1 2a1 2 3 105 6")
	f.Add("M0 0A1e-300 1e38 9 1 1 1e-300 0")
	f.Fuzz(func(t *testing.T, data string) {
		o, _ := read(data)
		points, previous := 0, scene.Close
		for _, verb := range o.Verbs {
			if previous == scene.Close && verb != scene.MoveTo {
				t.Fatalf("a contour of %v does not start with MoveTo", o.Verbs)
			}
			points, previous = points+[...]int{scene.MoveTo: 1, scene.LineTo: 1, scene.CubicTo: 3, scene.Close: 0}[verb], verb
		}
		if points != len(o.Points) {
			t.Fatalf("%v has %d points", o.Verbs, len(o.Points))
		}
		for _, v := range o.Vertices() {
			if math.IsNaN(v.At.X + v.At.Y) {
				t.Fatalf("a vertex lies at %v", v.At)
			}
		}
	})
}
