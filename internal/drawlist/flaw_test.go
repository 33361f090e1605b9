package drawlist

import (
	"image"
	"image/color"
	"testing"

	"glview/scene"
	"glview/texture"
)

type (
	ownNode  struct{ scene.Shape }
	ownPaint struct{ scene.Color }
)

func painted(paint scene.Paint) *scene.Shape {
	return &scene.Shape{Path: square(10, 90).Path, Paint: paint}
}

func TestAPointerToAColorIsThatColor(t *testing.T) {
	ops := build(t, scene.Options{}, painted(&scene.Color{R: 255, A: 255}), painted(&scene.Color{}), painted(nil)).Ops
	if len(ops) != 1 || ops[0].Color != (color.RGBA{R: 255, A: 255}) {
		t.Errorf("%+v", ops)
	}
}

func TestNothingIsDrawnAtScaleZero(t *testing.T) {
	black, pen := scene.Color{A: 255}, square(10, 90)
	pen.Stroke = &scene.Stroke{Width: 9, Cap: scene.CapRound, Join: scene.JoinRound, NonScaling: true}
	all := []scene.Node{square(10, 90), pen, &scene.Dot{Color: black}, &scene.Hairline{Points: []scene.Point{{}, {X: 9}}, Color: black}}
	stops := []scene.Stop{{Color: black}, {Offset: 1}}
	for name, node := range map[string]scene.Node{
		"group":    &scene.Group{Transform: scene.Scale(0, 0), Children: all},
		"shifted":  &scene.Group{Transform: scene.Translate(9, 9).Mul(scene.Scale(0, 0)), Children: all},
		"product":  &scene.Group{Transform: scene.Scale(0, 1), Children: []scene.Node{&scene.Group{Transform: scene.Scale(1, 0), Children: all}}},
		"clip":     &scene.Group{Children: all, Clip: &scene.Group{Transform: scene.Scale(0, 0), Children: all[:1]}},
		"pattern":  painted(&scene.Pattern{Tile: scene.Rect{Max: scene.Point{X: 50, Y: 50}}, Content: all[0], Transform: scene.Scale(0, 0)}),
		"gradient": painted(&scene.LinearGradient{Gradient: scene.Gradient{Stops: stops, Transform: scene.Scale(0, 0)}, To: scene.Point{X: 9}}),
	} {
		if ops := build(t, scene.Options{}, node).Ops; len(ops) > 0 {
			t.Errorf("%s: %+v", name, ops)
		}
	}
}

func TestFlawsAreErrorsThatNameThePlace(t *testing.T) {
	one := []scene.Node{square(10, 90)}
	tile := scene.Rect{Max: scene.Point{X: 20, Y: 20}}
	const at = ", at Scene.Children[1]"
	var builder Builder
	for want, node := range map[string]scene.Node{
		"a node is nil" + at + ".Children[1]":                 &scene.Group{Children: []scene.Node{one[0], nil}, Mask: one[0]},
		"a node is a nil *scene.Dot" + at:                     (*scene.Dot)(nil),
		"a node is a nil *scene.Group" + at + ".Clip":         &scene.Group{Children: one, Clip: (*scene.Group)(nil), Mask: one[0]},
		"a node is a nil *scene.Shape" + at + ".Clip":         &scene.Group{Children: one, Clip: (*scene.Shape)(nil)},
		"a node is a nil *scene.Image" + at + ".Mask":         &scene.Group{Children: one, Mask: (*scene.Image)(nil)},
		"a node has the unknown type *drawlist.ownNode" + at:  &ownNode{},
		"a paint has the unknown type drawlist.ownPaint" + at: painted(ownPaint{}),
		"a paint is a nil *scene.Color" + at:                  painted((*scene.Color)(nil)),
		"a paint is a nil *scene.Pattern" + at:                painted((*scene.Pattern)(nil)),
		"a paint is a nil *scene.RadialGradient" + at:         painted((*scene.RadialGradient)(nil)),
		"unknown spread 3" + at:                               painted(&scene.LinearGradient{Gradient: scene.Gradient{Spread: 3}}),
		"unknown cap 3" + at:                                  &scene.Shape{Stroke: &scene.Stroke{Cap: 3}},
		"unknown join 4" + at:                                 &scene.Shape{Stroke: &scene.Stroke{Join: 4}},
		"unknown blend mode 16" + at + ".Paint.Content":       painted(&scene.Pattern{Tile: tile, Content: &scene.Group{Blend: 16}}),
		"an image has no texture" + at:                        &scene.Image{Texture: &texture.Texture{}},

		"a texture was not made by texture.New or texture.Decode" + at: &scene.Triangle{Texture: &texture.Texture{}},
	} {
		if _, err := builder.Build(sceneOf(one[0], node, one[0]), image.Pt(100, 100), scene.Options{}); err == nil || err.Error() != "test.svg: "+want {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := builder.Build(nil, image.Pt(1, 1), scene.Options{}); err == nil {
		t.Error("a nil scene was built")
	}
	if _, err := builder.Build(sceneOf(one...), image.Pt(1, 1), scene.Options{}); err != nil {
		t.Errorf("a flaw outlasted its scene: %v", err)
	}
}
