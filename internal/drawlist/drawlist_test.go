package drawlist

import (
	"image"
	"math"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"glview/internal/geom"
	"glview/scene"
)

func sceneOf(nodes ...scene.Node) *scene.Scene {
	return &scene.Scene{Name: "test.svg", Width: 100, Height: 100, Children: nodes}
}

func build(t *testing.T, o scene.Options, nodes ...scene.Node) *List {
	t.Helper()
	list, err := new(Builder).Build(sceneOf(nodes...), image.Pt(100, 100), o)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func square(low, high float64) *scene.Shape {
	r := scene.Rect{Min: scene.Point{X: low, Y: low}, Max: scene.Point{X: high, Y: high}}
	return &scene.Shape{Source: scene.Source{Line: 7}, Path: r.Path(), Paint: scene.Color{A: 255}}
}

// parabola is y = x²/100 from x = 0 to 100, which a cubic holds exactly.
func parabola() (path scene.Path) {
	path.MoveTo(scene.Point{})
	path.CubicTo(scene.Point{X: 100.0 / 3}, scene.Point{X: 200.0 / 3, Y: 100.0 / 3}, scene.Point{X: 100, Y: 100})
	return path
}

func TestCurvesAndStrokesStaySmoothAndCheapAtAnyZoom(t *testing.T) {
	const width = 1e-3
	for _, zoom := range []float64{1, 30, 1e3, 1e5} {
		for _, pen := range []*scene.Stroke{nil, {Width: width}, {Width: width, Dashes: []float64{60, 1}}} {
			o := scene.Options{Samples: 1, Zoom: zoom, Center: &scene.Point{X: 30, Y: 9}}
			list := build(t, o, &scene.Shape{Path: parabola(), Paint: scene.Color{A: 255}, Stroke: pen})
			toScene, _ := scene.Scale(Step, Step).Mul(o.View(sceneOf(), list.Size)).Invert()
			checked := 0
			for _, e := range list.Edges {
				enter, leave := clipLine(e.From.float(), e.To.float(), list.Samples().area())
				p := toScene.Apply(geom.Lerp(e.From.float(), e.To.float(), (enter+leave)/2))
				isCap := geom.Length(e.To.float().Sub(e.From.float())) < (thinnestStroke+0.01)*Step
				if enter >= leave || isCap || math.Abs(p.X-p.Y) < 1 { // The fill's closing edge is the diagonal.
					continue
				}
				off := math.Abs(p.Y-p.X*p.X/100) / math.Hypot(1, p.X/50)
				if pen != nil {
					off = math.Abs(off - max(width, thinnestStroke/zoom)/2)
				}
				checked++
				if off*zoom > flatness+0.01 {
					t.Errorf("zoom %g, pen %v: an edge strays by %g pixels", zoom, pen, off*zoom)
				}
			}
			if checked == 0 || len(list.Edges) > 400 {
				t.Errorf("zoom %g, pen %v: %d edges, %d of them in sight", zoom, pen, len(list.Edges), checked)
			}
		}
	}
}

func TestLayersAreMadeOnlyWhereTheyMatter(t *testing.T) {
	one, two := []scene.Node{square(10, 30)}, []scene.Node{square(10, 30), square(20, 40)}
	turned := &scene.Group{Transform: scene.Rotate(5), Children: one}
	for name, c := range map[string]struct {
		group *scene.Group
		want  []Kind
	}{
		"opacity on one shape":  {&scene.Group{Children: one, Transparency: 0.5}, []Kind{FillBox}},
		"opacity on two":        {&scene.Group{Children: two, Transparency: 0.5}, []Kind{PushLayer, FillBox, FillBox, PopLayer}},
		"isolation of no blend": {&scene.Group{Children: two, Isolate: true}, []Kind{FillBox, FillBox}},
		"an upright clip":       {&scene.Group{Children: two, Clip: square(0, 15)}, []Kind{FillBox}},
		"a turned clip":         {&scene.Group{Children: one, Clip: turned}, []Kind{PushLayer, FillBox, PushLayer, FillPath, MaskAlpha, PopLayer}},
		"an empty mask":         {&scene.Group{Children: two, Mask: &scene.Group{}}, nil},
	} {
		var got []Kind
		for _, op := range build(t, scene.Options{}, c.group).Ops {
			got = append(got, op.Kind)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	changed := func(change func(*scene.Shape)) scene.Node {
		s := square(10, 90)
		change(s)
		return s
	}
	deep, wide, cycle := scene.Node(square(0, 9)), scene.Node(&scene.Group{}), &scene.Group{}
	for range 61 {
		deep = &scene.Group{Transparency: 0.1, Children: []scene.Node{square(0, 9), deep}}
		wide = &scene.Group{Children: []scene.Node{wide, wide}}
	}
	cycle.Children = []scene.Node{cycle}
	for want, node := range map[string]scene.Node{
		"60 nested layers": deep, "nodes to draw": wide, "nested groups": cycle,
		"test.svg:7: over the limit of 1000000 dashes": changed(func(s *scene.Shape) { s.Stroke = &scene.Stroke{Width: 1, Dashes: []float64{1e-9}} }),
		"test.svg:7: over the limit of 1000000 pattern tiles": changed(func(s *scene.Shape) {
			s.Paint = &scene.Pattern{Tile: scene.Rect{Max: scene.Point{X: 1e-3, Y: 1e-3}}, Content: square(0, 1)}
		}),
		"steps of tracing shapes": &scene.Group{Children: slices.Repeat([]scene.Node{
			&scene.Shape{Path: scene.Polygon(slices.Repeat([]scene.Point{{X: -50}, {X: -60}}, 50_000)...), Paint: scene.Color{A: 255}},
		}, 2000)},
		"test.svg:7: a coordinate is too large": changed(func(s *scene.Shape) { s.Path.Points[2].X = math.Inf(1) }),
		"test.svg:7: a path must start":         changed(func(s *scene.Shape) { s.Path.Points = s.Path.Points[:2] }),
		"an image has no texture":               &scene.Image{},
	} {
		if _, err := new(Builder).Build(sceneOf(node), image.Pt(100, 100), scene.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for want, o := range map[string]scene.Options{"5 samples": {Samples: 5}, "zoom -1": {Zoom: -1}, `cannot show "x"`: {Show: "x"}} {
		if _, err := new(Builder).Build(sceneOf(), image.Pt(1, 1), o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A fused multiply-add, or a library function that has one, would give arm64 another draw list.
func TestTheFrontEndFusesNothingOnARM(t *testing.T) {
	compile := exec.Command("go", "build", "-gcflags=glview/...=-S", "glview/internal/drawlist", "glview/scene/svg")
	compile.Env = append(os.Environ(), "GOARCH=arm64", "CGO_ENABLED=0")
	listing, err := compile.CombinedOutput()
	if err != nil || !strings.Contains(string(listing), "FMULD") {
		t.Fatalf("no listing: %v\n%.500s", err, listing)
	}
	for _, line := range regexp.MustCompile(`.*(\tFN?M(ADD|SUB)|\tCALL\tmath\.(?i:a?sin|a?cos|a?tan|exp|log|pow\(|hypot|cbrt)).*`).FindAll(listing, -1) {
		t.Errorf("%s", line)
	}
}
