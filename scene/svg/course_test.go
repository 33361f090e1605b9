package svg_test

import (
	"reflect"
	"strings"
	"testing"

	"glview/scene"
	"glview/scene/svg"
)

func TestCourseShapes(t *testing.T) {
	doc := read(t, `<svg width="10px" height="20px" viewBox="5 5 1 1">
		<polygon points="0 0 1 0 0 1" fill="00ff00" stroke="#f00" stroke-width="0" stroke-opacity=".2"/>
		<polyline points="0 0 1 0 0 1" fill="red" stroke="00f"/>
		<rect x="3" y="4" width="0" height="0"/>
		<circle r="1"/></svg>`, svg.Options{Course: true})
	corners := []scene.Point{{}, {X: 1}, {Y: 1}, {}}
	polygon := scene.Source{Element: "polygon", Line: 2}
	want := &scene.Scene{Name: "test.svg", Width: 10, Height: 20, Course: true, Children: []scene.Node{
		&scene.Shape{Source: polygon, Path: scene.Polygon(corners[:3]...), Paint: scene.Color{G: 255, A: 255}},
		&scene.Hairline{Source: polygon, Points: corners, Color: scene.Color{R: 255, A: 51}},
		&scene.Hairline{Source: scene.Source{Element: "polyline", Line: 3}, Points: corners[:3], Color: scene.Color{B: 255, A: 255}},
		&scene.Dot{Source: scene.Source{Element: "rect", Line: 4}, At: scene.Point{X: 3, Y: 4}, Color: scene.Color{A: 255}},
	}}
	if !reflect.DeepEqual(doc.Scene, want) {
		t.Errorf("got %+v, want %+v", doc.Scene, want)
	}
	if want := []svg.Warning{{"test.svg", 5, "<circle> is not drawn in a course file"}}; !reflect.DeepEqual(doc.Warnings, want) {
		t.Errorf("got %v, want %v", doc.Warnings, want)
	}
}

func TestFileOfPointsIsACourseFile(t *testing.T) {
	const dot = `<rect width="0" height="0.0"/>`
	doc := read(t, strip(dot+"<g>"+dot+"</g>"), svg.Options{})
	if !doc.Scene.Course || len(doc.Scene.Children) != 2 || len(doc.Warnings) != 1 || !strings.Contains(doc.Warnings[0].Message, "course file") {
		t.Errorf("got %+v with warnings %v", doc.Scene, doc.Warnings)
	}
	if read(t, strip(dot+`<line/>`), svg.Options{}).Scene.Course {
		t.Error("a file with another shape was read as a course file")
	}
}
